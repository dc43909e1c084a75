package lariat.automata;

/** Where an edge of a {@link TimedBuchiAutomaton} leads, and what it does to the clocks. */
public final class Edge {
  /** The source of a clock that starts from 0. */
  public static final int RESET = -1;

  private final Location target;
  private final int[] sources;

  Edge(Location target, int[] sources) {
    this.target = target;
    this.sources = sources;
  }

  public Location target() {
    return target;
  }

  /**
   * The clock of the source location whose value a clock of the target keeps, or {@link #RESET}.
   */
  public int source(int clock) {
    return sources[clock];
  }
}
