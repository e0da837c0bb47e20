package org.puzzlekit.solver;

import org.sat4j.minisat.constraints.MixedDataStructureDanielWL;
import org.sat4j.minisat.core.DataStructureFactory;
import org.sat4j.minisat.learning.MiniSATLearning;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.minisat.restarts.Glucose21Restarts;
import org.sat4j.specs.Lbool;
import org.sat4j.specs.TimeoutException;

/** Sat4j, set up to pause at a count of work and to start no timer thread. */
@SuppressWarnings("serial") // Never serialised.
final class SatEngine extends org.sat4j.minisat.core.Solver<DataStructureFactory> {
  private static final int WORK_PER_PROPAGATION = 120;
  private static final int CONFLICTS_BETWEEN_MEMORY_CHECKS = 128;

  private final Budget budget;
  private long limit;
  private long bytesForLearning;

  SatEngine(Budget budget) {
    super(
        new MiniSATLearning<>(),
        new MixedDataStructureDanielWL(),
        new CountingOrder(budget),
        new Glucose21Restarts());
    this.budget = budget;
    setRestartStrategy(new PausingRestarts());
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

  /** Sat4j tells its variable order of each propagation, which is where the time goes. */
  private static final class CountingOrder extends VarOrderHeap {
    private final Budget budget;

    CountingOrder(Budget budget) {
      super(new RSATPhaseSelectionStrategy());
      this.budget = budget;
    }

    @Override
    public void assignLiteral(int literal) {
      budget.spend(WORK_PER_PROPAGATION);
      super.assignLiteral(literal);
    }
  }

  /** Sat4j asks about restarting before each decision, which is a safe moment to pause. */
  private final class PausingRestarts extends Glucose21Restarts {
    @Override
    public boolean shouldRestart() {
      if (budget.work() >= limit) {
        undertimeout = false;
        return true;
      }
      return super.shouldRestart();
    }

    @Override
    public void newConflict() {
      super.newConflict();
      if (getStats().getConflicts() % CONFLICTS_BETWEEN_MEMORY_CHECKS == 0) {
        accountForLearning();
      }
    }
  }
}
