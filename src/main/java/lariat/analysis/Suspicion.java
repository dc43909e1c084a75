package lariat.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import lariat.mitl.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A way in which a plan might meet a task to the letter only. It does if the task holds and its
 * stricter reading fails.
 *
 * @param strict the stricter reading
 * @param rewordings the changes that make up the stricter reading
 * @param sentence what follows the task in the warning, given the rewordings to offer, in words
 */
record Suspicion(
    Formula task, Formula strict, List<Rewording> rewordings, UnaryOperator<String> sentence) {
  /**
   * A stricter reading of one part of a task.
   *
   * @param wanted whether the task wants the part to hold or to fail
   * @param offered what the user is told to write
   * @param checked what the plan is held to, which may forgive more
   */
  record Rewording(Formula written, boolean wanted, Formula offered, Formula checked) {
    Formula alone(Formula task) {
      return Polarity.rewrite(
          task, true, (part, value) -> value == wanted && part.equals(written) ? checked : part);
    }
  }

  /** None if the rule rewords no part of the task, and else one. */
  static List<Suspicion> of(
      Formula task,
      BiFunction<Formula, Boolean, @Nullable Rewording> rule,
      UnaryOperator<String> sentence) {
    Map<Formula, Rewording> found = new LinkedHashMap<>();
    Formula strict =
        Polarity.rewrite(
            task,
            true,
            (part, wanted) -> {
              Rewording rewording = rule.apply(part, wanted);
              if (rewording == null) {
                return part;
              }
              found.putIfAbsent(part, rewording);
              return rewording.checked();
            });
    return found.isEmpty()
        ? List.of()
        : List.of(new Suspicion(task, strict, new ArrayList<>(found.values()), sentence));
  }
}
