package lariat.engine;

import java.util.ArrayList;
import java.util.List;
import lariat.mitl.Rational;

/**
 * What goes wrong in a {@link Simulation}.
 *
 * @param slow each move takes up to this share longer, at random
 * @param holdUps what happens in every run
 * @param runs how many runs to make
 * @param seed the same seed gives the same runs
 */
public record Delays(Rational slow, List<HoldUp> holdUps, int runs, long seed) {
  /**
   * The first step of an agent that is planned to start at {@code time} or later takes {@code
   * delay} longer.
   */
  public record HoldUp(String agent, Rational delay, Rational time) {
    /** Throws {@link IllegalArgumentException} for a negative delay or time. */
    public HoldUp {
      if (delay.signum() < 0 || time.signum() < 0) {
        throw new IllegalArgumentException("a hold-up needs a delay and a time of 0 or more");
      }
    }
  }

  /** Throws {@link IllegalArgumentException} for a negative share, or no runs. */
  public Delays {
    if (slow.signum() < 0) {
      throw new IllegalArgumentException("moves can be slower than planned, but not faster");
    }
    if (runs < 1) {
      throw new IllegalArgumentException("a simulation needs at least 1 run, not " + runs);
    }
    holdUps = List.copyOf(holdUps);
  }

  /** 100 runs, with moves up to 10% slower. */
  public static Delays defaults() {
    return new Delays(Rational.of(1, 10), List.of(), 100, 0);
  }

  public Delays withSlow(Rational share) {
    return new Delays(share, holdUps, runs, seed);
  }

  /** Adds a {@link HoldUp}. */
  public Delays withHoldUp(String agent, Rational delay, Rational time) {
    List<HoldUp> all = new ArrayList<>(holdUps);
    all.add(new HoldUp(agent, delay, time));
    return new Delays(slow, all, runs, seed);
  }

  public Delays withRuns(int count) {
    return new Delays(slow, holdUps, count, seed);
  }

  public Delays withSeed(long newSeed) {
    return new Delays(slow, holdUps, runs, newSeed);
  }
}
