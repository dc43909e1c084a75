package lariat.smt.z3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import lariat.mitl.Rational;
import lariat.smt.Constraints;
import lariat.smt.Sum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aComparisonMeansWhatItSaysAtEverySizeAndSign(boolean whole) {
    for (int bits : new int[] {0, 62, 63, 64}) {
      for (int factor : new int[] {-3, -1, 0, 1, 3}) {
        try (Z3Constraints constraints = new Z3Constraints(Budget.of(Options.defaults()), false);
            Z3Solver solver = new Z3Solver(constraints, Optional.empty(), Map.of())) {
          Sum value = Sum.of(BigInteger.ONE.shiftLeft(bits));
          Sum x = whole ? constraints.integer("x") : constraints.real("x");
          constraints.equalIf(Constraints.TRUE, x, value);
          for (int slack = -1; slack <= 1; slack++) {
            int holds = constraints.atMost(x.times(factor), value.times(factor).plus(slack));
            assertThat(solver.check(holds)).as("%d x, 2^%d", factor, bits).isEqualTo(slack >= 0);
            assertThat(solver.check(-holds)).as("%d x, 2^%d", factor, bits).isEqualTo(slack < 0);
          }
        }
      }
    }
  }

  @Test
  void nothingOfTheLastDepthOutlivesClearing() {
    try (Z3Constraints constraints = new Z3Constraints(Budget.of(Options.defaults()), false)) {
      constraints.clause(constraints.atMost(constraints.integer("old"), Sum.ZERO));
      constraints.clause();
      assertThat(constraints.clear()).isTrue();
      Sum half = constraints.real("half");
      constraints.equalIf(Constraints.TRUE, half.times(2), Sum.of(1));
      constraints.clause(-constraints.atMost(Sum.of(1), half));
      try (Z3Solver solver = new Z3Solver(constraints, Optional.empty(), Map.of())) {
        assertThat(solver.check()).isTrue();
        assertThat(solver.model().value(half)).isEqualTo(Rational.parse("1/2"));
      }
    }
  }
}
