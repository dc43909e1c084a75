package lariat.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import lariat.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Damaged files give a value or an input error. {@code -Djqwik.tries.default=N} runs longer. */
class ReaderFuzzTest {
  private static final List<String> TOKENS =
      List.of(
          ("[~]~{~}~[]~{}~,~:~: ~- ~? ~\n~\n  ~\t~ ~#~!~&a ~*first~<<~|~>~\"~'~\\~\\u~\"\\UFFFFFFFF\"~\"\\ud800\"~%~---\n~“~”~😀~\u0085~\u00A0~\uFEFF"
                  + "~0~-1~1/0~1e9~99999999999~.~@~null~true~all~r1~map: ~grid: ~start: ~labels: ~[0, 0]~1,1")
              .split("~"));

  @Property(seed = "4")
  void problems(@ForAll Random random) {
    List<String> samples = List.of(Samples.EVERYTHING, Samples.ROADS, Samples.ORDERS);
    byte[] content = damage(samples.get(random.nextInt(samples.size())), random);
    valueOrInputError(() -> Samples.problem(content))
        .ifPresent(
            problem ->
                assertThat(Samples.meaning(Samples.problem(ProblemWriter.toYaml(problem))))
                    .isEqualTo(Samples.meaning(problem)));
  }

  @Property(seed = "5")
  void maps(@ForAll Random random) {
    byte[] content = damage(Samples.MAP, random);
    valueOrInputError(() -> MapReader.read(SourceText.decode(content, "m.map")))
        .ifPresent(grid -> assertThat(grid.width() * grid.height()).isBetween(1, content.length));
  }

  @Property(seed = "6")
  void results(@ForAll Random random) {
    byte[] content = damage(Samples.RESULT, random);
    valueOrInputError(() -> ResultReader.read(content, "r.json"))
        .ifPresent(
            file ->
                assertThat(ResultReader.read(Samples.utf8(ResultWriter.toJson(file)), "r.json"))
                    .isEqualTo(file));
  }

  private static <T> Optional<T> valueOrInputError(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("^\\w\\.\\w+:\\d+:\\d+: ");
      return Optional.empty();
    }
  }

  private static byte[] damage(String sample, Random random) {
    byte[] bytes = Samples.utf8(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(bytes.length + 1);
      int to = Math.min(bytes.length, from + random.nextInt(random.nextInt(4) == 0 ? 40 : 4));
      int elsewhere = random.nextInt(bytes.length + 1);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      switch (random.nextInt(6)) {
        case 0 -> out.write(random.nextInt(256));
        case 1 ->
            out.write(bytes, elsewhere, Math.min(random.nextInt(30), bytes.length - elsewhere));
        case 2 -> {}
        default -> out.writeBytes(Samples.utf8(TOKENS.get(random.nextInt(TOKENS.size()))));
      }
      out.write(bytes, to, bytes.length - to);
      bytes = out.toByteArray();
    }
    return bytes;
  }
}
