package lariat.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lariat.LariatException;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.proof.Transition.Bit;
import lariat.smt.z3.Z3Constraints;
import lariat.smt.z3.Z3Solver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A system whose first step sets one bit, which then sets a second. A third is never set. */
class ReachabilityTest {
  private final Z3Constraints constraints = new Z3Constraints(Budget.of(Options.defaults()), false);
  private final Z3Solver solver = new Z3Solver(constraints, Optional.empty(), Map.of());
  private final Transition transition = new Transition(constraints);
  private final Bit early = transition.fact("early");
  private final Bit late = transition.fact("late");
  private final Bit never = transition.fact("never");
  private final Reachability reachability = new Reachability(constraints, solver, transition);

  ReachabilityTest() {
    transition.bits().forEach(bit -> constraints.implies(transition.first(), -bit.now()));
    constraints.implies(early.next(), transition.first());
    constraints.implies(late.next(), early.now());
    constraints.implies(never.next(), never.now());
  }

  @AfterEach
  void close() {
    solver.close();
    constraints.close();
  }

  @Test
  void excludesJustWhatNoRunSets() {
    assertThat(reachability.excludes(never)).hasValue(1);
    assertThat(reachability.excludes(late)).isEmpty();
  }

  @Test
  void aFalseLemmaGivesAFaultAndNoProof() {
    reachability.excludes(never);
    reachability.learn(List.of(early), reachability.last());
    assertThatThrownBy(() -> reachability.excludes(late))
        .isInstanceOf(LariatException.class)
        .hasMessageContaining("not inductive");
  }
}
