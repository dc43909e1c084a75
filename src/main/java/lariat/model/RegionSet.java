package lariat.model;

import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable, ordered set of region names, which any number of agents can share uncopied. */
final class RegionSet extends AbstractSet<String> {
  private final Set<String> names;

  private RegionSet(Set<String> names) {
    this.names = Collections.unmodifiableSet(new LinkedHashSet<>(names));
  }

  static Set<String> copyOf(Set<String> names) {
    return names instanceof RegionSet ? names : new RegionSet(names);
  }

  @Override
  public boolean contains(@Nullable Object name) {
    return names.contains(name);
  }

  @Override
  public Iterator<String> iterator() {
    return names.iterator();
  }

  @Override
  public int size() {
    return names.size();
  }
}
