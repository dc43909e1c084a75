package lariat.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import lariat.engine.Dispatch;

/** Writes a dispatch as JSON, with one step a line. */
public final class DispatchWriter {
  private DispatchWriter() {}

  public static void write(Dispatch dispatch, Writer out) throws IOException {
    out.write("{\"format\": 1, \"until\": " + string(dispatch.until()));
    if (!dispatch.warnings().isEmpty()) {
      StringJoiner warnings = new StringJoiner(",\n  ", ", \"warnings\": [\n  ", "]");
      dispatch.warnings().forEach(warning -> warnings.add(string(warning)));
      out.write(warnings.toString());
    }
    out.write(", \"agents\": {");
    String beforeAgent = "\n  ";
    for (Map.Entry<String, List<Dispatch.Step>> agent : dispatch.steps().entrySet()) {
      out.write(beforeAgent + string(agent.getKey()) + ": [");
      for (Dispatch.Step step : agent.getValue()) {
        out.write((step.number() == 1 ? "\n    " : ",\n    ") + step(step));
      }
      out.write("]");
      beforeAgent = ",\n  ";
    }
    out.write("}}\n");
  }

  private static String step(Dispatch.Step step) {
    String what =
        step.go() != null
            ? "\"go\": " + string(step.go())
            : step.serve() != null
                ? "\"serve\": " + string(step.serve())
                : "\"stay\": " + string(step.end().minus(step.start()));
    StringJoiner after = new StringJoiner(", ", ", \"after\": [", "]").setEmptyValue("");
    step.after()
        .forEach(
            (agent, number) ->
                after.add("{\"agent\": " + string(agent) + ", \"step\": " + number + "}"));
    return "{\"step\": %s, %s, \"start\": %s, \"end\": %s%s}"
        .formatted(step.number(), what, string(step.start()), string(step.end()), after);
  }

  private static String string(Object text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text.toString())) + '"';
  }
}
