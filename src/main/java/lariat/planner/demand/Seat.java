package lariat.planner.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.space.Zone;

/**
 * One unit of an exclusion's capacity, and the stays that may take it. Stays that each have a seat
 * to themselves keep the exclusion; robots that only pass through are left to the router.
 */
public record Seat(Exclusion rule, List<Sitter> sitters) {
  /** Each stay is offered this many seats at first, in turn. */
  private static final int FEWEST_OFFERS = 1;

  /** A stay whose branch is chosen if it takes the seat, and the zone in which its robot counts. */
  public record Sitter(Demand stay, Zone zone) {}

  /**
   * The seats of all exclusions that do not recur. Where there are several, stays gain a choice.
   */
  static List<Seat> under(Branch root, Allowance allowance) {
    Map<Robot, List<Demand>> demands = new HashMap<>();
    List<Exclusion> rules = new ArrayList<>();
    collect(root, demands, rules);
    List<Seat> seats = new ArrayList<>();
    for (Exclusion rule : rules) {
      List<List<Sitter>> byRobot = new ArrayList<>();
      for (Exclusion.Member member :
          rule.span().recurs() ? List.<Exclusion.Member>of() : rule.members()) {
        List<Sitter> own = new ArrayList<>();
        for (Demand demand : demands.getOrDefault(member.robot(), List.of())) {
          if (!demand.zone().meets(member.zone().outside())) {
            own.add(new Sitter(demand, member.zone()));
          }
        }
        if (!own.isEmpty()) {
          byRobot.add(own);
        }
      }
      if (byRobot.size() > rule.capacity()) {
        seats.addAll(share(rule, byRobot, allowance));
      }
    }
    return seats;
  }

  private static List<Seat> share(Exclusion rule, List<List<Sitter>> byRobot, Allowance allowance) {
    List<Seat> seats = new ArrayList<>();
    while (seats.size() < rule.capacity()) {
      seats.add(new Seat(rule, new ArrayList<>()));
    }
    int offers =
        (int)
            Math.min(
                seats.size(),
                (long) FEWEST_OFFERS << Math.min(allowance.level() - 1, Integer.SIZE));
    for (int robot = 0; robot < byRobot.size(); robot++) {
      for (Sitter sitter : byRobot.get(robot)) {
        if (seats.size() == 1) {
          seats.get(0).sitters().add(sitter);
          continue;
        }
        Demand stay = sitter.stay();
        Branch.Choice choice = stay.branch().choice(offers < seats.size() ? allowance : null);
        for (int offer = 0; offer < offers; offer++) {
          Demand seated =
              new Demand(stay.robot(), stay.zone(), stay.stands(), stay.span(), choice.option());
          seats
              .get((robot + offer) % seats.size())
              .sitters()
              .add(new Sitter(seated, sitter.zone()));
        }
      }
    }
    return seats;
  }

  private static void collect(
      Branch branch, Map<Robot, List<Demand>> demands, List<Exclusion> rules) {
    for (Demand demand : branch.demands()) {
      demands.computeIfAbsent(demand.robot(), key -> new ArrayList<>()).add(demand);
    }
    rules.addAll(branch.exclusions());
    for (Branch.Choice choice : branch.choices()) {
      choice.options().forEach(option -> collect(option, demands, rules));
    }
  }
}
