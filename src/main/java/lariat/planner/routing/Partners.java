package lariat.planner.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lariat.planner.schedule.Agenda;

/** The robots whose commitments can bind one another, through demands at tied instants. */
final class Partners {
  /** An instant that concerns more robots than this joins nearly the whole of a large fleet. */
  private static final int FEW = 16;

  private final List<BitSet> joined = new ArrayList<>();

  /** With {@code isClose}, instants that concern {@link #areMany many} robots join nobody. */
  Partners(Agenda agenda, List<RobotAgenda> parts, boolean isClose) {
    parts.forEach(part -> joined.add(new BitSet()));
    for (RobotAgenda part : parts) {
      BitSet own = joined.get(part.robot.index());
      BitSet more = (BitSet) own.clone();
      more.set(part.robot.index());
      for (int instant : part.instants()) {
        if (!isClose || !areMany(agenda.concernedBy(instant))) {
          more.or(agenda.concernedBy(instant));
        }
      }
      if (!more.equals(own)) {
        BitSet all = (BitSet) more.clone();
        more.stream().forEach(robot -> all.or(joined.get(robot)));
        all.stream().forEach(robot -> joined.set(robot, all));
      }
    }
  }

  static boolean areMany(BitSet robots) {
    return robots.cardinality() > FEW;
  }

  /** Those of a robot, and itself. Must not be changed. */
  BitSet of(int robot) {
    return joined.get(robot);
  }
}
