package lariat.motion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import lariat.instance.Instance;
import lariat.instance.Request;
import lariat.instance.Robot;
import lariat.mitl.Rational;
import lariat.model.Service;

/** Turns calls in ticks into a plan's claims. */
public final class Services {
  private Services() {}

  /** For each order, who makes its calls and when. */
  public static Map<String, Service> of(
      Instance instance, Function<Request.Call, Robot> robot, ToLongFunction<Request.Call> tick) {
    Map<String, Service> services = new LinkedHashMap<>();
    for (Request request : instance.requests()) {
      List<Rational> times = new ArrayList<>();
      request
          .calls()
          .forEach(call -> times.add(instance.tick().times(Rational.of(tick.applyAsLong(call)))));
      String agent = robot.apply(request.calls().get(0)).name();
      services.put(
          request.order().name(),
          new Service(agent, times.get(0), times.size() > 1 ? times.get(1) : null));
    }
    return services;
  }
}
