package lariat.smt.z3;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Context;
import com.microsoft.z3.Native;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lariat.Lariat;
import lariat.LariatException;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A process loads Z3 once, so each case starts its own. {@code .ci/elsewhere} tries the jar. */
@EnabledOnOs(OS.LINUX)
class InstallationTest {
  private static final String BUNDLED =
      "com/microsoft/z3/linux/" + System.getProperty("os.arch") + "/libz3.so";

  @TempDir Path folder;
  private String searchPath = "";

  /** A program that uses Lariat as a library. */
  static final class HostProgram {
    public static void main(String[] args) throws IOException {
      try {
        if (args[0].equals("crowded")) {
          crowd();
        }
        Result result =
            new Lariat()
                .solve(
                    Lariat.readProblem(Path.of("benchmarks/paper/meeting.yaml")),
                    Options.defaults().withEncoding("tick"));
        System.out.println(result instanceof Result.Unknown none ? none.reason() : "solved");
        Files.readAllLines(Path.of("/proc/self/maps")).stream()
            .filter(line -> line.contains("libz3") && !line.contains("libz3java"))
            .forEach(System.out::println);
      } catch (LariatException e) {
        System.out.println(e.getMessage());
      }
    }

    private static final List<Context> OWN = new ArrayList<>();

    /** Takes more than Lariat's limit, while Lariat is at work. */
    private static void crowd() {
      try (Z3Constraints busy = new Z3Constraints(Budget.of(Options.defaults()), false)) {
        while (Native.getEstimatedAllocSize() >> 20 < 200) {
          OWN.add(new Context());
        }
        busy.poll();
      } catch (Stopped e) {
        System.out.println("meanwhile: " + e.reason());
      }
    }
  }

  private String host(String task, String... options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            folder.resolve("classes") + ":" + System.getProperty("java.class.path"),
            HostProgram.class.getName(),
            task));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().merge("LD_LIBRARY_PATH", searchPath, (old, more) -> more + ":" + old);
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }

  /** A copy of the bundled library, with one of its texts replaced. */
  private Path copy(String name, String text, String replacement) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    try (InputStream library = ClassLoader.getSystemResourceAsStream(BUNDLED)) {
      String bytes = new String(library.readAllBytes(), ISO_8859_1);
      assertThat(bytes.contains(text)).isTrue();
      return Files.writeString(file, bytes.replace(text, replacement), ISO_8859_1);
    }
  }

  /** Like the builds of others, it does not call itself {@code libz3.so}. */
  private Path ownLibrary() throws IOException {
    return copy("my z3/libz3.so.4", "libz3.so\0", "libz3.x4\0");
  }

  @Test
  void aZ3OnTheSearchPathIsPassedOver() throws Exception {
    searchPath = "/missing:" + copy("other/libz3.so", "libz3.so", "libz3.so").getParent();
    assertThat(host("solve")).contains("solved", "/libz3.so").doesNotContain("/other/");
  }

  @Test
  void theUsersOwnZ3RunsInPlaceOfTheBundledOne() throws Exception {
    assertThat(host("solve", "-Dlariat.z3.library=" + ownLibrary()))
        .contains("solved", "my z3/libz3.so.4")
        .doesNotContain("/libz3.so\n");
  }

  @Test
  void anOwnZ3ThatCannotRunIsNeverReplacedInSilence() throws Exception {
    assertThat(host("solve", "-Dlariat.z3.library=missing.so"))
        .contains("missing.so: there is no such file", "4.14 or later");
    searchPath = Files.createFile(folder.resolve("libz3.so")).getParent().toString();
    assertThat(host("solve", "-Dlariat.z3.library=" + ownLibrary()))
        .contains("would take its place", "LD_LIBRARY_PATH");
  }

  @Test
  void anOwnZ3MustBeAsNewAsTheBinding() {
    assertThat(Z3Choice.isRecent(4, 8) || Z3Choice.isRecent(4, 13)).isFalse();
    assertThat(Z3Choice.isRecent(4, 14) && Z3Choice.isRecent(5, 0)).isTrue();
    assertThat(Z3Library.version()).startsWith(Z3Choice.LEAST_VERSION + ".");
  }

  @Test
  void aSystemThatIsTooOldIsToldTheWaysOut() throws Exception {
    copy("classes/" + BUNDLED, "GLIBCXX_3.4.29", "GLIBCXX_9.9.99");
    assertThat(host("solve"))
        .contains("GLIBCXX_9.9.99", "too old", "libstdc++.so.6 of GCC 12", "-Dlariat.z3.library")
        .contains("--engine automata")
        .doesNotContain("tmpdir");
  }

  @Test
  void onlyAFolderAtFaultGetsAdviceAboutFolders() {
    for (String old :
        List.of(
            "/lib64/libc.so.6: version `GLIBC_2.34' not found",
            "Symbol not found: _x (built for macOS 13.0 which is newer than running OS)",
            "Error loading shared library ld-linux-x86-64.so.2")) {
      assertThat(LoadAdvice.forFailure(new UnsatisfiedLinkError(old))).doesNotContain("tmpdir");
    }
    assertThat(LoadAdvice.forFailure(new UnsatisfiedLinkError("failed to map segment")))
        .contains("tmpdir");
  }

  @Test
  void theHostsContextsCountOnlyForWhatTheyGainDuringASearch() throws Exception {
    assertThat(host("crowded", "-Dlariat.z3.memory=100"))
        .contains("meanwhile: Z3 needs more than 100 MB", "solved");
  }

  @Test
  void lariatsOwnMemoryIsStillLimited() throws Exception {
    assertThat(host("solve", "-Dlariat.z3.memory=1")).contains("Z3 needs more than 1 MB");
  }
}
