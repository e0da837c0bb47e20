package org.puzzlekit.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The rule of thumb for which licences may share a file; docs/licences.md states it. */
final class LicenseMix {
  private static final Pattern COPYLEFT =
      Pattern.compile(
          "(?i).*-SA-.*|([AL]?GPL|GFDL|MPL|EPL|EUPL|CDDL|OSL|ODbL|CPL|CPAL|LAL|SSPL|RPL|APSL|OFL"
              + "|CDLA-Sharing|copyleft-next)-.*|CECILL-([12].*|C)|MS-RL|Sleepycat");
  private static final Pattern RESTRICTED = Pattern.compile("(?i).*-(NC|ND|Noncommercial)-.*");

  private LicenseMix() {}

  static Optional<String> conflictAmong(Collection<License> licenses) {
    // A puzzle without a choice binds the bundle, so those go first and the others adapt.
    List<License> ordered = new ArrayList<>(licenses);
    ordered.sort(Comparator.comparing(LicenseMix::offersChoice).thenComparing(License::text));
    Map<String, Term> terms = new TreeMap<>();
    for (License license : ordered) {
      SpdxExpression expression = license.expression();
      if (expression == null) {
        terms.put('"' + license.text(), new Term('"' + license.text() + '"', false));
      } else {
        choose(expression, terms);
      }
    }
    return ordered.size() < 2 ? Optional.empty() : conflict(terms.values());
  }

  private static boolean offersChoice(License license) {
    return license.text().contains(" OR ")
        || license.text().endsWith("+")
        || license.text().endsWith("-or-later");
  }

  private static void choose(SpdxExpression expression, Map<String, Term> terms) {
    if (expression.isUsableUnder(terms.keySet())) {
      return;
    }
    if (expression instanceof SpdxExpression.Single single) {
      String id = single.id();
      terms.put(SpdxExpression.Single.base(id), new Term(id, SpdxList.LICENSES.contains(id)));
    } else if (expression instanceof SpdxExpression.Joined joined) {
      if (joined.all()) {
        joined.parts().forEach(part -> choose(part, terms));
      } else {
        choose(Collections.min(joined.parts(), Comparator.comparing(LicenseMix::burden)), terms);
      }
    }
  }

  private static int burden(SpdxExpression expression) {
    Map<String, Term> terms = new HashMap<>();
    choose(expression, terms);
    return terms.values().stream()
        .mapToInt(
            term -> !term.known || term.matches(RESTRICTED) ? 2 : term.matches(COPYLEFT) ? 1 : 0)
        .sum();
  }

  private static Optional<String> conflict(Collection<Term> terms) {
    List<String> copyleft = names(terms, term -> term.matches(COPYLEFT));
    if (copyleft.size() > 1) {
      return Optional.of(
          copyleft.get(0)
              + " and "
              + copyleft.get(1)
              + " are different share-alike or copyleft licences");
    }
    List<String> restricted = names(terms, term -> term.matches(RESTRICTED));
    if (!restricted.isEmpty() && terms.size() > 1) {
      String other = names(terms, term -> !term.name.equals(restricted.get(0))).get(0);
      return Optional.of(
          restricted.get(0) + " has non-commercial or no-derivatives terms, beside " + other);
    }
    List<String> unknown = names(terms, term -> !term.known);
    List<String> known = names(terms, Term::known);
    if (!unknown.isEmpty() && !known.isEmpty()) {
      return Optional.of("the terms of " + unknown.get(0) + " are unknown, beside " + known.get(0));
    }
    return Optional.empty();
  }

  private static List<String> names(Collection<Term> terms, Predicate<Term> wanted) {
    return terms.stream().filter(wanted).map(Term::name).toList();
  }

  private record Term(String name, boolean known) {
    boolean matches(Pattern family) {
      return known && family.matcher(name).matches();
    }
  }
}
