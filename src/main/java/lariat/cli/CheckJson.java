package lariat.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lariat.check.CheckReport;
import lariat.check.Collision;
import lariat.check.OrderVerdict;
import lariat.check.RunFault;
import lariat.check.Spare;
import lariat.check.TaskVerdict;
import lariat.mitl.Rational;
import lariat.model.CollectiveRun;
import lariat.model.Service;
import lariat.report.Duty;
import lariat.report.OrderWords;
import org.jspecify.annotations.Nullable;

/** Writes the checker's report as JSON. */
final class CheckJson {
  private final JsonGenerator json;

  private CheckJson(JsonGenerator json) {
    this.json = json;
  }

  static void write(Writer out, Checked checked) throws IOException {
    try (JsonGenerator json = generator(out)) {
      new CheckJson(json).report(checked);
      json.writeRaw('\n');
    }
  }

  /** It indents objects, and leaves the writer open. */
  static JsonGenerator generator(Writer out) throws IOException {
    return new JsonFactory()
        .createGenerator(out)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .setPrettyPrinter(
            new DefaultPrettyPrinter(
                    Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  private void report(Checked checked) throws IOException {
    CheckReport report = checked.report();
    json.writeStartObject();
    json.writeNumberField("format", 1);
    json.writeStringField("verdict", CheckText.word(checked.outcome()));
    json.writeStringField("summary", checked.summary());
    json.writeArrayFieldStart("faults");
    for (RunFault fault : report.faults()) {
      json.writeStartObject();
      json.writeStringField("agent", fault.agent());
      json.writeStringField("description", fault.description());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (report.collision().isPresent()) {
      collision(report.collision().get());
    }
    json.writeArrayFieldStart("tasks");
    for (TaskVerdict task : report.tasks()) {
      task(task);
    }
    json.writeEndArray();
    if (!report.orders().isEmpty()) {
      orders(report.orders());
      loads(Duty.byAgent(report.orders()));
    }
    if (!checked.warnings().isEmpty()) {
      json.writeArrayFieldStart("warnings");
      for (String warning : checked.warnings()) {
        json.writeString(warning);
      }
      json.writeEndArray();
    }
    if (checked.trace() != null) {
      trace(checked.trace());
    }
    json.writeEndObject();
  }

  private void collision(Collision collision) throws IOException {
    json.writeObjectFieldStart("collision");
    time("time", collision.time());
    json.writeStringField(
        "kind", collision.isExclusive() ? "exclusive" : collision.isSwap() ? "swap" : "region");
    json.writeBooleanField("held", collision.isHeld());
    json.writeObjectFieldStart("regions");
    json.writeStringField(collision.agent(), collision.region());
    json.writeStringField(collision.otherAgent(), collision.otherRegion());
    json.writeEndObject();
    json.writeEndObject();
  }

  private void task(TaskVerdict task) throws IOException {
    json.writeStartObject();
    json.writeStringField("owner", task.owner());
    json.writeStringField("formula", task.formula().toString());
    json.writeStringField("verdict", CheckText.word(task.outcome()));
    time("moment", task.moment());
    time("deadline", task.deadline());
    Spare spare = task.spare();
    if (spare != null) {
      time("spare", spare.time());
      json.writeStringField(
          "precision", spare.precision().name().toLowerCase(Locale.ROOT).replace('_', ' '));
      time("tightest", spare.moment());
    }
    json.writeStringField("explanation", task.explanation());
    json.writeEndObject();
  }

  private void orders(List<OrderVerdict> verdicts) throws IOException {
    json.writeArrayFieldStart("orders");
    for (OrderVerdict verdict : verdicts) {
      json.writeStartObject();
      json.writeStringField("order", verdict.order().name());
      json.writeStringField("verdict", OrderWords.status(verdict));
      Service service = verdict.service();
      if (service != null) {
        json.writeStringField("agent", service.agent());
        time("from", service.from());
        time("to", service.to());
      }
      time("slack", verdict.slack());
      json.writeStringField("explanation", verdict.explanation());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void loads(Map<String, Duty> duties) throws IOException {
    json.writeArrayFieldStart("loads");
    for (Map.Entry<String, Duty> duty : duties.entrySet()) {
      for (Duty.Stretch stretch : duty.getValue().stretches()) {
        json.writeStartObject();
        json.writeStringField("agent", duty.getKey());
        time("from", stretch.from());
        time("until", stretch.until());
        json.writeStringField("load", stretch.load().toString());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void trace(Trace trace) throws IOException {
    json.writeArrayFieldStart("trace");
    for (CollectiveRun.Position position : trace) {
      json.writeStartObject();
      time("time", position.time());
      json.writeObjectFieldStart("regions");
      for (Map.Entry<String, String> place : position.regions().entrySet()) {
        json.writeStringField(place.getKey(), place.getValue());
      }
      json.writeEndObject();
      json.writeArrayFieldStart("labels");
      for (String label : trace.labels(position)) {
        json.writeString(label);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void time(String key, @Nullable Rational time) throws IOException {
    if (time != null) {
      json.writeStringField(key, time.toString());
    }
  }
}
