package lariat.io;

import java.util.StringJoiner;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Stop;
import lariat.model.Time;
import org.jspecify.annotations.Nullable;

/** Writes an order on one line, without the keys that have their default. */
final class OrderWriter {
  private OrderWriter() {}

  static String line(Order order) {
    Stop to = order.to();
    Time takes = order.from().takes();
    Time handling = to == null || to.takes().equals(takes) ? takes : Time.ZERO;
    StringJoiner keys = new StringJoiner(", ", "{", "}");
    keys.add("from: " + stop(order.from(), handling));
    if (to != null) {
      keys.add("to: " + stop(to, handling));
    }
    add(keys, "handling", handling, Time.ZERO);
    add(keys, "release", order.release(), Time.ZERO);
    add(keys, "due", order.due(), null);
    if (to != null && !order.load().equals(Rational.ONE)) {
      keys.add("load: " + order.load().toLiteral());
    }
    if (!order.agents().isEmpty()) {
      keys.add("agents: " + YamlText.list(order.agents().stream().map(YamlText::name).toList()));
    }
    if (!order.priority().equals(Rational.ONE)) {
      keys.add("priority: " + order.priority().toLiteral());
    }
    return YamlText.name(order.name()) + ": " + keys;
  }

  private static String stop(Stop stop, Time handling) {
    String place = YamlText.name(stop.at());
    if (stop.equals(Stop.at(stop.at()).withTakes(handling))) {
      return place;
    }
    StringJoiner keys = new StringJoiner(", ", "{", "}").add("at: " + place);
    add(keys, "takes", stop.takes(), handling);
    if (!stop.window().equals(Interval.ANY)) {
      Interval.Bound end = stop.window().upper();
      String opens = YamlText.name(stop.window().lower().toString());
      keys.add(
          "window: [" + opens + ", " + (end == null ? "inf" : YamlText.name(end.toString())) + "]");
    }
    if (stop.after() != null) {
      keys.add("after: " + YamlText.name(stop.after().toString()));
    }
    add(keys, "within", stop.within(), null);
    return keys.toString();
  }

  private static void add(
      StringJoiner keys, String key, @Nullable Time time, @Nullable Time usual) {
    if (time != null && !time.equals(usual)) {
      keys.add(key + ": " + YamlText.name(time.toString()));
    }
  }
}
