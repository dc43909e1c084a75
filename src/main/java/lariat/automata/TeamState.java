package lariat.automata;

/**
 * A state of the {@link ProductBuchiWts}, unpacked. Each agent has the region that it counts as
 * being in, the local state that it is in or has set out for, and the ticks until it gets there.
 */
final class TeamState {
  private static final int FIELDS = 3;
  private static final int REGION = 0;

  /** The local state plus one, or 0 for an agent that has not chosen its start. */
  private static final int LOCAL = 1;

  private static final int TRAVEL = 2;

  private final long[] vector;

  TeamState(long[] vector) {
    this.vector = vector;
  }

  static TeamState unplaced(int agents) {
    return new TeamState(new long[FIELDS * agents]);
  }

  long[] vector() {
    return vector;
  }

  int agents() {
    return vector.length / FIELDS;
  }

  boolean isPlaced(int agent) {
    return vector[FIELDS * agent + LOCAL] != 0;
  }

  int region(int agent) {
    return (int) vector[FIELDS * agent + REGION];
  }

  int local(int agent) {
    return (int) vector[FIELDS * agent + LOCAL] - 1;
  }

  long travel(int agent) {
    return vector[FIELDS * agent + TRAVEL];
  }

  /** Who chooses next: the first agent without a start, else the first without a move, else -1. */
  int chooser() {
    boolean started = isPlaced(agents() - 1);
    for (int agent = 0; agent < agents(); agent++) {
      if (started ? travel(agent) == 0 : !isPlaced(agent)) {
        return agent;
      }
    }
    return -1;
  }

  TeamState copy() {
    return new TeamState(vector.clone());
  }

  void set(int agent, int region, int local, long travel) {
    vector[FIELDS * agent + REGION] = region;
    vector[FIELDS * agent + LOCAL] = local + 1L;
    vector[FIELDS * agent + TRAVEL] = travel;
  }
}
