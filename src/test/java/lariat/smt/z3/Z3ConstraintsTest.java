package lariat.smt.z3;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import org.junit.jupiter.api.Test;

class Z3ConstraintsTest {
  /**
   * A stop while they open would lose the context, whichever term of a reused context is due to
   * poll.
   */
  @Test
  void openWithoutStoppingOnASpentBudget() {
    Budget spent = Budget.of(Options.defaults().withTimeout(Duration.ZERO));
    for (int i = 0; i < 1100; i++) {
      try (Z3Constraints constraints = new Z3Constraints(spent, false)) {
        assertThatThrownBy(constraints::poll).isInstanceOf(Stopped.class);
      }
    }
  }

  @Test
  void aLiteralThatWasNeverMadeIsRefused() {
    try (Z3Constraints constraints = new Z3Constraints(Budget.of(Options.defaults()), false)) {
      int last = constraints.bool("last");
      for (int literal : new int[] {0, last + 1, -last - 1, Integer.MIN_VALUE}) {
        assertThatIllegalArgumentException().isThrownBy(() -> constraints.clause(last, literal));
      }
    }
  }
}
