package lariat.check;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import lariat.check.OrderVerdict.Status;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.State;
import lariat.model.Stop;
import lariat.model.Time;
import org.jspecify.annotations.Nullable;

/** The definition of serving an order, evaluated on a plan's claims. */
final class OrderCheck {
  private final Problem problem;
  private final Plan plan;
  private final Clock clock;
  private final Map<String, Track> tracks = new HashMap<>();

  /** The stops that are claimed, by their names, and again by agent. */
  private final Map<String, Claim> claims = new HashMap<>();

  private final Map<String, List<Claim>> byAgent = new HashMap<>();

  /** The first thing that is wrong with each order. */
  private final Map<String, String> faults = new HashMap<>();

  /** One that is {@code listed} in the state is taken as served. */
  private record Claim(Order order, boolean isTo, Stop stop, Rational start, boolean listed) {
    Rational end() {
      return start.plus(stop.takes().value());
    }

    String name() {
      return new Stop.Name(order.name(), isTo).toString();
    }
  }

  private OrderCheck(Problem problem, Plan plan, List<Track> valid, Clock clock) {
    this.problem = problem;
    this.plan = plan;
    this.clock = clock;
    valid.forEach(track -> tracks.put(track.agent.name(), track));
  }

  /** A verdict for each order, given the runs that have no fault. */
  static List<OrderVerdict> verdicts(
      Problem problem, Plan plan, List<Track> valid, Clock clock, Runnable poll) {
    if (problem.orders().isEmpty()) {
      return List.of();
    }
    OrderCheck check = new OrderCheck(problem, plan, valid, clock);
    problem.orders().forEach(check::enter);
    check.byAgent.forEach(
        (agent, own) -> {
          poll.run();
          check.judge(requireNonNull(check.tracks.get(agent)), own);
        });
    return problem.orders().stream().map(check::verdict).toList();
  }

  private void enter(Order order) {
    Service service = plan.services().get(order.name());
    if (service == null) {
      return;
    }
    if (service.starts().size() != order.stops().size()) {
      fail(order, service.to() == null ? "no time is given for its 'to'" : "it has no 'to'");
      return;
    }
    Service started = problem.state().map(state -> state.orders().get(order.name())).orElse(null);
    int listed = started == null ? 0 : started.starts().size();
    if (started != null
        && !(started.agent().equals(service.agent())
            && started.starts().equals(service.starts().subList(0, listed)))) {
      fail(
          order,
          "the state says that %s began it at %s".formatted(started.agent(), started.from())
              + (listed > 1 ? " and " + started.to() : ""));
    }
    List<Claim> own = new ArrayList<>();
    for (int i = 0; i < order.stops().size(); i++) {
      own.add(new Claim(order, i == 1, order.stops().get(i), service.starts().get(i), i < listed));
      claims.put(own.get(i).name(), own.get(i));
    }
    String name = service.agent();
    Track track = tracks.get(name);
    if (track == null) {
      fail(
          order,
          problem.agent(name).isEmpty()
              ? "there is no agent named " + name
              : "the run of " + name + " is faulty");
    } else if (listed == 0 && !order.agents().isEmpty() && !order.agents().contains(name)) {
      fail(order, name + " is not among its agents");
    } else if (listed == 0
        && order.agents().isEmpty()
        && order.load().compareTo(track.agent.capacity()) > 0) {
      fail(order, name + " cannot lift its load of " + order.load());
    } else {
      byAgent.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(own);
    }
  }

  private void judge(Track track, List<Claim> own) {
    History history = problem.state().map(state -> new History(state, track.agent)).orElse(null);
    for (Claim claim : own) {
      if (history != null) {
        requireState(track, history, claim);
      }
      if (!claim.listed) {
        requirePresence(track, claim);
        requireTimes(claim);
      }
    }
    own.sort(Comparator.comparing(Claim::start).thenComparing(Claim::end));
    Claim longest = null;
    for (Claim claim : own) {
      if (longest != null && !claim.listed && claim.start.compareTo(longest.end()) < 0) {
        failStart(claim, "while " + longest.name() + " lasts until " + longest.end());
      }
      longest = longest == null || claim.end().compareTo(longest.end()) > 0 ? claim : longest;
    }
    // A load is off at the instant that its second stop starts.
    own.sort(Comparator.comparing(Claim::start).thenComparing(claim -> !claim.isTo));
    Rational aboard = stranded(track.agent.name());
    for (Claim claim : own) {
      Rational load = claim.order.load();
      aboard = claim.isTo ? aboard.minus(load) : aboard.plus(load);
      if (!claim.isTo
          && !claim.listed
          && load.signum() > 0
          && aboard.compareTo(track.agent.capacity()) > 0) {
        failStart(
            claim,
            "and %s then carries %s with a capacity of %s"
                .formatted(track.agent.name(), aboard, track.agent.capacity()));
      }
    }
  }

  /** What an agent has picked up in the state and never puts down. */
  private Rational stranded(String agent) {
    Map<String, Service> listed = problem.state().map(State::orders).orElse(Map.of());
    Rational load = Rational.ZERO;
    for (Order order : listed.isEmpty() ? List.<Order>of() : problem.orders()) {
      Service started = listed.get(order.name());
      if (started != null
          && started.to() == null
          && started.agent().equals(agent)
          && !plan.services().containsKey(order.name())) {
        load = load.plus(order.load());
      }
    }
    return load;
  }

  private void requireState(Track track, History history, Claim claim) {
    String agent = track.agent.name();
    if (claim.listed) {
      BigInteger stays = track.standsFor(clock.ticks(history.end));
      Rational leaves = stays == null ? claim.end() : history.end.plus(clock.time(stays));
      if (leaves.compareTo(claim.end()) < 0) {
        failStart(
            claim,
            "and lasts until %s, but %s sets out at %s".formatted(claim.end(), agent, leaves));
      }
    } else if (history.hasFailed) {
      failStart(claim, "but " + agent + " has failed");
    } else if (claim.start.compareTo(history.state.now()) < 0) {
      failStart(claim, "before now, and the state does not list it");
    }
  }

  private void requirePresence(Track track, Claim claim) {
    String agent = track.agent.name();
    BigInteger start = clock.wholeTicks(claim.start);
    int visit = start == null ? -1 : track.visitWithArrivalAt(start);
    if (start == null || visit < 0) {
      failStart(claim, "which is no arrival of " + agent);
      return;
    }
    String region = track.regions[visit];
    BigInteger stays = track.standsFor(start);
    if (!track.agent.wts().regionsOf(claim.stop.at()).contains(region)) {
      failStart(claim, "when " + agent + " is in " + region + " and not at " + claim.stop.at());
    } else if (stays != null && clock.time(start.add(stays)).compareTo(claim.end()) < 0) {
      failStart(
          claim,
          "and lasts until %s, but %s sets out at %s"
              .formatted(claim.end(), agent, clock.time(start.add(stays))));
    }
  }

  private void requireTimes(Claim claim) {
    Order order = claim.order;
    if (claim.start.compareTo(order.release().value()) < 0) {
      failStart(claim, "before its release at " + order.release().value());
    }
    if (!claim.stop.window().contains(claim.start)) {
      failStart(claim, "outside its window " + claim.stop.window());
    }
    Claim origin = claim.isTo ? claims.get(Stop.Name.from(order.name()).toString()) : null;
    requireAfter(claim, origin);
    Stop.Name after = claim.stop.after();
    if (after != null) {
      origin = claims.get(after.toString());
      requireAfter(claim, origin);
      if (origin == null) {
        fail(order, claim.name() + " must follow " + after + ", which is not served");
      }
    }
    Time within = claim.stop.within();
    if (origin != null
        && within != null
        && claim.start.minus(origin.start).compareTo(within.value()) > 0) {
      failStart(
          claim, "more than " + within.value() + " after " + origin.name() + " at " + origin.start);
    }
  }

  private void requireAfter(Claim claim, @Nullable Claim earlier) {
    if (earlier != null && claim.start.compareTo(earlier.end()) < 0) {
      failStart(claim, "before " + earlier.name() + " ends at " + earlier.end());
    }
  }

  private OrderVerdict verdict(Order order) {
    Service service = plan.services().get(order.name());
    String fault = faults.get(order.name());
    if (service == null || fault != null) {
      return service == null
          ? new OrderVerdict(order, null, Status.DROPPED, null, "nobody serves it")
          : new OrderVerdict(order, service, Status.VIOLATED, null, requireNonNull(fault));
    }
    List<Rational> slacks = new ArrayList<>();
    StringJoiner words = new StringJoiner(" → ", service.agent() + ": ", "");
    Rational end = Rational.ZERO;
    for (int i = 0; i < order.stops().size(); i++) {
      Stop stop = order.stops().get(i);
      Rational start = service.starts().get(i);
      Interval.Bound closes = stop.window().upper();
      if (closes != null) {
        slacks.add(closes.value().minus(start));
      }
      Time within = stop.within();
      if (within != null) {
        Stop.Name origin = Objects.requireNonNullElse(stop.after(), Stop.Name.from(order.name()));
        Claim earlier = claims.get(origin.toString());
        if (earlier != null) {
          slacks.add(earlier.start.plus(within.value()).minus(start));
        }
      }
      words.add(stop.at() + " @" + start.toRounded());
      end = start.plus(stop.takes().value());
    }
    Time due = order.due();
    if (due != null) {
      slacks.add(due.value().minus(end));
    }
    Rational slack = slacks.isEmpty() ? null : Collections.min(slacks);
    boolean isDone =
        requireNonNull(claims.get(new Stop.Name(order.name(), order.to() != null).toString()))
            .listed;
    if (due != null && !isDone && end.compareTo(due.value()) > 0) {
      String late = words + " ends at " + end + ", after its due of " + due.value();
      return new OrderVerdict(order, service, Status.LATE, slack, late);
    }
    return new OrderVerdict(order, service, Status.SERVED, slack, words.toString());
  }

  private void failStart(Claim claim, String words) {
    fail(claim.order, claim.name() + " starts at " + claim.start + ", " + words);
  }

  private void fail(Order order, String words) {
    faults.putIfAbsent(order.name(), words);
  }
}
