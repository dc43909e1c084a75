package lariat.smt.parts;

import java.math.BigInteger;
import java.util.List;
import lariat.instance.Request;
import lariat.instance.Window;
import lariat.smt.Constraints;
import lariat.smt.Sum;

/** The start of each call as a rational variable. It is the time of a step, or after the last. */
final class EventStarts implements CallStarts {
  private final Constraints constraints;
  private final EventClock clock;
  private final List<Sum> starts;

  EventStarts(Constraints constraints, List<Request.Call> calls, EventClock clock) {
    this.constraints = constraints;
    this.clock = clock;
    starts = calls.stream().map(call -> constraints.real(call, "starts")).toList();
    for (Request.Call call : calls) {
      requireIn(start(call), call.window());
      call.lags().forEach(lag -> requireIn(start(call).minus(start(lag.earlier())), lag.ticks()));
      for (int step = 1; step <= clock.depth(); step++) {
        constraints.implies(
            by(call, step), by(call, step - 1), constraints.atMost(clock.time(step), start(call)));
      }
    }
  }

  @Override
  public int before(Request.Call call, int step, BigInteger ticks) {
    return step < 0
        ? Constraints.FALSE
        : constraints.atMost(start(call).plus(ticks), clock.time(step));
  }

  @Override
  public void requireGap(
      int condition, Request.Call earlier, Request.Call later, BigInteger ticks) {
    constraints.implies(condition, constraints.atMost(start(earlier).plus(ticks), start(later)));
  }

  private void requireIn(Sum ticks, Window window) {
    constraints.clause(constraints.atMost(Sum.of(window.from()), ticks));
    if (window.to() != null) {
      constraints.clause(constraints.atMost(ticks, Sum.of(window.to())));
    }
  }

  private Sum start(Request.Call call) {
    return starts.get(call.index());
  }
}
