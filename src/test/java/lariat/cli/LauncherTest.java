package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's own logic, with small scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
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
    maven("echo chatter; echo build >> builds; sleep 0.2; echo jar > target/lariat.jar");
  }

  private static Path script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }

  private void maven(String body) throws IOException {
    script(folder.resolve("bin/mvn"), "#!/bin/sh\n" + body);
  }

  private Process launch() throws IOException {
    ProcessBuilder builder = new ProcessBuilder(folder.resolve("link").toString(), "two words");
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return builder.start();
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
    maven("echo half > target/lariat.jar; exit 1");
    assertThat(launch().waitFor()).isEqualTo(4);
    assertThat(root.resolve("target")).isEmptyDirectory();
  }

  @Test
  void takesOverTheLockOfABuildThatWasKilled() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Files.createSymbolicLink(
        Files.createDirectory(root.resolve("target")).resolve("lariat.lock"),
        Path.of("" + ended.pid()));
    assertRan(launch());
  }
}
