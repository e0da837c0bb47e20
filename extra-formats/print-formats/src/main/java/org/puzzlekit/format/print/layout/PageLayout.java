package org.puzzlekit.format.print.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.format.print.surface.Decimals;
import org.puzzlekit.format.print.surface.Diagram;
import org.puzzlekit.format.print.surface.Pages;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.surface.Surface;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** Lays a puzzle out on as few pages as keep its grid and clues readable. */
public final class PageLayout {
  private static final int MAX_PAGES = 1000;
  private static final double LARGEST_TYPE = 11;
  private static final double LONG_TYPE = 9;
  private static final double SMALLEST_TYPE = 6;
  // A cell of 7 mm still takes a handwritten letter beside its number.
  private static final double GOOD_CELL = 19.5;
  private static final double LEAST_COLUMN_EMS = 10;
  private static final int DAILY_CELLS = 17 * 17;
  private static final int BALANCING_STEPS = 7;
  private static final int APART_LINES = 5;

  // Each is a number of columns and how many of them the grid covers.
  private static final int[][] SPLITS = {
    {2, 1}, {2, 2}, {3, 2}, {4, 3}, {5, 3}, {5, 4}, {4, 2}, {3, 3}, {4, 4}, {6, 4}, {1, 1}
  };

  private final Diagram diagram;
  private final HeaderAndFooter frame;
  private final List<Paragraph> paragraphs;
  private final OptionalDouble chosenType;
  private final PageSplit alone;

  private record Plan(PageSplit split, double size, int pages) {}

  private PageLayout(
      Metadata metadata,
      Diagram diagram,
      Paper paper,
      Typesetter typesetter,
      OptionalDouble chosenType)
      throws FormatException {
    this.diagram = diagram;
    this.chosenType = chosenType;
    frame =
        new HeaderAndFooter(
            metadata,
            diagram.drawing(),
            paper,
            typesetter,
            chosenType.orElse(0) > LARGEST_TYPE ? chosenType.orElse(0) : 0);
    paragraphs = Paragraph.allOf(diagram.drawing(), frame.longNotes(), typesetter);
    int columns =
        (int)
            Math.max(
                1,
                Math.min(
                    4,
                    paper.textWidth() / (1.3 * LEAST_COLUMN_EMS * chosenType.orElse(LONG_TYPE))));
    alone =
        new PageSplit(
            frame,
            diagram,
            columns,
            columns,
            paragraphs.stream().filter(Paragraph::rightToLeft).count() > paragraphs.size() / 2);
  }

  /**
   * Under the option {@code share}, the one page that it asks for may be a half or a quarter of the
   * paper.
   */
  public static void draw(Puzzle puzzle, Pages pages, Typesetter typesetter, Context context)
      throws FormatException {
    Diagram diagram = Diagram.of(puzzle, typesetter, context);
    String type = context.option(PrintOptions.TYPE_SIZE);
    OptionalDouble chosenType =
        type.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(type));
    boolean onePage = context.option(PrintOptions.FIT).equals("page");
    Paper paper = Paper.of(context);
    if (Boolean.parseBoolean(context.option(PrintOptions.SHARE))) {
      for (Paper part :
          List.of(
              new Paper(paper.width() / 2, paper.height() / 2),
              new Paper(paper.width(), paper.height() / 2))) {
        if (new PageLayout(puzzle.metadata(), diagram, part, typesetter, chosenType)
            .drawIfComfortable(pages)) {
          return;
        }
      }
    }
    PageLayout layout = new PageLayout(puzzle.metadata(), diagram, paper, typesetter, chosenType);
    if (diagram.columns() > diagram.rows() && layout.alone.cell() < 14) {
      PageLayout turned =
          new PageLayout(puzzle.metadata(), diagram, paper.turned(), typesetter, chosenType);
      layout = turned.alone.cell() > layout.alone.cell() * 1.05 ? turned : layout;
    }
    layout.frame.cuts().forEach(cut -> context.loss("text", cut));
    if (!layout.drawOn(pages, onePage, typesetter) && onePage) {
      context.note(
          "several-pages",
          "it does not fit one page, even in type of "
              + Decimals.of(chosenType.orElse(SMALLEST_TYPE))
              + " points",
          "");
    }
  }

  private boolean drawIfComfortable(Pages pages) {
    double cell =
        Math.min(1.6 * diagram.drawing().leastCellPoints(), diagram.drawing().mostCellPoints());
    Optional<Plan> plan = frame.cuts().isEmpty() ? best(1, 8, cell) : Optional.empty();
    plan.ifPresent(
        fitting -> draw(paragraphs.isEmpty() ? new Plan(alone, LONG_TYPE, 1) : fitting, pages));
    return plan.isPresent();
  }

  /** Returns whether it took only one page. */
  private boolean drawOn(Pages pages, boolean onePage, Typesetter typesetter)
      throws FormatException {
    if (alone.cell() < leastCell(onePage)) {
      Poster.draw(diagram, frame, typesetter, pages);
      // The columns of the first page are dropped, as the poster has taken it.
      List<ColumnFlow.Column> columns = alone.columns(MAX_PAGES, frame.bottom());
      ColumnFlow.pour(
              paragraphs,
              columns.subList(alone.count(), columns.size()),
              alone.columnWidth(),
              chosenType.orElse(LONG_TYPE),
              false)
          .orElseThrow(PageLayout::tooLong)
          .draw(1, page -> frame.laterPage(pages));
      return false;
    }
    Plan plan = paragraphs.isEmpty() ? new Plan(alone, LONG_TYPE, 1) : choose(onePage);
    draw(plan, pages);
    return plan.pages == 1;
  }

  /** Who asks for one page would rather have a tight grid than one to be joined from sheets. */
  private double leastCell(boolean onePage) {
    return diagram.drawing().leastCellPoints() * (onePage && paragraphs.isEmpty() ? 0.7 : 1);
  }

  private void draw(Plan plan, Pages pages) {
    finished(plan)
        .draw(
            0,
            page -> {
              if (page > 0) {
                return frame.laterPage(pages);
              }
              Surface surface = frame.firstPage(pages);
              diagram.draw(surface, plan.split.view());
              return surface;
            });
  }

  private Plan choose(boolean onePage) throws FormatException {
    boolean daily = diagram.columns() * diagram.rows() <= DAILY_CELLS;
    // Large print needs large cells too.
    double goodCell = Math.min(Math.max(GOOD_CELL, 2 * chosenType.orElse(0)), alone.cell());
    Optional<Plan> plan =
        best(1, 8, goodCell)
            .or(
                () ->
                    daily && chosenType.orElse(0) <= LARGEST_TYPE
                        ? best(1, 7, 16.5)
                        : Optional.empty())
            .or(() -> onePage ? tight() : Optional.empty())
            .or(() -> best(2, 7.5, goodCell));
    if (plan.isPresent()) {
      return plan.get();
    }
    double size = chosenType.orElse(LONG_TYPE);
    ColumnFlow flow =
        pour(new Plan(alone, size, MAX_PAGES), frame.bottom(), false)
            .orElseThrow(PageLayout::tooLong);
    return new Plan(alone, size, flow.lastPage() + 1);
  }

  /**
   * Gives up type size and cell size in turn, as a grid that is too small to write in is of no use
   * either.
   */
  private Optional<Plan> tight() {
    return best(1, 7, 17.5)
        .or(() -> best(1, 6.5, 15.5))
        .or(() -> best(1, 6.25, 14))
        .or(() -> best(1, SMALLEST_TYPE, leastCell(true)));
  }

  /**
   * The best plan on this many pages that keeps to the smallest cell given, and to the chosen or
   * the smallest type.
   */
  private Optional<Plan> best(int pages, double leastType, double leastCell) {
    List<Plan> plans = new ArrayList<>();
    for (int[] counts : SPLITS) {
      PageSplit split = new PageSplit(frame, diagram, counts[0], counts[1], alone.mirrored());
      for (double size = chosenType.orElse(LARGEST_TYPE);
          size >= chosenType.orElse(leastType) && split.cell() >= leastCell;
          size -= size > 8 ? 0.5 : 0.25) {
        double ems = split.columnWidth() / size;
        if (ems >= (counts[0] > 5 ? 1.1 : 0.8) * LEAST_COLUMN_EMS
            && (counts[0] > 1 || ems < 3 * LEAST_COLUMN_EMS)) {
          plans.add(new Plan(split, size, pages));
        }
      }
    }
    plans.sort(Comparator.comparingDouble(PageLayout::merit).reversed());
    return plans.stream().filter(plan -> pour(plan, frame.bottom(), false).isPresent()).findFirst();
  }

  /** Weighs type size and cell size, each up to a comfortable one, against ragged short lines. */
  private static double merit(Plan plan) {
    PageSplit split = plan.split;
    double ems = split.columnWidth() / plan.size;
    return Math.min(plan.size, 9.5)
        + 0.3 * plan.size
        + 0.25 * Math.min(split.cell(), 26)
        + 0.03 * split.cell()
        + 0.3 * Math.min(ems, 14)
        + 0.01 * ems
        + 0.5 * split.coverage();
  }

  /** Starts each list in a column of its own, if the page has room or gets hardly longer. */
  private ColumnFlow finished(Plan plan) {
    ColumnFlow running = balanced(plan, false).orElseThrow();
    double allowed = Math.max(running.depth() + APART_LINES * plan.size, frame.bottom() * 0.7);
    return balanced(plan, true).filter(apart -> apart.depth() <= allowed).orElse(running);
  }

  /** Shortens the last page's columns until they end about level. */
  private Optional<ColumnFlow> balanced(Plan plan, boolean listsApart) {
    double fits = frame.bottom();
    double fails = Paper.MARGIN;
    Optional<ColumnFlow> best = pour(plan, fits, listsApart);
    // With more pages than two, pouring again costs more than a level ending is worth.
    for (int i = 0; i < BALANCING_STEPS && best.isPresent() && plan.pages <= 2; i++) {
      double bottom = (fits + fails) / 2;
      Optional<ColumnFlow> flow = pour(plan, bottom, listsApart);
      if (flow.isPresent()) {
        best = flow;
        fits = bottom;
      } else {
        fails = bottom;
      }
    }
    return best;
  }

  private Optional<ColumnFlow> pour(Plan plan, double lastBottom, boolean listsApart) {
    List<ColumnFlow.Column> columns = plan.split.columns(plan.pages, lastBottom);
    return ColumnFlow.pour(paragraphs, columns, plan.split.columnWidth(), plan.size, listsApart);
  }

  private static FormatException tooLong() {
    return FormatException.refused(
        "the clues and notes would take more than " + MAX_PAGES + " pages");
  }
}
