package lariat.planner.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import lariat.planner.demand.Moment;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TemporalNetworkTest {
  private static final int SIZE = 6;
  private static final long NONE = -1_000_000;

  @Property(tries = 300, seed = "11")
  void agreesWithLongestPathsBetweenAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    TemporalNetwork network = new TemporalNetwork(SIZE, 0);
    long[][] lags = new long[SIZE][SIZE];
    for (int from = 0; from < SIZE; from++) {
      Arrays.fill(lags[from], NONE);
      lags[from][from] = 0;
    }
    for (int step = 0; step < 30; step++) {
      // Every instant is first put between 0 and 50.
      boolean bounding = step < 2 * SIZE;
      int from = bounding ? step % 2 * (step / 2) : random.nextInt(SIZE);
      int to = bounding ? step / 2 - from : random.nextInt(SIZE);
      long ticks = bounding ? -50 * (step % 2) : random.nextInt(40) - 20;
      boolean fits = lags[to][from] + ticks <= 0;
      assertThat(network.order(new Moment(from, ticks, 0), new Moment(to, 0, 0))).isEqualTo(fits);
      for (int a = 0; a < SIZE && fits; a++) {
        for (int b = 0; b < SIZE; b++) {
          lags[a][b] = Math.max(lags[a][b], lags[a][from] + ticks + lags[to][b]);
        }
      }
    }
    assertThat(network.earliest()).isEqualTo(lags[0]);
    assertThat(network.latest()).isEqualTo(Arrays.stream(lags).mapToLong(row -> -row[0]).toArray());
  }
}
