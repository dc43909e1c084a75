package lariat.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lariat.instance.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Step 3: the local Büchi WTSs side by side. Agents that have arrived choose their next moves one
 * at a time, so that a state has few successors however large the team is. Once all are under way,
 * time passes to the next arrival, and everybody who is due then arrives in one position.
 */
final class ProductBuchiWts {
  /** The delay of a step that is only a choice, and reaches no position of the collective run. */
  static final long NO_POSITION = -1;

  private final Instance instance;
  private final List<LocalBuchiWts> locals;
  private final StateTable states = new StateTable();

  /**
   * A transition.
   *
   * @param delay the ticks since the last position, or {@link #NO_POSITION}
   */
  record Step(TeamState target, long delay) {}

  ProductBuchiWts(Instance instance, List<LocalBuchiWts> locals) {
    this.instance = instance;
    this.locals = locals;
  }

  int size() {
    return states.size();
  }

  int number(TeamState state) {
    return states.add(state.vector());
  }

  TeamState state(int number) {
    return new TeamState(states.get(number));
  }

  LocalBuchiWts local(int agent) {
    return locals.get(agent);
  }

  /** Whether each agent that has a start could still fulfil its own task, were it alone. */
  boolean canAccept(TeamState state) {
    for (int agent = 0; agent < locals.size() && state.isPlaced(agent); agent++) {
      if (!local(agent).search().accepts(state.local(agent))) {
        return false;
      }
    }
    return true;
  }

  /** Adds the agents' acceptance sets that a state is not in. */
  void addPutOff(TeamState state, BitSet sets) {
    for (int agent = 0; agent < locals.size() && state.isPlaced(agent); agent++) {
      sets.or(local(agent).putOff(state.local(agent)));
    }
  }

  /** The step in which the chooser picks a local state, or null if that can lead to no plan. */
  @Nullable Step step(TeamState state, int chooser, int choice) {
    LocalBuchiWts local = local(chooser);
    if (local.search().hasRejected(choice)) {
      return null;
    }
    boolean starting = !state.isPlaced(chooser);
    TeamState next = state.copy();
    if (starting) {
      next.set(chooser, local.region(choice), choice, 0);
    } else {
      next.set(
          chooser, state.region(chooser), choice, local.duration(state.local(chooser), choice));
    }
    if (instance.reservesRegions()
        ? isRefused(next, chooser)
        : instance.keepsRobotsApart() && collides(next, chooser, starting)) {
      return null;
    }
    if (starting) {
      return new Step(next, chooser == locals.size() - 1 ? 0 : NO_POSITION);
    }
    return new Step(next, next.chooser() < 0 ? passTime(next) : NO_POSITION);
  }

  int destination(TeamState state, int agent) {
    return local(agent).region(state.local(agent));
  }

  private long passTime(TeamState state) {
    long delay = Long.MAX_VALUE;
    for (int agent = 0; agent < locals.size(); agent++) {
      delay = Math.min(delay, state.travel(agent));
    }
    for (int agent = 0; agent < locals.size(); agent++) {
      long left = state.travel(agent) - delay;
      state.set(
          agent,
          left == 0 ? destination(state, agent) : state.region(agent),
          state.local(agent),
          left);
    }
    return delay;
  }

  /**
   * Every collision happens at the end of one of two moves that overlap in time, so it is enough to
   * hold each new move against those under way.
   */
  private boolean collides(TeamState state, int mover, boolean starting) {
    int from = state.region(mover);
    int to = destination(state, mover);
    for (int other = 0; other < locals.size() && state.isPlaced(other); other++) {
      if (other != mover && (starting || state.travel(other) > 0)) {
        int otherFrom = state.region(other);
        int otherTo = destination(state, other);
        long lead = state.travel(other) - state.travel(mover);
        boolean swap =
            lead == 0
                && sameName(mover, to, other, otherFrom)
                && sameName(mover, from, other, otherTo);
        if (swap
            || sharePlace(mover, lead < 0 ? from : to, other, lead > 0 ? otherFrom : otherTo)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Under {@code reserve}: whether another holds where an agent is bound, or comes towards it. */
  private boolean isRefused(TeamState state, int mover) {
    int to = destination(state, mover);
    int fromId = id(mover, state.region(mover));
    for (int other = 0; other < locals.size() && state.isPlaced(other); other++) {
      int otherFrom = state.region(other);
      int otherTo = destination(state, other);
      boolean headOn =
          fromId != id(mover, to)
              && fromId == id(other, otherTo)
              && id(mover, to) == id(other, otherFrom);
      if (other != mover
          && (headOn
              || sharePlace(mover, to, other, otherFrom)
              || sharePlace(mover, to, other, otherTo))) {
        return true;
      }
    }
    return false;
  }

  private int id(int agent, int region) {
    return instance.regionId(local(agent).robot(), region);
  }

  private boolean sameName(int agent, int region, int other, int otherRegion) {
    int place = instance.place(local(agent).robot(), region);
    return place >= 0 && place == instance.place(local(other).robot(), otherRegion);
  }

  private boolean sharePlace(int agent, int region, int other, int otherRegion) {
    if (!instance.hasExclusiveRegions()) {
      return sameName(agent, region, other, otherRegion);
    }
    int[] taken = instance.places(local(other).robot(), otherRegion);
    for (int place : instance.places(local(agent).robot(), region)) {
      if (Arrays.binarySearch(taken, place) >= 0) {
        return true;
      }
    }
    return false;
  }
}
