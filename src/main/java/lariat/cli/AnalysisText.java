package lariat.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lariat.cli.Text.Style;
import lariat.engine.Concessions;
import lariat.engine.Explanation;
import lariat.engine.Improvement;
import lariat.engine.Optimum;
import lariat.io.ResultFile;
import lariat.model.Problem;
import lariat.state.Amnesty;
import org.jspecify.annotations.Nullable;

/** Writes best values, conflicts and warnings for a person. */
final class AnalysisText {
  private static final int MOST_LISTED = 30;

  private AnalysisText() {}

  static void write(Text text, @Nullable Problem problem, Answer answer) throws IOException {
    Concessions concessions = answer.concessions();
    if (concessions != null) {
      concessions(text, concessions);
    }
    Optimum optimum = answer.optimum();
    if (optimum != null) {
      text.blankLine();
      text.headline(
          optimum.optimal() ? Style.GOOD : Style.UNSURE,
          optimum.optimal() ? "optimal" : "minimize",
          optimum.summary());
    }
    Improvement improvement = answer.improvement();
    if (improvement != null) {
      text.blankLine();
      text.headline(
          improvement.optimal() ? Style.GOOD : Style.UNSURE, "travel", travel(improvement));
    }
    Explanation explanation = answer.explanation();
    if (problem != null && explanation != null && !explanation.conflict().isEmpty()) {
      conflict(text, problem, explanation);
    }
  }

  private static void concessions(Text text, Concessions made) throws IOException {
    boolean isWhole = made.late().isEmpty() && made.dropped().isEmpty();
    text.blankLine();
    text.headline(
        isWhole && made.tasks().isEmpty() ? Style.GOOD : Style.UNSURE,
        "best effort",
        isWhole
            ? "every order is served in time"
            : counts(made)
                + (made.optimal()
                    ? "; no plan gives up less priority"
                    : "; it is not proved that every plan gives up as much"));
    for (Concessions.Task task : made.tasks()) {
      text.entry(Style.BAD, "dropped", Amnesty.words(task));
    }
    list(text, Style.BAD, "dropped", made.dropped(), reason -> ": " + reason);
    list(text, Style.UNSURE, "late", made.late(), delay -> " by " + delay.toRounded());
  }

  private static <T> void list(
      Text text, Style style, String tag, Map<String, T> orders, Function<T, String> words)
      throws IOException {
    for (Map.Entry<String, T> order : orders.entrySet().stream().limit(MOST_LISTED).toList()) {
      text.entry(style, tag, order.getKey() + words.apply(order.getValue()));
    }
    if (orders.size() > MOST_LISTED) {
      text.entry(
          style,
          tag,
          "and " + (orders.size() - MOST_LISTED) + " more, which --format json and -o list");
    }
  }

  static String counts(Concessions made) {
    int dropped = made.dropped().size();
    return dropped
        + (dropped == 1 ? " order" : " orders")
        + " dropped and "
        + made.late().size()
        + " late";
  }

  private static String travel(Improvement found) {
    String travel = found.result().plan().travel().toRounded();
    if (found.optimal()) {
      return travel + ", and no plan has less";
    }
    return travel
        + " is the least that was found"
        + (found.lowerBound().signum() > 0
            ? "; no plan has less than " + found.lowerBound().toRounded()
            : "");
  }

  static void warnings(Text text, List<String> warnings) throws IOException {
    if (!warnings.isEmpty()) {
      text.blankLine();
    }
    for (String warning : warnings) {
      text.headline(Style.UNSURE, "warning", warning);
    }
  }

  private static void conflict(Text text, Problem problem, Explanation explanation)
      throws IOException {
    text.blankLine();
    text.headline(
        Style.BAD,
        "conflict",
        explanation.conflict().size() == 1
            ? "this requirement has no plan, even alone"
            : "these "
                + explanation.conflict().size()
                + " requirements have no plan together"
                + (explanation.minimal()
                    ? ", and have one if any is dropped"
                    : "; the conflict may not be minimal, since a smaller one stayed undecided"));
    for (Explanation.Requirement requirement : explanation.conflict()) {
      ResultFile.ConflictMember member = ResultFile.ConflictMember.of(requirement);
      text.entry(Style.PLAIN, Text.harmless(member.owner()), member.text(problem));
    }
    List<String> hints =
        explanation.conflict().stream().flatMap(member -> member.hints().stream()).toList();
    if (!hints.isEmpty()) {
      text.blankLine();
    }
    for (String hint : hints) {
      text.headline(Style.BOLD, "hint", hint);
    }
  }
}
