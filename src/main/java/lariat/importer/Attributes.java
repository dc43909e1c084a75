package lariat.importer;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lariat.io.Element;
import lariat.io.Names;

/**
 * The values of a foreign mapping by key, in any letter case. Editors write every key that they
 * know, so one whose value is empty counts as absent.
 */
final class Attributes {
  static final Attributes NONE = new Attributes(Map.of());

  private static final List<String> TRUE = List.of("true", "yes", "on", "y", "1");
  private static final List<String> FALSE = List.of("false", "no", "off", "n", "0");
  private static final List<String> NULL = List.of("~", "null");

  private final Map<String, Element> values;

  private Attributes(Map<String, Element> values) {
    this.values = values;
  }

  static Attributes of(Element mapping, String what) {
    return of(mapping, what, value -> value);
  }

  /** For a format that wraps each value. */
  static Attributes of(Element mapping, String what, UnaryOperator<Element> unwrap) {
    Map<String, Element> values = new LinkedHashMap<>();
    for (Element.KeyValue entry : mapping.entries(what).values()) {
      Element value = unwrap.apply(entry.value());
      String key = lower(entry.name());
      if (!isEmpty(value) && (key.equals(entry.name()) || !values.containsKey(key))) {
        values.put(key, value);
      }
    }
    return new Attributes(values);
  }

  Optional<Element> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  Optional<String> text(String key) {
    return get(key).map(value -> value.text("text"));
  }

  boolean isTrue(String key) {
    return truth(key).orElse(false);
  }

  Optional<Boolean> truth(String key) {
    return get(key)
        .map(
            value -> {
              String word = value.text("true or false");
              if (!TRUE.contains(lower(word)) && !FALSE.contains(lower(word))) {
                throw value.error("expected true or false, but found " + Names.quote(word));
              }
              return TRUE.contains(lower(word));
            });
  }

  List<Element> list(String key) {
    return get(key).map(value -> value.items("a list of " + key)).orElse(List.of());
  }

  Collection<Element.KeyValue> entries(String key) {
    return get(key).map(value -> value.entries(key + " by name")).orElse(Map.of()).values();
  }

  /** The keys besides these that say something, as {@code false} and 0 do not. */
  List<String> besides(Collection<String> read) {
    return values.entrySet().stream()
        .filter(entry -> !read.contains(entry.getKey()))
        .filter(entry -> !lower(scalarText(entry.getValue())).matches("false|0(\\.0*)?"))
        .map(Map.Entry::getKey)
        .toList();
  }

  static boolean isEmpty(Element value) {
    if (value.isScalar()) {
      return scalarText(value).isEmpty() || NULL.contains(scalarText(value));
    }
    return value.isList() ? value.oneOrMany().isEmpty() : value.entries("a mapping").isEmpty();
  }

  /** A scalar's text, which may be empty; nothing for any other value. */
  private static String scalarText(Element value) {
    return value.isScalar() && !value.isEmptyText() ? value.text("text") : "";
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
