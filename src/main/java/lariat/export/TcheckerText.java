package lariat.export;

import java.util.List;
import java.util.StringJoiner;

/** Declarations in TChecker's language. */
final class TcheckerText {
  private final Lines out = new Lines();

  void line(Object... parts) {
    out.add(parts);
  }

  void comment(String text) {
    out.add("# ", Escapes.comment(text));
  }

  void process(String name, String description) {
    out.add();
    comment(description);
    out.add("process:", name);
  }

  void variable(String name, int least, int greatest, int initial) {
    out.add("int:1:", least, ":", greatest, ":", initial, ":", name);
  }

  /** Each attribute is a key, a colon, and perhaps a value. */
  void location(String process, String name, String... attributes) {
    out.add("location:", process, ":", name, "{", String.join(" : ", attributes), "}");
  }

  void edge(
      String process,
      String from,
      String to,
      String event,
      List<String> guard,
      List<String> statements) {
    StringJoiner attributes = new StringJoiner(" : ", "{", "}");
    if (!guard.isEmpty()) {
      attributes.add("provided: " + String.join(" && ", guard));
    }
    if (!statements.isEmpty()) {
      attributes.add("do: " + String.join("; ", statements));
    }
    out.add("edge:", process, ":", from, ":", to, ":", event, attributes);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
