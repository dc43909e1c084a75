package lariat.model;

import java.util.List;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Who serves an order, and when its stops start.
 *
 * @param agent the agent's name
 * @param from the start of the first stop
 * @param to the start of the second; null if the order has none
 */
public record Service(String agent, Rational from, @Nullable Rational to) {
  /** The one or two starts. */
  public List<Rational> starts() {
    return to == null ? List.of(from) : List.of(from, to);
  }
}
