package lariat.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lariat.InputException;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Turns YAML into {@link Element}s. An alias is the very node that its anchor marks. */
public final class YamlLoader {
  /** The scanner copies its window at each refill, so a small one makes long scalars quadratic. */
  private static final int LARGEST_BUFFER = 1 << 20;

  private static final int RECENT_TEXTS = 1 << 12;
  private static final List<String> TAGS =
      List.of("!!str ", "!!int ", "!!float ", "!!seq ", "!!set ");

  private record Anchored(Element node, long size, int height) {}

  /**
   * The most entries that the mapping under a top-level key may have, and the cause if it has more.
   */
  record EntryLimit(String key, int most, String cause) {}

  private final SourceText source;
  private final List<EntryLimit> limits;
  private final boolean tagged;
  private final ParserImpl parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final String[] recentTexts = new String[RECENT_TEXTS];

  /** That of the top-level key whose value is being read. */
  private @Nullable EntryLimit limit;

  private long addedByAliases;
  private int deepest;
  private int lastCodePoint;
  private int lastOffset;

  private YamlLoader(SourceText source, List<EntryLimit> limits, boolean tagged) {
    this.tagged = tagged;
    this.source = source;
    this.limits = limits;
    parser = parser(source, tagged);
  }

  static ParserImpl parser(SourceText source, boolean tagged) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.min(source.text().length() + 16, LARGEST_BUFFER))
            .build();
    return new ParserImpl(settings, new StreamReader(settings, new YamlInput(source, tagged)));
  }

  /** The file's one document. Throws {@link InputException} if there is not exactly one. */
  public static Element load(SourceText source) {
    return load(source, List.of());
  }

  /** Stops at a limit, before the rest of an oversized file can fill the heap. */
  static Element load(SourceText source, List<EntryLimit> limits) {
    return parse(source, new YamlLoader(source, limits, false));
  }

  /**
   * Reads another program's file. Its tags are dropped, so nothing that they name is ever built,
   * and a tuple as a key becomes its items with commas between.
   */
  public static Element loadTagged(SourceText source) {
    return parse(source, new YamlLoader(source, List.of(), true));
  }

  private static Element parse(SourceText source, YamlLoader loader) {
    try {
      return loader.document();
    } catch (MarkedYamlEngineException e) {
      throw loader.explain(e);
    } catch (ReaderException e) {
      throw source.error(
          source.text().indexOf(e.getCodePoint()),
          "YAML does not allow this character; is the file's encoding UTF-8?");
    } catch (YamlEngineException | IllegalArgumentException e) {
      // The scanner lets the latter escape for a numeric escape that is out of range.
      throw source.error(loader.lastOffset, "not valid YAML after this point: " + e.getMessage());
    }
  }

  private Element document() {
    Element root = null;
    while (parser.hasNext()) {
      Event event = parser.next();
      if (event instanceof NodeEvent start) {
        Element document = node(start, 0);
        if (root != null && !document.isBlank()) {
          throw document.error("a second YAML document starts here, but a file may hold only one");
        }
        root = document.isBlank() ? root : document;
      }
    }
    if (root == null) {
      throw source.error(0, "the file is empty");
    }
    return root;
  }

  private Element node(NodeEvent event, int depth) {
    int start = offset(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      return aliased(alias.getAlias().getValue(), start, depth);
    }
    long addedBefore = addedByAliases;
    int deepestBefore = deepest;
    deepest = 0;
    reach(depth, start);
    Element node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, start)
            : collection(event, start, depth);
    if (event.getAnchor().isPresent()) {
      long size = lastOffset - start + addedByAliases - addedBefore;
      anchors.put(event.getAnchor().get().getValue(), new Anchored(node, size, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Element aliased(String name, int start, int depth) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw source.error(
          start,
          "no anchor named "
              + Names.quote(YamlInput.restore(name))
              + " is complete before this alias"
              + Names.suggest(name, anchors.keySet()));
    }
    addedByAliases += anchored.size();
    if (source.text().length() + addedByAliases > SourceText.MAX_BYTES) {
      throw source.error(start, SourceText.SIZE_LIMIT + ", also after its aliases expand");
    }
    reach(depth + anchored.height(), start);
    return anchored.node();
  }

  private void reach(int depth, int start) {
    deepest = Math.max(deepest, depth);
    if (depth > Element.MAX_DEPTH) {
      throw source.error(start, Element.DEPTH_LIMIT);
    }
  }

  private Element scalar(ScalarEvent event, int start) {
    String text = YamlInput.restore(event.getValue());
    if (event.isPlain() && text.startsWith("!!") && TAGS.stream().anyMatch(text::startsWith)) {
      throw source.error(
          start,
          "remove this YAML tag, since every value is read as typed; if it is a formula, quote it");
    }
    offset(event.getEndMark());
    return Element.scalar(
        source, start, event.isPlain() ? Element.Form.UNQUOTED : Element.Form.QUOTED, reused(text));
  }

  /** Names and durations recur, and a large graph's file is mostly those. */
  private String reused(String text) {
    int slot = Math.floorMod(text.hashCode(), RECENT_TEXTS);
    if (!text.equals(recentTexts[slot])) {
      recentTexts[slot] = text;
    }
    return recentTexts[slot];
  }

  private Element collection(NodeEvent event, int start, int depth) {
    List<Element> children = new ArrayList<>();
    Event next = parser.next();
    while (!(next instanceof CollectionEndEvent)) {
      Element child = node((NodeEvent) next, depth + 1);
      if (event instanceof MappingStartEvent && children.size() % 2 == 0) {
        if (depth == 0) {
          limit = null;
          for (EntryLimit one : limits) {
            limit = child.among(List.of(one.key())) != null ? one : limit;
          }
        } else if (depth == 1 && limit != null && children.size() / 2 == limit.most()) {
          throw child.error(limit.cause());
        }
      }
      boolean tuple =
          tagged
              && child.isList()
              && event instanceof MappingStartEvent
              && children.size() % 2 == 0;
      children.add(
          tuple
              ? Element.scalar(source, lastOffset, Element.Form.QUOTED, child.joined("a name"))
              : child);
      next = parser.next();
    }
    offset(next.getEndMark());
    return event instanceof MappingStartEvent
        ? Element.collection(source, start, Element.Form.MAPPING, merged(children))
        : Element.collection(source, start, Element.Form.LIST, children);
  }

  /** Replaces each {@code <<} key by those of its mappings' entries that are not there yet. */
  private static List<Element> merged(List<Element> children) {
    List<Element> result = new ArrayList<>();
    List<Element> inherited = new ArrayList<>();
    for (int i = 0; i < children.size(); i += 2) {
      Element key = children.get(i);
      if (key.isUnquoted() && key.text("a key").equals("<<")) {
        inherited.addAll(children.get(i + 1).oneOrMany());
      } else {
        result.addAll(children.subList(i, i + 2));
      }
    }
    Set<String> present = new HashSet<>();
    for (int i = 0; i < result.size() && !inherited.isEmpty(); i += 2) {
      present.add(result.get(i).text("a key"));
    }
    for (Element mapping : inherited) {
      for (Element.KeyValue entry : mapping.entries("a mapping to merge").values()) {
        if (present.add(entry.name())) {
          result.addAll(List.of(entry.key(), entry.value()));
        }
      }
    }
    return result;
  }

  /** The index in the text of a mark, which counts code points. Marks come nearly in order. */
  private int offset(Optional<Mark> mark) {
    String text = source.text();
    int codePoint = mark.isPresent() ? mark.get().getIndex() : lastCodePoint;
    for (; lastCodePoint < codePoint && lastOffset < text.length(); lastCodePoint++) {
      lastOffset += Character.charCount(text.codePointAt(lastOffset));
    }
    for (; lastCodePoint > codePoint; lastCodePoint--) {
      lastOffset -= Character.charCount(text.codePointBefore(lastOffset));
    }
    return lastOffset;
  }

  private InputException explain(MarkedYamlEngineException failure) {
    String text = source.text();
    int at = offset(failure.getProblemMark());
    if (text.startsWith("\t", at)) {
      return source.error(at, "YAML does not allow a tab in indentation; use spaces");
    }
    String problem = YamlInput.restore(String.valueOf(failure.getProblem())).strip();
    String context = failure.getContext() == null ? "" : failure.getContext();
    if (at == text.length() || context.contains("simple key")) {
      // What was left open says more than the place where the scanner gave up.
      at = offset(failure.getContextMark());
    }
    return source.error(
        at,
        "not valid YAML: "
            + problem
            + (context.isEmpty() ? "" : " (" + context + ")")
            + "; check the indentation and brackets, and if this is a formula or a name with special characters, quote it");
  }
}
