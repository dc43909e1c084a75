package lariat.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import lariat.engine.Simulation;

/** Writes a simulation's report as JSON. */
final class SimulationJson {
  private SimulationJson() {}

  static void write(Writer out, Simulation simulation) throws IOException {
    try (JsonGenerator json = CheckJson.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("format", 1);
      json.writeStringField("verdict", simulation.allKept() ? "kept" : "broken");
      json.writeNumberField("runs", simulation.runs());
      json.writeStringField("until", simulation.until().toString());
      json.writeNumberField("collisions", simulation.collisions());
      json.writeNumberField("deadlocks", simulation.deadlocks());
      json.writeStringField("worstDelay", simulation.worstDelay().toString());
      json.writeStringField("worstLateness", simulation.worstLateness().toString());
      json.writeArrayFieldStart("tasks");
      for (Simulation.TaskTally task : simulation.tasks()) {
        json.writeStartObject();
        json.writeStringField("owner", task.owner());
        json.writeStringField("formula", task.formula().toString());
        json.writeNumberField("kept", task.kept());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("orders");
      for (Simulation.OrderTally order : simulation.orders()) {
        json.writeStartObject();
        json.writeStringField("order", order.order());
        json.writeBooleanField("dropped", order.dropped());
        json.writeNumberField("kept", order.kept());
        json.writeStringField("worstLateness", order.worstLateness().toString());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("warnings");
      for (String warning : simulation.warnings()) {
        json.writeString(warning);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
