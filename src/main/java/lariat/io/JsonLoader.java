package lariat.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import lariat.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Turns JSON into {@link Element}s. Numbers stay text, so they are exact; {@code null} is blank.
 */
public final class JsonLoader {
  /** Takes the items of some lists one by one, so that they need not all be kept. */
  interface ListReader {
    /** Whether it takes the list that these keys lead to, which is then left empty. */
    boolean takes(List<String> keys);

    void add(Element list, Element item);
  }

  private final JsonParser parser;
  private final String name;

  /** Null for a stream. */
  private final @Nullable SourceText text;

  private final @Nullable ListReader lists;
  private final List<String> keys = new ArrayList<>();

  private JsonLoader(
      JsonParser parser, String name, @Nullable SourceText text, @Nullable ListReader lists) {
    this.parser = parser;
    this.name = name;
    this.text = text;
    this.lists = lists;
  }

  public static Element load(SourceText source) {
    return load(source, null);
  }

  static Element load(SourceText source, @Nullable ListReader lists) {
    try (JsonParser parser = factory().createParser(Decoding.withStraightQuotes(source.text()))) {
      return new JsonLoader(parser, source.name(), source, lists).root();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads Unicode text of any length. */
  static Element load(InputStream in, String name, ListReader lists) throws IOException {
    try (JsonParser parser = factory().createParser(in)) {
      return new JsonLoader(parser, name, null, lists).root();
    }
  }

  private static JsonFactory factory() {
    return JsonFactory.builder()
        .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
        .streamReadConstraints(
            StreamReadConstraints.builder().maxNumberLength(SourceText.MAX_BYTES).build())
        .build();
  }

  private Element root() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw error(null, "the file is empty");
      }
      Element root = node();
      if (parser.nextToken() != null) {
        throw error(parser.currentTokenLocation(), "there is more text after the JSON value");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw error(e.getLocation(), "not valid JSON: " + cause(e));
    }
  }

  /** The library's message, without its advice to programmers. */
  private static String cause(JsonProcessingException failure) {
    String message = String.valueOf(failure.getOriginalMessage());
    for (String aside : List.of(" (start marker", " (for ", ": enable `", ", from `")) {
      int start = message.indexOf(aside);
      message = start < 0 ? message : message.substring(0, start);
    }
    return message;
  }

  private Element node() throws IOException {
    JsonLocation place = parser.currentTokenLocation();
    JsonToken token = parser.currentToken();
    if (keys.size() > Element.MAX_DEPTH) {
      throw error(place, Element.DEPTH_LIMIT);
    }
    if (!token.isStructStart()) {
      boolean quoted = token == JsonToken.VALUE_STRING || token == JsonToken.FIELD_NAME;
      return Element.scalar(
          source(place),
          offset(place),
          quoted ? Element.Form.QUOTED : Element.Form.UNQUOTED,
          token == JsonToken.VALUE_NULL ? "" : parser.getText());
    }
    Element.Form form = token == JsonToken.START_OBJECT ? Element.Form.MAPPING : Element.Form.LIST;
    if (form == Element.Form.LIST && lists != null && lists.takes(keys)) {
      Element list = Element.collection(source(place), offset(place), form, List.of());
      readChildren(item -> lists.add(list, item));
      return list;
    }
    List<Element> children = new ArrayList<>();
    readChildren(children::add);
    return Element.collection(source(place), offset(place), form, children);
  }

  private void readChildren(Consumer<Element> sink) throws IOException {
    while (!parser.nextToken().isStructEnd()) {
      keys.add(Objects.requireNonNullElse(parser.currentName(), ""));
      sink.accept(node());
      keys.remove(keys.size() - 1);
    }
  }

  private InputException error(@Nullable JsonLocation place, String cause) {
    return place == null
        ? (text == null ? SourceText.placeIn(name, 1, 1) : text).error(0, cause)
        : source(place).error(offset(place), cause);
  }

  private SourceText source(JsonLocation place) {
    return text == null ? SourceText.placeIn(name, place.getLineNr(), place.getColumnNr()) : text;
  }

  private int offset(JsonLocation place) {
    return text == null ? 0 : (int) place.getCharOffset();
  }
}
