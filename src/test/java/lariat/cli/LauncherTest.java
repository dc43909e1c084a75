package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher's own logic, with small scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
  @TempDir Path folder;
  private Path root;

  @BeforeEach
  void makeProject() throws IOException {
    root = folder.resolve("my project");
    Files.createDirectories(root.resolve("src/main"));
    Files.writeString(root.resolve("pom.xml"), "");
    Files.createSymbolicLink(
        folder.resolve("link"),
        script(root.resolve("scripts/lariat"), Files.readString(Path.of("scripts/lariat"))));
    script(folder.resolve("bin/java"), "#!/bin/sh\nfor last; do :; done; echo \"$last\"");
    script(folder.resolve("bin/uname"), "#!/bin/sh\necho here");
    maven("echo chatter; echo build >> builds; sleep 0.2; echo jar > $jar");
  }

  private static Path script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }

  private void maven(String body) throws IOException {
    script(
        folder.resolve("bin/mvn"),
        "#!/bin/sh\nfor last; do :; done; jar=target/${last#*=}\n" + body);
  }

  private Process launch() throws IOException {
    return launcher().start();
  }

  private ProcessBuilder launcher() {
    ProcessBuilder builder = new ProcessBuilder(folder.resolve("link").toString(), "two words");
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return builder;
  }

  private static void assertRan(Process process) throws Exception {
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("two words\n");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void twoFirstRunsBuildOnceAndAStaleJarIsBuiltAgain() throws Exception {
    for (Process process : List.of(launch(), launch())) {
      assertRan(process);
    }
    assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);
    Files.setLastModifiedTime(root.resolve("target/lariat.jar"), FileTime.fromMillis(0));
    assertRan(launch());
    assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(2);
  }

  @Test
  void aFailedBuildIsAFaultAndLeavesNothingBehind() throws Exception {
    maven("echo half > $jar; exit 1");
    assertThat(launch().waitFor()).isEqualTo(4);
    assertThat(root.resolve("target")).isEmptyDirectory();
  }

  private static long deadProcess() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    return ended.pid();
  }

  private Path lock(String owner) throws IOException {
    return Files.createSymbolicLink(
        Files.createDirectories(root.resolve("target")).resolve("lariat.lock"), Path.of(owner));
  }

  private List<String> target() {
    return List.of(root.resolve("target").toFile().list());
  }

  @Test
  void takesOverTheLockOfABuildThatWasKilled() throws Exception {
    lock("here:" + deadProcess());
    Files.writeString(root.resolve("target/lariat-draft-1.jar"), "half");
    assertRan(launch());
    assertThat(target()).hasSize(2).contains("lariat.jar");
  }

  @Test
  void aLockNamesItsHostAndNobodySeesHalfAJar() throws Exception {
    maven("echo jar > $jar; readlink target/lariat.lock > owner; ls target > seen");
    assertRan(launch());
    assertThat(Files.readString(root.resolve("owner"))).matches("here:[0-9]+\n");
    assertThat(Files.readAllLines(root.resolve("seen"))).doesNotContain("lariat.jar");
  }

  @Test
  void aFreshJarIsUsedAndKeptWhoeverHoldsTheLock() throws Exception {
    assertRan(launch());
    long dead = deadProcess();
    for (String owner :
        List.of(
            "there:" + dead, "here:" + dead, "" + dead, "here:" + ProcessHandle.current().pid())) {
      Path lock = lock(owner);
      assertRan(launch());
      Files.delete(lock);
    }
    assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);
  }

  @Test
  void waitsForTheBuildOfAnotherHost() throws Exception {
    String owner = "there:" + deadProcess();
    Path lock = lock(owner);
    Process waiting = launch();
    try (BufferedReader said = waiting.errorReader()) {
      assertThat(said.readLine()).contains("waiting", owner, "remove");
      Files.writeString(root.resolve("target/lariat.jar"), "jar");
      assertRan(waiting);
    }
    assertThat(Files.readSymbolicLink(lock)).hasToString(owner);
    assertThat(root.resolve("builds")).doesNotExist();
    awaitArchives(1);
  }

  @Test
  void anOldLockOfAnotherHostLapses() throws Exception {
    Path lock = lock("there:1");
    new ProcessBuilder("touch", "-h", "-t", "200001010000", lock.toString()).start().waitFor();
    assertRan(launch());
  }

  @Test
  void anotherJavaRunsWhileItsArchiveIsStillBeingMade() throws Exception {
    assertRan(launch());
    Path hold = Files.createFile(folder.resolve("hold"));
    script(
        folder.resolve("bin/java"),
        """
        #!/bin/sh
        case "$*" in *DumpLoadedClassList*) while [ -e "$JAVA_HOME/hold" ]; do sleep 0.1; done ;; esac
        for last; do :; done; echo "$last"
        """);
    assertRan(launch());
    assertRan(launch());
    Files.delete(hold);
    awaitArchives(2);
    assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);
  }

  @Test
  void nodesWithCopiesOfOneJavaShareAnArchive() throws Exception {
    assertRan(launch());
    List<String> before = target();
    Path java = folder.resolve("bin/java");
    script(java, Files.readString(Files.move(java, folder.resolve("elsewhere"))));
    assertRan(launch());
    assertThat(target()).hasSameElementsAs(before);
  }

  @Test
  void aJavaThatCannotRunTheJarIsAFaultEveryTime() throws Exception {
    script(folder.resolve("bin/java"), "#!/bin/sh\nexit 1");
    assertThat(launch().waitFor()).isEqualTo(4);
    assertThat(launch().waitFor()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "101, 1", "3, 3", "1, 4", "134, 4"})
  void exitsWithOneOnlyIfLariatSaysSo(int java, int launcher) throws Exception {
    script(folder.resolve("bin/java"), "#!/bin/sh\ncase $* in *launcher*) exit " + java + "; esac");
    assertThat(launch().waitFor()).isEqualTo(launcher);
  }

  @ParameterizedTest
  @CsvSource({
    "_JAVA_OPTIONS, -XX:+UseG1GC, false",
    "JAVA_TOOL_OPTIONS, -XX:+UseZGC, false",
    "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, false",
    "_JAVA_OPTIONS, -Xmx1g, true"
  })
  void choosesNoSecondCollectorAndNamesTheSettingThatMayBeToBlame(
      String name, String value, boolean serial) throws Exception {
    script(folder.resolve("bin/java"), "#!/bin/sh\ncase $* in *launcher*) echo $*; exit 1; esac");
    ProcessBuilder builder = launcher();
    builder.environment().put(name, value);
    Process process = builder.start();
    assertThat(process.inputReader().readLine().contains("UseSerialGC")).isEqualTo(serial);
    assertThat(process.errorReader().lines()).anyMatch(line -> line.contains(name + "=" + value));
    assertThat(process.waitFor()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "solve, 300000, '', UseParallelGC",
    "solve, 100000, '', UseSerialGC",
    "check, 300000, '', UseSerialGC",
    "solve, 300000, -Xmx500m, UseSerialGC"
  })
  void aLargeProblemGetsALargeHeapUnlessOneIsSet(
      String command, int bytes, String options, String collector) throws Exception {
    script(folder.resolve("bin/java"), "#!/bin/sh\necho $*");
    Files.write(folder.resolve("-a fleet"), new byte[bytes]);
    ProcessBuilder builder = launcher().directory(folder.toFile());
    builder.command().addAll(1, List.of(command, "--", "-a fleet"));
    builder.environment().put("LARIAT_JAVA_OPTS", options);
    String flags = builder.start().inputReader().readLine();
    assertThat(flags).contains(collector).containsOnlyOnce("GC ");
    assertThat(flags.contains("-Xms")).isEqualTo(collector.equals("UseParallelGC"));
  }

  @Test
  void passesOnInputAndSignals() throws Exception {
    script(
        folder.resolve("bin/java"),
        """
        #!/bin/sh
        case $* in *launcher*) ;; *) exit ;; esac
        trap 'echo answer so far; exit 143' TERM
        read -r line; echo "$line"
        while :; do sleep 0.05; done
        """);
    Process process = launch();
    process.outputWriter().append("problem\n").flush();
    assertThat(process.inputReader().readLine()).isEqualTo("problem");
    process.toHandle().destroy();
    assertThat(process.inputReader().readLine()).isEqualTo("answer so far");
    assertThat(process.waitFor()).isEqualTo(143);
  }

  /** Until the work in the background has ended and left so many. */
  private void awaitArchives(int count) throws InterruptedException {
    while (target().stream().filter(name -> name.endsWith(".jsa")).count() < count
        || target().stream().anyMatch(name -> name.contains(".jsa."))) {
      Thread.sleep(20);
    }
  }
}
