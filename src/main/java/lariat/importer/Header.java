package lariat.importer;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lariat.io.Names;

/** What an import dropped, renamed or assumed: the comments at the top of the problem file. */
final class Header {
  private static final int MOST_LISTED = 12;

  private final Set<String> lines = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Something that cannot change an answer. */
  void note(String line) {
    lines.add(line);
  }

  /** Something that can change an answer, so that nobody should have to open the file for it. */
  void warn(String line) {
    lines.add(line);
    warnings.add(line);
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The first few names, in quotes. */
  static String names(Collection<String> names) {
    return listed(names.stream().map(Names::quote).toList());
  }

  /** The first few items, with commas between. */
  static String listed(List<String> items) {
    return items.size() <= MOST_LISTED
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MOST_LISTED))
            + " and "
            + (items.size() - MOST_LISTED)
            + " more";
  }

  /** A number with its noun: "1 lane", "2 lanes". */
  static String counted(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
