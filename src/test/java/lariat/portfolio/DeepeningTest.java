package lariat.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import lariat.Prover;
import lariat.Trials;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.model.Plan;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.Encoding;
import lariat.smt.Translation;
import lariat.smt.Valuation;
import lariat.smt.z3.Z3Constraints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Only constraints that relax every plan, and have no model whatever is assumed, give a proof. */
class DeepeningTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      true,  true,  false, true
      true,  true,  true,  true
      true,  false, false, false
      true,  false, true,  false
      false, true,  false, false
      """)
  void provesJustWhatFollows(boolean relaxes, boolean contradictory, boolean tuned, boolean proof) {
    Encoder encoder = (constraints, depth) -> neverCloses(constraints, relaxes, contradictory);
    assertThat(deepen(encoder, tuned))
        .isInstanceOf(proof ? Result.Infeasible.class : Result.Unknown.class);
  }

  /** As if the user's parameters had made Z3 wrong: only their solver sees the contradiction. */
  @Test
  void aRefutationUnderTheUsersParametersNeedsAPlainSolversConsent() {
    Encoder encoder =
        new Encoder() {
          private Z3Constraints posed;

          @Override
          public Translation encode(Constraints constraints, int depth) {
            posed = (Z3Constraints) constraints;
            return neverCloses(constraints, true, true);
          }

          @Override
          public Optional<String> logic() {
            if (posed != null) {
              posed.clear();
            }
            return Optional.empty();
          }
        };
    assertThat(deepen(encoder, true)).isInstanceOf(Result.Unknown.class);
  }

  private static Translation neverCloses(
      Constraints constraints, boolean relaxes, boolean contradictory) {
    int closure = constraints.bool("closure");
    constraints.clause(contradictory ? Constraints.FALSE : -closure);
    return new Translation() {
      @Override
      public Plan decode(Valuation model) {
        throw new AssertionError("it has no model");
      }

      @Override
      public int closure() {
        return closure;
      }

      @Override
      public boolean relaxesEveryPlan() {
        return relaxes;
      }
    };
  }

  private static Result deepen(Encoder encoder, boolean tuned) {
    Encoding encoding =
        new Encoding() {
          @Override
          public String name() {
            return "stub";
          }

          @Override
          public String description() {
            return "never closes its loop";
          }

          @Override
          public String coverage() {
            return "nothing";
          }

          @Override
          public Encoder open(Instance instance, int seed) {
            return encoder;
          }
        };
    Options options =
        Options.defaults()
            .withMaxDepth(3)
            .withZ3Parameters(tuned ? Map.of("relevancy", "1") : Map.of());
    return new Deepening(
            encoding, Instance.of(Trials.line("1", "true")), options, Budget.of(options))
        .run();
  }

  @ParameterizedTest
  @EnumSource(names = {"TICK", "EVENT", "LEG"})
  void findsPlansAndProofs(Prover prover) {
    Trials.agrees(prover, "errands", 15, 5, prover == Prover.LEG ? 0 : 2);
  }
}
