package org.puzzlekit.solver.sat;

import org.puzzlekit.solver.budget.Budget;
import org.sat4j.minisat.constraints.MixedDataStructureDanielWL;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.learning.MiniSATLearning;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.minisat.restarts.LubyRestarts;
import org.sat4j.specs.Constr;
import org.sat4j.specs.Lbool;
import org.sat4j.specs.TimeoutException;

/** Sat4j, set up to pause at a count of work and to start no timer thread. */
@SuppressWarnings("serial") // Never serialised.
final class SatEngine extends org.sat4j.minisat.core.Solver<DataStructureFactory> {
  private static final int WORK_PER_PROPAGATION = 120;
  private static final int CLAUSES_BETWEEN_MEMORY_CHECKS = 128;
  private static final int CONFLICTS_PER_RESTART_UNIT = 100;
  private static final double ACTIVITY_DECAY = 0.92;

  private final Budget budget;
  private long limit;
  private long bytesForLearning;

  SatEngine(Budget budget) {
    super(
        new MiniSATLearning<>(),
        new MixedDataStructureDanielWL(),
        new VarOrderHeap(),
        new LubyRestarts(CONFLICTS_PER_RESTART_UNIT));
    this.budget = budget;
    setOrder(new PausingOrder());
    getSearchParams().setVarDecay(ACTIVITY_DECAY);
    setSimplifier(EXPENSIVE_SIMPLIFICATION);
    setKeepSolverHot(true);
  }

  /** Searches on until the budget's work count reaches the limit. */
  Lbool solveUntil(long limit) {
    this.limit = limit;
    // A limit in conflicts replaces the default one in time, which needs a timer.
    setTimeoutOnConflicts(Integer.MAX_VALUE);
    try {
      return isSatisfiable(true) ? Lbool.TRUE : Lbool.FALSE;
    } catch (TimeoutException e) {
      return Lbool.UNDEFINED;
    }
  }

  @Override
  public void learn(Constr clause) {
    super.learn(clause);
    if (learnts.size() % CLAUSES_BETWEEN_MEMORY_CHECKS == 0) {
      accountForLearning();
    }
  }

  /** Claims memory for the learnt clauses, or has half of them dropped if there is none. */
  private void accountForLearning() {
    long bytes = 0;
    for (int i = 0; i < learnts.size(); i++) {
      bytes += 80 + 4L * learnts.get(i).size();
    }
    if (bytes <= bytesForLearning) {
      return;
    }
    if (budget.tryReserve(bytes - bytesForLearning)) {
      bytesForLearning = bytes;
    } else {
      setNeedToReduceDB(true);
    }
  }

  /**
   * Sat4j consults its variable order at each propagation and decision, so work is counted here.
   */
  private final class PausingOrder extends VarOrderHeap {
    PausingOrder() {
      super(new RSATPhaseSelectionStrategy());
    }

    @Override
    public void assignLiteral(int literal) {
      budget.spend(WORK_PER_PROPAGATION);
      super.assignLiteral(literal);
    }

    @Override
    public int select() {
      // Pausing at any other moment could discard an answer.
      if (budget.work() >= limit) {
        undertimeout = false;
      }
      return super.select();
    }
  }
}
