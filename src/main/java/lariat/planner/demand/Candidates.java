package lariat.planner.demand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.space.Zone;

/** The robots that may serve an order. The option of each is read when it is first asked for. */
public final class Candidates {
  private final List<Robot> robots;
  private final List<Handling> stops;
  private final RequestReader reader;
  private final Branch.Choice choice;
  private final Map<Robot, Branch> options = new HashMap<>();

  Candidates(List<Robot> robots, List<Handling> stops, RequestReader reader, Branch.Choice choice) {
    this.robots = robots;
    this.stops = stops;
    this.reader = reader;
    this.choice = choice;
  }

  public List<Robot> robots() {
    return robots;
  }

  /** The order's one or two stops. */
  public List<Handling> stops() {
    return stops;
  }

  /** Where a robot would make a stop, on a terrain whose distances many robots share. */
  public Zone roughZone(Handling stop, Robot robot) {
    return reader.roughZone(stop.call(), robot);
  }

  /** The branch in which a robot serves the order. */
  public Branch option(Robot robot) {
    return options.computeIfAbsent(robot, key -> reader.reserve(stops, robot, choice));
  }

  /** Lets Z3 see a robot from the start. */
  void offer(Robot robot) {
    options.put(robot, reader.serve(stops, robot, choice.option()));
  }
}
