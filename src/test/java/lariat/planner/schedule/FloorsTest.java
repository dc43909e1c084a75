package lariat.planner.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lariat.planner.demand.Moment;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FloorsTest {
  private static final int SIZE = 8;
  private static final int ROBOTS = 5;

  private record Order(int from, int to, long ticks) {}

  private static TemporalNetwork network(List<Order> orders) {
    TemporalNetwork network = new TemporalNetwork(SIZE, 0);
    for (Order order : orders) {
      assertThat(network.order(new Moment(order.from, order.ticks, 0), new Moment(order.to, 0, 0)))
          .isTrue();
    }
    return network;
  }

  /** All bounds hold at one planted solution, many of them with nothing to spare. */
  @Property(tries = 300, seed = "5")
  void boundsThatComeAndGoLeaveWhatAFreshNetworkWould(@ForAll long seed) {
    Random random = new Random(seed);
    long[] planted = random.longs(SIZE, 0, 50).toArray();
    planted[0] = 0;
    List<Order> orders = new ArrayList<>();
    for (int instant = 1; instant < SIZE; instant++) {
      orders.addAll(List.of(new Order(0, instant, 0), new Order(instant, 0, -50)));
    }
    for (int i = 0; i < 14; i++) {
      int from = random.nextInt(SIZE);
      int to = random.nextInt(SIZE);
      orders.add(new Order(from, to, planted[to] - planted[from] - random.nextInt(3)));
    }
    Floors earliest = Floors.earliest(network(orders));
    Floors latest = Floors.latest(network(orders));
    Map<Integer, List<Order>> added = new HashMap<>();
    for (int step = 0; step < 40; step++) {
      int robot = random.nextInt(ROBOTS);
      int[] instants = {0, 1 + robot, 2 + robot, 7};
      if (added.remove(robot) != null) {
        earliest.remove(robot, instants);
        latest.remove(robot, instants);
      } else {
        long[] lower =
            IntStream.of(instants).mapToLong(i -> planted[i] - random.nextInt(6)).toArray();
        long[] upper =
            IntStream.of(instants).mapToLong(i -> planted[i] + random.nextInt(6)).toArray();
        earliest.add(robot, instants, lower);
        latest.add(robot, instants, upper);
        List<Order> own = new ArrayList<>();
        for (int slot = 1; slot < instants.length; slot++) {
          own.add(new Order(0, instants[slot], lower[slot]));
          own.add(new Order(instants[slot], 0, -upper[slot]));
        }
        added.put(robot, own);
      }
      List<Order> all = new ArrayList<>(orders);
      added.values().forEach(all::addAll);
      assertThat(IntStream.range(0, SIZE).mapToLong(earliest::at).toArray())
          .isEqualTo(network(all).earliest());
      assertThat(IntStream.range(0, SIZE).mapToLong(latest::at).toArray())
          .isEqualTo(network(all).latest());
    }
  }
}
