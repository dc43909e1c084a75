package lariat.report;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import lariat.mitl.Rational;
import lariat.model.CollectiveRun;
import lariat.model.Plan;
import lariat.model.TimedRun;
import lariat.model.Visit;

/** Arithmetic on valid runs, none of which unrolls them. */
final class Runs {
  private Runs() {}

  static Rational loopStart(TimedRun run) {
    return run.loop().get(0).time();
  }

  /**
   * The positions of the prefix, of one turn of the loop, and of the arrival that begins the next.
   * Of a series of equal waits only the last is among them.
   */
  static long[] lasso(TimedRun run) {
    int end = run.prefix().size() + run.loop().size();
    return LongStream.iterate(0, position -> position <= end, run::afterWaits).toArray();
  }

  /** The visits between two positions, ends included, without those inside a series of waits. */
  static List<Visit> visits(TimedRun run, long from, long to) {
    return LongStream.iterate(from, position -> position <= to, run::afterWaits)
        .mapToObj(run::visit)
        .toList();
  }

  /** When each run has made so many turns of its loop. */
  static Rational afterTurns(Collection<TimedRun> runs, int turns) {
    return runs.stream()
        .map(run -> loopStart(run).plus(run.period().times(Rational.of(turns))))
        .max(Comparator.naturalOrder())
        .orElse(Rational.ONE);
  }

  static Rational commonPeriod(Collection<TimedRun> runs) {
    return runs.stream()
        .map(TimedRun::period)
        .reduce((one, other) -> one.times(other).dividedBy(one.gcd(other)))
        .orElseThrow();
  }

  /** How many visits there are up to and including a time. */
  static BigInteger visitsUntil(TimedRun run, Rational time) {
    BigInteger turns =
        time.minus(loopStart(run)).dividedBy(run.period()).floor().max(BigInteger.ZERO);
    long last = lastUntil(run, time.minus(run.period().times(Rational.of(turns))));
    return turns.multiply(BigInteger.valueOf(run.loop().size())).add(BigInteger.valueOf(last + 1));
  }

  /** The collective run's positions up to a time, or fewer if they would fill the memory. */
  static List<CollectiveRun.Position> positions(Plan plan, Rational until) {
    return CollectiveRun.of(plan)
        .limit(Math.min(20_000, 1_000_000 / plan.runs().size()))
        .takeWhile(position -> position.time().compareTo(until) <= 0)
        .toList();
  }

  /** Whether an agent arrives at a time, or waits through it. */
  static boolean stands(TimedRun run, Rational time) {
    long last = lastUntil(run, time);
    return run.visit(last).time().equals(time)
        || run.visit(last).region().equals(run.visit(last + 1).region());
  }

  /** The last position up to and including a time. */
  static long lastUntil(TimedRun run, Rational time) {
    long after = 1;
    while (run.visit(after).time().compareTo(time) <= 0) {
      after *= 2;
    }
    long last = 0;
    while (after - last > 1) {
      long middle = (last + after) / 2;
      if (run.visit(middle).time().compareTo(time) <= 0) {
        last = middle;
      } else {
        after = middle;
      }
    }
    return last;
  }
}
