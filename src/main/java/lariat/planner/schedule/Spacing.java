package lariat.planner.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.planner.demand.Precedence;
import lariat.planner.demand.Reading;
import lariat.space.Atlas;
import org.jspecify.annotations.Nullable;

/**
 * Spreads the slack of a schedule over its trips. Z3's own times lie on the edge of what is
 * allowed, where one delay breaks them.
 */
final class Spacing {
  /** Each round lengthens every gap that can grow, so that slack is shared fairly. */
  private static final int ROUNDS = 6;

  /** A fleet has a hundred thousand gaps, which are spaced again for each schedule. */
  private static final int ROUNDS_IN_FLEET = 3;

  private final Selection selection;
  private final int size;
  private final int rounds;
  private final List<Gap> gaps = new ArrayList<>();
  private final List<TemporalNetwork.Lag> lags = new ArrayList<>();

  private Spacing(Selection selection, Timing model, int rounds) {
    this.rounds = rounds;
    this.selection = selection;
    size = model.size();
    gaps.addAll(selection.binding());
    gaps.addAll(selection.advisory());
    // In order of time, few gaps move what was placed before them.
    gaps.sort(Comparator.comparingLong(gap -> model.at(gap.after().instant())));
  }

  /**
   * Early times for a model's choices and orders, with a period that is a multiple of a stride.
   *
   * @param wanted the period to take if it fits; else it is long, which leaves more room. {@link
   *     Agenda#SHORTEST} asks for a short one.
   */
  static Timing of(Instance instance, Selection selection, Timing model, long stride, long wanted) {
    boolean shortPeriod = wanted == Agenda.SHORTEST;
    Spacing spacing =
        new Spacing(selection, model, Reading.isFleet(instance) ? ROUNDS_IN_FLEET : ROUNDS);
    long wait = 1;
    for (Robot robot : instance.robots()) {
      wait = Math.max(wait, Atlas.usualWait(robot));
    }
    long period = model.period();
    if (period > 0
        && wanted > 0
        && spacing.network(wanted, new long[spacing.gaps.size()]) != null) {
      period = wanted;
    } else if (period > 0) {
      long longest = Math.max(2 * period + ROUNDS * wait, model.last());
      long known = period / stride;
      period = stride * spacing.furthestPeriod(known, shortPeriod ? 1 : longest / stride, stride);
      boolean isSqueezed =
          !shortPeriod && instance.avoidsCollisions() && period + stride <= longest;
      if (isSqueezed && Reading.isFleet(instance)) {
        // Among so many loops few periods fit, and it does not pay to compare them.
        period -= (period / stride - known) / 3 * stride;
      } else if (isSqueezed) {
        period =
            spacing.roomiestPeriod(
                spacing.furthestPeriod(known, 1, stride), period / stride, stride, wait);
      }
    }
    long[] padding =
        instance.keepsRobotsApart() || wait > 1
            ? spacing.padding(period, wait, instance.keepsRobotsApart())
            : new long[spacing.gaps.size()];
    return requireNonNull(spacing.network(period, padding)).timing().withUnboundedAtZero();
  }

  /** The numbers of strides that fit are a range. Returns its end on the way to a goal. */
  private long furthestPeriod(long known, long goal, long stride) {
    long[] none = new long[gaps.size()];
    long step = Long.signum(goal - known);
    long fits = known;
    long furthest = goal;
    while (fits != furthest) {
      long middle = furthest - (furthest - fits) / 2;
      if (network(middle * stride, none) == null) {
        furthest = middle - step;
      } else {
        fits = middle;
      }
    }
    return fits;
  }

  /** The longest period that fits may squeeze a late turn against a deadline. */
  private long roomiestPeriod(long fewest, long most, long stride, long wait) {
    long best = most;
    long room = -1;
    for (long strides :
        new LinkedHashSet<>(
            List.of(most, most - (most - fewest) / 8, most - (most - fewest) / 3))) {
      long own = Arrays.stream(padding(strides * stride, wait, true)).sum();
      best = own > room ? strides : best;
      room = Math.max(room, own);
    }
    return best * stride;
  }

  /** A third of the slack is held back, for the router to use where it turns out to be needed. */
  private long[] padding(long period, long wait, boolean givesWay) {
    long[] padding = new long[gaps.size()];
    TemporalNetwork network = requireNonNull(network(period, padding));
    boolean[] full = new boolean[gaps.size()];
    for (int round = 0; round < (givesWay ? rounds : 2); round++) {
      for (int i = 0; i < padding.length; i++) {
        long step = givesWay ? wait * (ROUNDS / rounds) + gaps.get(i).least() / rounds : wait;
        full[i] = full[i] || !network.lengthen(lags.get(i), lags.get(i).ticks() + step);
        padding[i] += full[i] ? 0 : step;
      }
    }
    for (int i = 0; i < padding.length; i++) {
      padding[i] -= padding[i] / 3;
    }
    return padding;
  }

  private @Nullable TemporalNetwork network(long period, long[] padding) {
    TemporalNetwork network = new TemporalNetwork(size, period);
    for (Precedence precedence : selection.precedences()) {
      if (!network.order(precedence.earlier(), precedence.later())) {
        return null;
      }
    }
    lags.clear();
    for (int i = 0; i < padding.length; i++) {
      Gap gap = gaps.get(i);
      lags.add(network.link(gap.after(), gap.before()));
      long ticks = network.ticksBetween(gap.over(), gap.before()) + padding[i];
      if (!network.lengthen(lags.get(i), ticks)) {
        return null;
      }
    }
    return network;
  }
}
