package lariat.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lariat.instance.Window;
import org.junit.jupiter.api.Test;

/** Timetables against a look at every reservation. */
class TimetableTest {
  private static final int PERIOD = 20;

  /** Some owners come back in every turn, and one in ten parks. */
  private static List<Reservation> draw(Random random) {
    List<Reservation> all = new ArrayList<>();
    for (int owner = random.nextInt(8); owner > 0; owner--) {
      long from = random.nextInt(4 * PERIOD);
      long until = random.nextInt(10) == 0 ? Window.NEVER : from + 1 + random.nextInt(PERIOD - 1);
      int turns = until < Window.NEVER && random.nextBoolean() ? 9 : 1;
      for (int turn = 0; turn < turns; turn++) {
        all.add(new Reservation(owner, 0, from + turn * PERIOD, until + turn * PERIOD));
      }
    }
    return all;
  }

  private static long meeting(List<Reservation> all, long from, long until) {
    return all.stream().filter(held -> held.from() < until && held.until() > from).count();
  }

  @Test
  void countsTheReservationsThatAnIntervalMeets() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<Reservation> all = draw(random);
      Timetable table = new Timetable();
      all.forEach(table::add);
      for (long from = -1; from < 6 * PERIOD; from++) {
        long until = random.nextInt(9) == 0 ? Window.NEVER : from + 1 + random.nextInt(PERIOD);
        assertThat((long) table.count(from, until)).isEqualTo(meeting(all, from, until));
      }
    }
  }

  @Test
  void aVisitThatRecursMeetsEachOwnerOfALaterTurnOnce() {
    for (int seed = 0; seed < 200; seed++) {
      List<Reservation> all = draw(new Random(seed));
      Timetable table = new Timetable();
      // Each question after a change must get a fresh answer.
      for (int added = 0; added < all.size(); added++) {
        table.add(all.get(added));
        assertFolds(table, all.subList(0, added + 1), added % 3 / 2 * PERIOD);
      }
      for (; !all.isEmpty(); all.remove(all.size() - 1)) {
        assertFolds(table, all, 0);
        table.remove(all.get(all.size() - 1));
      }
    }
  }

  private static void assertFolds(Timetable table, List<Reservation> all, long first) {
    Timetable folded = table.folded(first, PERIOD);
    for (long tick = first; tick < first + 3 * PERIOD; tick++) {
      long at = tick;
      long owners =
          all.stream().filter(held -> isMet(held, at)).map(Reservation::owner).distinct().count();
      assertThat((long) folded.count(tick, tick + 1)).isEqualTo(owners);
    }
  }

  private static boolean isMet(Reservation held, long tick) {
    long later = tick;
    while (later < held.from()) {
      later += PERIOD;
    }
    return later < held.until();
  }
}
