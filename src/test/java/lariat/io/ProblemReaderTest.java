package lariat.io;

import static lariat.io.Samples.EVERYTHING;
import static lariat.io.Samples.ROADS;
import static lariat.io.Samples.meaning;
import static lariat.io.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lariat.InputException;
import lariat.mitl.Formula;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProblemReaderTest {
  @Test
  void readsEveryKey() {
    Problem problem = problem(EVERYTHING);
    Agent second = problem.agents().get(1);
    assertThat(Samples.moves(second))
        .containsEntry("0,0", Map.of("0,0", "1", "1,0", "2/3", "0,1", "4"))
        .containsEntry("lift", Map.of("lift", "1", "2,1", "5", "top floor", "8"))
        .containsEntry("cellar", Map.of("cellar", "1"))
        .hasSize(8);
    assertThat(second.wts().starts()).containsExactly("0,0", "1,1");
    assertThat(second.wts().labels())
        .isEqualTo(Map.of("home", Set.of("0,0"), "goal", Set.of("lift")));
    assertThat(second.tasks()).hasToString("[!home U goal, G F[0,T] home]");
    assertThat(problem.teamTasks()).hasToString("[F[0,T] (all.goal & !r1.home)]");
    assertThat(problem.avoidsCollisions()).isTrue();
    assertThat(problem.shared()).containsExactly("0,0", "lift");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      !(a & b); [!(a & b)]
      !a & !b; [!a & !b]
      !a | b # why; [!a | b]
      !!a; [!!a]
      !F[0,3] a; [!F[0,3] a]
      ![]a; [!G a]
      [!a, !b, ! a]; [!a, !b, !a]
      “F[0,3] a”; [F[0,3] a]
      [‘F[0,3] a’, „[] b“]; [F[0,3] a, G b]
      r1.a; [r1.a]
      """)
  void readsAFormulaAsTyped(String typed, String tasks) {
    assertThat(problem(ROADS + "    task: " + typed).agents().get(0).tasks()).hasToString(tasks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      task: [F[0,4] a]; quote it
      task: [F(1,4) a]; quote it
      task: [] a; quote it
      task: []<> a; quote it
      task: ! "a"; quote
      task: !!str a; tag
      task:; found nothing
      task: Fa; did you mean 'F a'
      task: all.a; belongs in 'team'
      Start: lab; repeated
      wait: 1,5; not a comma
      speed: 0; positive
      moves: 2; 'grid' or 'map'
      edges: [a, b, 1]; a move [from, to, duration]
      edges: *roads; no anchor
      edges: &self [*self]; no anchor
      """)
  void refusesWhatItCannotReadAsMeant(String line, String cause) {
    assertRefused(ROADS + "    " + line, "p.yaml:6:", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      [2, 1], lift; [2, 0], lift; blocked
      [2, 1], lift; [-1, 1], lift; outside
      home: [0, 0]; home: 0,0; a comma ends a value
      {T: 30}; {T: 1,5}; a comma ends a value
      {T: 30}; {t: 30}; did you mean 't'
      {T: 30}; {inf: 30}; cannot name a parameter
      avoid; yes; allow or avoid or reserve
      [[0, 0], lift]; [lif]; did you mean 'lift'
      r2:; all:; no agent may be named
      wait: 1; task: home; cannot be a default
      wait: 1; map: a.map; not both
      grid: |; grid:; grid: |
      goal; True; both a constant and a label
      """)
  void refusesASlip(String right, String wrong, String cause) {
    assertRefused(EVERYTHING.replace(right, wrong), "p.yaml:", cause);
  }

  @Test
  void showsIndependentErrorsTogetherWithCarets() {
    assertThatThrownBy(
            () ->
                problem(
                    ROADS.replace("start: dock", "start: dok")
                        + "    task: >\n      F a\n      & G bb\nteem: a"))
        .hasMessage(
            """
            p.yaml:9:1: unknown key 'teem'; did you mean 'team'?
              teem: a
              ^
            p.yaml:8:11: r1 has no label 'bb'; did you mean 'b'?
                    & G bb
                        ^
            p.yaml:3:12: there is no region named 'dok'; did you mean 'dock'?
                  start: dok
                         ^""");
  }

  @Test
  void capsAndClipsErrors() {
    String labels =
        IntStream.range(0, 5000).mapToObj(i -> "x" + i).collect(Collectors.joining(" & "));
    assertThatThrownBy(() -> problem(ROADS + "    task: " + labels))
        .message()
        .endsWith("more errors.")
        .hasSizeLessThan(6000);
  }

  @Test
  void placesCountCharactersAndKeepTheTerminalSafe() {
    assertRefused(ROADS + "    edges: [[😀, 😀, \"\\e[2J\"]]", "p.yaml:6:20:", "\\x1b[2J");
  }

  static Stream<byte[]> savedAndTypedForms() {
    return Stream.concat(
        Stream.of("UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM")
            .map(name -> ROADS.getBytes(Charset.forName(name))),
        Stream.of(
                "\uFEFF" + ROADS.replace("\n", "\r\n"),
                ROADS.replace('\n', '\r'),
                ROADS.replace(' ', '\u00A0'),
                ROADS.replace(": ", ":\t").replace("\n", "\t\n\t\n"),
                ROADS.replace("agents", "AGENTS").replace("links", "Links"),
                ROADS.replace("dock", "“dock”"),
                "---\n" + ROADS + "---\n",
                ROADS.replaceFirst("ü", "u\u0308"),
                Normalizer.normalize(ROADS, Normalizer.Form.NFD))
            .map(Samples::utf8));
  }

  @ParameterizedTest
  @MethodSource("savedAndTypedForms")
  void readsAFileHoweverItWasSaved(byte[] content) {
    assertThat(meaning(problem(content))).isEqualTo(meaning(problem(ROADS)));
  }

  @Test
  void aLegacyCodePageMattersOnlyToNames() {
    Charset western = Charset.forName("windows-1252");
    String ascii = ROADS.replace("ü", "ue");
    assertThat(meaning(problem(("# Größe\n" + ascii).getBytes(western))))
        .isEqualTo(meaning(problem(ascii)));
    assertThatThrownBy(() -> problem(ROADS.getBytes(western)))
        .hasMessageStartingWith("p.yaml:4:20:")
        .hasMessageContaining("UTF-8");
  }

  @Test
  void refusesASecondDocument() {
    assertRefused(ROADS + "---\nteam: a", "p.yaml:7:1:", "second YAML document");
  }

  @Test
  void namesMayHoldDots() {
    Problem problem =
        problem(
            "agents: {1.5: {start: a, wait: 1, labels: {1.10: a}, task: F 1.10}}\nteam: [all.1.10, 1.10]");
    assertThat(problem.teamTasks())
        .containsExactly(new Formula.Atom("all", "1.10"), new Formula.Atom(null, "1.10"));
  }

  @Test
  void overridesOnlyDeclaredParameters() {
    byte[] content = Samples.utf8(EVERYTHING);
    Problem problem = ProblemReader.read(content, "p.yaml", Path.of(""), Map.of("T", Rational.ONE));
    assertThat(((Formula.Temporal) problem.teamTasks().get(0)).interval().contains(Rational.of(2)))
        .isFalse();
    assertThatThrownBy(
            () -> ProblemReader.read(content, "p.yaml", Path.of(""), Map.of("t", Rational.ONE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did you mean 'T'");
  }

  @Test
  void agentsThatMoveAlikeShareAGraph(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.map"), Samples.MAP);
    Path file =
        Files.writeString(
            folder.resolve("p.yaml"),
            """
        workspace: {start: [0, 0], map: a.map, wait: 1}
        agents:
          a:
          b: {map: ./a.map, speed: 1, moves: 1.0}
          c: {speed: 2}
          d: {grid: [..], links: [[[0, 0], x, 1]]}
          e: {grid: [..], links: [[[0, 0], x, 1]]}
        """);
    List<Graph> graphs =
        ProblemReader.read(file).agents().stream().map(agent -> agent.wts().graph()).toList();
    assertThat(graphs.get(0)).isSameAs(graphs.get(1)).isNotSameAs(graphs.get(2));
    assertThat(graphs.get(0).grid()).isEqualTo(graphs.get(2).grid());
    assertThat(graphs.get(3)).isSameAs(graphs.get(4));
    assertThat(graphs.get(3).size()).isEqualTo(3);
  }

  @Test
  void agentsShareAnInheritedLabel() {
    List<Agent> agents =
        problem("workspace: {start: a, wait: 1, labels: {p: a}}\nagents: {r1: {}, r2: {}}")
            .agents();
    assertThat(agents.get(0).wts().labels().get("p"))
        .containsExactly("a")
        .isSameAs(agents.get(1).wts().labels().get("p"));
  }

  @Test
  void takesTenThousandAgentsAndNoMore() {
    String text =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "  r" + i + ":\n")
            .collect(Collectors.joining("", "workspace: {start: a, wait: 1}\nagents:\n", ""));
    assertThat(problem(text).agents()).hasSize(10_000);
    assertRefused(text + "  more:", "p.yaml:10003:3:", "10,000 agents");
  }

  @Test
  void refusesWhatIsBeyondALimit() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    StringBuilder chain = new StringBuilder(bomb);
    for (int i = 1; i < 200; i++) {
      bomb.append("a%d: &a%d [*a%d, *a%3$d]\n".formatted(i, i, i - 1));
      chain.append("a%d: &a%d [*a%d]\n".formatted(i, i, i - 1));
    }
    assertRefused(bomb.toString(), "p.yaml:", "64 MB");
    assertRefused(chain.toString(), "p.yaml:", "100 levels");
    assertRefused("agents: " + "[".repeat(100_000), "p.yaml:1:", "100 levels");
    assertRefused(
        "agents:\n r:\n  start: 0,0\n  grid: |\n" + ("   " + ".".repeat(2001) + "\n").repeat(2000),
        "p.yaml:2004:",
        "4,000,000 regions");
    assertThatThrownBy(() -> problem(new byte[SourceText.MAX_BYTES + 1]))
        .hasMessageContaining("64 MB");
  }

  private static void assertRefused(String text, String place, String cause) {
    assertThatThrownBy(() -> problem(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(place)
        .hasMessageContaining(cause);
  }
}
