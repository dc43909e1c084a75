package lariat.io;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import lariat.InputException;
import lariat.model.Visit;
import lariat.model.Visits;
import org.jspecify.annotations.Nullable;

/** A result's prefixes and loops, which are read while the file streams past. */
final class VisitLists implements JsonLoader.ListReader {
  private static final List<String> KEYS = List.of("region", "time");

  private final IdentityHashMap<Element, Visits.Builder> visits = new IdentityHashMap<>();

  /** They wait their turn, since a wrong format or bad JSON further on says more. */
  private final IdentityHashMap<Element, InputException> faults = new IdentityHashMap<>();

  @Override
  public boolean takes(List<String> keys) {
    return keys.size() == 3
        && keys.get(0).equalsIgnoreCase("agents")
        && (keys.get(2).equalsIgnoreCase("prefix") || keys.get(2).equalsIgnoreCase("loop"));
  }

  @Override
  public void add(Element list, Element item) {
    try {
      if (!faults.containsKey(list)) {
        visits.computeIfAbsent(list, unused -> new Visits.Builder()).add(visit(item));
      }
    } catch (InputException fault) {
      faults.put(list, fault);
    }
  }

  List<Visit> of(@Nullable Element list) {
    if (list == null) {
      return List.of();
    }
    list.items("a list").forEach(item -> add(list, item));
    InputException fault = faults.get(list);
    if (fault != null) {
      throw fault;
    }
    return visits.getOrDefault(list, new Visits.Builder()).build();
  }

  private static Visit visit(Element visit) {
    Map<String, Element> keys = visit.fields("a visit with \"region\" and \"time\"", KEYS);
    Element region = ResultReader.required(visit, keys, "region");
    return new Visit(
        RegionReader.name(region, region.isList()),
        Numbers.computed(ResultReader.required(visit, keys, "time"), "a time"));
  }
}
