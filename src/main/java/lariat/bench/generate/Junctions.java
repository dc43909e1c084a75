package lariat.bench.generate;

import java.util.List;
import java.util.stream.IntStream;
import lariat.mitl.Rational;

/** A site whose places are numbered junctions, all of them in use. */
abstract class Junctions implements Site {
  final int junctions;
  final RoadMap network;

  Junctions(int junctions) {
    this.junctions = junctions;
    network = new RoadMap(junctions);
  }

  @Override
  public final RoadMap network() {
    return network;
  }

  @Override
  public final List<Integer> places() {
    return IntStream.range(0, junctions).boxed().toList();
  }

  @Override
  public final String name(int place) {
    return "n" + place;
  }

  @Override
  public final String time(long duration) {
    return Rational.of(duration, unit()).toString();
  }
}
