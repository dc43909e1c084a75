package lariat.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lariat.Lariat;
import lariat.Trials;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Problem;
import lariat.model.Wts;
import lariat.space.Atlas;
import lariat.space.Passages;
import lariat.space.Zone;
import org.junit.jupiter.api.Test;

/** What the schedule proof takes from the maps, against brute force on small random ones. */
class MapFactsTest {
  private static final int REGIONS = 7;
  private static final int HORIZON = 120;

  /** Two robots on a line with a few chords. Most maps have no waits, so arrivals keep a parity. */
  private static Instance instance(int seed) {
    Random random = new Random(seed * 7919L);
    GraphBuilder builder = Graph.builder().region("far");
    int unit = 1 + random.nextInt(2);
    for (int from = 0; from < REGIONS; from++) {
      for (int to = 0; to < from; to++) {
        if (from == to + 1 || random.nextInt(10) == 0) {
          builder.link("s" + from, "s" + to, Rational.of(1 + (long) unit * random.nextInt(3)));
        }
      }
    }
    builder.edge("far", "s0", Rational.ONE);
    Graph graph =
        random.nextInt(4) == 0 ? builder.build().withWait(Rational.of(unit)) : builder.build();
    List<Agent> agents = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      List<String> starts =
          random
              .ints(1 + random.nextInt(2), 0, REGIONS)
              .distinct()
              .mapToObj(region -> "s" + region)
              .toList();
      agents.add(new Agent(name, new Wts(graph, starts, Map.of()), List.of()));
    }
    return Instance.of(Problem.of(agents).avoidingCollisions(Set.of()));
  }

  /** For each region, the ticks at which a robot can arrive there without passing a closed one. */
  private static BitSet[] arrivals(Robot robot, int closed) {
    BitSet[] ticks = new BitSet[robot.graph().size()];
    Arrays.setAll(ticks, region -> new BitSet());
    robot.starts().stream().forEach(start -> ticks[start].set(0));
    for (int tick = 0; tick < HORIZON; tick++) {
      for (int region = 0; region < ticks.length; region++) {
        for (int move :
            region != closed && ticks[region].get(tick)
                ? robot.terrain().moves(region)
                : new int[0]) {
          ticks[robot.graph().target(move)].set(tick + (int) robot.terrain().ticks(move));
        }
      }
    }
    return ticks;
  }

  private static Zone zone(Atlas atlas, Robot robot, BitSet regions) {
    return atlas.anywhere(robot).sibling(regions);
  }

  private static BitSet someRegions(Random random) {
    BitSet regions = new BitSet();
    random.ints(1 + random.nextInt(5) / 3, 1, REGIONS + 1).forEach(regions::set);
    return regions;
  }

  @Test
  void noTwoArrivalsLieCloserThanTheAtlasSays() {
    int raised = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(~seed * 31L);
      List<Robot> robots = instance(seed).robots();
      Atlas atlas = new Atlas();
      List<Zone> zones = new ArrayList<>();
      List<BitSet> ticks = new ArrayList<>();
      for (Robot robot : robots) {
        BitSet regions = someRegions(random);
        BitSet[] arrivals = arrivals(robot, -1);
        zones.add(zone(atlas, robot, regions));
        ticks.add(
            regions.stream()
                .mapToObj(region -> arrivals[region])
                .collect(BitSet::new, BitSet::or, BitSet::or));
      }
      int least = random.nextInt(6);
      long closest =
          ticks.get(0).stream()
              .filter(tick -> ticks.get(1).nextSetBit(tick + least) >= 0)
              .map(tick -> ticks.get(1).nextSetBit(tick + least) - tick)
              .min()
              .orElseThrow();
      long claimed =
          atlas.betweenArrivals(robots.get(0), zones.get(0), robots.get(1), zones.get(1), least);
      assertThat(claimed).as("seed %d", seed).isBetween((long) least, closest);
      raised += claimed > least ? 1 : 0;
    }
    assertThat(raised).isGreaterThan(15);
  }

  @Test
  void noWayLeadsRoundAPassage() {
    int found = 0;
    for (int seed = 0; seed < 600; seed++) {
      Instance instance = instance(seed);
      Atlas atlas = new Atlas();
      BitSet goal = someRegions(new Random(~seed * 31L));
      List<Passages.Destination> goals =
          instance.robots().stream()
              .map(robot -> new Passages.Destination(robot, zone(atlas, robot, goal)))
              .toList();
      for (Passages.Passage passage : Passages.contested(instance, goals, () -> {})) {
        BitSet[] arrivals = arrivals(goals.get(passage.goal()).robot(), passage.region().first());
        assertThat(goal.stream().allMatch(region -> arrivals[region].isEmpty()))
            .as("seed %d", seed)
            .isTrue();
        found++;
      }
    }
    assertThat(found).isGreaterThan(100);
  }

  @Test
  void aRobotCountsAsInAZoneUntilTheLastTickOfItsMoveOut() {
    Robot robot = Instance.of(Trials.line("5", "true")).robots().get(0);
    Zone all = new Atlas().anywhere(robot);
    Zone middle = all.sibling(robot.graph().find("b"));
    Zone end = all.sibling(robot.graph().find("c"));
    Zone start = all.sibling(robot.starts());
    assertThat(List.of(middle.leastGapTo(end), start.leastGapTo(end), start.distanceTo(end)))
        .containsExactly(1L, 6L, 6L);
    assertThat(middle.outside().intersection(end.outside())).isSameAs(start);
  }

  /** On two-way maps arrivals keep at most a parity, in which a sum and a difference agree. */
  @Test
  void arrivalsOnAOneWayRingKeepTheirPhase() {
    List<Robot> robots =
        Instance.of(
                Lariat.parseProblem(
                    """
      workspace: {edges: [[a, b, 1], [b, c, 2], [c, a, 4]]}
      agents: {r: {start: a}, s: {start: a}}
      """))
            .robots();
    Atlas atlas = new Atlas();
    Zone b = atlas.anywhere(robots.get(0)).sibling(robots.get(0).graph().find("b"));
    Zone c = atlas.anywhere(robots.get(1)).sibling(robots.get(1).graph().find("c"));
    assertThat(atlas.betweenArrivals(robots.get(0), b, robots.get(1), c, 0)).isEqualTo(2);
    assertThat(atlas.betweenArrivals(robots.get(0), b, robots.get(1), c, 3)).isEqualTo(9);
  }
}
