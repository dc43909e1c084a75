package lariat.importer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lariat.io.Names;
import lariat.mitl.Rational;

/** Sorts levels from the lowest up. Open-RMF writes them sorted as text, with L10 before L2. */
final class LevelOrder {
  private static final Pattern PIECE = Pattern.compile("[0-9]+|\\p{L}+");
  private static final Pattern BASEMENT =
      Pattern.compile("(?:l|level|floor)?(?:b|basement|cellar)([0-9]*)f?");
  private static final Pattern NEGATIVE = Pattern.compile("(?:.*[ _])?(?:-|minus[ _]?)([0-9]+)f?");
  private static final Pattern HYPHENATED = Pattern.compile("(\\p{L}+)-([0-9]+)");

  private enum Tier {
    BASEMENT,
    LOWER_GROUND,
    GROUND,
    UPPER,
    ROOF
  }

  /** What a name tells of a level's height. */
  private record NamedHeight(RmfLevel level, Tier tier, BigInteger depth) {}

  private LevelOrder() {}

  /** Names decide where elevations are missing or equal. */
  static List<RmfLevel> sorted(List<RmfLevel> levels) {
    List<String> names = levels.stream().map(level -> lower(level.name())).toList();
    // Beside a level A1, B1 is in another wing and not underground.
    boolean lettered = names.stream().anyMatch(name -> name.matches("(.*[ _-])?a[ _-]?[0-9]*"));
    List<RmfLevel> byName =
        levels.stream()
            .map(level -> reading(level, names, lettered))
            .sorted(
                Comparator.comparing(NamedHeight::tier)
                    .thenComparing(NamedHeight::depth, Comparator.reverseOrder())
                    .thenComparing(reading -> reading.level().name(), LevelOrder::naturally))
            .map(NamedHeight::level)
            .toList();
    Iterator<RmfLevel> byElevation =
        byName.stream()
            .filter(level -> level.elevation().isPresent())
            .sorted(Comparator.comparing(level -> level.elevation().orElse(Rational.ZERO)))
            .iterator();
    List<RmfLevel> sorted = new ArrayList<>();
    byName.forEach(level -> sorted.add(level.elevation().isPresent() ? byElevation.next() : level));
    return sorted;
  }

  /** States the order. A guess from names matters once a lift has a stop between two others. */
  static void describe(List<RmfLevel> sorted, boolean matters, Header header) {
    if (sorted.size() < 2) {
      return;
    }
    long elevations =
        sorted.stream().flatMap(level -> level.elevation().stream()).distinct().count();
    boolean known = elevations == sorted.size();
    String line =
        "The levels from the lowest up, by "
            + (known ? "elevation" : elevations > 1 ? "elevation and else by name" : "name")
            + ": "
            + String.join(", ", sorted.stream().map(level -> shown(level.name())).toList())
            + ". They are drawn side by side.";
    if (matters && !known) {
      header.warn(line);
    } else {
      header.note(line);
    }
  }

  private static String shown(String name) {
    return name.matches("[\\p{L}\\p{N}_-]{1,40}") ? name : Names.quote(name);
  }

  private static NamedHeight reading(RmfLevel level, List<String> names, boolean lettered) {
    String name = lower(level.name());
    String bare = name.replaceAll("[ _-]", "");
    Matcher basement = BASEMENT.matcher(bare);
    if (basement.matches() && (!lettered || bare.contains("basement"))) {
      return underground(level, basement.group(1));
    }
    Matcher negative = NEGATIVE.matcher(name);
    if (negative.matches()) {
      return underground(level, negative.group(1));
    }
    // The hyphen of L-1 is a minus sign only if other levels do without it.
    Matcher hyphenated = HYPHENATED.matcher(name);
    if (hyphenated.matches()
        && names.stream().anyMatch(other -> other.matches(hyphenated.group(1) + "[0-9]+"))) {
      return underground(level, hyphenated.group(2));
    }
    Tier tier =
        switch (bare.replaceAll("^(level|floor)|(level|floor)$", "")) {
          case "lg", "lgf", "lowerground" -> Tier.LOWER_GROUND;
          case "g" -> lettered ? Tier.UPPER : Tier.GROUND;
          case "gf", "ground", "lobby" -> Tier.GROUND;
          case "rf", "roof", "rooftop" -> Tier.ROOF;
          default -> Tier.UPPER;
        };
    return new NamedHeight(level, tier, BigInteger.ZERO);
  }

  private static NamedHeight underground(RmfLevel level, String depth) {
    return new NamedHeight(level, Tier.BASEMENT, new BigInteger("0" + depth));
  }

  /** Compares words as words and numbers as numbers. */
  private static int naturally(String one, String other) {
    List<String> ones = pieces(one);
    List<String> others = pieces(other);
    for (int i = 0; i < Math.min(ones.size(), others.size()); i++) {
      String mine = ones.get(i);
      String theirs = others.get(i);
      int order =
          Character.isLetter(mine.codePointAt(0)) || Character.isLetter(theirs.codePointAt(0))
              ? mine.compareTo(theirs)
              : new BigInteger(mine).compareTo(new BigInteger(theirs));
      if (order != 0) {
        return order;
      }
    }
    return ones.size() != others.size() ? ones.size() - others.size() : one.compareTo(other);
  }

  private static List<String> pieces(String name) {
    return PIECE.matcher(lower(name)).results().map(MatchResult::group).toList();
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
