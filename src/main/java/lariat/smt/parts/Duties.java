package lariat.smt.parts;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lariat.instance.Request;
import lariat.mitl.Rational;
import lariat.smt.Constraints;

/** What the requests that one robot may serve ask of it, if it does. */
final class Duties {
  private final Constraints constraints;
  private final CallStarts starts;
  private final Motion motion;

  /** Each request, with the literal that says that this robot serves it. */
  private final Map<Request, Integer> requests;

  Duties(
      Constraints constraints, CallStarts starts, Motion motion, Map<Request, Integer> requests) {
    this.constraints = constraints;
    this.starts = starts;
    this.motion = motion;
    this.requests = requests;
  }

  void require(Loop loop) {
    BitSet stops = new BitSet();
    requests
        .keySet()
        .forEach(
            request -> request.calls().forEach(call -> stops.or(call.regions(motion.robot()))));
    PresentMove waiting = new PresentMove(constraints, motion, stops, true);
    for (int step = 0; step <= loop.depth(); step++) {
      startAtArrivals(step);
      int busy = oneAtATime(step);
      constraints.implies(busy, waiting.promise(step));
      keepCapacity(step);
    }
    waiting.close(loop);
  }

  private void startAtArrivals(int step) {
    int arrives = motion.arrives(step);
    requests.forEach(
        (request, serves) -> {
          for (Request.Call call : request.calls()) {
            int now = starts.by(call, step);
            if (now != Constraints.FALSE) {
              int earlier = starts.by(call, step - 1);
              constraints.implies(serves, -now, earlier, arrives);
              constraints.implies(
                  serves, -now, earlier, motion.within(call.regions(motion.robot()), step));
            }
          }
        });
  }

  /**
   * Returns the literal that says that a call goes on after a step. One of no length may start with
   * another, but not in the middle of it.
   */
  private int oneAtATime(int step) {
    IntArrayList busy = new IntArrayList();
    IntArrayList midway = new IntArrayList();
    IntArrayList instant = new IntArrayList();
    requests.forEach(
        (request, serves) -> {
          for (Request.Call call : request.calls()) {
            int now = starts.by(call, step);
            int earlier = starts.by(call, step - 1);
            if (call.takes().signum() == 0) {
              instant.add(constraints.and(serves, now, -earlier));
            } else {
              int lasts = constraints.and(serves, now, -starts.before(call, step, call.takes()));
              busy.add(lasts);
              midway.add(constraints.and(lasts, earlier));
            }
          }
        });
    constraints.atMostOne(busy.toArray());
    constraints.clause(-constraints.or(instant.toArray()), -constraints.or(midway.toArray()));
    return constraints.or(busy.toArray());
  }

  /** Adds up the loads one by one, with a literal for each sum that may yet grow too large. */
  private void keepCapacity(int step) {
    Rational capacity = motion.robot().capacity();
    List<Request> loads = new ArrayList<>(requests.keySet());
    loads.removeIf(request -> request.order().load().signum() == 0);
    Rational rest =
        loads.stream().map(request -> request.order().load()).reduce(Rational.ZERO, Rational::plus);
    Map<Rational, Integer> sums = new TreeMap<>(Map.of(Rational.ZERO, Constraints.TRUE));
    for (Request request : loads) {
      Rational harmless = capacity.minus(rest);
      sums.keySet().removeIf(sum -> sum.compareTo(harmless) <= 0);
      Rational load = request.order().load();
      rest = rest.minus(load);
      int aboard = sums.isEmpty() ? Constraints.FALSE : isAboard(request, step);
      new TreeMap<>(sums)
          .forEach(
              (sum, reached) -> {
                if (sum.plus(load).compareTo(capacity) > 0) {
                  constraints.clause(-reached, -aboard);
                } else {
                  sums.merge(sum.plus(load), constraints.and(reached, aboard), constraints::or);
                }
              });
    }
  }

  private int isAboard(Request request, int step) {
    return constraints.and(
        requireNonNull(requests.get(request)),
        starts.by(request.calls().get(0), step),
        -starts.by(request.calls().get(1), step));
  }
}
