package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import lariat.bench.generate.Walk.Halt;
import lariat.bench.generate.Walk.Spell;

/** Kinds of task for the team, each made up round two robots whose planted runs meet it. */
final class TeamTasks {
  private static final int LARGEST_POST = 6;

  private final Brief brief;
  private final List<Walk> walks;
  private final Rules rules;

  TeamTasks(Brief brief, List<Walk> walks) {
    this.brief = brief;
    this.walks = walks;
    rules = new Rules(brief, TeamTasks::prefix);
  }

  List<BiFunction<Walk, Walk, Optional<String>>> kinds() {
    return List.of(
        (walk, other) -> call(walk),
        (walk, other) -> cover(walk),
        (walk, other) ->
            rules.closure(walks, brief.around(brief.pick(walk.arrivals).place()), "any."),
        this::meeting,
        this::handover,
        this::eitherRobot,
        this::exclusion,
        this::escort,
        this::key,
        rules::response,
        rules::spacing);
  }

  private Optional<String> call(Walk walk) {
    Halt halt = brief.pick(walk.errands);
    return Optional.of("F" + brief.round(halt.from()) + " any." + brief.label(halt.place()));
  }

  private Optional<String> cover(Walk walk) {
    return walk.patrols() ? Optional.of(rules.visitAgain(walk, "any.")) : Optional.empty();
  }

  private Optional<String> meeting(Walk host, Walk guest) {
    Halt halt = brief.pick(host.errands);
    List<String> atoms = new ArrayList<>(List.of(rules.atom(host, halt.place())));
    for (Walk walk : List.of(guest, brief.coin() ? guest : brief.pick(walks))) {
      atoms.add(prefix(walk) + brief.label(walk.placesDuring(halt.from(), halt.from())));
    }
    String all = String.join(" & ", atoms.stream().distinct().toList());
    return Optional.of("F" + brief.within(halt.from()) + " (" + all + ")");
  }

  private Optional<String> handover(Walk one, Walk other) {
    record Relay(Walk walk, Halt halt) {}

    List<Relay> steps = new ArrayList<>();
    for (Walk walk : List.of(one, other, brief.pick(walks))) {
      steps.add(new Relay(walk, brief.pick(walk.errands)));
    }
    steps.sort(Comparator.comparingLong(step -> step.halt().from()));
    String rest = "";
    for (int i = steps.size() - 1; i >= 0; i--) {
      Halt halt = steps.get(i).halt();
      String when = brief.within(halt.from() - (i == 0 ? 0 : steps.get(i - 1).halt().from()));
      String here = rules.atom(steps.get(i).walk(), halt.place());
      rest = "F" + when + (rest.isEmpty() ? " " + here : " (" + here + " & " + rest + ")");
    }
    return Optional.of(rest);
  }

  private Optional<String> eitherRobot(Walk walk, Walk other) {
    List<Halt> halts = brief.pickRun(walk.errands, 2);
    String job =
        "F%s (#%s & F%s #%s)"
            .formatted(
                brief.within(halts.get(0).from()),
                brief.label(halts.get(0).place()),
                brief.within(halts.get(1).from() - halts.get(0).from()),
                brief.label(halts.get(1).place()));
    return Optional.of(job.replace("#", prefix(other)) + " | " + job.replace("#", prefix(walk)));
  }

  /** All who use a zone, and never meet there, must come to it one at a time. */
  private Optional<String> exclusion(Walk first, Walk unused) {
    Set<Integer> zone = brief.around(brief.pick(first.errands).place());
    List<Walk> users = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    for (Walk walk : walks) {
      List<Spell> spells = walk.spellsIn(zone);
      if (!spells.isEmpty()
          && users.stream().noneMatch(user -> overlap(user.spellsIn(zone), spells))) {
        String inside = prefix(walk) + brief.label(zone);
        parts.add("F" + brief.within(spells.get(0).from()) + " " + inside);
        users.forEach(
            user -> parts.add("G !(" + prefix(user) + brief.label(zone) + " & " + inside + ")"));
        users.add(walk);
      }
    }
    return users.size() < 2 ? Optional.empty() : Optional.of(String.join(" & ", parts));
  }

  private Optional<String> escort(Walk worker, Walk guard) {
    Halt halt = brief.pick(worker.errands);
    Set<Integer> post = new TreeSet<>();
    for (Spell spell : worker.spellsIn(Set.of(halt.place()))) {
      post.addAll(guard.placesDuring(spell.from(), spell.until() - 1));
    }
    if (post.size() > LARGEST_POST || worker.equals(guard)) {
      return Optional.empty();
    }
    String hazard = rules.atom(worker, halt.place());
    return Optional.of(
        "F%s %s & G (%s -> %s)"
            .formatted(
                brief.within(halt.from()), hazard, hazard, prefix(guard) + brief.label(post)));
  }

  private Optional<String> key(Walk finder, Walk visitor) {
    Halt key = brief.pick(finder.errands);
    Halt prize = brief.pick(visitor.errands);
    Set<Integer> room = brief.around(prize.place());
    if (walks.stream().anyMatch(walk -> walk.nextArrival(room, 0) <= key.from())) {
      return Optional.empty();
    }
    return Optional.of(
        "(!any.%s U any.%s) & F%s any.%s"
            .formatted(
                brief.label(room),
                brief.label(key.place()),
                brief.within(prize.from()),
                brief.label(prize.place())));
  }

  private static boolean overlap(List<Spell> some, List<Spell> others) {
    return some.stream()
        .anyMatch(
            one ->
                others.stream()
                    .anyMatch(two -> one.from() < two.until() && two.from() < one.until()));
  }

  private static String prefix(Walk walk) {
    return walk.name() + ".";
  }
}
