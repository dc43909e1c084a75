package lariat.planner.routing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.model.Plan;
import lariat.model.Service;
import lariat.model.TimedRun;
import lariat.motion.Route;
import lariat.planner.schedule.Trip;

/**
 * What came of routing an agenda.
 *
 * @param routes one for each robot, all of which meet their demands; empty if some robot has none
 * @param services how those routes serve the orders
 * @param failures for each thing that went wrong, the trips that had a part in it
 */
public record Routing(
    List<Route> routes, Map<String, Service> services, List<List<Trip>> failures) {
  public boolean isPlan() {
    return failures.isEmpty();
  }

  public Plan plan(List<Robot> robots) {
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    robots.forEach(robot -> runs.put(robot.name(), routes.get(robot.index()).run()));
    return new Plan(runs, services);
  }
}
