package lariat.io;

import java.util.Collection;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Users' names in messages: quoted, harmless to a terminal, and with the nearest known one. */
public final class Names {
  private static final int LONGEST_SHOWN = 80;
  private static final int MOST_LISTED = 12;
  private static final int MOST_COMPARED = 50_000;

  private Names() {}

  /** A name in quotes, clipped if it is long. */
  public static String quote(String name) {
    return "'"
        + (name.length() > LONGEST_SHOWN ? name.substring(0, LONGEST_SHOWN) + "..." : name)
        + "'";
  }

  /** The end of a message about an unknown name: the nearest known one, or all if they are few. */
  public static String suggest(String name, Collection<String> known) {
    String nearest = null;
    int least = Math.max(1, (name.length() + 1) / 3) + 1;
    Iterator<String> candidates = known.iterator();
    for (int i = 0;
        i < MOST_COMPARED && name.length() <= LONGEST_SHOWN && candidates.hasNext();
        i++) {
      String candidate = candidates.next();
      if (Math.abs(candidate.length() - name.length()) < least) {
        int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    if (nearest != null) {
      return "; did you mean " + quote(nearest) + "?";
    }
    return known.isEmpty() || known.size() > MOST_LISTED
        ? ""
        : known.stream()
            .map(Names::quote)
            .collect(Collectors.joining(", ", "; the choices are ", ""));
  }

  /** The text with control characters spelt out, so that it cannot steer a terminal. */
  static String printable(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (Character.isISOControl(character)) {
        out.append(String.format(Locale.ROOT, "\\x%02x", (int) character));
      } else {
        out.append(character);
      }
    }
    return out.toString();
  }

  /** Edit distance, in which a swap of neighbours counts as one edit. */
  private static int distance(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
