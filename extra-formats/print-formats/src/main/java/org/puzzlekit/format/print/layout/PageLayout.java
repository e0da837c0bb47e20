package org.puzzlekit.format.print.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.format.print.surface.Diagram;
import org.puzzlekit.format.print.surface.Pages;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.surface.Surface;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Puzzle;

/** Lays a puzzle out on as few pages as keep its grid and clues readable. */
public final class PageLayout {
  private static final int MAX_PAGES = 1000;
  private static final double LARGEST_TYPE = 11;
  private static final double LONG_TYPE = 9;
  // A cell of 7 mm still takes a handwritten letter beside its number.
  private static final double GOOD_CELL = 19.5;
  private static final int DAILY_CELLS = 17 * 17;
  private static final int BALANCING_STEPS = 7;
  private static final int APART_LINES = 5;
  // Each is a number of columns and how many of them the grid covers.
  private static final int[][] SPLITS = {
    {2, 1}, {2, 2}, {3, 2}, {4, 3}, {5, 3}, {5, 4}, {4, 2}, {3, 3}, {4, 4}
  };

  private final Diagram diagram;
  private final HeaderAndFooter frame;
  private final List<Paragraph> paragraphs;

  private record Plan(PageSplit split, double size, int pages) {}

  private PageLayout(Diagram diagram, HeaderAndFooter frame, List<Paragraph> paragraphs) {
    this.diagram = diagram;
    this.frame = frame;
    this.paragraphs = paragraphs;
  }

  public static void draw(Puzzle puzzle, Pages pages, Context context) throws FormatException {
    Typesetter typesetter = Typesetter.withOwnFonts(context);
    Diagram diagram = Diagram.of(puzzle, typesetter, context);
    Drawing drawing = diagram.drawing();
    Paper paper = Paper.of(context);
    HeaderAndFooter frame =
        new HeaderAndFooter(puzzle.metadata(), drawing, paper, typesetter, context);
    if (diagram.columns() > diagram.rows()) {
      HeaderAndFooter turned =
          new HeaderAndFooter(puzzle.metadata(), drawing, paper.turned(), typesetter, context);
      double upright = alone(frame, diagram).cell();
      if (upright < 14 && alone(turned, diagram).cell() > upright * 1.05) {
        frame = turned;
      }
    }
    List<Paragraph> paragraphs = Paragraph.allOf(drawing, frame.longNotes(), typesetter);
    new PageLayout(diagram, frame, paragraphs).drawOn(pages, typesetter);
    typesetter.reportMissing();
  }

  private static PageSplit alone(HeaderAndFooter frame, Diagram diagram) {
    return new PageSplit(frame, diagram, 4, 4);
  }

  private void drawOn(Pages pages, Typesetter typesetter) throws FormatException {
    PageSplit alone = alone(frame, diagram);
    if (alone.cell() < diagram.drawing().leastCellPoints()) {
      Poster.draw(diagram, frame, typesetter, pages);
      // The columns of the first page are dropped, as the poster has taken it.
      List<ColumnFlow.Column> columns = alone.columns(MAX_PAGES, frame.bottom());
      ColumnFlow.pour(
              paragraphs,
              columns.subList(alone.count(), columns.size()),
              alone.columnWidth(),
              LONG_TYPE,
              false)
          .orElseThrow(PageLayout::tooLong)
          .draw(1, page -> frame.laterPage(pages));
      return;
    }
    Plan plan = paragraphs.isEmpty() ? new Plan(alone, LONG_TYPE, 1) : choose(alone);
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

  private Plan choose(PageSplit alone) throws FormatException {
    boolean daily = diagram.columns() * diagram.rows() <= DAILY_CELLS;
    Optional<Plan> plan =
        best(1, 8, Math.min(GOOD_CELL, alone.cell()))
            .or(() -> daily ? best(1, 7, 16.5) : Optional.empty())
            .or(() -> best(2, 7.5, Math.min(GOOD_CELL, alone.cell())));
    if (plan.isPresent()) {
      return plan.get();
    }
    ColumnFlow flow =
        pour(new Plan(alone, LONG_TYPE, MAX_PAGES), frame.bottom(), false)
            .orElseThrow(PageLayout::tooLong);
    return new Plan(alone, LONG_TYPE, flow.lastPage() + 1);
  }

  /** The best plan on this many pages that keeps to the smallest type and cell given. */
  private Optional<Plan> best(int pages, double leastType, double leastCell) {
    List<Plan> plans = new ArrayList<>();
    for (int[] counts : SPLITS) {
      PageSplit split = new PageSplit(frame, diagram, counts[0], counts[1]);
      if (split.cell() >= leastCell) {
        for (double size = LARGEST_TYPE; size >= leastType; size -= 0.5) {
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
