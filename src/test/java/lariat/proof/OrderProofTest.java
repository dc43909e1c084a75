package lariat.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lariat.Lariat;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.mitl.Rational;
import lariat.space.Reachable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proofs that read orders, each at the least bound that has a plan and just below it. */
class OrderProofTest {
  private static final String LINE =
      """
      workspace:
        wait: 1
        links: [[dock, a, 5], [a, b, 10], [b, c, 5], [island, rock, 1]]
        labels: {ends: [dock, c], home: dock}
      agents: {%s}
      orders: {%s}
      %s
      """;
  private static final String ONE = "r1: {start: dock}";

  private static Instance line(String agents, String orders, String rest) {
    String text =
        LINE.formatted(agents == null ? ONE : agents, orders, rest == null ? "" : rest)
            .replace("\\n", "\n");
    return Instance.of(Reachable.part(Lariat.parseProblem(text)));
  }

  private static Optional<String> paths(Instance instance) {
    return PathProof.of(instance, () -> {});
  }

  private static Optional<String> schedule(Instance instance) {
    return ScheduleProof.of(instance, Budget.of(Options.defaults()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          | o: {from: a, to: c, due: @} | 20 | o: for r1, a to c ends at 20 at the earliest, and it is due at 19
          | o: {from: a, to: c, handling: 2, release: 7, due: @} | 26 | ends at 26
          | o: {from: b, handling: 3, due: @} | 18 | the stop at b ends at 18
          | o: {from: {at: b, window: [0, @]}, to: a} | 15 | starts at 15 at the earliest, and its window ends at 14
          | o: {from: {at: a, takes: 2}, to: {at: b, within: @}} | 12 | takes 12 from start to start, and 'within' allows 11
          | o: {from: {at: a, window: [0, @]}, to: {at: b, window: [40, 50], within: 10}} | 30 | starts at 30
          | o: {from: a, to: ends, due: @} | 10 | ends at 10
          r1: {start: dock, wait: 5} | o: {from: {at: a, takes: 1}, to: b, due: @} | 20 | ends at 20
          r1: {start: dock}, r2: {start: c} | o: {from: b, to: c, due: @} | 10 | for r2, b to c ends at 10 at the earliest, and it is due at 9; no other
          r1: {start: dock}, r2: {start: c} | o: {from: b, to: c, due: @, agents: [r1]} | 20 | for r1
          | p: {from: {at: c, after: o.to}, due: @}, o: {from: a, to: c, handling: 1} | 22 | p.from is tied to o.to, which starts at 21
          | o: {from: {at: a, window: [0, @]}}, p: {from: {at: a, after: o.from, within: 3}, release: 30} | 27 | o.from is tied to p.from
          r1: {start: dock}, r2: {start: a} | o: {from: a, to: b}, p: {from: {at: b, after: o.to}, to: {at: c, after: o.from, within: @}} | 15 | 'within' leaves too little time
          r1: {start: dock, speed: 1.00000000000000000001} | o: {from: a, to: c, due: @} | 20 | for r1, a to c
          """)
  void anOrderThatNobodyServesInTimeIsRefutedAtOnce(
      String agents, String orders, int least, String words) {
    Instance enough = line(agents, orders.replace("@", "" + least), null);
    assertThat(paths(enough)).isEmpty();
    assertThat(schedule(enough)).isEmpty();
    Instance tight = line(agents, orders.replace("@", "" + (least - 1)), null);
    assertThat(paths(tight).orElseThrow()).startsWith("orders: ").contains(words);
    assertThat(schedule(tight)).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | {from: a, to: c, load: 3} | its load is 3, and no robot carries more than 1
          | {from: a, to: c, load: 3, agents: [r1]} | its load is 3, and r1 carries 1
          | {from: a, to: island} | r1 can never come to island
          r1: {start: dock, task: G !home}, r2: {start: rock} | {from: a, to: island} | dead ends
          r1: {start: dock}, r2: {start: rock} | {from: a, to: island} | r1 has no way from its start to island; no other
          r1: {start: dock, labels: {x: a}}, r2: {start: a, labels: {y: b}} | {from: x, to: y} | r1 has no place y
          r1: {start: dock, task: G !x, labels: {x: c}} | {from: c} | r1 can never come to c
          r1: {start: dock, wait_at: [a]}, r2: {start: a, capacity: 0} | {from: a, to: b, handling: 2} | r1 cannot wait at b, where the stop takes 2; the rest cannot lift
          r1: {start: dock, edges: [[c, pit, 1]]} | {from: pit, to: a} | r1 has no way from pit to a
          """)
  void anOrderThatNobodyMayServeIsRefutedAtOnce(String agents, String order, String words) {
    assertThat(paths(line(agents, "o: " + order, null)).orElseThrow()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | o: {from: a, to: b, due: @}, p: {from: a, to: b, due: @}, q: {from: a, to: b, due: @} | | 55
          r1: {start: dock, capacity: 2} | o: {from: a, to: b, due: @}, p: {from: a, to: b, due: @}, q: {from: a, to: b, due: @} | | 35
          r1: {start: dock, capacity: 2} | o: {from: a, to: b, handling: 3, due: @}, p: {from: a, to: b, handling: 3, due: @} | | 27
          r1: {start: a, capacity: 1.5} | o: {from: a, to: b, load: 0.5, due: 10}, p: {from: a, to: b, load: 0.75, due: @}, q: {from: a, to: b, due: 10} | | 30
          r1: {start: dock}, r2: {start: c} | o: {from: a, to: b, due: @}, p: {from: a, to: b, due: @} | | 25
          | o: {from: a, to: c, due: @}, p: {from: b, to: a, due: @} | | 35
          | o: {from: a, to: c, due: @}, p: {from: b, to: b, load: 9, agents: [r1], due: 15}, q: {from: dock, release: 1, due: @} | | 40
          | o: {from: {at: a, takes: 4, window: [5, 5]}}, p: {from: a, release: 6, due: @} | | 9
          | o: {from: {at: a, takes: 4, window: [5, 5]}}, p: {from: a, due: 5}, q: {from: b, due: @} | | 19
          r1: {start: dock, task: 'F[0,@] G home'} | o: {from: a, to: b} | | 30
          r1: {start: dock}, r2: {start: b, speed: 2} | o: {from: a, handling: 9, due: @}, p: {from: a, handling: 1, due: @} | collisions: avoid | 15
          r1: {start: dock}, r2: {start: c} | o: {from: a, handling: 9, due: 14}, p: {from: b, due: @} | exclusive: [[a, b]] | 19
          r1: {start: dock, speed: 0.99999999999999999999} | o: {from: a, to: b, due: @}, p: {from: a, to: b, due: @} | | 36
          """)
  void theScheduleRefutesJustWhatIsTooTight(String agents, String orders, String rest, int least) {
    for (int bound : new int[] {least, least - 1}) {
      Instance instance =
          line(
              agents == null ? null : agents.replace("@", "" + bound),
              orders.replace("@", "" + bound),
              rest);
      assertThat(paths(instance)).isEmpty();
      assertThat(schedule(instance).isPresent())
          .as("refuted at %d", bound)
          .isEqualTo(bound < least);
    }
  }

  @Test
  void aClashIsFoundAndNamedAmongManyOrders() {
    String easy =
        IntStream.range(0, 100)
            .mapToObj(i -> "e%d: {from: dock, release: %d, due: %2$d}, ".formatted(i, 100 + i))
            .collect(Collectors.joining());
    String clash =
        "o: {from: a, to: b, release: %d, due: %d}, p: {from: a, to: b, release: %1$d, due: %2$d}";
    assertThat(schedule(line(null, easy + clash.formatted(0, 34), null)).orElseThrow())
        .contains("serves o (a to b, due at 34), p (a to b, due at 34)");
    Budget budget = Budget.of(Options.defaults());
    assertThat(ScheduleProof.ofEachTask(line(null, easy + clash.formatted(500, 529), null), budget))
        .isPresent();
    assertThat(ScheduleProof.ofEachTask(line(null, easy + clash.formatted(500, 530), null), budget))
        .isEmpty();
  }

  @Test
  void anOrderIsHopelessOnlyForItsOwnSake() {
    Instance instance =
        line(
            null,
            """
            o: {from: {at: a, window: [0, 9]}}, p: {from: {at: a, after: o.from, within: 3}, release: 30},
              q: {from: c, due: 19}, r: {from: {at: c, after: q.from}, due: 20}""",
            null);
    assertThat(OrderProof.hopeless(instance, () -> {})).containsOnlyKeys("q");
  }

  /** A loop from a to b and back serves any number of such orders. */
  @Test
  void travelIsAtLeastThatOfTheDearestOrder() {
    String orders = "o: {from: a, to: b}, p: {from: b, to: a}, q: {from: a, to: b}";
    assertThat(TravelBound.of(line(null, orders, null), () -> {})).isEqualTo(Rational.of(15));
    assertThat(TravelBound.of(line(ONE + ", r2: {start: b}", orders, null), () -> {}))
        .isEqualTo(Rational.of(10));
  }
}
