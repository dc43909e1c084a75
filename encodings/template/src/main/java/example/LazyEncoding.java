package example;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lariat.check.Checker;
import lariat.check.Collision;
import lariat.instance.Feature;
import lariat.instance.Instance;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.Encoding;
import lariat.smt.Translation;
import lariat.smt.Valuation;
import lariat.smt.parts.Arrivals;
import lariat.smt.parts.CollisionRule;
import lariat.smt.parts.LassoTranslation;
import lariat.smt.parts.Loop;
import lariat.smt.parts.TickMotion;
import lariat.smt.parts.TickTasks;

/** The tick encoding with a guess and lazy collisions. List it in the services file to use it. */
public final class LazyEncoding implements Encoding {
  @Override
  public String name() {
    return "lazy";
  }

  @Override
  public String description() {
    return "one step for each tick; guesses that all come to rest, and adds collisions as they occur";
  }

  @Override
  public String coverage() {
    return "every task, if durations are small multiples of one tick";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.COUNTS_AND_STANDING, Feature.EXCLUSIVE);
  }

  @Override
  public Optional<String> objection(Instance instance) {
    return instance.fitsInLong() ? Optional.empty() : Optional.of("it has too many ticks");
  }

  @Override
  public Encoder open(Instance instance, int seed) {
    return new LazyEncoder(instance);
  }

  private static final class LazyEncoder implements Encoder {
    private final Instance instance;
    private boolean guessesRest = true;

    LazyEncoder(Instance instance) {
      this.instance = instance;
    }

    @Override
    public Translation encode(Constraints constraints, int depth) {
      List<TickMotion> motions =
          instance.robots().stream()
              .map(robot -> Arrivals.possible(instance, robot, depth, constraints::poll))
              .map(arrivals -> new TickMotion(constraints, arrivals, Constraints.TRUE))
              .toList();
      Loop loop = Loop.anywhere(constraints, instance, depth);
      motions.forEach(motion -> motion.close(loop));
      TickTasks.require(constraints, instance, motions, loop);
      CollisionRule rule = new CollisionRule(constraints, instance, motions);
      return new LassoTranslation(loop, motions) {
        private int guarded;

        @Override
        public Set<Integer> guesses() {
          return guessesRest ? Set.of(loop.startsAt(depth - 1)) : Set.of();
        }

        @Override
        public boolean widen(Set<Integer> blamed) {
          guessesRest &= blamed.isEmpty();
          return !blamed.isEmpty();
        }

        @Override
        public boolean refine(Valuation model) {
          Optional<Collision> collision =
              Checker.check(instance.problem(), decode(model), constraints::poll).collision();
          if (collision.isEmpty()) {
            return false;
          }
          long tick = collision.get().time().dividedBy(instance.tick()).floor().longValue();
          int before = guarded;
          while (guarded <= Math.min(tick, depth)) {
            rule.enforce(guarded++);
          }
          return guarded > before;
        }
      };
    }
  }
}
