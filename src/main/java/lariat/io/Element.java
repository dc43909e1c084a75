package lariat.io;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lariat.InputException;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML or JSON file, with its place. Every scalar is the text that was typed. A method
 * that expects another shape throws {@link InputException}; {@code what} names the value there.
 */
public final class Element {
  /** Far beyond any real file, and far below what would overflow the stack. */
  static final int MAX_DEPTH = 100;

  static final String DEPTH_LIMIT = "lists and mappings may nest at most 100 levels deep";

  enum Form {
    UNQUOTED,
    QUOTED,
    LIST,
    MAPPING
  }

  /** A key of a mapping, and its value. */
  public record KeyValue(Element key, Element value) {
    public String name() {
      return key.text;
    }
  }

  private final SourceText source;
  private final int offset;
  private final Form kind;
  private final String text;

  /** A list's items, or a mapping's keys and values in turn. */
  private final List<Element> children;

  private Element(SourceText source, int offset, Form kind, String text, List<Element> children) {
    this.source = source;
    this.offset = offset;
    this.kind = kind;
    this.text = text;
    this.children = children;
  }

  static Element scalar(SourceText source, int offset, Form kind, String text) {
    source.requireCertain(text, offset);
    if (!Decoding.isAscii(text)
        && text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw source.error(
          offset, "an escape here is half of a surrogate pair, which is no character");
    }
    // Escapes can bring in what decoding the file has already evened out elsewhere.
    return new Element(source, offset, kind, Decoding.tidy(text), List.of());
  }

  static Element collection(SourceText source, int offset, Form kind, List<Element> children) {
    return new Element(source, offset, kind, "", List.copyOf(children));
  }

  public boolean isScalar() {
    return kind == Form.UNQUOTED || kind == Form.QUOTED;
  }

  public boolean isList() {
    return kind == Form.LIST;
  }

  public boolean isMapping() {
    return kind == Form.MAPPING;
  }

  /** Whether nothing at all was written here. */
  public boolean isBlank() {
    return kind == Form.UNQUOTED && text.isEmpty();
  }

  public boolean isEmptyText() {
    return isScalar() && text.isEmpty();
  }

  boolean isUnquoted() {
    return kind == Form.UNQUOTED;
  }

  /** Whether this is a scalar of digits alone, after an optional minus sign. */
  boolean isInteger() {
    return Numbers.isDigits(text.startsWith("-") ? text.substring(1) : text);
  }

  /** A scalar's text, which is not empty. */
  public String text(String what) {
    if (text.isEmpty()) {
      throw expected(what);
    }
    return text;
  }

  /** A scalar's text, or those of a list of scalars with commas between. */
  public String joined(String what) {
    return oneOrMany().isEmpty()
        ? text(what)
        : String.join(",", oneOrMany().stream().map(item -> item.text(what)).toList());
  }

  /** The value under a key, in any letter case, that this mapping must have. */
  public Element required(String what, String key) {
    Element value = fields(what, List.of(key)).get(key);
    if (value == null) {
      throw error("expected " + what + ", but there is no key '" + key + "'");
    }
    return value;
  }

  /** The value under a key, in any letter case, unless it is missing or empty text. */
  public Optional<Element> optional(String what, String key) {
    return Optional.ofNullable(fields(what, List.of(key)).get(key))
        .filter(value -> !value.isEmptyText());
  }

  /** A scalar's exact value. */
  public Rational number(String what) {
    try {
      return Rational.parse(text(what));
    } catch (NumberFormatException e) {
      int comma = text.indexOf(',');
      boolean decimalComma = comma > 0 && Numbers.isDigits(text.substring(comma + 1));
      throw error(
          e.getMessage() + (decimalComma ? "; write decimals with a point, not a comma" : ""));
    }
  }

  /** A scalar's exact value, which is above zero. */
  public Rational positive(String what) {
    Rational value = number(what);
    if (value.signum() <= 0) {
      throw error(what + " must be positive, not " + text);
    }
    return value;
  }

  /** A scalar's exact value, which is zero or more. */
  Rational notNegative(String what) {
    Rational value = number(what);
    if (value.signum() < 0) {
      throw error(what + " cannot be negative, as " + text + " is");
    }
    return value;
  }

  /** A list's items; none if this is blank. */
  public List<Element> items(String what) {
    if (!isList() && !isBlank()) {
      throw expected(what);
    }
    return children;
  }

  /** A list's items, or else this value alone. */
  public List<Element> oneOrMany() {
    return isList() ? children : List.of(this);
  }

  /** A mapping's entries by name and in order; none if this is blank. No key may be repeated. */
  public Map<String, KeyValue> entries(String what) {
    if (!isMapping() && !isBlank()) {
      throw expected(what);
    }
    Map<String, KeyValue> entries = new LinkedHashMap<>();
    for (int i = 0; i < children.size(); i += 2) {
      Element key = children.get(i);
      Element value = children.get(i + 1);
      if (i > 0 && value.isBlank() && key.isInteger() && children.get(i - 1).isInteger()) {
        throw key.error(
            "a comma ends a value here; write a decimal with a point, and a cell as [x, y]");
      }
      if (entries.put(key.text("a name"), new KeyValue(key, value)) != null) {
        throw key.repeated();
      }
    }
    return entries;
  }

  /** A mapping's values under the known keys, in any letter case. Other keys are ignored. */
  public Map<String, Element> fields(String what, List<String> keys) {
    return select(what, keys, null);
  }

  /** A mapping's values under the known keys, in any letter case. Other keys are errors. */
  public Map<String, Element> fields(String what, List<String> keys, Errors errors) {
    return select(what, keys, errors);
  }

  private Map<String, Element> select(String what, List<String> keys, @Nullable Errors errors) {
    Map<String, Element> fields = new HashMap<>();
    for (KeyValue entry : entries(what).values()) {
      String key = entry.key().among(keys);
      if (key == null && errors != null) {
        errors.attempt(
            () -> {
              throw entry
                  .key()
                  .error(
                      "unknown key "
                          + Names.quote(entry.name())
                          + Names.suggest(entry.name(), keys));
            });
      } else if (key != null && fields.put(key, entry.value()) != null) {
        throw entry.key().repeated();
      }
    }
    return fields;
  }

  /** Which of some words this scalar is, in any letter case. */
  public String choice(String what, List<String> words) {
    String word = among(words);
    if (word == null) {
      throw error(
          Names.quote(text(what)) + " is not " + what + "; write " + String.join(" or ", words));
    }
    return word;
  }

  @Nullable String among(List<String> words) {
    for (String word : words) {
      if (word.equalsIgnoreCase(text)) {
        return word;
      }
    }
    return null;
  }

  /** An error at this value. */
  public InputException error(String cause) {
    return source.error(offset, cause);
  }

  /** An error at an index of this scalar's text, which quotes and folding shift in the file. */
  InputException errorAt(int index, String cause) {
    String file = source.text();
    boolean block =
        kind == Form.QUOTED && (file.startsWith("|", offset) || file.startsWith(">", offset));
    int at = block ? file.indexOf('\n', offset) : offset;
    for (int i = 0; i <= index && i < text.length() && at >= 0; i++) {
      if (!Character.isWhitespace(text.charAt(i))) {
        at = file.indexOf(text.charAt(i), at);
        at += at >= 0 && i < index ? 1 : 0;
      }
    }
    boolean escaped = at >= 0 && kind == Form.QUOTED && file.substring(offset, at).contains("\\u");
    return source.error(at < 0 || escaped ? offset : at, cause);
  }

  /** Whether only indentation comes before this value on its line. */
  boolean startsLine() {
    return source
        .text()
        .substring(source.text().lastIndexOf('\n', offset - 1) + 1, offset)
        .isBlank();
  }

  /** Appends a text that two nodes have in common exactly if their content is the same. */
  void appendContent(StringBuilder out) {
    out.append(isScalar() ? '"' : isList() ? '[' : '{')
        .append(text.length() + children.size())
        .append(':')
        .append(text);
    for (Element child : children) {
      child.appendContent(out);
    }
  }

  private InputException repeated() {
    return error("the key " + Names.quote(text) + " is repeated");
  }

  private InputException expected(String what) {
    String found =
        isList()
            ? "a list"
            : isMapping() ? "a mapping" : text.isEmpty() ? "nothing" : Names.quote(text);
    return error("expected " + what + ", but found " + found);
  }
}
