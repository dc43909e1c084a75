package lariat.smt.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.instance.Instance;
import lariat.model.Problem;
import lariat.search.Budget;
import lariat.search.Engine;
import lariat.search.Race;
import lariat.smt.Encoding;
import lariat.smt.proof.PathProof;

/** Solves with one encoding, or races those that suit the problem. */
public final class SmtEngine implements Engine {
  public static final String NAME = "smt";

  /**
   * The first encoding has the cores to itself for a moment, which is all that most problems need.
   */
  private static final Duration HEAD_START = Duration.ofMillis(250);

  private static final Duration RESERVE_DELAY = Duration.ofSeconds(15);

  private final List<Encoding> encodings;

  /** The encodings stand in the order in which {@code auto} prefers them. */
  public SmtEngine(List<Encoding> encodings) {
    this.encodings = List.copyOf(encodings);
  }

  @Override
  public Result solve(Problem problem, Options options, Budget budget) {
    Instance instance = Instance.of(problem);
    boolean auto = options.encoding().equals(Options.AUTO);
    Statistics nobody = Statistics.of(NAME, auto ? null : options.encoding());
    List<Encoding> covering = new ArrayList<>();
    for (Encoding encoding : encodings) {
      if (auto || encoding.name().equals(options.encoding())) {
        Optional<String> objection = encoding.objection(instance);
        if (objection.isEmpty()) {
          covering.add(encoding);
        } else if (!auto) {
          return new Result.Unknown(
              "the encoding "
                  + encoding.name()
                  + " does not cover this problem: "
                  + objection.get(),
              nobody);
        }
      }
    }
    Optional<String> argument = PathProof.of(instance);
    if (argument.isPresent()) {
      return new Result.Infeasible(argument.get(), nobody);
    }
    return race(instance, covering, options, nobody).run(budget);
  }

  private static Race race(
      Instance instance, List<Encoding> covering, Options options, Statistics nobody) {
    Race race = new Race(nobody);
    List<Encoding> reserve = new ArrayList<>();
    Duration delay = Duration.ZERO;
    for (Encoding encoding : covering) {
      if (encoding.suits(instance)) {
        race.add(delay, budget -> new Deepening(encoding, instance, options, budget).run());
        delay = delay.plus(HEAD_START);
      } else {
        reserve.add(encoding);
      }
    }
    for (Encoding encoding : reserve) {
      race.add(RESERVE_DELAY, budget -> new Deepening(encoding, instance, options, budget).run());
    }
    return race;
  }
}
