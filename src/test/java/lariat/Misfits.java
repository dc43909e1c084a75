package lariat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.model.Plan;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.Encoding;
import lariat.smt.GiveUpException;
import lariat.smt.event.EventEncoding;
import lariat.smt.parts.LassoTranslation;
import lariat.smt.parts.Loop;

/** Encodings that go wrong, each in its own way. */
public final class Misfits {
  /** Hanging encodings wait here, which costs no time on a core. */
  private static final Semaphore NEVER = new Semaphore(0);

  private Misfits() {}

  /** The event encoding under another name. */
  public static class Sound implements Encoding {
    @Override
    public String name() {
      return "misfit";
    }

    @Override
    public String description() {
      return "a test";
    }

    @Override
    public String coverage() {
      return "every problem";
    }

    @Override
    public Encoder open(Instance instance, int seed) {
      return new EventEncoding().open(instance, seed);
    }
  }

  /** Takes a built-in name. */
  public static class Usurper extends Sound {
    @Override
    public String name() {
      return "tick";
    }
  }

  /** Has a malformed name. */
  public static class Shouting extends Sound {
    @Override
    public String name() {
      return "My Encoding";
    }
  }

  /** Throws in its name. */
  public static class Nameless extends Sound {
    @Override
    public String name() {
      throw new IllegalStateException("boom");
    }
  }

  /** Throws in its constructor. */
  public static class Unborn extends Sound {
    public Unborn() {
      throw new IllegalStateException("boom");
    }
  }

  /** Throws in its objection. */
  public static class BadObjection extends Sound {
    @Override
    public Optional<String> objection(Instance instance) {
      throw new IllegalArgumentException("boom");
    }
  }

  /** Throws when asked whether it suits. */
  public static class BadSuits extends Sound {
    @Override
    public boolean suits(Instance instance) {
      throw new Error("boom");
    }
  }

  /** Throws while encoding. */
  public static class BadEncode extends Sound {
    @Override
    public Encoder open(Instance instance, int seed) {
      return (constraints, depth) -> {
        throw new IllegalArgumentException("boom");
      };
    }
  }

  /** Never says whether it covers a problem. */
  public static class Mute extends Sound {
    @Override
    public Optional<String> objection(Instance instance) {
      NEVER.acquireUninterruptibly();
      return Optional.empty();
    }
  }

  /** Never finishes encoding. */
  public static class Hanging extends Sound {
    @Override
    public Encoder open(Instance instance, int seed) {
      NEVER.acquireUninterruptibly();
      return super.open(instance, seed);
    }
  }

  /** Ignores the tasks. */
  public static class Wanderer extends Sound {
    @Override
    public Encoder open(Instance instance, int seed) {
      return (constraints, depth) ->
          model ->
              new Plan(
                  instance.robots().stream()
                      .collect(
                          Collectors.toMap(
                              Robot::name,
                              robot -> robot.wanderOn(new int[] {robot.starts().nextSetBit(0)}))));
    }
  }

  /** Proves everything infeasible. */
  public static class Naysayer extends Sound {
    @Override
    public Encoder open(Instance instance, int seed) {
      return (constraints, depth) -> {
        constraints.clause(Constraints.FALSE);
        return new LassoTranslation(Loop.anywhere(constraints, instance, depth), List.of());
      };
    }
  }

  /** Gives up on teams. */
  public static class Loner extends Sound {
    @Override
    public Encoder open(Instance instance, int seed) {
      if (instance.robots().size() > 1) {
        throw new GiveUpException("too many robots");
      }
      return super.open(instance, seed);
    }
  }
}
