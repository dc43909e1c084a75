package lariat.proof;

import lariat.instance.Robot;
import lariat.smt.Sum;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * If a literal holds, a robot counts as in a zone from one of its arrivals on.
 *
 * @param entry the tick of that arrival
 * @param end null if it stays for ever
 */
record Presence(int literal, Robot robot, Zone zone, Sum entry, @Nullable End end) {
  /** A tick up to which it is there, and its last arrival up to that tick. */
  record End(Sum tick, Sum lastArrival) {}
}
