package lariat.instance;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The ticks between each region of a graph and the nearest of some others. A large fleet needs
 * thousands of these tables, so each takes two bytes for a region where that will do.
 */
public final class Distances {
  private static final char NO_WAY = Character.MAX_VALUE;

  private final char @Nullable [] packed;
  private final long[] plain;

  private Distances(char @Nullable [] packed, long[] plain) {
    this.packed = packed;
    this.plain = plain;
  }

  /** A table of some ticks, which must not be changed afterwards. */
  public static Distances of(long[] ticks) {
    char[] packed = new char[ticks.length];
    for (int region = 0; region < ticks.length; region++) {
      if (ticks[region] < NO_WAY) {
        packed[region] = (char) ticks[region];
      } else if (ticks[region] == Window.NEVER) {
        packed[region] = NO_WAY;
      } else {
        return new Distances(null, ticks);
      }
    }
    return new Distances(packed, new long[0]);
  }

  /** The same, where -1 and the greatest {@code int} mean that there is no way. */
  static Distances of(int[] ticks) {
    char[] packed = new char[ticks.length];
    for (int region = 0; region < ticks.length; region++) {
      // Both are cast to the char for that.
      packed[region] = (char) ticks[region];
      if (ticks[region] >= NO_WAY && ticks[region] < Integer.MAX_VALUE) {
        return new Distances(
            null,
            Arrays.stream(ticks)
                .mapToLong(own -> own < 0 || own == Integer.MAX_VALUE ? Window.NEVER : own)
                .toArray());
      }
    }
    return new Distances(packed, new long[0]);
  }

  /** The ticks for a region, or {@link Window#NEVER}. */
  public long at(int region) {
    if (packed == null) {
      return plain[region];
    }
    char ticks = packed[region];
    return ticks == NO_WAY ? Window.NEVER : ticks;
  }

  /** A copy of all entries. */
  long[] toArray() {
    long[] all = new long[packed == null ? plain.length : packed.length];
    for (int region = 0; region < all.length; region++) {
      all[region] = at(region);
    }
    return all;
  }

  long bytes() {
    return packed == null
        ? (long) Long.BYTES * plain.length
        : (long) Character.BYTES * packed.length;
  }
}
