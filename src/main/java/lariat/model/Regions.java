package lariat.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of a graph's regions: a grid's cells first, named on demand, then any others. */
final class Regions {
  private final @Nullable Grid grid;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  Regions(@Nullable Grid grid) {
    this.grid = grid;
  }

  Regions copy() {
    Regions copy = new Regions(grid);
    copy.names.addAll(names);
    copy.numbers.putAll(numbers);
    return copy;
  }

  @Nullable Grid grid() {
    return grid;
  }

  int size() {
    return cells() + names.size();
  }

  String name(int region) {
    return grid != null && region < cells() ? grid.name(region) : names.get(region - cells());
  }

  int find(String name) {
    int cell = grid == null ? -1 : grid.regionNamed(name);
    return cell >= 0 ? cell : numbers.getOrDefault(name, -1);
  }

  int add(String name) {
    int region = find(name);
    if (region < 0) {
      region = size();
      numbers.put(name, region);
      names.add(name);
    }
    return region;
  }

  private int cells() {
    return grid == null ? 0 : grid.freeCells();
  }
}
