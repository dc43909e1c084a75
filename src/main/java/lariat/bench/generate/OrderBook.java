package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import lariat.bench.generate.Deliveries.Errand;
import lariat.bench.generate.Orders.Feature;
import lariat.bench.generate.Walk.Halt;

/** States planted halts as orders. Each bound lies some share of an average trip from the plan. */
final class OrderBook {
  private static final int MOST_TRIPS_OF_SLACK = 4;
  private static final int MOST_PRIORITY = 5;
  private static final int MOST_AGENTS_NAMED = 3;

  /** A stop, as the planted plan makes it. */
  record Stop(String name, int place, long start, long takes) {
    long end() {
      return start + takes;
    }
  }

  /** An order with its one or two stops, and the robot that serves it. */
  record Entry(String name, Walk walk, int load, List<Stop> stops) {}

  private final List<Entry> entries = new ArrayList<>();
  private final List<Stop> byEnd = new ArrayList<>();
  private final Fleet fleet;
  private final Site site;
  private final Set<Feature> features;
  private final Brief brief;
  private final Random random;
  private final long mostSlack;

  /** The orders are shuffled, so that their names tell nothing of the plan. */
  OrderBook(Fleet fleet, Deliveries deliveries, Set<Feature> features, Brief brief, Random random) {
    this.fleet = fleet;
    this.features = features;
    this.brief = brief;
    this.random = random;
    site = fleet.site();
    record Call(Walk walk, Errand errand, Halt halt) {}

    Map<Integer, List<Call>> calls = new TreeMap<>();
    long travel = 0;
    long trips = 0;
    for (Walk walk : fleet.walks()) {
      for (int i = 0; i < walk.errands.size(); i++, trips++) {
        Call call = new Call(walk, deliveries.errandsOf(walk).get(i), walk.errands.get(i));
        travel += call.halt.from() - (i == 0 ? 0 : walk.errands.get(i - 1).to());
        if (call.errand.order() >= 0) {
          calls.computeIfAbsent(call.errand.order(), unused -> new ArrayList<>()).add(call);
        }
      }
    }
    mostSlack = (2 + random.nextInt(MOST_TRIPS_OF_SLACK - 1)) * travel / trips;
    List<List<Call>> shuffled = new ArrayList<>(calls.values());
    Collections.shuffle(shuffled, random);
    for (List<Call> own : shuffled) {
      String name = "o" + (entries.size() + 1);
      List<Stop> stops = new ArrayList<>();
      for (Call call : own) {
        Halt halt = call.halt;
        String end = stops.isEmpty() ? ".from" : ".to";
        stops.add(new Stop(name + end, halt.place(), halt.from(), halt.to() - halt.from()));
      }
      entries.add(new Entry(name, own.get(0).walk, own.get(0).errand.load(), stops));
      byEnd.addAll(stops);
    }
    byEnd.sort(Comparator.comparingLong(Stop::end));
  }

  List<Entry> entries() {
    return entries;
  }

  /** A line of the problem file for each order. */
  List<String> lines() {
    return entries.stream().map(this::line).toList();
  }

  private String line(Entry order) {
    Stop from = order.stops.get(0);
    Stop last = order.stops.get(order.stops.size() - 1);
    long handling = from.takes == last.takes ? from.takes : 0;
    StringJoiner keys = new StringJoiner(", ", order.name + ": {", "}");
    keys.add("from: " + stop(from, handling, sometimes(Feature.AFTER) ? after(from) : List.of()));
    if (order.stops.size() > 1) {
      List<String> ride = sometimes(Feature.WITHIN) ? List.of(within(from, last)) : List.of();
      keys.add("to: " + stop(last, handling, ride));
    }
    if (handling > 0) {
      keys.add("handling: " + site.time(handling));
    }
    if (features.contains(Feature.RELEASE)) {
      keys.add("release: " + sooner(from.start));
    }
    if (features.contains(Feature.DUE)) {
      keys.add("due: " + later(last.end()));
    }
    if (order.load > 1) {
      keys.add("load: " + order.load);
    }
    if (sometimes(Feature.AGENTS)) {
      keys.add("agents: " + agentsWith(order.walk));
    }
    if (features.contains(Feature.PRIORITY)) {
      keys.add("priority: " + (1 + random.nextInt(MOST_PRIORITY)));
    }
    return keys.toString();
  }

  private String stop(Stop stop, long handling, List<String> ties) {
    List<String> keys = new ArrayList<>(ties);
    if (stop.takes != handling) {
      keys.add("takes: " + site.time(stop.takes));
    }
    if (sometimes(Feature.WINDOW)) {
      keys.add("window: [" + sooner(stop.start) + ", " + later(stop.start) + "]");
    }
    String place = brief.label(stop.place);
    return keys.isEmpty() ? place : "{at: " + place + ", " + String.join(", ", keys) + "}";
  }

  /** Ties a stop to the last that ended some slack before it, which rules out a cycle. */
  private List<String> after(Stop stop) {
    Stop probe = new Stop("", 0, stop.start - slack(), 0);
    int found = Collections.binarySearch(byEnd, probe, Comparator.comparingLong(Stop::end));
    int index = found < 0 ? -found - 2 : found;
    if (index < 0) {
      return List.of();
    }
    Stop earlier = byEnd.get(index);
    return features.contains(Feature.WITHIN)
        ? List.of("after: " + earlier.name, within(earlier, stop))
        : List.of("after: " + earlier.name);
  }

  private String within(Stop earlier, Stop stop) {
    return "within: " + later(stop.start - earlier.start);
  }

  private String agentsWith(Walk server) {
    Set<Integer> robots = new TreeSet<>(Set.of(server.robot));
    for (int others = random.nextInt(MOST_AGENTS_NAMED); others > 0; others--) {
      robots.add(brief.pick(fleet.walks()).robot);
    }
    return robots.stream()
        .map(robot -> fleet.walks().get(robot).name())
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private boolean sometimes(Feature feature) {
    return features.contains(feature) && random.nextInt(4) == 0;
  }

  /** In whole units, as a person would write it. */
  private long sooner(long time) {
    return Math.max(0, time - slack()) / site.unit();
  }

  private long later(long time) {
    return (time + slack() + site.unit() - 1) / site.unit();
  }

  private long slack() {
    return site.pause() + mostSlack * (10 + random.nextInt(91)) / 100;
  }
}
