package org.puzzlekit.model;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A parsed SPDX licence expression; {@code toString} gives its canonical spelling. */
sealed interface SpdxExpression {
  boolean isUsableUnder(Collection<String> accepted);

  void collectFlaws(List<Flaw> flaws);

  /** One licence; {@code exception} is empty without {@code WITH}. */
  record Single(String id, boolean orLater, String exception) implements SpdxExpression {
    private static final Pattern VERSIONED =
        Pattern.compile("(.*?)-(\\d+(?:\\.\\d+)*)((?:-\\D.*)?)");

    /** The id without {@code +}, {@code -only} or {@code -or-later}, in lower case. */
    static String base(String id) {
      return id.toLowerCase(Locale.ROOT).replaceFirst("(\\+|-only|-or-later)$", "");
    }

    @Override
    public boolean isUsableUnder(Collection<String> accepted) {
      // An exception only adds permissions, so the licence alone decides.
      String own = base(id);
      boolean laterAllowed = orLater || id.endsWith("-or-later");
      return accepted.stream()
          .map(Single::base)
          .anyMatch(other -> other.equals(own) || (laterAllowed && isLaterVersion(other, own)));
    }

    private static boolean isLaterVersion(String candidate, String own) {
      Matcher later = VERSIONED.matcher(candidate);
      Matcher earlier = VERSIONED.matcher(own);
      return later.matches()
          && earlier.matches()
          && later.group(1).equals(earlier.group(1))
          && later.group(3).equals(earlier.group(3))
          && later.group(2).compareTo(earlier.group(2)) > 0;
    }

    @Override
    public void collectFlaws(List<Flaw> flaws) {
      SpdxList.LICENSES.check(id).ifPresent(flaws::add);
      if (!exception.isEmpty()) {
        SpdxList.EXCEPTIONS.check(exception).ifPresent(flaws::add);
      }
    }

    @Override
    public String toString() {
      return id + (orLater ? "+" : "") + (exception.isEmpty() ? "" : " WITH " + exception);
    }
  }

  /** Two or more expressions joined by {@code AND} if {@code all}, else by {@code OR}. */
  record Joined(boolean all, List<SpdxExpression> parts) implements SpdxExpression {
    @Override
    public boolean isUsableUnder(Collection<String> accepted) {
      Predicate<SpdxExpression> usable = part -> part.isUsableUnder(accepted);
      return all ? parts.stream().allMatch(usable) : parts.stream().anyMatch(usable);
    }

    @Override
    public void collectFlaws(List<Flaw> flaws) {
      parts.forEach(part -> part.collectFlaws(flaws));
    }

    @Override
    public String toString() {
      return parts.stream()
          .map(part -> part instanceof Joined ? "(" + part + ")" : part.toString())
          .collect(Collectors.joining(all ? " AND " : " OR "));
    }
  }
}
