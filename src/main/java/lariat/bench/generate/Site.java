package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A connected map to place agents on. */
interface Site {
  RoadMap network();

  /** The places that an agent can be in. */
  List<Integer> places();

  /** A place as a problem file names it. */
  String name(int place);

  /** A duration of the network as a problem file writes it. */
  String time(long duration);

  /** The network's duration for one unit of time. */
  long unit();

  /** The network's duration of one wait. */
  long pause();

  /** Writes the workspace's keys for the map. */
  void writeMap(Draft draft);

  /** Writes the workspace's keys for the map and for waiting. */
  default void write(Draft draft) {
    writeMap(draft);
    draft.line("  wait: %s", time(pause()));
  }

  /** Random places, which differ for as long as the map has more. */
  default int[] draw(int count, Random random) {
    List<Integer> deck = new ArrayList<>(places());
    int[] drawn = new int[count];
    for (int i = 0; i < count; i++) {
      if (i % deck.size() == 0) {
        Collections.shuffle(deck, random);
      }
      drawn[i] = deck.get(i % deck.size());
    }
    return drawn;
  }
}
