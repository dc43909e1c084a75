package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lariat.io.ProblemReader;
import lariat.model.Graph;
import lariat.model.Problem;

/** An import that succeeded, and questions to the problem that it wrote. */
record ImportRun(String yaml, String err) {
  static final String CASES = "src/test/resources/cases/imports/";

  static ImportRun of(String... args) {
    return checked(Run.of(command(args)));
  }

  static ImportRun ofCase(String name, String format, String... options) throws IOException {
    return ofText(Files.readString(Path.of(CASES + name)), format, options);
  }

  static ImportRun ofText(String text, String format, String... options) {
    return checked(attempt(text, format, options));
  }

  static Run attempt(String text, String format, String... options) {
    return Run.withInput(
        text,
        command(
            Stream.concat(Stream.of("-", "--from", format), Stream.of(options))
                .toArray(String[]::new)));
  }

  private static String[] command(String... args) {
    return Stream.concat(Stream.of("import"), Stream.of(args)).toArray(String[]::new);
  }

  private static ImportRun checked(Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    ImportRun imported = new ImportRun(run.out(), run.err());
    run.err()
        .lines()
        .forEach(
            line ->
                assertThat(imported.header()).contains(line.replace("lariat: warning: ", "# ")));
    return imported;
  }

  String header() {
    return yaml.lines().takeWhile(line -> line.startsWith("#")).collect(Collectors.joining("\n"));
  }

  Problem problem() {
    return ProblemReader.read(yaml.getBytes(UTF_8), "imported", Path.of(""), Map.of());
  }

  Map<String, Set<String>> labels() {
    return problem().agents().get(0).wts().labels();
  }

  List<String> starts() {
    return problem().agents().stream().map(agent -> agent.wts().starts().get(0)).toList();
  }

  String duration(String from, String to) {
    Graph graph = problem().agents().get(0).wts().graph();
    int move = graph.move(graph.find(from), graph.find(to));
    return move < 0 ? "none" : graph.duration(move).toString();
  }

  /** Requires a plan both as the problem stands and with the hints' {@code #} removed. */
  ImportRun solvable() {
    String edited = yaml.replaceAll("# (task:|- |collisions:)", "$1");
    edited = edited.contains("\nteam:") ? edited : edited.replace("# team:", "team:");
    assertThat(hasPlan(yaml)).as(yaml).isTrue();
    assertThat(hasPlan(edited)).as(edited).isTrue();
    return this;
  }

  /** Whether the team can do this in place of its hint, without collisions. */
  boolean allows(String task) {
    return hasPlan(
        yaml.replaceAll("# (team:|-) F .*", "$1 " + task).replace("# collisions:", "collisions:"));
  }

  private static boolean hasPlan(String problem) {
    Run solved = Run.withInput(problem, "solve", "-");
    assertThat(solved.exit()).as(problem + solved.out() + solved.err()).isIn(0, 1);
    return solved.exit() == 0;
  }
}
