package lariat.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.engine.Concessions;
import lariat.engine.Explanation;
import lariat.engine.Result;
import lariat.mitl.Rational;
import lariat.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What a result file holds: an answer, and what the analyses add to it.
 *
 * @param result the answer; its engine is empty text if the file names none
 * @param parameters the values that the answer is for, where they are not the problem's own
 * @param optimal whether a minimised parameter is proved least; null if none was minimised
 * @param travelLowerBound no plan has less travel; null if that was not looked into
 * @param conflict requirements that cannot all hold; empty if none were looked for
 * @param conflictMinimal whether every member of the conflict is proved necessary; null if unstated
 * @param warnings sentences for the user
 * @param concessions the late and dropped orders; null unless the plan is a best effort
 */
public record ResultFile(
    Result result,
    Map<String, Rational> parameters,
    @Nullable Boolean optimal,
    @Nullable Rational travelLowerBound,
    List<ConflictMember> conflict,
    @Nullable Boolean conflictMinimal,
    List<String> warnings,
    @Nullable Concessions concessions) {
  /**
   * One requirement in a conflict: a formula, a rule or an order.
   *
   * @param owner an agent's name or {@code team}; the word {@code order} for an order
   * @param formula the formula's text, or null
   * @param rule the rule's name, or null
   * @param order the order's name, or null
   * @param hint a sentence on what would resolve the conflict, or null
   */
  public record ConflictMember(
      String owner,
      @Nullable String formula,
      @Nullable String rule,
      @Nullable String order,
      @Nullable String hint) {
    private static final String COLLISIONS = "collisions";

    public static ConflictMember ofFormula(String owner, String formula, @Nullable String hint) {
      return new ConflictMember(owner, formula, null, null, hint);
    }

    public static ConflictMember ofCollisionRule(@Nullable String hint) {
      return new ConflictMember(Problem.TEAM, null, COLLISIONS, null, hint);
    }

    public static ConflictMember ofOrder(String order, @Nullable String hint) {
      return new ConflictMember("order", null, null, order, hint);
    }

    public static ConflictMember of(Explanation.Requirement requirement) {
      String hint = requirement.hints().isEmpty() ? null : String.join(". ", requirement.hints());
      return switch (requirement.kind()) {
        case TASK -> ofFormula(requirement.owner(), String.valueOf(requirement.formula()), hint);
        case COLLISIONS -> ofCollisionRule(hint);
        case EXCLUSIVE -> new ConflictMember(Problem.TEAM, null, "exclusive", null, hint);
        case ORDER -> ofOrder(requirement.owner(), hint);
      };
    }

    /** What to show after the owner. */
    public String text(Problem problem) {
      if (rule == null) {
        return String.valueOf(order == null ? formula : order);
      }
      return rule.equals(COLLISIONS) ? ProblemWriter.collisionRule(problem) : rule;
    }
  }

  public ResultFile {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    conflict = List.copyOf(conflict);
    warnings = List.copyOf(warnings);
  }

  /** An answer with no extras. */
  public static ResultFile of(Result result) {
    return new ResultFile(result, Map.of(), null, null, List.of(), null, List.of(), null);
  }

  public ResultFile withParameters(Map<String, Rational> values) {
    return new ResultFile(
        result,
        values,
        optimal,
        travelLowerBound,
        conflict,
        conflictMinimal,
        warnings,
        concessions);
  }

  public ResultFile withOptimal(boolean proved) {
    return new ResultFile(
        result,
        parameters,
        proved,
        travelLowerBound,
        conflict,
        conflictMinimal,
        warnings,
        concessions);
  }

  public ResultFile withTravelLowerBound(Rational bound) {
    return new ResultFile(
        result, parameters, optimal, bound, conflict, conflictMinimal, warnings, concessions);
  }

  public ResultFile withConflict(List<ConflictMember> members, boolean minimal) {
    return new ResultFile(
        result, parameters, optimal, travelLowerBound, members, minimal, warnings, concessions);
  }

  public ResultFile withWarnings(List<String> sentences) {
    return new ResultFile(
        result,
        parameters,
        optimal,
        travelLowerBound,
        conflict,
        conflictMinimal,
        sentences,
        concessions);
  }

  public ResultFile withConcessions(Concessions made) {
    return new ResultFile(
        result, parameters, optimal, travelLowerBound, conflict, conflictMinimal, warnings, made);
  }
}
