package lariat.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.io.ResultFile.ConflictMember;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.TimedRun;
import lariat.model.Visit;
import org.jspecify.annotations.Nullable;

/**
 * Reads result files, ignoring keys that it does not know. Every fault is an {@link InputException}
 * with its place. Whether a plan is any good is for the checker to say.
 */
public final class ResultReader {
  private static final List<String> KEYS =
      List.of(
          "format",
          "status",
          "engine",
          "encoding",
          "reason",
          "travel",
          "travelLowerBound",
          "agents",
          "statistics",
          "parameters",
          "optimal",
          "conflict",
          "conflictMinimal",
          "warnings");
  private static final List<String> RUN_KEYS = List.of("prefix", "loop", "period");
  private static final List<String> VISIT_KEYS = List.of("region", "time");
  private static final List<String> MEMBER_KEYS = List.of("owner", "formula", "rule", "hint");
  private static final int LONGEST_FIGURE = 18;

  private ResultReader() {}

  public static ResultFile read(Path file) {
    return read(SourceText.read(file));
  }

  public static ResultFile read(byte[] content, String displayName) {
    return read(SourceText.decode(content, displayName));
  }

  private static ResultFile read(SourceText source) {
    Element root = JsonLoader.load(source);
    Map<String, Element> keys = root.fields("a result, with keys such as \"status\"", KEYS);
    keys.values().removeIf(Element::isBlank);
    Numbers.requireFormatOne(keys.get("format"));
    Map<String, Rational> parameters = new LinkedHashMap<>();
    Element values = keys.get("parameters");
    if (values != null) {
      values
          .entries("parameters by name")
          .forEach(
              (name, entry) -> parameters.put(name, Numbers.computed(entry.value(), "a number")));
    }
    Element bound = keys.get("travelLowerBound");
    return new ResultFile(
        result(root, keys),
        parameters,
        flag(keys.get("optimal")),
        bound == null ? null : Numbers.computed(bound, "a travel"),
        list(keys.get("conflict")).stream().map(ResultReader::member).toList(),
        flag(keys.get("conflictMinimal")),
        list(keys.get("warnings")).stream().map(warning -> warning.text("a warning")).toList());
  }

  private static Result result(Element root, Map<String, Element> keys) {
    Statistics statistics =
        new Statistics(
            Objects.requireNonNullElse(text(keys.get("engine")), ""),
            text(keys.get("encoding")),
            figures(keys.get("statistics")));
    String reason = Objects.requireNonNullElse(text(keys.get("reason")), "");
    String status =
        keys.containsKey("agents") && !keys.containsKey("status")
            ? "plan"
            : required(root, keys, "status")
                .choice("a status", List.of("plan", "infeasible", "unknown"));
    return switch (status) {
      case "plan" -> new Result.Solved(plan(required(root, keys, "agents")), statistics);
      case "infeasible" -> new Result.Infeasible(reason, statistics);
      default -> new Result.Unknown(reason, statistics);
    };
  }

  private static Plan plan(Element agents) {
    Errors errors = new Errors();
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    agents
        .entries("the agents' runs by name")
        .forEach((name, entry) -> errors.attempt(() -> runs.put(name, run(entry.value()))));
    errors.throwIfAny();
    return new Plan(runs);
  }

  private static TimedRun run(Element run) {
    Map<String, Element> keys =
        run.fields("a run with \"prefix\", \"loop\" and \"period\"", RUN_KEYS);
    Element loop = required(run, keys, "loop");
    if (list(loop).isEmpty()) {
      throw loop.error("a run's loop needs at least one visit");
    }
    Element periodNode = required(run, keys, "period");
    Rational period = Numbers.computed(periodNode, "a period");
    if (period.signum() <= 0) {
      throw periodNode.error("a period must be positive, not " + period);
    }
    return new TimedRun(visits(keys.get("prefix")), visits(loop), period);
  }

  private static List<Visit> visits(@Nullable Element list) {
    List<Visit> visits = new ArrayList<>();
    for (Element visit : list(list)) {
      Map<String, Element> keys = visit.fields("a visit with \"region\" and \"time\"", VISIT_KEYS);
      Element region = required(visit, keys, "region");
      visits.add(
          new Visit(
              RegionReader.name(region, region.isList()),
              Numbers.computed(required(visit, keys, "time"), "a time")));
    }
    return visits;
  }

  /** Other tools may keep anything under this key; only whole numbers are figures. */
  private static Map<String, Long> figures(@Nullable Element statistics) {
    Map<String, Long> figures = new LinkedHashMap<>();
    if (statistics != null && statistics.isMapping()) {
      for (Element.KeyValue entry : statistics.entries("figures").values()) {
        if (entry.value().isInteger()
            && entry.value().text("a figure").length() <= LONGEST_FIGURE) {
          figures.put(entry.name(), Long.parseLong(entry.value().text("a figure")));
        }
      }
    }
    return figures;
  }

  private static ConflictMember member(Element member) {
    Map<String, Element> keys =
        member.fields("a requirement with \"owner\" and \"formula\"", MEMBER_KEYS);
    String rule = text(keys.get("rule"));
    String formula = rule == null ? required(member, keys, "formula").text("a formula") : null;
    return new ConflictMember(
        required(member, keys, "owner").text("an owner"), formula, rule, text(keys.get("hint")));
  }

  private static Element required(Element parent, Map<String, Element> keys, String key) {
    Element value = keys.get(key);
    if (value == null) {
      throw parent.error("the key \"" + key + "\" is missing here");
    }
    return value;
  }

  private static List<Element> list(@Nullable Element node) {
    return node == null ? List.of() : node.items("a list");
  }

  private static @Nullable String text(@Nullable Element node) {
    return node == null || node.isEmptyText() ? null : node.text("text");
  }

  private static @Nullable Boolean flag(@Nullable Element node) {
    return node == null
        ? null
        : node.choice("a truth value", List.of("true", "false")).equals("true");
  }
}
