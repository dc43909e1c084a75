package lariat.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A scale with round ends and its ticks. */
record Axis(String title, boolean logarithmic, List<Double> ticks) {
  /** Whole powers of ten round the values, with the twos and fives too if there is room. */
  static Axis logarithmic(String title, double least, double most) {
    double[] steps = most / least > 200 ? new double[] {1} : new double[] {1, 2, 5};
    List<Double> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(least)); ; power++) {
      for (double step : steps) {
        double tick = step * Math.pow(10, power);
        if (tick <= least) {
          ticks.clear();
        }
        ticks.add(tick);
        if (tick >= most && ticks.size() > 1) {
          return new Axis(title, true, ticks);
        }
      }
    }
  }

  /** Whole numbers from zero. */
  static Axis counting(String title, int most) {
    int step =
        Axis.logarithmic(title, Math.max(1, most / 8.0), Math.max(1, most / 4.0)).ticks.stream()
            .filter(tick -> tick * 8 >= most)
            .findFirst()
            .orElseThrow()
            .intValue();
    return new Axis(
        title,
        false,
        IntStream.rangeClosed(0, Math.max(1, (most + step - 1) / step))
            .mapToObj(i -> (double) i * step)
            .toList());
  }

  double least() {
    return ticks.get(0);
  }

  double most() {
    return ticks.get(ticks.size() - 1);
  }

  /** From 0 at the first tick to 1 at the last. */
  double share(double value) {
    return logarithmic
        ? Math.log(value / least()) / Math.log(most() / least())
        : (value - least()) / (most() - least());
  }
}
