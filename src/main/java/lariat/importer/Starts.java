package lariat.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.io.Names;
import lariat.io.SourceText;

/** Places robots so that no two share a place, a lift or a mutex group. */
final class Starts {
  /** A robot, as the file names it, and where it starts. */
  record Spawn(String robot, String place) {}

  private final SiteLabels labels;
  private final Set<String> takenPlaces = new HashSet<>();
  private final Set<SiteLabels.Enclosure> takenEnclosures = new HashSet<>();

  private Starts(SiteLabels labels) {
    this.labels = labels;
  }

  /**
   * So many robots, beginning with those that the file places.
   *
   * @param candidates where the others may start, best first
   */
  static List<Spawn> choose(
      int wanted,
      List<Spawn> given,
      List<String> candidates,
      SiteLabels labels,
      SourceText source,
      Header header) {
    Starts starts = new Starts(labels);
    Map<Integer, Spawn> kept = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(wanted, given.size()); i++) {
      if (starts.claim(given.get(i).place())) {
        kept.put(i, given.get(i));
      }
    }
    // A robot that idles in a lift keeps all others out of it, so those places come last.
    Iterator<String> free =
        candidates.stream()
            .sorted(Comparator.comparing(place -> !labels.enclosuresAt(place).isEmpty()))
            .iterator();
    List<Spawn> spawns = new ArrayList<>();
    List<String> chosen = new ArrayList<>();
    for (int i = 0; i < wanted; i++) {
      Spawn spawn = kept.get(i);
      while (spawn == null && free.hasNext()) {
        String place = free.next();
        if (starts.claim(place)) {
          spawn = new Spawn(i < given.size() ? given.get(i).robot() : "r" + (i + 1), place);
          chosen.add(Names.quote(spawn.robot()) + " at " + Names.quote(place));
        }
      }
      if (spawn == null) {
        throw source.error(
            0,
            "the graph has places to start for "
                + starts.takenPlaces.size()
                + " agents, not "
                + wanted);
      }
      if (i < given.size() && !kept.containsKey(i)) {
        header.warn(
            "The robot "
                + Names.quote(spawn.robot())
                + " cannot start at "
                + Names.quote(given.get(i).place())
                + ", since an earlier robot starts in that lift or mutex group.");
      }
      spawns.add(spawn);
    }
    describe(chosen, given.stream().skip(wanted).map(Spawn::robot).toList(), header);
    return spawns;
  }

  private static void describe(List<String> chosen, List<String> dropped, Header header) {
    if (!chosen.isEmpty()) {
      header.warn("Starts that are chosen here, not by the file: " + Header.listed(chosen) + ".");
    }
    if (!dropped.isEmpty()) {
      header.warn("Robots that are left out because of --agents: " + Header.names(dropped) + ".");
    }
  }

  private boolean claim(String place) {
    Set<SiteLabels.Enclosure> enclosures = labels.enclosuresAt(place);
    if (!Collections.disjoint(takenEnclosures, enclosures) || !takenPlaces.add(place)) {
      return false;
    }
    takenEnclosures.addAll(enclosures);
    return true;
  }
}
