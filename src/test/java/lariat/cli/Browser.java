package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import lariat.io.Element;
import lariat.io.JsonLoader;
import lariat.io.SourceText;

/** Headless Chromium with one page, driven by the DevTools protocol over a pipe. */
final class Browser implements AutoCloseable {
  /** The address of every request that the page has made. */
  final List<String> requests = new ArrayList<>();

  /** Every exception, console message and entry of the browser's log. */
  final List<String> complaints = new ArrayList<>();

  private final Process process;
  private String session = "";
  private int calls;

  Browser(Path profile) throws IOException {
    // Chromium reads commands from descriptor 3 and answers on 4.
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "exec \"$@\" 3<&0 4>&1 </dev/null >&2",
                "sh",
                System.getProperty("chromium", "chromium"),
                "--headless",
                "--remote-debugging-pipe",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1400,1300",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String target = text(call("Target.createTarget", "'url': 'about:blank'"), "targetId");
    session =
        text(
            call("Target.attachToTarget", "'flatten': true, 'targetId': '" + target + "'"),
            "sessionId");
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", "");
    }
  }

  void open(Path file) throws IOException {
    call("Page.navigate", "'url': " + quoted(file.toUri().toString()));
    while (!evaluate("location.protocol + document.readyState").equals("file:complete")) {
      Thread.yield();
    }
  }

  /** The value of an expression, as text. A promise is awaited. */
  String evaluate(String script) throws IOException {
    Element answer =
        call(
            "Runtime.evaluate",
            "'awaitPromise': true, 'expression': "
                + quoted("Promise.resolve(" + script + ").then(String)"));
    assertThat(answer.optional("an answer", "exceptionDetails")).as(script).isEmpty();
    return text(answer, "result", "value");
  }

  void press(String key) throws IOException {
    press(key, false);
  }

  void press(String key, boolean shift) throws IOException {
    for (String type : List.of("keyDown", "keyUp")) {
      call(
          "Input.dispatchKeyEvent",
          "'type': '%s', 'key': '%s', 'modifiers': %s".formatted(type, key, shift ? 8 : 0));
    }
  }

  /** Turns the wheel, and waits for the page to have seen it. */
  void wheel(double x, double y, int down) throws IOException {
    mouse("mouseMoved", x, y, "'buttons': 0");
    evaluate(
        "void (window.turned = new Promise(done => addEventListener('wheel', done, {once: true})))");
    mouse("mouseWheel", x, y, "'deltaX': 0, 'deltaY': " + down);
    evaluate("window.turned");
  }

  /** A drag by nothing is a click. */
  void drag(double x, double y, double right, double down) throws IOException {
    mouse("mouseMoved", x, y, "'buttons': 0");
    mouse("mousePressed", x, y, "'button': 'left', 'buttons': 1, 'clickCount': 1");
    mouse("mouseMoved", x + right, y + down, "'button': 'left', 'buttons': 1");
    mouse("mouseReleased", x + right, y + down, "'button': 'left', 'clickCount': 1");
  }

  private void mouse(String type, double x, double y, String more) throws IOException {
    call(
        "Input.dispatchMouseEvent",
        "'type': '%s', 'x': %s, 'y': %s, %s".formatted(type, x, y, more));
  }

  private static String quoted(String text) {
    return "'"
        + new String(JsonStringEncoder.getInstance().quoteAsString(text)).replace("'", "\\u0027")
        + "'";
  }

  private static String text(Element node, String... keys) {
    Element inner = node;
    for (String key : keys) {
      inner = inner.required("a message", key);
    }
    return inner.text("text");
  }

  private Element call(String method, String parameters) throws IOException {
    String message =
        "{'id': "
            + ++calls
            + ", 'method': '"
            + method
            + "', 'params': {"
            + parameters
            + "}"
            + (session.isEmpty() ? "" : ", 'sessionId': '" + session + "'")
            + "}\0";
    process.getOutputStream().write(message.replace('\'', '"').getBytes(UTF_8));
    process.getOutputStream().flush();
    while (true) {
      SourceText source = receive();
      Element reply = JsonLoader.load(source);
      if (reply.optional("a message", "id").isPresent()) {
        return reply.required(source.text(), "result");
      }
      switch (text(reply, "method")) {
        case "Network.requestWillBeSent" -> requests.add(text(reply, "params", "request", "url"));
        case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" ->
            complaints.add(source.text());
        default -> {}
      }
    }
  }

  private SourceText receive() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = process.getInputStream().read();
        next != 0;
        next = process.getInputStream().read()) {
      if (next < 0) {
        throw new IOException("Chromium has ended; is it on the PATH, or named by -Dchromium?");
      }
      bytes.write(next);
    }
    return SourceText.decode(bytes.toByteArray(), "Chromium");
  }

  /** Chromium ends when its pipe closes. */
  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
  }
}
