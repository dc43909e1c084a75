package lariat.report;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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

  /** The prefix, one turn of the loop, and the arrival that begins the next. */
  static List<Visit> lasso(TimedRun run) {
    return IntStream.rangeClosed(0, run.prefix().size() + run.loop().size())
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
    BigInteger count =
        BigInteger.valueOf(
            run.prefix().stream().filter(visit -> visit.time().compareTo(time) <= 0).count());
    for (Visit visit : run.loop()) {
      count =
          count.add(
              time.minus(visit.time())
                  .dividedBy(run.period())
                  .floor()
                  .add(BigInteger.ONE)
                  .max(BigInteger.ZERO));
    }
    return count;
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
    return run.visit(last).time().equals(time)
        || run.visit(last).region().equals(run.visit(after).region());
  }
}
