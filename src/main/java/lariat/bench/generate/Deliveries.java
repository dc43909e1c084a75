package lariat.bench.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * The routine of robots that serve orders: halts at stations to load, unload or do a job, now and
 * then one at a charger, and at last home. Those that patrol then go between charger and station.
 */
final class Deliveries implements Routine {
  private static final int CHARGE_PERCENT = 25;
  private static final int CHARGE_WAITS = 6;
  private static final int RETRIES = 8;

  /** Why a robot halts. */
  enum Purpose {
    LOAD,
    UNLOAD,
    JOB,
    CHARGE,
    PARK
  }

  /** A robot's halt of so many waits. A load and its unloading have one order's number. */
  record Errand(Purpose purpose, int order, int load, int waits) {}

  /**
   * What the orders are like.
   *
   * @param handling the waits that a stop takes, or the most if they vary
   */
  record Style(int handling, boolean varies, boolean weighs, int jobPercent, boolean charges) {}

  private final List<List<Errand>> byRobot = new ArrayList<>();
  private final Roster places;
  private final Style style;
  private final Random random;
  private int orders;
  private int started;

  /** The roster lends its stations, chargers and rooms. */
  Deliveries(Roster places, Style style, Random random) {
    this.places = places;
    this.style = style;
    this.random = random;
  }

  /** Gives the next robot so many orders, in a sequence that keeps within its capacity. */
  void addRobot(int count, int capacity) {
    List<Errand> errands = new ArrayList<>();
    List<Errand> aboard = new ArrayList<>();
    int last = orders + count;
    while (orders < last || !aboard.isEmpty()) {
      int room = capacity - aboard.stream().mapToInt(Errand::load).sum();
      if (!aboard.isEmpty() && (orders == last || room == 0 || random.nextInt(3) == 0)) {
        Errand pickup = aboard.remove(random.nextInt(aboard.size()));
        errands.add(new Errand(Purpose.UNLOAD, pickup.order, pickup.load, handling()));
        if (style.charges && aboard.isEmpty() && random.nextInt(100) < CHARGE_PERCENT) {
          errands.add(new Errand(Purpose.CHARGE, -1, 0, CHARGE_WAITS));
        }
      } else if (random.nextInt(100) < style.jobPercent) {
        errands.add(new Errand(Purpose.JOB, orders++, 0, 2 * handling()));
      } else {
        int load = style.weighs ? 1 + random.nextInt(room) : 1;
        aboard.add(new Errand(Purpose.LOAD, orders++, load, handling()));
        errands.add(aboard.get(aboard.size() - 1));
      }
    }
    errands.add(new Errand(Purpose.PARK, -1, 0, 1));
    byRobot.add(errands);
  }

  /** One for each of its {@link Walk#errands}. */
  List<Errand> errandsOf(Walk walk) {
    return byRobot.get(walk.robot);
  }

  private int handling() {
    return style.varies ? random.nextInt(style.handling + 1) : style.handling;
  }

  private Errand current(Walk walk) {
    List<Errand> errands = errandsOf(walk);
    return walk.errands.size() < errands.size()
        ? errands.get(walk.errands.size())
        : new Errand(walk.rounds.isEmpty() ? Purpose.CHARGE : Purpose.JOB, -1, 0, 1);
  }

  @Override
  public int errands() {
    return byRobot.get(started++).size();
  }

  @Override
  public int goal(Walk walk, int errandsLeft) {
    return switch (current(walk).purpose) {
      case PARK -> walk.arrivals.get(0).place();
      case CHARGE -> places.another(places.chargers, walk);
      case LOAD, UNLOAD, JOB -> places.another(places.stations, walk);
    };
  }

  @Override
  public long waits(Walk walk, int goal) {
    return current(walk).waits;
  }

  @Override
  public int retries() {
    return RETRIES;
  }

  @Override
  public Set<Integer> room(int place) {
    return places.room(place);
  }
}
