package lariat.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lariat.analysis.Suspicion.Rewording;
import lariat.check.Checker;
import lariat.check.Outcome;
import lariat.check.TaskVerdict;
import lariat.engine.Explanation.Requirement;
import lariat.engine.core.Requirements;
import lariat.mitl.Formula;
import lariat.model.Plan;
import lariat.model.Problem;

/** Says where a plan relies on a surprise of the semantics, by checking stricter readings. */
public final class Warnings {
  /** A warning is not worth the checker's whole allowance of arrivals. */
  private static final long ARRIVALS = 20_000;

  private static final int MOST_SENTENCES = 3;
  private static final int MOST_LISTED = 4;
  private static final int MOST_TRIED_ALONE = 8;
  private static final int MAX_QUOTE = 120;

  private enum Surprise {
    VACUOUS("hold vacuously"),
    DRIVE_THROUGH("rely on a next position beyond the window"),
    UNSEEN("begin while a robot is on its way out"),
    DEPARTED("are met by a robot that has left"),
    RELAYED("are met by different robots for nested 'any'");

    private final String plural;

    Surprise(String plural) {
      this.plural = plural;
    }
  }

  private record Suspect(Surprise kind, String owner, Suspicion suspicion) {
    Requirement ask(Formula formula) {
      return new Requirement(owner, formula, List.of());
    }

    /** The rewordings to try one by one, if that may narrow the blame. */
    List<Rewording> alternatives() {
      int count = suspicion.rewordings().size();
      return count > 1 && count <= MOST_TRIED_ALONE ? suspicion.rewordings() : List.of();
    }
  }

  /** A warning without its owners. */
  private record Remark(String task, String words) {}

  private final Problem problem;
  private final Plan plan;
  private final Runnable poll;
  private final Map<Requirement, Outcome> outcomes = new HashMap<>();

  private Warnings(Problem problem, Plan plan, Runnable poll) {
    this.problem = problem;
    this.plan = plan;
    this.poll = poll;
  }

  /**
   * A few sentences of each kind, however many tasks there are. The checker runs only if some task
   * could surprise; {@code poll} may throw to stop it.
   */
  public static List<String> of(Problem problem, Plan plan, Runnable poll) {
    return new Warnings(problem, plan, poll).sentences();
  }

  private List<String> sentences() {
    List<Suspect> suspects = suspects();
    decide(suspects.stream().map(suspect -> suspect.ask(suspect.suspicion.strict())).toList());
    suspects.removeIf(suspect -> !is(Outcome.VIOLATED, suspect, suspect.suspicion.strict()));
    List<Requirement> questions = new ArrayList<>();
    for (Suspect suspect : suspects) {
      Formula task = suspect.suspicion.task();
      questions.add(suspect.ask(task));
      suspect.alternatives().forEach(one -> questions.add(suspect.ask(one.alone(task))));
    }
    decide(questions);
    Map<Surprise, Map<Remark, Set<String>>> owners = new EnumMap<>(Surprise.class);
    for (Suspect suspect : suspects) {
      if (is(Outcome.SATISFIED, suspect, suspect.suspicion.task())) {
        owners
            .computeIfAbsent(suspect.kind, unused -> new LinkedHashMap<>())
            .computeIfAbsent(remark(suspect), unused -> new LinkedHashSet<>())
            .add(suspect.owner);
      }
    }
    List<String> sentences = new ArrayList<>();
    owners.forEach((kind, remarks) -> group(kind, remarks, sentences));
    HeadOn.in(problem, plan, poll).ifPresent(sentences::add);
    sentences.addAll(ListedStops.warnings(problem));
    return List.copyOf(sentences);
  }

  private List<Suspect> suspects() {
    List<Suspect> suspects = new ArrayList<>();
    Departures departures = new Departures(problem, plan);
    for (Requirement requirement : Requirements.conjuncts(problem)) {
      poll.run();
      Formula task = Objects.requireNonNull(requirement.formula());
      String owner = requirement.owner();
      Vacuity.in(task).forEach(one -> suspects.add(new Suspect(Surprise.VACUOUS, owner, one)));
      DriveThrough.in(task)
          .forEach(one -> suspects.add(new Suspect(Surprise.DRIVE_THROUGH, owner, one)));
      new Closures(problem, plan)
          .in(task, owner)
          .forEach(one -> suspects.add(new Suspect(Surprise.UNSEEN, owner, one)));
      if (owner.equals(Problem.TEAM)) {
        departures
            .in(task)
            .forEach(one -> suspects.add(new Suspect(Surprise.DEPARTED, owner, one)));
        new Relays(problem)
            .in(task)
            .forEach(one -> suspects.add(new Suspect(Surprise.RELAYED, owner, one)));
      }
    }
    return suspects;
  }

  /** One run of the checker answers all the questions. */
  private void decide(List<Requirement> questions) {
    if (!questions.isEmpty()) {
      Problem asked;
      try {
        asked = Requirements.only(problem, questions.stream().distinct().toList());
      } catch (IllegalArgumentException tooManyBinders) {
        // One question alone is too long only if its task all but fills the limit.
        if (questions.size() > 1) {
          decide(questions.subList(0, questions.size() / 2));
          decide(questions.subList(questions.size() / 2, questions.size()));
        }
        return;
      }
      for (TaskVerdict verdict : Checker.check(asked, plan, ARRIVALS, poll).tasks()) {
        outcomes.put(
            new Requirement(verdict.owner(), verdict.formula(), List.of()), verdict.outcome());
      }
    }
  }

  private boolean is(Outcome outcome, Suspect suspect, Formula formula) {
    return outcomes.get(suspect.ask(formula)) == outcome;
  }

  private Remark remark(Suspect suspect) {
    Suspicion suspicion = suspect.suspicion;
    List<Rewording> blamed =
        suspect.alternatives().stream()
            .filter(one -> is(Outcome.VIOLATED, suspect, one.alone(suspicion.task())))
            .toList();
    List<String> advice =
        (blamed.isEmpty() ? suspicion.rewordings() : blamed)
            .stream()
                .map(one -> "'" + quote(one.offered()) + "' for '" + quote(one.written()) + "'")
                .toList();
    return new Remark(quote(suspicion.task()), suspicion.sentence().apply(listed(advice, ", ")));
  }

  /** Owners of one task share a sentence. Of many sentences, the first stands for the rest. */
  private static void group(
      Surprise kind, Map<Remark, Set<String>> remarks, List<String> sentences) {
    int inFull = remarks.size() <= MOST_SENTENCES ? remarks.size() : 1;
    List<String> rest = new ArrayList<>();
    for (Map.Entry<Remark, Set<String>> entry : remarks.entrySet()) {
      Remark remark = entry.getKey();
      if (inFull-- > 0) {
        sentences.add(listed(entry.getValue(), ", ") + ": " + remark.task + " " + remark.words);
      } else {
        entry.getValue().forEach(owner -> rest.add(owner + ": " + remark.task));
      }
    }
    if (!rest.isEmpty()) {
      sentences.add(rest.size() + " more tasks " + kind.plural + ": " + listed(rest, "; "));
    }
  }

  static String listed(Collection<String> items, String separator) {
    int more = items.size() - MOST_LISTED;
    return String.join(separator, items.stream().limit(MOST_LISTED).toList())
        + (more > 0 ? " and " + more + " more" : "");
  }

  static String quote(Formula formula) {
    String text = formula.toString();
    return text.codePointCount(0, text.length()) > MAX_QUOTE
        ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE)) + "..."
        : text;
  }
}
