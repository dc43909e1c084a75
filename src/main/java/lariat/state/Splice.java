package lariat.state;

import java.util.List;
import lariat.mitl.Rational;
import lariat.model.TimedRun;
import lariat.model.Visit;
import lariat.model.Visits;

/** Joins the beginning of one run to the rest of another. */
final class Splice {
  private Splice() {}

  /** Some visits, and then those of a run that come after one of its positions, moved in time. */
  static TimedRun of(List<Visit> head, TimedRun run, long position, Rational delay) {
    long loopStart = Math.max(position, run.prefix().size());
    Visits.Builder prefix = builder(head, loopStart == position ? head.size() - 1 : head.size());
    append(run, position, loopStart - 1, delay, prefix);
    Visits.Builder loop = new Visits.Builder().add(moved(run.visit(loopStart), delay));
    append(run, loopStart, loopStart + run.loop().size() - 1, delay, loop);
    return new TimedRun(prefix.build(), loop.build(), run.period());
  }

  /** A builder that has so many of some visits already. */
  static Visits.Builder builder(List<Visit> visits, int count) {
    Visits.Builder builder = new Visits.Builder();
    if (count > 0) {
      append(prefixOf(visits), 0, count - 1, Rational.ZERO, builder.add(visits.get(0)));
    }
    return builder;
  }

  /** A run that begins with some visits, to step through their waits. */
  static TimedRun prefixOf(List<Visit> visits) {
    return new TimedRun(visits, visits.subList(0, 1), Rational.ONE);
  }

  /** Adds the visits after one position up to another, to a builder that ends with the first. */
  private static void append(
      TimedRun run, long first, long last, Rational delay, Visits.Builder builder) {
    for (long position = first; position < last; ) {
      long next = Math.min(last, run.afterWaits(position));
      if (next == position + 1) {
        builder.add(moved(run.visit(next), delay));
      } else {
        builder.addWaits(
            run.visit(position + 1).time().minus(run.visit(position).time()),
            (int) (next - position));
      }
      position = next;
    }
  }

  private static Visit moved(Visit visit, Rational delay) {
    return new Visit(visit.region(), visit.time().plus(delay));
  }
}
