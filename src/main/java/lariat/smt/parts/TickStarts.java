package lariat.smt.parts;

import java.math.BigInteger;
import java.util.List;
import lariat.instance.Request;
import lariat.instance.Window;
import lariat.smt.Constraints;

/** The starts of calls in unary: a Boolean for each call and tick says that it has started. */
final class TickStarts implements CallStarts {
  private final Constraints constraints;
  private final int depth;
  private final int[][] started;

  TickStarts(Constraints constraints, List<Request.Call> calls, int depth) {
    this.constraints = constraints;
    this.depth = depth;
    started = new int[calls.size()][depth + 1];
    for (Request.Call call : calls) {
      Window window = call.window();
      int[] own = started[call.index()];
      for (int tick = 0; tick <= depth; tick++) {
        own[tick] =
            tick < window.lower() ? Constraints.FALSE : constraints.bool(call, "started by", tick);
        constraints.implies(at(call, tick - 1), own[tick]);
      }
      if (window.upper() <= depth || window.upper() < window.lower()) {
        constraints.clause(at(call, window.upper()));
      }
    }
    for (Request.Call call : calls) {
      call.lags().forEach(lag -> keep(call, lag));
    }
  }

  /** What is due only after the last tick binds nothing yet. */
  private void keep(Request.Call call, Request.Lag lag) {
    requireGap(Constraints.TRUE, lag.earlier(), call, lag.ticks().from());
    for (int tick = 0; tick + lag.ticks().upper() <= depth; tick++) {
      constraints.implies(at(lag.earlier(), tick), at(call, tick + lag.ticks().upper()));
    }
  }

  @Override
  public void requireGap(
      int condition, Request.Call earlier, Request.Call later, BigInteger ticks) {
    for (int tick = 0; tick <= depth; tick++) {
      constraints.implies(condition, -at(later, tick), before(earlier, tick, ticks));
    }
  }

  @Override
  public int before(Request.Call call, int step, BigInteger ticks) {
    return at(call, step - new Window(ticks, null).lower());
  }

  private int at(Request.Call call, long tick) {
    return tick < 0 ? Constraints.FALSE : started[call.index()][(int) Math.min(tick, depth)];
  }
}
