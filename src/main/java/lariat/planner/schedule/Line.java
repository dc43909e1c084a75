package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import lariat.instance.Window;
import lariat.planner.demand.Claim;
import lariat.planner.demand.Handling;
import lariat.planner.demand.Instants;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Reading;
import lariat.space.Zone;

/**
 * One robot's stays in the order in which it makes them: either those that it makes once, or those
 * of its loop. The indices of a loop go on in both directions, into other turns.
 */
final class Line {
  /** Sums of ways that do not exist must not overflow. */
  private static final long LONGEST_WAY = Window.NEVER >> 16;

  private static final int TURNS_TRIED = 3;

  private final boolean loops;
  private final List<Claim> stays = new ArrayList<>();

  /** A place for a new stay, just before the one at an index, and the travel that it adds. */
  record Slot(int index, long travel) {}

  Line(boolean loops) {
    this.loops = loops;
  }

  int size() {
    return stays.size();
  }

  /** Its stays; those of a loop in one turn. Must not be changed. */
  List<Claim> stays() {
    return stays;
  }

  Claim at(int index) {
    return loops
        ? stays.get(Math.floorMod(index, size())).inTurn(Math.floorDiv(index, size()))
        : stays.get(index);
  }

  /** How many stays come before a slot, up to a whole turn. */
  int before(int index) {
    return loops ? size() : index;
  }

  int after(int index) {
    return loops ? size() : size() - index;
  }

  /** Returns the position from which {@link #remove} takes it out again. */
  int add(int index, Claim stay) {
    if (!loops || stays.isEmpty()) {
      stays.add(index, loops ? stay.inTurn(0) : stay);
      return index;
    }
    int position = Math.floorMod(index, size());
    stays.add(position, stay.inTurn(-Math.floorDiv(index, size())));
    return position;
  }

  /** Adds a stay that begins no earlier than any that was added so, at some times. */
  void addInOrder(Claim stay, Timing timing) {
    int index = size();
    if (loops && !stays.isEmpty()) {
      Moment from = stay.demand().from();
      index = size() * (timing.turnsBetween(at(0).demand().from(), from) + 1);
      while (timing.at(at(index - 1).demand().from()) > timing.at(from)) {
        index--;
      }
    }
    // Whatever came after a stay for ever could never be followed by a trip.
    while (!loops
        && index > 1
        && !stay.demand().span().isEndless()
        && at(index - 1).demand().span().isEndless()) {
      index--;
    }
    add(index, stay);
  }

  void remove(int position) {
    stays.remove(position);
  }

  /**
   * The slots between two ticks that the windows and the capacity leave a stay, those with least
   * travel first.
   */
  List<Slot> slots(Claim stay, long from, long until, Timing earliest, Reading reading) {
    Instants instants = reading.instants();
    if (stays.isEmpty()) {
      return List.of(new Slot(0, 0));
    }
    int first = 1;
    int count = size();
    if (loops) {
      int turn = earliest.turnsBetween(at(0).demand().from(), stay.demand().from());
      first = Math.max(0, turn) * size() + 1;
      count = TURNS_TRIED * size();
    }
    Handling stop = stay.demand().handling();
    BitSet bearable = stop == null ? null : bearable(stop, reading.capacity(stay.demand().robot()));
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      // A slot in an earlier turn pushes the whole loop later, so those come last.
      int index = first + (i < 2 * size() ? i : 2 * size() - 1 - i);
      Claim previous = at(index - 1);
      Claim next = after(index) == 0 ? null : at(index);
      if ((bearable == null || bearable.get(index))
          && earliest.at(previous.demand().from()) <= until
          && (next == null || earliest.at(next.demand().to()) >= from)
          && mayFollow(previous, stay, earliest, instants)
          && (next == null || mayFollow(stay, next, earliest, instants))) {
        long travel = way(previous.zone(), stay.zone());
        if (next != null) {
          travel += way(stay.zone(), next.zone()) - way(previous.zone(), next.zone());
        }
        slots.add(new Slot(index, Math.max(0, travel)));
      }
    }
    if (slots.size() > 1) {
      slots.sort(Comparator.comparingLong(Slot::travel));
    }
    return slots;
  }

  /**
   * The slots with room for a stop's load, all the way from its order's other stop if that is in.
   */
  private BitSet bearable(Handling stop, long capacity) {
    BitSet slots = new BitSet();
    int partner = -1;
    long aboard = stop.load();
    for (int index = 0; index < size(); index++) {
      Handling passed = stays.get(index).demand().handling();
      if (passed != null && passed.call().request().equals(stop.call().request())) {
        partner = index;
      } else if (passed != null) {
        aboard += passed.change();
      }
      if (aboard <= capacity) {
        slots.set(index + 1);
      }
    }
    if (partner >= 0 && stop.call().isTo()) {
      slots.clear(slots.nextClearBit(partner + 1), size() + 1);
      slots.clear(0, partner + 1);
    } else if (partner >= 0) {
      slots.clear(0, slots.previousClearBit(partner) + 1);
      slots.clear(partner + 1, size() + 1);
    }
    return slots;
  }

  /** The ticks of shortest paths through its stays, on to a loop, and once round that. */
  long travelWith(Line loop) {
    long entry = loop.size() == 0 ? 0 : Long.MAX_VALUE;
    for (Claim stay : loop.stays) {
      entry = Math.min(entry, way(at(size() - 1).zone(), stay.zone()));
    }
    return travel() + entry + loop.travel();
  }

  private long travel() {
    long travel = 0;
    for (int i = 1, here = 0; i < size() + (loops ? 1 : 0); i++) {
      Zone from = at(here).zone();
      Zone to = at(i).zone();
      travel += way(from, to);
      // A robot that is in a wide zone already is still where it was.
      here = from.size() < to.size() && from.meets(to) ? here : i;
    }
    return travel;
  }

  private static boolean mayFollow(Claim first, Claim second, Timing earliest, Instants instants) {

    long closes = instants.latest(second.demand().from());
    long way = first.zone().distanceTo(second.zone());
    if (way == 0) {
      // Nothing orders these two, so the line would be misleading if they had to swap.
      return earliest.at(first.demand().from()) <= closes;
    }
    return earliest.at(first.demand().to()) + way <= closes;
  }

  static long way(Zone from, Zone to) {
    return Math.min(from.distanceTo(to), LONGEST_WAY);
  }
}
