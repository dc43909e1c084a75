package lariat.planner.demand;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.space.Zone;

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
    List<Claim> claims = demand.branch().claims();
    claims.add(new Claim(robots.get(robot.index()), demand, zone));
    int place = zone.size() == 1 ? instance.place(robot, zone.first()) : -1;
    if (place >= 0) {
      if (!places.containsKey(place)) {
        places.put(place, new Resource(false, null));
      }
      claims.add(new Claim(places.get(place), demand, zone));
    }
    for (Membership membership : memberships.get(robot.index())) {
      if (!zone.meets(membership.zone().outside())) {
        seat(demand, membership);
      }
    }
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
