package lariat.io;

import com.carrotsearch.hppc.LongHashSet;
import lariat.InputException;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;

/**
 * Refuses too many named regions without loading the file, whose nodes would fill a small heap
 * first. It may count too few, so the graph is measured again once it is built.
 */
final class RegionCensus {
  private final SourceText source;
  private final Parser parser;
  private final int most;

  private RegionCensus(SourceText source, int most) {
    this.source = source;
    this.most = most;
    parser = YamlLoader.parser(source, false);
  }

  /**
   * Throws an input error if one mapping's moves and {@code regions} name more than {@code most}.
   */
  static void require(SourceText source, int most) {
    if (!hasMoreSeparators(source.text(), most)) {
      return;
    }
    RegionCensus census = new RegionCensus(source, most);
    try {
      while (census.parser.hasNext()) {
        census.visit(census.parser.next(), 0);
      }
    } catch (YamlEngineException | IllegalArgumentException invalid) {
      // The loader meets the same fault, and explains it.
    }
  }

  /** Each name ends at a comma or with its line, which spares all but huge files the scan. */
  private static boolean hasMoreSeparators(String text, int most) {
    return text.length() > most && text.chars().filter(c -> c == ',' || c == '\n').count() >= most;
  }

  private void visit(Event event, int depth) {
    if (!(event instanceof MappingStartEvent || event instanceof SequenceStartEvent)) {
      return;
    }
    if (depth > Element.MAX_DEPTH) {
      throw error(event, Element.DEPTH_LIMIT);
    }
    LongHashSet names = null;
    String key = "";
    int index = 0;
    for (Event next = parser.next(); !(next instanceof CollectionEndEvent); next = parser.next()) {
      boolean moves = key.equalsIgnoreCase("edges") || key.equalsIgnoreCase("links");
      if (next instanceof SequenceStartEvent && (moves || key.equalsIgnoreCase("regions"))) {
        names = names == null ? new LongHashSet() : names;
        count(names, moves, depth + 1);
      } else {
        visit(next, depth + 1);
      }
      boolean isKey = event instanceof MappingStartEvent && index++ % 2 == 0;
      key = isKey && next instanceof ScalarEvent scalar ? scalar.getValue() : "";
    }
  }

  private void count(LongHashSet names, boolean moves, int depth) {
    for (Event item = parser.next(); !(item instanceof CollectionEndEvent); item = parser.next()) {
      if (moves && item instanceof SequenceStartEvent) {
        int index = 0;
        for (Event part = parser.next();
            !(part instanceof CollectionEndEvent);
            part = parser.next()) {
          if (index++ < 2) {
            add(names, part);
          }
          visit(part, depth + 2);
        }
      } else {
        if (!moves) {
          add(names, item);
        }
        visit(item, depth + 1);
      }
    }
  }

  private void add(LongHashSet names, Event region) {
    if (region instanceof ScalarEvent name
        && names.add(hash(name.getValue()))
        && names.size() > most) {
      throw error(name, GridRows.REGION_LIMIT);
    }
  }

  /** FNV-1a. Spaces are left out, since {@code 1, 2} and {@code 1,2} may be one cell. */
  private static long hash(String name) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < name.length(); i++) {
      hash = name.charAt(i) == ' ' ? hash : (hash ^ name.charAt(i)) * 0x100000001B3L;
    }
    return hash;
  }

  private InputException error(Event event, String cause) {
    return source.error(
        source.text().offsetByCodePoints(0, event.getStartMark().orElseThrow().getIndex()), cause);
  }
}
