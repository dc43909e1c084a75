package lariat.smt.leg;

import com.carrotsearch.hppc.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.model.TimedRun;
import lariat.smt.Constraints;
import lariat.smt.Sum;
import lariat.smt.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * One robot's stops and their times. A step is a whole number of waits at a stop, and then a leg to
 * the next; the leg may be empty.
 */
final class Itinerary {

  private final Constraints constraints;
  private final Stops stops;
  private final Shape shape;
  private final String name;
  private final int[][] at;
  private final Sum[] arrival;
  private final Sum[] departure;
  private final Sum[] padding;
  private final List<Stay> stays = new ArrayList<>();

  Itinerary(Constraints constraints, Stops stops, Shape shape) {
    this.constraints = constraints;
    this.stops = stops;
    this.shape = shape;
    name = stops.robot().name();
    int last = shape.loops() ? 2 * shape.legs() : shape.legs();
    at = new int[last + 1][];
    arrival = new Sum[last + 1];
    departure = new Sum[last + 1];
    padding = new Sum[last];
    constraints.section("the itinerary of " + name);
    BitSet starts = stops.robot().starts();
    at[0] = chooseStop(0, stop -> starts.get(stops.region(stop)));
    arrival[0] = Sum.ZERO;
    for (int step = 0; step < last; step++) {
      addStop(step + 1);
      departure[step] = shape.pace().waits() ? idle(step) : arrival[step];
      padding[step] = shape.pace().roams() ? pad(step) : Sum.ZERO;
      stays.add(addLeg(step));
    }
    if (shape.loops()) {
      closeLoop();
    } else {
      addEnd();
    }
  }

  Stops stops() {
    return stops;
  }

  /** The stays in order of time, with the loop's repeated for each turn that the tasks can see. */
  List<Stay> stays() {
    return stays;
  }

  /** Nothing is known of the robot from this time on; null if all is known. */
  @Nullable Sum horizon() {
    return shape.loops() ? arrival[shape.legs()].plus(shape.period().times(shape.turns())) : null;
  }

  /** The literal that says that the stop of a step is one of those given. */
  int stopIs(int step, IntPredicate which) {
    IntArrayList chosen = new IntArrayList();
    boolean all = true;
    for (int stop = 0; stop < stops.size(); stop++) {
      if (which.test(stop)) {
        chosen.add(at[step][stop]);
      } else {
        all &= at[step][stop] == Constraints.FALSE;
      }
    }
    return all ? Constraints.TRUE : constraints.or(chosen.toArray());
  }

  TimedRun decode(Valuation model) {
    int stop = stopIn(model, 0);
    IntArrayList path = IntArrayList.from(stops.region(stop));
    int loopStart = 0;
    for (int step = 0; step + 1 < at.length; step++) {
      loopStart = step == shape.legs() ? path.size() - 1 : loopStart;
      for (long left = ticks(model, departure[step].minus(arrival[step]));
          left > 0;
          left -= stops.idle(stop)) {
        stops.appendIdle(stop, path);
      }
      stops.appendPadding(stop, ticks(model, padding[step]), path);
      stop = stopIn(model, step + 1);
      stops.appendLeg(stop, path);
    }
    return shape.loops()
        ? stops.robot().lasso(path.toArray(), loopStart)
        : stops.finish(stop, path);
  }

  private static long ticks(Valuation model, Sum time) {
    return model.value(time).numerator().min(BigInteger.valueOf(Window.NEVER)).longValue();
  }

  private int stopIn(Valuation model, int step) {
    int stop = 0;
    while (!model.holds(at[step][stop])) {
      stop++;
    }
    return stop;
  }

  private int[] chooseStop(int step, IntPredicate possible) {
    int[] literals = new int[stops.size()];
    int[] options = IntStream.range(0, stops.size()).filter(possible).toArray();
    Arrays.fill(literals, Constraints.FALSE);
    for (int stop : options) {
      literals[stop] =
          options.length == 1
              ? Constraints.TRUE
              : constraints.bool(
                  name, "stop", step, "is", stops.robot().graph().name(stops.region(stop)));
    }
    constraints.clause(literals);
    constraints.atMostOne(literals);
    return literals;
  }

  private void addStop(int step) {
    boolean isEnd = !shape.loops() && step == shape.legs();
    at[step] =
        chooseStop(
            step,
            stop ->
                (stops.isDestination(stop) || at[step - 1][stop] != Constraints.FALSE)
                    && (!isEnd || stops.canEndAt(stop)));
    arrival[step] = constraints.integer(name, "arrives", step);
  }

  private Sum idle(int step) {
    Sum leaves = constraints.integer(name, "leaves", step);
    constraints.clause(constraints.atMost(arrival[step], leaves));
    Sum turns = constraints.integer(name, "waits", step);
    for (long ticks : idleLengths()) {
      if (ticks > 1) {
        constraints.equalIf(
            stopIs(step, stop -> stops.idle(stop) == ticks),
            leaves,
            ticks == Window.NEVER ? arrival[step] : arrival[step].plus(turns.times(ticks)));
      }
    }
    return leaves;
  }

  private Sum pad(int step) {
    Sum ticks = constraints.integer(name, "roams", step);
    Sum multiple = constraints.integer(name, "roams multiple", step);
    constraints.clause(constraints.atMost(Sum.ZERO, ticks));
    for (int stop = 0; stop < stops.size(); stop++) {
      int roams = constraints.and(at[step][stop], constraints.atMost(Sum.of(1), ticks));
      Padding trips = roams == Constraints.FALSE ? null : stops.padding(stop).orElse(null);
      constraints.implies(
          roams,
          trips == null ? Constraints.FALSE : constraints.atMost(Sum.of(trips.threshold()), ticks));
      if (trips != null && trips.divisor() > 1) {
        constraints.equalIf(roams, ticks, multiple.times(trips.divisor()));
      }
    }
    return ticks;
  }

  /** The distinct lengths of a wait at the stops. */
  long[] idleLengths() {
    return IntStream.range(0, stops.size()).mapToLong(stops::idle).distinct().toArray();
  }

  private Stay addLeg(int step) {
    // Without waits, robots rarely meet on the way, and rough ends of stays save a variable.
    Sum end = shape.pace() != Pace.HASTY ? constraints.integer(name, "is gone", step) : null;
    int direct = constraints.atMost(padding[step], Sum.ZERO);
    if (end != null) {
      constraints.equalIf(
          -direct, end, departure[step].plus(stops.robot().terrain().shortestMove()));
    }
    for (int from = 0; from < stops.size(); from++) {
      for (int to = 0; to < stops.size() && at[step][from] != Constraints.FALSE; to++) {
        long distance =
            from == to
                ? 0
                : stops.isDestination(to) && at[step + 1][to] != Constraints.FALSE
                    ? stops.distance(from, to)
                    : Window.NEVER;
        if (distance == Window.NEVER) {
          constraints.clause(-at[step][from], -at[step + 1][to]);
          continue;
        }
        int taken = constraints.and(at[step][from], at[step + 1][to]);
        constraints.equalIf(
            taken, arrival[step + 1], departure[step].plus(padding[step]).plus(distance));
        if (end != null) {
          constraints.equalIf(
              constraints.and(taken, direct), end, departure[step].plus(stops.firstMove(from, to)));
        }
      }
    }
    constraints.clause(constraints.atMost(departure[step], arrival[step + 1]));
    return new Stay(
        step,
        arrival[step],
        departure[step],
        end == null ? arrival[step].plus(1) : end,
        end == null ? arrival[step + 1] : end,
        false);
  }

  private void addEnd() {
    int last = shape.legs();
    Terrain terrain = stops.robot().terrain();
    stays.add(
        new Stay(
            last,
            arrival[last],
            arrival[last],
            arrival[last].plus(terrain.shortestMove()),
            arrival[last].plus(terrain.longestMove()),
            true));
  }

  private void closeLoop() {
    int first = shape.legs();
    for (int stop = 0; stop < stops.size(); stop++) {
      constraints.implies(at[2 * first][stop], at[first][stop]);
    }
    constraints.equalIf(Constraints.TRUE, arrival[2 * first], arrival[first].plus(shape.period()));
    constraints.clause(constraints.atMost(arrival[first], shape.loopStart()));
    constraints.clause(constraints.atMost(shape.loopStart().plus(1), arrival[2 * first]));
    for (int turn = 1; turn < shape.turns(); turn++) {
      for (int step = first; step < 2 * first; step++) {
        stays.add(stays.get(step).later(shape.period().times(turn)));
      }
    }
  }
}
