package lariat.bench.generate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lariat.bench.generate.Walk.Halt;
import lariat.bench.generate.Walk.Spell;

/**
 * Lasting rules that planted runs keep, for one robot or the team. A trigger counts for all of a
 * spell and an answer only at an arrival, which is safe in both kinds of run.
 */
final class Rules {
  private final Brief brief;
  private final Function<Walk, String> prefixes;

  /** The prefixes go before a robot's labels. */
  Rules(Brief brief, Function<Walk, String> prefixes) {
    this.brief = brief;
    this.prefixes = prefixes;
  }

  /** Whenever one is at a place, the other soon comes to another. */
  Optional<String> response(Walk caller, Walk helper) {
    boolean recurs = caller.patrols() && helper.patrols();
    int call = brief.pick(recurs ? caller.rounds : caller.errands).place();
    int answer = brief.pick(recurs ? helper.rounds : helper.errands).place();
    long slowest = 0;
    for (Spell spell : caller.spellsIn(Set.of(call))) {
      if (spell.from() < caller.firstTurnEnd()) {
        long answered = helper.nextArrival(Set.of(answer), spell.until());
        if (answered == Walk.FOREVER) {
          return Optional.empty();
        }
        slowest = Math.max(slowest, answered - spell.from());
      }
    }
    if (!recurs && caller.nextArrival(Set.of(call), caller.firstTurnEnd()) < Walk.FOREVER) {
      return Optional.empty();
    }
    String trigger = atom(caller, call);
    return Optional.of(
        "%sF %s & G (%s -> F%s %s)"
            .formatted(
                recurs ? "G " : "", trigger, trigger, brief.within(slowest), atom(helper, answer)));
  }

  /** After one was at a place, the other keeps away from another for a while. */
  Optional<String> spacing(Walk first, Walk second) {
    Halt left = brief.pick(first.errands);
    Halt entered = brief.pick(second.errands);
    long closest = Walk.FOREVER;
    for (Spell trigger : first.spellsIn(Set.of(left.place()))) {
      for (Spell spell : second.spellsIn(Set.of(entered.place()))) {
        if (spell.until() > trigger.from()) {
          closest = Math.min(closest, spell.from() - trigger.until());
        }
      }
    }
    if (closest == Walk.FOREVER || brief.shortened(closest) <= 0) {
      return Optional.empty();
    }
    String trigger = atom(first, left.place());
    String banned = atom(second, entered.place());
    return Optional.of(
        "F%s %s & F%s %s & G (%s -> G%s !%s)"
            .formatted(
                brief.within(left.from()),
                trigger,
                brief.within(entered.from()),
                banned,
                trigger,
                brief.between(0, brief.shortened(closest)),
                banned));
  }

  /** A zone is closed for the longest time in which none of some robots is there. */
  Optional<String> closure(List<Walk> walks, Set<Integer> zone, String prefix) {
    List<Spell> spells =
        walks.stream()
            .flatMap(
                walk -> walk.spellsIn(zone).stream().filter(spell -> spell.from() < end(walks)))
            .sorted(Comparator.comparingLong(Spell::from))
            .toList();
    long free = 0;
    long from = 0;
    long length = 0;
    for (Spell spell : spells) {
      if (spell.from() - free > length) {
        from = free;
        length = spell.from() - free;
      }
      free = Math.max(free, spell.until());
    }
    long to = from + brief.shortened(length);
    return to <= from
        ? Optional.empty()
        : Optional.of("G" + brief.between(from, to) + " !" + prefix + brief.label(zone));
  }

  /** A place of a patrol is visited again and again, perhaps with a bound on the time between. */
  String visitAgain(Walk walk, String prefix) {
    Set<Integer> post = Set.of(brief.pick(walk.rounds).place());
    long since = brief.coin() ? 0 : walk.arrivals.get(walk.loop).time();
    long longest = 0;
    long previous = since;
    for (Spell spell : walk.spellsIn(post)) {
      longest = Math.max(longest, spell.from() - previous);
      previous = Math.max(previous, spell.from());
    }
    return "G%s F%s %s%s"
        .formatted(
            since == 0 ? "" : brief.from(since),
            brief.mostly() ? brief.within(longest) : "",
            prefix,
            brief.label(post));
  }

  String atom(Walk walk, int place) {
    return prefixes.apply(walk) + brief.label(place);
  }

  private static long end(List<Walk> walks) {
    return walks.stream().mapToLong(Walk::firstTurnEnd).max().orElseThrow();
  }
}
