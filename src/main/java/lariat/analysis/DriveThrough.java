package lariat.analysis;

import java.util.List;
import lariat.analysis.Suspicion.Rewording;
import lariat.mitl.Formula;
import lariat.mitl.Formula.Modality;
import lariat.mitl.Formula.Temporal;
import lariat.mitl.Interval;
import org.jspecify.annotations.Nullable;

/** Finds the stays {@code G[0,3] p} that a robot might meet by setting out on a long move. */
final class DriveThrough {
  private DriveThrough() {}

  static List<Suspicion> in(Formula task) {
    return Suspicion.of(
        task,
        DriveThrough::reword,
        advice ->
            "is met only because the next position lies beyond the window, as when a robot drives"
                + " through; to make it stay, write "
                + advice);
  }

  /** {@code G[0,3] !p} is left alone: it asks to keep away, and not to stay. */
  private static @Nullable Rewording reword(Formula part, boolean wanted) {
    if (!(part instanceof Temporal temporal)
        || temporal.modality() != (wanted ? Modality.ALWAYS : Modality.EVENTUALLY)) {
      return null;
    }
    Interval.Bound end = temporal.interval().upper();
    Formula operand = temporal.operands().get(0);
    if (end == null
        || end.value().signum() == 0
        || !Polarity.isInstant(operand)
        || !Polarity.needsLabels(operand, wanted)) {
      return null;
    }
    Formula stay = stay(wanted ? operand : Polarity.negation(operand), temporal.interval(), end);
    Formula strict = wanted ? stay : Formula.not(stay);
    return new Rewording(part, wanted, strict, strict);
  }

  /** There at a position in the window, and until one at or after its end. */
  private static Formula stay(Formula there, Interval window, Interval.Bound end) {
    if (window.lower().value().signum() == 0 && window.lower().closed()) {
      Interval after = new Interval(new Interval.Bound(end.value(), true, end.parameter()), null);
      return new Temporal(Modality.UNTIL, after, List.of(there, there));
    }
    Formula comes = Formula.eventually(window, there);
    if (window.lower().value().equals(end.value())) {
      return comes;
    }
    Interval before =
        new Interval(window.lower(), new Interval.Bound(end.value(), false, end.parameter()));
    Formula next = new Temporal(Modality.NEXT, Interval.ANY, List.of(there));
    return Formula.and(List.of(comes, Formula.always(before, Formula.and(List.of(there, next)))));
  }
}
