package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual's commands, Java snippets and problems, in a copy of the project. It needs the
 * packaged jar and Maven, so {@code .ci/run} starts it after the build.
 *
 * <p>A command must exit with 0, or with N if it ends in a comment with {@code exit N}. A YAML
 * block is saved under the last file name in the paragraph before it.
 */
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```$");
  private static final Pattern FILE_NAME = Pattern.compile("(?s).*`([\\w-]+\\.yaml)`.*");
  private static final Pattern EXIT = Pattern.compile("(?s).*#.*\\bexits? (?:with )?(\\d).*");

  /** These are what runs this test, or what {@code .ci/elsewhere} runs. */
  private static final Pattern RUN_BY_CI =
      Pattern.compile("(mvn (-B )?verify|\\.ci/run|git clone \\S+.*|cd lariat)\\s*(#.*)?");

  private static final String IMPORTS =
      Stream.of(
              "java.nio.file",
              "java.time",
              "java.util",
              "lariat",
              "lariat.check",
              "lariat.conformance",
              "lariat.engine",
              "lariat.instance",
              "lariat.mitl",
              "lariat.model",
              "lariat.smt",
              "lariat.smt.parts")
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());

  @TempDir Path folder;

  static Stream<String> pages() {
    return Stream.concat(
        Stream.of("README.md", "encodings/README.md", "docs/api.md"),
        Stream.of("docs/tutorial.md").filter(page -> Files.exists(Path.of(page))));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everythingOnThePageRuns(String page) throws Exception {
    Path project = copyOfProject();
    String text = Files.readString(Path.of(page));
    StringBuilder script = new StringBuilder();
    StringBuilder statements = new StringBuilder();
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      String code = block.group(2).stripIndent();
      switch (block.group(1)) {
        case "sh", "bash", "shell" -> script.append(commands(code));
        case "console" ->
            script.append(
                commands(
                    code.replace("\\\n", "")
                        .lines()
                        .filter(line -> line.startsWith("$ "))
                        .map(line -> line.substring(2))
                        .collect(Collectors.joining("\n"))));
        case "yaml" -> script.append(problem(text.substring(0, block.start()).strip(), code));
        case "java" -> statements.append(isFromTemplate(code) ? "" : code);
        default ->
            assertThat(code)
                .as("a block of commands must be marked sh")
                .doesNotContainPattern("^(\\$ |scripts/|lariat |mvn |java )");
      }
    }
    if (!statements.isEmpty()) {
      Files.writeString(
          project.resolve("Snippets.java"),
          IMPORTS
              + "class Snippets { public static void main(String[] args) throws Exception {\n"
              + statements
              + "}}");
      script.append(commands("java -ea -cp target/lariat.jar Snippets.java"));
    }
    assertThat(script).as("what %s has to run", page).isNotEmpty();
    run(project, script.toString());
  }

  private static String commands(String block) {
    StringBuilder script = new StringBuilder();
    for (String command : block.replace("\\\n", "").lines().toList()) {
      if (!command.isBlank() && !command.startsWith("#") && !RUN_BY_CI.matcher(command).matches()) {
        Matcher exit = EXIT.matcher(command);
        script
            .append(command)
            .append("\n[ $? = ")
            .append(exit.matches() ? exit.group(1) : "0")
            .append(" ] || exit 1\n");
      }
    }
    return script.toString();
  }

  /** Saves a whole problem, and requires that it is decided. */
  private static String problem(String before, String yaml) {
    if (yaml.lines().noneMatch(line -> line.startsWith("agents:"))) {
      return "";
    }
    Matcher name = FILE_NAME.matcher(before.substring(before.lastIndexOf("\n\n") + 1));
    String file = name.matches() ? name.group(1) : "unnamed.yaml";
    return "cat >"
        + file
        + " <<'END'\n"
        + yaml
        + "END\nlariat solve "
        + file
        + "\n[ $? -le 1 ] || exit 1\n";
  }

  /** The tutorial's commands build and test the template, and so run what is quoted from it. */
  private static boolean isFromTemplate(String code) throws IOException {
    for (Path file : files(Path.of("encodings/template/src"))) {
      if (Files.readString(file).replaceAll("\\s", "").contains(code.replaceAll("\\s", ""))) {
        return true;
      }
    }
    return false;
  }

  private void run(Path project, String script) throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-x", "-o", "pipefail", "-c", script)
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .merge("PATH", project.resolve("scripts").toString(), (old, own) -> own + ":" + old);
    Process process = builder.start();
    process.getOutputStream().close();
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
  }

  private Path copyOfProject() throws IOException {
    Path project = folder.resolve("my project");
    // The jar comes last, so that the launcher finds it fresh.
    for (String part :
        List.of(
            "pom.xml",
            ".mvn",
            "config",
            "scripts",
            "src",
            "benchmarks",
            "docs",
            "examples",
            "encodings/template/pom.xml",
            "encodings/template/src",
            "target/lariat.jar")) {
      for (Path file : Files.exists(Path.of(part)) ? files(Path.of(part)) : List.<Path>of()) {
        Files.createDirectories(project.resolve(file).getParent());
        Files.copy(file, project.resolve(file));
      }
    }
    return project;
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
