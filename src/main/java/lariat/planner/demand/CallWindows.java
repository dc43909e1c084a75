package lariat.planner.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lariat.instance.Request;
import lariat.instance.Window;

/** When the calls may start, given the windows of all that must come before and after them. */
final class CallWindows {
  private final long[] opens;
  private final long[] closes;
  private final List<List<Request.Call>> followers = new ArrayList<>();

  CallWindows(List<Request> requests) {
    List<Request.Call> calls = requests.stream().flatMap(one -> one.calls().stream()).toList();
    opens = calls.stream().mapToLong(call -> call.window().lower()).toArray();
    closes = calls.stream().mapToLong(call -> call.window().upper()).toArray();
    calls.forEach(call -> followers.add(new ArrayList<>(1)));
    calls.forEach(call -> call.lags().forEach(lag -> followers(lag.earlier()).add(call)));
    List<Request.Call> sorted = inOrder(calls);
    for (Request.Call call : sorted) {
      for (Request.Lag lag : call.lags()) {
        long soonest = opens(lag.earlier()) + lag.ticks().lower();
        opens[call.index()] = Math.max(opens(call), Math.min(Window.NEVER, soonest));
      }
    }
    Collections.reverse(sorted);
    for (Request.Call call : sorted) {
      for (Request.Lag lag : closes(call) < Window.NEVER ? call.lags() : List.<Request.Lag>of()) {
        long latest = Math.max(-1, closes(call) - lag.ticks().lower());
        closes[lag.earlier().index()] = Math.min(closes(lag.earlier()), latest);
      }
    }
  }

  long opens(Request.Call call) {
    return opens[call.index()];
  }

  /** {@link Window#NEVER} if there is no limit. */
  long closes(Request.Call call) {
    return closes[call.index()];
  }

  /** The calls that have a lag from this one. */
  List<Request.Call> followers(Request.Call call) {
    return followers.get(call.index());
  }

  /** Each call after all that it must follow. */
  private List<Request.Call> inOrder(List<Request.Call> calls) {
    int[] awaited = calls.stream().mapToInt(call -> call.lags().size()).toArray();
    List<Request.Call> sorted = new ArrayList<>(calls);
    sorted.removeIf(call -> awaited[call.index()] > 0);
    for (int i = 0; i < sorted.size(); i++) {
      for (Request.Call next : followers(sorted.get(i))) {
        if (--awaited[next.index()] == 0) {
          sorted.add(next);
        }
      }
    }
    return sorted;
  }
}
