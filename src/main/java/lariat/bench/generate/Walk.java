package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One robot's planted run: a prefix of arrivals, and then a loop. */
final class Walk {
  /** The end of what lasts for ever. */
  static final long FOREVER = Long.MAX_VALUE / 4;

  /** The turns of a patrol that are written out: one for triggers, and two for their answers. */
  private static final int TURNS = 3;

  final int robot;

  /** By how much its moves are slower than the site's. */
  final int slowness;

  final List<Footstep> arrivals = new ArrayList<>();

  /** Where its prefix paused, in order. */
  final List<Halt> errands = new ArrayList<>();

  /** Where its loop pauses; empty unless it patrols. */
  final List<Halt> rounds = new ArrayList<>();

  /** The index of the loop's first arrival. */
  int loop;

  long period;

  int capacity = 1;

  private final Map<Integer, List<Spell>> spellsByPlace = new HashMap<>();

  record Footstep(int place, long time) {}

  /** From one arrival at a place to the last one there, which is later if the robot waited. */
  record Halt(int place, long from, long to) {}

  /** From an arrival until just before the next. */
  record Spell(int place, long from, long until) {}

  Walk(int robot, int slowness, int start) {
    this.robot = robot;
    this.slowness = slowness;
    arrivals.add(new Footstep(start, 0));
  }

  String name() {
    return "r" + (robot + 1);
  }

  Footstep last() {
    return arrivals.get(arrivals.size() - 1);
  }

  boolean patrols() {
    return !rounds.isEmpty();
  }

  /** A time before which it has done all that it ever does. */
  long firstTurnEnd() {
    return arrivals.get(loop).time() + period;
  }

  /** The time that it took to an errand from the one before. */
  long tripTo(Halt errand) {
    int index = errands.indexOf(errand);
    return errand.from() - (index == 0 ? 0 : errands.get(index - 1).to());
  }

  /** Whether it arrives in some places from one time to another, before its loop comes round. */
  boolean arrivesIn(Set<Integer> places, long from, long to) {
    int found =
        Collections.binarySearch(
            arrivals, new Footstep(0, from), Comparator.comparingLong(Footstep::time));
    return arrivals.subList(found < 0 ? -found - 1 : found, arrivals.size()).stream()
        .takeWhile(arrival -> arrival.time() <= to)
        .anyMatch(arrival -> places.contains(arrival.place()));
  }

  /** Its spells, in order. Unless it patrols, those of its loop last for ever. */
  List<Spell> spells() {
    List<Spell> spells = new ArrayList<>();
    for (int turn = 0; turn < (patrols() ? TURNS : 1); turn++) {
      for (int i = turn == 0 ? 0 : loop; i < arrivals.size(); i++) {
        long until = i + 1 < arrivals.size() ? arrivals.get(i + 1).time() : firstTurnEnd();
        spells.add(
            new Spell(
                arrivals.get(i).place(),
                arrivals.get(i).time() + turn * period,
                i >= loop && !patrols() ? FOREVER : until + turn * period));
      }
    }
    return spells;
  }

  /** Its spells in some places, in order. The run must be whole. */
  List<Spell> spellsIn(Set<Integer> places) {
    if (spellsByPlace.isEmpty()) {
      spells()
          .forEach(
              spell ->
                  spellsByPlace
                      .computeIfAbsent(spell.place(), key -> new ArrayList<>())
                      .add(spell));
    }
    List<Spell> found = new ArrayList<>();
    places.forEach(place -> found.addAll(spellsByPlace.getOrDefault(place, List.of())));
    found.sort(Comparator.comparingLong(Spell::from));
    return found;
  }

  /** Its first arrival in some places at a time or later, or {@link #FOREVER}. */
  long nextArrival(Set<Integer> places, long time) {
    return spellsIn(places).stream()
        .mapToLong(Spell::from)
        .filter(from -> from >= time)
        .min()
        .orElse(FOREVER);
  }

  /** The places that it counts as in at some time from one to another, both included. */
  List<Integer> placesDuring(long from, long to) {
    return spells().stream()
        .filter(spell -> spell.from() <= to && spell.until() > from)
        .map(Spell::place)
        .distinct()
        .toList();
  }
}
