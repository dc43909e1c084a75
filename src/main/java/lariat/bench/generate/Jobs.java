package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import lariat.bench.generate.Walk.Halt;

/** Formulas for the jobs of a shift. A job is some successive halts of one planted run. */
final class Jobs {
  /** With a disjunct for each robot of a larger team, the file would pass the reader's limit. */
  private static final int MOST_ABLE = 50;

  private final Brief brief;
  private final List<Walk> walks;

  // These hold for a whole problem, as they would for one author.
  private final String mark;
  private final boolean allAble;
  private final int spelling;

  Jobs(Brief brief, List<Walk> walks, Random random) {
    this.brief = brief;
    this.walks = walks;
    mark = brief.mostly() ? "@" : ".";
    allAble = walks.size() <= MOST_ABLE && brief.coin();
    spelling = random.nextInt(5);
  }

  String trip(Walk walk, List<Halt> job) {
    return window(walk, job.get(0)) + carry("", job);
  }

  String dwell(Walk walk, Halt halt, String label) {
    long length = halt.to() - halt.from();
    return window(walk, halt)
        + (brief.coin()
            ? "G" + brief.between(0, length) + " " + label
            : "(" + label + " U" + brief.from(length) + " " + label + ")");
  }

  String chain(Walk walk, List<Halt> job) {
    return window(walk, job.get(0)) + inOrder("", job);
  }

  String deadline(Walk walk, Halt halt) {
    return "F" + brief.deadline(halt.from(), walk.tripTo(halt)) + " " + at("", halt);
  }

  /** One load, and then its drops in any order. */
  String round(Walk walk, List<Halt> job) {
    Halt load = job.get(0);
    return window(walk, load)
        + job.stream()
            .skip(1)
            .map(drop -> " & " + after(load, drop) + at("", drop))
            .collect(Collectors.joining("", "(" + at("", load), ")"));
  }

  String choice(Walk walk, Halt halt, int other) {
    Set<Integer> places = new TreeSet<>(List.of(halt.place(), other));
    return window(walk, halt)
        + places.stream().map(brief::label).collect(Collectors.joining(" | ", "(", ")"));
  }

  /** Whoever picks up must drop. The spellings test whether a planner sees through them. */
  String whoever(Walk walk, List<Halt> job) {
    Halt pick = job.get(0);
    Halt drop = job.get(job.size() - 1);
    String when = brief.window(pick.from(), pick.from(), walk.tripTo(pick));
    String soon = brief.within(drop.from() - pick.from());
    List<String> options = new ArrayList<>();
    for (Walk able : able(walk)) {
      String who = prefix(able);
      options.add(
          switch (spelling) {
            case 0 -> "G%s (%s -> G%s !%s)".formatted(when, at(who, pick), soon, at(who, drop));
            case 1 -> inOrder(who, job);
            case 2 -> "F" + when + " " + carry(who, job);
            default -> "F" + when + " " + inOrder(who, job);
          });
    }
    return switch (spelling) {
      case 0 -> "!(" + String.join(" & ", options) + ")";
      case 1 -> "F" + when + " (" + String.join(" | ", options) + ")";
      default -> String.join(" | ", options);
    };
  }

  String call(Walk walk, Halt halt) {
    return window(walk, halt) + at("any" + mark, halt);
  }

  /** A job for two, if another robot arrives next to a halt while it lasts. */
  Optional<String> meeting(Walk host, Halt halt) {
    Set<Integer> zone = brief.around(halt.place());
    for (Walk guest : walks) {
      if (!guest.equals(host) && guest.arrivesIn(zone, halt.from(), halt.to())) {
        String when = brief.window(halt.from(), halt.to(), host.tripTo(halt));
        String label = brief.label(zone);
        return Optional.of(
            brief.coin()
                ? "F%s count(@%s) >= 2".formatted(when, label)
                : "F%s (%s & %s)".formatted(when, prefix(host) + label, prefix(guest) + label));
      }
    }
    return Optional.empty();
  }

  /** The next other robot to halt where a load was dropped takes it on. */
  Optional<String> handover(Walk giver, List<Halt> job) {
    record Pickup(Walk taker, List<Halt> job) {}

    Halt pick = job.get(0);
    Halt drop = job.get(job.size() - 1);
    List<Pickup> pickups = new ArrayList<>();
    for (Walk taker : walks) {
      for (int i = 0; !taker.equals(giver) && i + 2 < taker.errands.size(); i++) {
        Halt halt = taker.errands.get(i);
        if (halt.place() == drop.place() && halt.from() > drop.from()) {
          pickups.add(new Pickup(taker, taker.errands.subList(i, i + 2)));
        }
      }
    }
    return pickups.stream()
        .min(Comparator.comparingLong(next -> next.job().get(0).from()))
        .map(
            next ->
                "%s(%s & %s(%s & %s%s))"
                    .formatted(
                        window(giver, pick),
                        at(prefix(giver), pick),
                        after(pick, drop),
                        at(prefix(giver), drop),
                        after(drop, next.job().get(0)),
                        inOrder(prefix(next.taker()), next.job())));
  }

  private List<Walk> able(Walk walk) {
    if (allAble) {
      return walks;
    }
    Set<Integer> robots = new TreeSet<>(Set.of(walk.robot));
    for (int i = 0; i < Math.min(MOST_ABLE, 1 + walks.size() / 2); i++) {
      robots.add(brief.pick(walks).robot);
    }
    return robots.stream().map(walks::get).toList();
  }

  /** Loading takes all of the first halt, and the time to deliver counts from its end. */
  private String carry(String who, List<Halt> job) {
    Halt pick = job.get(0);
    Halt drop = job.get(job.size() - 1);
    return "(%s U%s (%s & F%s %s))"
        .formatted(
            at(who, pick),
            brief.from(pick.to() - pick.from()),
            at(who, pick),
            brief.within(drop.from() - pick.to()),
            at(who, drop));
  }

  private String inOrder(String who, List<Halt> job) {
    String first = at(who, job.get(0));
    return job.size() == 1
        ? first
        : "(%s & %s%s)"
            .formatted(
                first, after(job.get(0), job.get(1)), inOrder(who, job.subList(1, job.size())));
  }

  private String window(Walk walk, Halt halt) {
    return "F" + brief.window(halt.from(), halt.from(), walk.tripTo(halt)) + " ";
  }

  private String after(Halt earlier, Halt later) {
    return "F" + brief.within(later.from() - earlier.from()) + " ";
  }

  private String at(String who, Halt halt) {
    return who + brief.label(halt.place());
  }

  private String prefix(Walk walk) {
    return walk.name() + mark;
  }
}
