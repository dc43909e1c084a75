package lariat;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.platform.commons.support.ReflectionSupport;

/** Runs the parsers' properties side by side with fresh seeds, for {@code -Dfuzz.seconds=N}. */
@EnabledIfSystemProperty(named = "fuzz.seconds", matches = "\\d+")
class LongFuzzTest {
  private static final String FORMULAS = "lariat.mitl.FormulaParserTest";
  private static final String FILES = "lariat.io.ReaderFuzzTest";

  @Test
  void everyInputGivesAValueOrAnInputError() throws Exception {
    List<Callable<Long>> properties =
        List.of(
            () -> fuzz(FORMULAS, "whatIsPrintedReadsBack"),
            () -> fuzz(FORMULAS, "damagedTextGivesAFormulaOrASyntaxError"),
            () -> fuzz(FILES, "problems"),
            () -> fuzz(FILES, "maps"),
            () -> fuzz(FILES, "results"));
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<Long>> runs = threads.invokeAll(properties);
    threads.shutdown();
    for (Future<Long> run : runs) {
      run.get();
    }
  }

  private static long fuzz(String className, String name) throws ReflectiveOperationException {
    Class<?> type = Class.forName(className);
    Object test = ReflectionSupport.newInstance(type);
    Method property = type.getDeclaredMethod(name, Random.class);
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("fuzz.seconds"));
    Random seeds = new Random();
    long tries = 0;
    for (; System.nanoTime() - end < 0; tries++) {
      long seed = seeds.nextLong();
      assertThatCode(() -> ReflectionSupport.invokeMethod(property, test, new Random(seed)))
          .as("%s with new Random(%dL)", name, seed)
          .doesNotThrowAnyException();
    }
    System.out.println(name + ": " + tries + " tries");
    return tries;
  }
}
