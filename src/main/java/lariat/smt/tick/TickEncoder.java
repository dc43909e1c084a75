package lariat.smt.tick;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.model.Plan;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.GiveUpException;
import lariat.smt.Translation;
import lariat.smt.Valuation;
import lariat.smt.parts.Arrivals;
import lariat.smt.parts.Loop;
import lariat.smt.parts.TickMotion;
import lariat.smt.parts.TickTasks;
import lariat.smt.tick.sketch.Sketcher;
import org.jspecify.annotations.Nullable;

/** At each depth, tries corridors round a sketch if the problem is large, and then all runs. */
final class TickEncoder implements Encoder {
  /** Up to this many regions times ticks, guessing costs more than it saves. */
  private static final long SMALL = 1500;

  /** Up to this many arrivals, the whole collision rule is cheaper than rounds of refinement. */
  private static final long EAGER_COLLISIONS = 60_000;

  /** More arrivals than this need gigabytes. */
  private static final long MOST_ARRIVALS = 1_500_000;

  /** Beyond this many arrivals, a looser sketch at the next depth is the better bet. */
  private static final long DEAR = 100_000;

  private static final int MOST_SKIPS = 5;

  private static final int MOST_TICKS = 1_000_000;

  private final Instance instance;
  private final Sketcher sketcher;
  private @Nullable Corridors corridors;
  private int currentDepth;
  private int sketchedDepth;
  private int skips;

  TickEncoder(Instance instance, int seed) {
    this.instance = instance;
    sketcher = new Sketcher(instance, seed);
  }

  @Override
  public int firstDepth() {
    long needed =
        instance.tasks().stream().mapToLong(instance.bounds()::soonestSettled).max().orElse(0) + 2;
    return (int)
        Math.min(
            MOST_TICKS + 1, isSmall(needed) ? needed : Math.max(needed, sketcher.naturalDepth()));
  }

  @Override
  public Optional<String> logic() {
    return Optional.of("QF_FD");
  }

  @Override
  public Translation encode(Constraints constraints, int depth) {
    if (depth > MOST_TICKS) {
      throw new GiveUpException("a plan would need more than " + MOST_TICKS + " ticks");
    }
    if (depth != currentDepth) {
      currentDepth = depth;
      corridors =
          isSmall(depth)
              ? null
              : sketcher
                  .sketch(depth, constraints::poll)
                  .map(sketch -> new Corridors(instance, sketch))
                  .orElse(null);
    }
    Corridors narrow = corridors;
    sketchedDepth = narrow == null ? sketchedDepth : depth;
    boolean mayLoosen = sketchedDepth == depth && sketcher.isLooserBeyond(depth);
    List<Arrivals> arrivals = new ArrayList<>();
    long size = 0;
    for (Robot robot : instance.robots()) {
      arrivals.add(
          narrow == null
              ? Arrivals.possible(instance, robot, depth, constraints::poll)
              : narrow.of(robot, constraints::poll));
      size += arrivals.get(robot.index()).size();
      if (sketchedDepth == depth
          && size > (mayLoosen ? DEAR : MOST_ARRIVALS)
          && skips < MOST_SKIPS) {
        skips++;
        return skip(constraints);
      }
      if (size > MOST_ARRIVALS) {
        throw new GiveUpException("it would need more than " + MOST_ARRIVALS + " variables");
      }
    }
    return new TickTranslation(constraints, arrivals, narrow, size > EAGER_COLLISIONS);
  }

  @Override
  public Translation encodeInFull(Constraints constraints, int depth) {
    return new TickTranslation(
        constraints,
        instance.robots().stream()
            .map(robot -> Arrivals.possible(instance, robot, depth, constraints::poll))
            .toList(),
        null,
        false);
  }

  /** A translation with no model that proves nothing, so that the search goes deeper. */
  private static Translation skip(Constraints constraints) {
    constraints.clause();
    return model -> {
      throw new IllegalStateException("an empty clause has no model");
    };
  }

  private boolean isSmall(long depth) {
    return depth <= SMALL / instance.regionCount();
  }

  private final class TickTranslation implements Translation {
    private final @Nullable Corridors narrow;
    private final List<TickMotion> motions = new ArrayList<>();
    private final Map<Integer, Robot> confined = new LinkedHashMap<>();
    private final Loop loop;
    private final LazyCollisions collisions;

    TickTranslation(
        Constraints constraints,
        List<Arrivals> arrivals,
        @Nullable Corridors narrow,
        boolean lazy) {
      this.narrow = narrow;
      for (Arrivals own : arrivals) {
        int present =
            narrow == null
                ? Constraints.TRUE
                : constraints.bool(own.robot().name(), "keeps to its corridor");
        if (narrow != null) {
          confined.put(present, own.robot());
        }
        motions.add(new TickMotion(constraints, own, present));
      }
      int depth = arrivals.get(0).depth();
      OptionalInt start = narrow == null ? OptionalInt.empty() : narrow.sketch().loopStart();
      loop =
          narrow == null
              ? Loop.anywhere(constraints, instance, depth)
              : start.isPresent()
                  ? Loop.from(start.getAsInt(), constraints, instance, depth)
                  : Loop.none(constraints, instance, depth);
      motions.forEach(motion -> motion.close(loop));
      collisions = new LazyCollisions(constraints, instance, motions, loop, lazy);
      TickTasks.require(constraints, instance, motions, loop);
    }

    @Override
    public Plan decode(Valuation model) {
      return loop.decode(model, motions);
    }

    @Override
    public int closure() {
      return loop.closure();
    }

    @Override
    public boolean relaxesEveryPlan() {
      return narrow == null;
    }

    @Override
    public Set<Integer> guesses() {
      return confined.keySet();
    }

    @Override
    public boolean refine(Valuation model) {
      return collisions.refine(model);
    }

    @Override
    public boolean widen(Set<Integer> blamed) {
      if (narrow == null) {
        return false;
      }
      // With no guess to blame, the tasks folded to false over the corridors.
      List<Robot> robots =
          confined.keySet().stream()
              .filter(guess -> blamed.isEmpty() || blamed.contains(guess))
              .map(confined::get)
              .toList();
      if (!narrow.widen(robots)) {
        corridors = null;
      }
      return true;
    }
  }
}
