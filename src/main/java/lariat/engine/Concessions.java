package lariat.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import lariat.mitl.Rational;

/**
 * What a best effort gives up.
 *
 * @param late the orders that end after their due, and by how much
 * @param dropped the orders that nobody serves, and why
 * @param optimal whether it is proved that no plan drops less priority, or drops as much and has
 *     less priority late
 */
public record Concessions(
    Map<String, Rational> late, Map<String, String> dropped, boolean optimal) {
  public Concessions {
    late = Collections.unmodifiableMap(new LinkedHashMap<>(late));
    dropped = Collections.unmodifiableMap(new LinkedHashMap<>(dropped));
  }
}
