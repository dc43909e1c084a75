package lariat.bench.generate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lariat.bench.generate.Walk.Halt;

/** Kinds of task for one robot. Each gives a formula that a planted run meets, if it finds one. */
final class OwnTasks {
  private final Brief brief;
  private final Rules rules;

  OwnTasks(Brief brief) {
    this.brief = brief;
    rules = new Rules(brief, walk -> "");
  }

  List<Function<Walk, Optional<String>>> finite() {
    return List.of(
        this::window,
        this::sequence,
        this::choice,
        this::dwell,
        this::park,
        this::avoid,
        this::avoidForATime,
        this::avoidUntil,
        this::keepToArea,
        walk -> rules.response(walk, walk),
        walk -> rules.spacing(walk, walk));
  }

  List<Function<Walk, Optional<String>>> recurring() {
    return List.of(this::patrol, this::alternate, this::dwellAgain);
  }

  private Optional<String> window(Walk walk) {
    Halt halt = brief.pick(walk.errands);
    String when = brief.coin() ? brief.round(halt.from()) : brief.within(halt.from());
    return Optional.of("F" + when + " " + brief.label(halt.place()));
  }

  private Optional<String> sequence(Walk walk) {
    List<Halt> halts = brief.pickRun(walk.errands, 3);
    String rest = "";
    for (int i = halts.size() - 1; i >= 0; i--) {
      long since = halts.get(i).from() - (i == 0 ? 0 : halts.get(i - 1).from());
      String when = brief.coin() ? brief.within(since) : brief.coin() ? brief.round(since) : "";
      String here = brief.label(halts.get(i).place());
      rest = "F" + when + (rest.isEmpty() ? " " + here : " (" + here + " & " + rest + ")");
    }
    return Optional.of(rest);
  }

  private Optional<String> choice(Walk walk) {
    Halt halt = brief.pick(walk.errands);
    String decoy = brief.label(brief.anyPlace());
    String real = brief.label(halt.place());
    return Optional.of(
        brief.coin()
            ? "F" + brief.round(halt.from()) + " (" + decoy + " | " + real + ")"
            : "F"
                + brief.within(halt.from() / 2)
                + " "
                + decoy
                + " | "
                + sequence(walk).orElseThrow());
  }

  private Optional<String> dwell(Walk walk) {
    Halt halt = brief.pick(walk.errands);
    return dwelling(halt).map(stay -> "F" + brief.within(halt.from()) + " " + stay);
  }

  private Optional<String> dwelling(Halt halt) {
    String here = brief.label(halt.place());
    long length = halt.to() - halt.from();
    if (length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        brief.coin()
            ? "G" + brief.between(0, length) + " " + here
            : "(" + here + " U" + brief.from(length) + " " + here + ")");
  }

  private Optional<String> park(Walk walk) {
    long since = walk.arrivals.get(walk.loop).time();
    return walk.patrols()
        ? Optional.empty()
        : Optional.of(
            "F"
                + brief.within(since)
                + " G "
                + brief.label(walk.placesDuring(since, Walk.FOREVER)));
  }

  private Optional<String> avoid(Walk walk) {
    Set<Integer> zone = brief.around(brief.anyPlace());
    return walk.spellsIn(zone).isEmpty()
        ? Optional.of("G !" + brief.label(zone))
        : Optional.empty();
  }

  private Optional<String> avoidForATime(Walk walk) {
    return rules.closure(List.of(walk), brief.around(brief.pick(walk.arrivals).place()), "");
  }

  private Optional<String> avoidUntil(Walk walk) {
    Halt key = brief.pick(walk.errands);
    Set<Integer> zone = brief.around(brief.pick(walk.errands).place());
    return walk.nextArrival(zone, 0) <= key.from()
        ? Optional.empty()
        : Optional.of(
            "!"
                + brief.label(zone)
                + " U"
                + brief.within(key.from())
                + " "
                + brief.label(key.place()));
  }

  private Optional<String> keepToArea(Walk walk) {
    Halt halt = brief.pick(walk.errands);
    return Optional.of(
        "G"
            + brief.between(halt.from(), halt.to() + 1)
            + " "
            + brief.label(brief.around(halt.place())));
  }

  private Optional<String> patrol(Walk walk) {
    return Optional.of(rules.visitAgain(walk, ""));
  }

  /** Between two visits to one place comes one to another. */
  private Optional<String> alternate(Walk walk) {
    List<Halt> halts = brief.pickRun(walk.rounds, 2);
    Collections.rotate(halts, brief.coin() ? 1 : 0);
    Set<Integer> first = Set.of(halts.get(0).place());
    Set<Integer> second = Set.of(halts.get(1).place());
    Set<Integer> between = Set.of(brief.pick(walk.arrivals).place());
    for (Walk.Spell spell : walk.spellsIn(first)) {
      if (spell.from() < walk.firstTurnEnd()
          && walk.nextArrival(between, spell.from()) >= walk.nextArrival(second, spell.from())) {
        return Optional.empty();
      }
    }
    String from = brief.label(first);
    String to = brief.label(second);
    return Optional.of(
        "G F %s & G F %s & G (%s -> (!%s U %s))"
            .formatted(from, to, from, to, brief.label(between)));
  }

  private Optional<String> dwellAgain(Walk walk) {
    return dwelling(brief.pick(walk.rounds)).map(stay -> "G F " + stay);
  }
}
