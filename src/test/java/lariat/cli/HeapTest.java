package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.MemoryUsage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeapTest {
  @Test
  void onlyAPoolAtItsKnownLimitIsFull() {
    assertThat(Heap.isFull(new MemoryUsage(0, 995, 1000, 1000))).isTrue();
    assertThat(Heap.isFull(new MemoryUsage(0, 900, 1000, 1000))).isFalse();
    assertThat(Heap.isFull(new MemoryUsage(0, 1000, 1000, -1))).isFalse();
  }

  @Test
  void aProblemThatFillsTheHeapIsUnknown(@TempDir Path folder) throws Exception {
    Path problem =
        Files.writeString(
            folder.resolve("p.yaml"),
            "agents: {r: {start: a, links: [" + "[a, b, 1], ".repeat(300_000) + "]}}");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                problem.toString(),
                "--engine",
                "automata")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("unknown: Java ran out of memory")
        .doesNotContain("\tat ");
    assertThat(process.waitFor()).isEqualTo(ExitCode.UNKNOWN);
  }
}
