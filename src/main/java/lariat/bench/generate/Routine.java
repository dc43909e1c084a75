package lariat.bench.generate;

import java.util.Set;

/** Where the robots of a {@link Planter} go, and how long they stay. */
interface Routine {
  /** The number of halts for one more robot. */
  int errands();

  int goal(Walk walk, int errandsLeft);

  /** The number of waits for a robot that has reached its goal, or has given it up. */
  long waits(Walk walk, int goal);

  /** How often a blocked robot asks for a goal again before it halts where it is. */
  default int retries() {
    return 0;
  }

  /** The places that must be clear of others before a robot enters one, itself included. */
  default Set<Integer> room(int place) {
    return Set.of(place);
  }
}
