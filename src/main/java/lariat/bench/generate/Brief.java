package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The labels and bounds of a mission while its tasks are being made up. */
final class Brief {
  private static final int LEAST_SLACK_PERCENT = 10;
  private static final int MOST_SLACK_PERCENT = 40;

  private final Site site;
  private final Random random;
  private final int slackPercent;
  private final Map<Set<Integer>, String> labels = new LinkedHashMap<>();

  Brief(Site site, Random random) {
    this.site = site;
    this.random = random;
    slackPercent = LEAST_SLACK_PERCENT + random.nextInt(MOST_SLACK_PERCENT - LEAST_SLACK_PERCENT);
  }

  String label(int place) {
    return label(Set.of(place));
  }

  String label(Collection<Integer> places) {
    return labels.computeIfAbsent(
        new TreeSet<>(places), key -> (key.size() == 1 ? "spot" : "zone") + (labels.size() + 1));
  }

  /** A place and those one move from it. */
  Set<Integer> around(int place) {
    Set<Integer> zone = new TreeSet<>(Set.of(place));
    site.network().leaving(place).forEach(step -> zone.add(step.place()));
    return zone;
  }

  int anyPlace() {
    return pick(site.places());
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  /** Some neighbours in a list, in order; fewer if it is short. */
  <T> List<T> pickRun(List<T> options, int count) {
    int length = Math.min(count, options.size());
    int first = random.nextInt(options.size() - length + 1);
    return new ArrayList<>(options.subList(first, first + length));
  }

  boolean coin() {
    return random.nextBoolean();
  }

  boolean mostly() {
    return random.nextInt(4) > 0;
  }

  /** An interval from 0 that holds a duration, with some slack. */
  String within(long duration) {
    return "[0," + site.time(duration + slack(duration)) + "]";
  }

  /** An interval that holds a time, with some slack on both sides. */
  String round(long time) {
    return between(Math.max(0, time - slack(time) / 2), time + slack(time));
  }

  /** An interval that holds two times. Its margins follow the trip before, however late it is. */
  String window(long from, long to, long trip) {
    return between(from - trip / 2, to + slack(trip));
  }

  /** An interval from 0 that holds an arrival, with the slack of its trip alone. */
  String deadline(long time, long trip) {
    return between(0, time + slack(trip));
  }

  String between(long from, long to) {
    return "[" + site.time(from) + "," + site.time(to) + "]";
  }

  String from(long time) {
    return "[" + site.time(time) + ",inf)";
  }

  /** A duration that is shorter by some slack; perhaps 0 or less. */
  long shortened(long duration) {
    return duration - slack(duration);
  }

  void writeLabels(Draft draft) {
    draft.line("  labels:");
    labels.forEach(
        (places, name) ->
            draft.line(
                "    %s: [%s]",
                name, places.stream().map(site::name).collect(Collectors.joining(", "))));
  }

  private long slack(long duration) {
    return duration * slackPercent / 100 + site.pause();
  }
}
