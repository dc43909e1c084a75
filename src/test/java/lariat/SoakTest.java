package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Native;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import javax.management.JMException;
import javax.management.ObjectName;
import lariat.RandomPlanted.Size;
import lariat.conformance.cases.RandomProblems;
import lariat.engine.Options;
import lariat.engine.Progress;
import lariat.engine.Result;
import lariat.model.Problem;
import lariat.smt.RandomErrands;
import org.junit.jupiter.api.Test;

/**
 * Random problems of every size through every method, in one JVM. {@code -Dsoak=N} sets the number
 * of solves, and {@code -Dsoak.from} the first seed. A rejected plan or a crash makes a solve
 * throw.
 */
class SoakTest {
  /** Whenever a search is stopped, it must not be wrong. */
  private static final Options BRIEF = Options.defaults().withTimeout(Duration.ofMillis(60));

  private static final int REPORTS = 10;
  private static final Path STATUS = Path.of("/proc/self/status");

  @Test
  void noTwoMethodsDisagree() throws IOException, JMException {
    int wanted = Integer.getInteger("soak", 450);
    Map<String, Integer> tally = new TreeMap<>();
    int solves = 0;
    int reports = 0;
    for (long seed = Integer.getInteger("soak.from", 0); solves < wanted; seed++) {
      Size size = size(seed);
      Problem problem =
          size != null
              ? new RandomPlanted(seed, size).problem()
              : seed % 4 == 0
                  ? Lariat.parseProblem(new RandomErrands(new Random(seed * 7919)).problem())
                  : new RandomProblems(seed * 7919).free();
      Map<String, String> verdicts = verdicts(problem);
      boolean hasPlan = size != null || verdicts.containsValue("Solved");
      assertThat(hasPlan && verdicts.containsValue("Infeasible"))
          .as("seed %d: %s", seed, verdicts)
          .isFalse();
      verdicts.forEach((name, verdict) -> tally.merge(name + " " + verdict, 1, Integer::sum));
      tally.merge("size " + size, 1, Integer::sum);
      solves += verdicts.size();
      if (System.getProperty("soak") != null && solves >= (reports + 1L) * wanted / REPORTS) {
        reports++;
        System.out.println(solves + " solves, " + memory() + ": " + tally);
      }
    }
    assertThat(tally).containsKeys("smt Solved", "smt Infeasible", "LEG Solved");
  }

  /** Z3 keeps a count for each thread, and never hears the rest of it from one that ends. */
  @Test
  void solvesShareTheirThreads() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Options options =
        Options.defaults()
            .withEncoding("tick")
            .withListener(progress -> threads.add(Thread.currentThread()));
    for (int solve = 0; solve < 100; solve++) {
      new Lariat().solve(Trials.line("2", "F goal"), options);
    }
    assertThat(threads).isNotEmpty().hasSizeLessThan(50);
  }

  /** Null for a small problem that may have no plan. */
  private static Size size(long seed) {
    int turn = (int) (seed % 29);
    return turn < Size.values().length ? Size.values()[turn] : turn < 12 ? Size.SMALL : null;
  }

  private static Map<String, String> verdicts(Problem problem) {
    Map<String, Result> results = new LinkedHashMap<>();
    for (Prover prover : Prover.values()) {
      Options options =
          prover == Prover.LIVENESS ? BRIEF.withTimeout(Duration.ofMillis(15)) : BRIEF;
      results.put(prover.name(), prover.solve(problem, options));
    }
    for (String engine : List.of("smt", "portfolio")) {
      Set<String> messages = ConcurrentHashMap.newKeySet();
      results.put(
          engine,
          new Lariat()
              .solve(
                  problem,
                  BRIEF
                      .withEngine(engine)
                      .withListener(progress -> messages.add(progress.message()))));
      assertThat(messages)
          .as(() -> Lariat.toYaml(problem))
          .noneMatch(message -> message.startsWith(Progress.FAULT));
    }
    Map<String, String> verdicts = new LinkedHashMap<>();
    results.forEach((name, result) -> verdicts.put(name, result.getClass().getSimpleName()));
    return verdicts;
  }

  /** The process's figures need Linux, and a heap that is fixed and touched at the start. */
  private static String memory() throws IOException, JMException {
    String counted = "Z3 counts " + (Native.getEstimatedAllocSize() >> 20) + " MB";
    if (!Files.exists(STATUS)) {
      return counted;
    }
    long before = nativeMegabytes();
    // The C library keeps what was freed, so its pages follow the hardest problem so far.
    ManagementFactory.getPlatformMBeanServer()
        .invoke(
            new ObjectName("com.sun.management:type=DiagnosticCommand"),
            "systemTrimNativeHeap",
            null,
            null);
    return counted
        + ", native "
        + before
        + " MB, or "
        + nativeMegabytes()
        + " MB without free pages";
  }

  private static long nativeMegabytes() throws IOException {
    long resident =
        Long.parseLong(Files.readString(STATUS).replaceAll("(?s).*RssAnon:\\s*(\\d+).*", "$1"));
    return (resident - (Runtime.getRuntime().totalMemory() >> 10)) >> 10;
  }
}
