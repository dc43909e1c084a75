package lariat.analysis;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lariat.model.Order;
import lariat.model.Stop;

/**
 * Says why orders are dropped, and no more than is proved.
 *
 * @param hopeless the reasons of the orders that shortest paths refute even with no due
 */
record DropReasons(Relaxations relaxations, Map<String, String> hopeless, Cores cores) {
  Map<String, String> of(BitSet relaxation) {
    Map<String, String> reasons = new LinkedHashMap<>();
    for (int drop : relaxation.stream().filter(relaxations::isDrop).toArray()) {
      String name = relaxations.order(drop).name();
      reasons.put(
          name, Objects.requireNonNullElseGet(hopeless.get(name), () -> why(drop, relaxation)));
    }
    return reasons;
  }

  private String why(int drop, BitSet relaxation) {
    Order order = relaxations.order(drop);
    for (Stop stop : order.stops()) {
      Stop.Name after = stop.after();
      if (after != null
          && !after.order().equals(order.name())
          && relaxation.get(relaxations.drop(after.order()))) {
        return "it comes after " + after + ", and " + after.order() + " is dropped";
      }
    }
    BitSet withIt = relaxations.withoutDues(relaxation);
    withIt.clear(drop);
    BitSet core = cores.missedBy(withIt);
    if (core == null) {
      return "no plan that serves it too was found, though there may be one";
    }
    List<String> rivals =
        core.stream()
            .filter(other -> other != drop)
            .mapToObj(other -> relaxations.order(other).name())
            .toList();
    return rivals.isEmpty()
        ? "no plan serves it, even as the only order and with no due"
        : "no plan serves it together with " + Warnings.listed(rivals, ", ") + ", even with no due";
  }
}
