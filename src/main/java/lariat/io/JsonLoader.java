package lariat.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns JSON into {@link Element}s. Numbers stay text, so they are exact; {@code null} is blank.
 */
public final class JsonLoader {
  private final SourceText source;
  private final JsonParser parser;

  private JsonLoader(SourceText source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  public static Element load(SourceText source) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNumberLength(SourceText.MAX_BYTES).build())
            .build();
    try (JsonParser parser = factory.createParser(Decoding.withStraightQuotes(source.text()))) {
      if (parser.nextToken() == null) {
        throw source.error(0, "the file is empty");
      }
      JsonLoader loader = new JsonLoader(source, parser);
      Element root = loader.node(0);
      if (parser.nextToken() != null) {
        throw source.error(loader.offset(), "there is more text after the JSON value");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw source.error(
          place == null ? 0 : (int) place.getCharOffset(), "not valid JSON: " + cause(e));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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

  private Element node(int depth) throws IOException {
    int start = offset();
    JsonToken token = parser.currentToken();
    if (depth > Element.MAX_DEPTH) {
      throw source.error(start, Element.DEPTH_LIMIT);
    }
    if (!token.isStructStart()) {
      boolean quoted = token == JsonToken.VALUE_STRING || token == JsonToken.FIELD_NAME;
      return Element.scalar(
          source,
          start,
          quoted ? Element.Form.QUOTED : Element.Form.UNQUOTED,
          token == JsonToken.VALUE_NULL ? "" : parser.getText());
    }
    List<Element> children = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      children.add(node(depth + 1));
    }
    return Element.collection(
        source,
        start,
        token == JsonToken.START_OBJECT ? Element.Form.MAPPING : Element.Form.LIST,
        children);
  }

  private int offset() {
    return (int) parser.currentTokenLocation().getCharOffset();
  }
}
