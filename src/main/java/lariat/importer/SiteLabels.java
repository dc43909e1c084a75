package lariat.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.io.Names;

/**
 * The labels of a site. The file's own names come first, and those that the import adds make way
 * for them.
 */
final class SiteLabels {
  /** Places of which at most one may hold a robot, such as the stops of a lift. */
  record Enclosure(String noun, String name) {}

  /**
   * The labels as formulas spell them.
   *
   * @param common those that all robots have
   * @param home the one that each robot has at its start
   * @param exclusive those that at most one robot may have at a time
   */
  record Spelt(Map<String, Set<String>> common, String home, List<String> exclusive) {}

  private static final String HOME = "home";

  private final Map<String, Set<String>> names = new LinkedHashMap<>();
  private final Map<String, Set<String>> kinds = new LinkedHashMap<>();
  private final Map<Enclosure, Set<String>> enclosures = new LinkedHashMap<>();
  private final Map<String, Set<Enclosure>> enclosuresByPlace = new LinkedHashMap<>();

  void named(String name, String place) {
    add(names, name, place);
  }

  /** Gives a place a built-in label, such as {@code charger}. */
  void ofKind(String kind, String place) {
    add(kinds, kind, place);
  }

  void within(Enclosure enclosure, String place) {
    add(enclosures, enclosure, place);
    add(enclosuresByPlace, place, enclosure);
  }

  Set<String> placesOfKind(String kind) {
    return kinds.getOrDefault(kind, Set.of());
  }

  Set<Enclosure> enclosuresAt(String place) {
    return enclosuresByPlace.getOrDefault(place, Set.of());
  }

  /** The means is what keeps all but one robot out of an enclosure. */
  Spelt spell(String means, Header header) {
    Words words = Words.forLabels();
    Map<String, Set<String>> common = new LinkedHashMap<>();
    words
        .spellings(names.keySet(), header)
        .forEach((name, word) -> common.put(word, names.getOrDefault(name, Set.of())));
    kinds.forEach(
        (kind, places) -> {
          if (!places.equals(common.get(kind))) {
            common.put(builtIn(kind, "each place with 'is_" + kind + "'", words, header), places);
          }
        });
    String home = builtIn(HOME, "each robot's start", words, header);
    List<String> exclusive = new ArrayList<>();
    enclosures.forEach(
        (enclosure, places) -> {
          String label = words.fresh(enclosure.name());
          common.put(label, places);
          exclusive.add(label);
          header.note(
              "The "
                  + enclosure.noun()
                  + " "
                  + Names.quote(enclosure.name())
                  + " has the label "
                  + label
                  + ", and holds one robot by "
                  + means
                  + ".");
        });
    return new Spelt(common, home, exclusive);
  }

  private static String builtIn(String name, String bearer, Words words, Header header) {
    String label = words.fresh(name);
    if (!label.equals(name)) {
      header.warn(
          "The label "
              + name
              + " means the place that the file names so; "
              + bearer
              + " has the label "
              + label
              + ".");
    }
    return label;
  }

  private static <K, V> void add(Map<K, Set<V>> sets, K key, V member) {
    sets.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(member);
  }
}
