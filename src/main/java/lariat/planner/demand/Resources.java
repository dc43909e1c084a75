package lariat.planner.demand;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Gives each demand its claims. An exclusion has as many seats as its capacity, and stays that each
 * have a seat to themselves keep it. Robots that only pass through are left to the router.
 */
final class Resources {
  /** Insertion looks no further for a free seat. */
  private static final int MOST_SEATS_TRIED = 8;

  private final Instance instance;
  private final Allowance seating;
  private final List<Resource> robots = new ArrayList<>();
  private final List<List<Membership>> memberships = new ArrayList<>();
  private final IntObjectHashMap<Resource> places = new IntObjectHashMap<>();
  private final Map<Terrain, Map<Integer, Zone>> lists = new HashMap<>();

  /** The seats of an exclusion, and the robots that have come for one, in that order. */
  private record Seats(List<Resource> all, List<Robot> comers) {}

  /** A robot needs one of some seats while it stays in a zone. */
  private record Membership(Seats seats, Zone zone) {}

  Resources(Instance instance, Allowance seating) {
    this.instance = instance;
    this.seating = seating;
    while (robots.size() < instance.robots().size()) {
      robots.add(new Resource(true, null));
      memberships.add(new ArrayList<>());
    }
  }

  /** Stays that get their claims from now on need a seat of this exclusion, unless it recurs. */
  void addSeats(Exclusion rule) {
    if (rule.span().recurs()) {
      return;
    }
    Seats seats = new Seats(new ArrayList<>(), new ArrayList<>());
    while (seats.all().size() < rule.capacity()) {
      seats.all().add(new Resource(false, rule));
    }
    for (Exclusion.Member member : rule.members()) {
      memberships.get(member.robot().index()).add(new Membership(seats, member.zone()));
    }
  }

  /** Adds the claims of a branch, and of all that it offers. */
  void claimAll(Branch top) {
    for (Branch branch : top.withAllOffers()) {
      branch.demands().forEach(this::claim);
    }
  }

  void claim(Demand demand) {
    Robot robot = demand.robot();
    Zone zone = demand.zone();
    demand.branch().claims().add(new Claim(robots.get(robot.index()), demand, zone));
    demand.byRegion().forEach(this::claimPlaces);
    for (Membership membership : memberships.get(robot.index())) {
      if (!zone.meets(membership.zone().outside())) {
        seat(demand, membership);
      }
    }
  }

  private void claimPlaces(Demand demand) {
    Robot robot = demand.robot();
    Zone zone = demand.zone();
    for (int place : zone.size() == 0 ? new int[0] : instance.places(robot, zone.first())) {
      Zone room = room(robot, zone, place);
      if (room != null) {
        if (!places.containsKey(place)) {
          places.put(place, new Resource(false, null));
        }
        demand.branch().claims().add(new Claim(places.get(place), demand, room));
      }
    }
  }

  /** All the regions of one of the places of a zone's first region; null if the zone has others. */
  private @Nullable Zone room(Robot robot, Zone zone, int place) {
    if (place == instance.place(robot, zone.first())) {
      return zone.size() == 1 ? zone : null;
    }
    Zone list =
        lists
            .computeIfAbsent(robot.terrain(), unused -> new HashMap<>())
            .computeIfAbsent(
                place,
                unused -> {
                  BitSet regions = new BitSet();
                  Arrays.stream(instance.regionsOfList(robot, place)).forEach(regions::set);
                  return zone.sibling(regions);
                });
    return zone.size() == 1 || !zone.meets(list.outside()) ? list : null;
  }

  /** Of several seats Z3 is offered one at first, and each robot the next in turn. */
  private void seat(Demand stay, Membership membership) {
    List<Resource> seats = membership.seats().all();
    if (seats.size() == 1) {
      stay.branch().claims().add(new Claim(seats.get(0), stay, membership.zone()));
      return;
    }
    List<Robot> comers = membership.seats().comers();
    if (!comers.contains(stay.robot())) {
      comers.add(stay.robot());
    }
    int first = comers.indexOf(stay.robot());
    long offers = Math.min(seats.size(), 1L << Math.min(seating.level() - 1, Integer.SIZE));
    Branch.Choice choice = stay.branch().choice(offers < seats.size() ? seating : null);
    for (int i = 0; i < Math.max(offers, Math.min(seats.size(), MOST_SEATS_TRIED)); i++) {
      Branch option = i < offers ? choice.option() : choice.reserve();
      Demand seated = new Demand(stay.robot(), stay.zone(), stay.stands(), stay.span(), option);
      Resource seat = seats.get((first + i) % seats.size());
      option.claims().add(new Claim(seat, seated, membership.zone()));
    }
  }
}
