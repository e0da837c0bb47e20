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

  private final Budget budget;
  private long limit;
  private long propagationsCounted;

  SatEngine(Budget budget) {
    super(
        new MiniSATLearning<>(),
        new MixedDataStructureDanielWL(),
        new VarOrderHeap(new RSATPhaseSelectionStrategy()),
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

  /** Sat4j asks about restarting before each decision, which is a safe moment to pause. */
  private final class PausingRestarts extends Glucose21Restarts {
    @Override
    public boolean shouldRestart() {
      long propagations = getStats().getPropagations();
      budget.spend((propagations - propagationsCounted) * WORK_PER_PROPAGATION);
      propagationsCounted = propagations;
      if (budget.work() >= limit) {
        undertimeout = false;
        return true;
      }
      return super.shouldRestart();
    }
  }
}
