package lariat.automata;

import java.util.BitSet;

/** A graph of numbered states with generalised Büchi acceptance, as {@link LassoSearch} sees it. */
interface BuchiWts {
  /** No acceptance sets. It must not be changed. */
  BitSet NO_SETS = new BitSet();

  /**
   * The successors of a state, the most promising first.
   *
   * @param neglected acceptance sets that the search has not seen for long; they affect only the
   *     order
   */
  int[] successors(int state, BitSet neglected);

  /** The acceptance sets that a state is not in. The set must not be changed. */
  BitSet putOff(int state);

  /** Whether an accepting run is known to lead on from a state, so that no cycle need be found. */
  boolean isSettled(int state);
}
