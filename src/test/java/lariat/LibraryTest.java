package lariat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import lariat.check.Checker;
import lariat.engine.Cancellation;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.mitl.Rational;
import lariat.model.Problem;
import lariat.smt.Encoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  private static final Problem MEETING =
      Lariat.readProblem(Path.of("benchmarks/paper/meeting.yaml"));

  @TempDir Path folder;

  @Test
  void onePlannerServesSeveralThreadsAndPrintsNothing() throws Exception {
    Lariat lariat = new Lariat();
    Problem late = Lariat.readProblem(Path.of("benchmarks/paper/meeting-before-8.yaml"));
    List<Callable<Boolean>> jobs = new ArrayList<>();
    for (Options options :
        List.of(
            Options.defaults(),
            Options.defaults().withEncoding("event"),
            Options.defaults().withEncoding("tick"),
            Options.defaults().withEngine("automata"))) {
      jobs.add(
          () ->
              lariat.solve(MEETING, options) instanceof Result.Solved solved
                  && Checker.check(MEETING, solved.plan()).satisfied());
      jobs.add(() -> lariat.solve(late, options) instanceof Result.Infeasible);
    }
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ExecutorService threads = Executors.newFixedThreadPool(jobs.size());
    try {
      System.setOut(new PrintStream(printed));
      System.setErr(System.out);
      for (Future<Boolean> right : threads.invokeAll(jobs)) {
        assertThat(right.get()).isTrue();
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
      threads.shutdown();
    }
    assertThat(printed.toByteArray()).isEmpty();
  }

  @Test
  void aListenerHearsTheSearchAndMayCancelIt() {
    Cancellation cancellation = new Cancellation();
    Result result =
        new Lariat()
            .solve(
                MEETING,
                Options.defaults()
                    .withEncoding("event")
                    .withCancellation(cancellation)
                    .withListener(news -> cancellation.cancel()));
    assertThat(result)
        .isInstanceOfSatisfying(
            Result.Unknown.class, unknown -> assertThat(unknown.reason()).contains("cancelled"));
  }

  @Test
  void problemsAndResultsGoThroughTextAndFiles() {
    Map<String, Rational> values = Map.of("T", Rational.of(8));
    Result.Solved solved =
        (Result.Solved)
            new Lariat()
                .solve(
                    Lariat.parseProblem(Lariat.toYaml(MEETING)).withParameters(values),
                    Options.defaults());
    Lariat.writeResult(folder.resolve("plan.json"), solved, values);
    SavedResult saved = Lariat.readResult(folder.resolve("plan.json"));
    assertThat(saved).isEqualTo(Lariat.parseResult(Lariat.toJson(solved, values)));
    assertThat(saved.parameters()).isEqualTo(values);
    assertThat(((Result.Solved) saved.result()).plan()).isEqualTo(solved.plan());
    assertThatThrownBy(() -> Lariat.parseProblem("agent: 1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("<text>:1:1");
  }

  @Test
  void findsEncodingsThroughAClassLoader() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(Encoding.class.getName()),
        Misfits.Sound.class.getName());
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      assertThat(new Lariat().withPlugins(loader).encodings())
          .extracting(Encoding::name)
          .startsWith("misfit")
          .contains("event");
    }
  }
}
