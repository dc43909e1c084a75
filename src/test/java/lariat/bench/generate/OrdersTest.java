package lariat.bench.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lariat.Lariat;
import lariat.check.CheckReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdersTest {
  @ParameterizedTest
  @CsvSource({"1,5,3,10", "5,5,2,10", "5,5,20,20", "4,8,12,60", "20,14,60,2"})
  void thePlantedPlanServesEveryOrder(int agents, int size, int orders, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      CheckReport report = Planted.orders(agents, size, orders, seed).check();
      assertThat(report.satisfied()).as("seed %d: %s", seed, report.summary()).isTrue();
      assertThat(report.orders()).hasSize(orders);
    }
  }

  @Test
  void thePlantedPlanIsForTheFileThatTheFamilyWrites() {
    assertThat(Family.ORDERS.generate(4, 10, 3, 7)).endsWith(Planted.orders(4, 10, 7, 3).text());
    assertThat(Lariat.parseProblem(Family.ORDERS.generate(4, 10, 3)).orders()).hasSize(20);
  }

  @Test
  void everyKeyAndKindOfTaskOccurs() {
    String text =
        IntStream.range(0, 40)
            .mapToObj(seed -> Family.ORDERS.generate(6, 10, seed))
            .collect(Collectors.joining());
    String keys =
        "capacity load handling takes release due window after within agents priority exclusive";
    for (String key : keys.split(" ", -1)) {
      assertThat(text.contains(key + ":")).as(key).isTrue();
    }
    for (String task : List.of("F G ", "G F[", "G F spot", "'G !", " !any.", "count(@")) {
      assertThat(text.contains(task)).as(task).isTrue();
    }
    assertThat(text.lines()).anyMatch(line -> line.contains("from:") && !line.contains("to:"));
  }

  @Test
  void aWrongNumberOfOrdersIsRefused() {
    assertThatThrownBy(() -> Family.ORDERS.generate(2, 8, 0, 10_001))
        .hasMessageContaining("--orders from 1 to 10000");
    assertThatThrownBy(() -> Family.SHIFT.generate(2, 8, 0, 5))
        .hasMessageContaining("--orders is for the family orders");
  }
}
