package lariat.importer;

import java.util.List;
import lariat.io.Element;
import lariat.io.Names;

/** Reads the lists whose parts mean something by their position, such as {@code [from, to]}. */
final class Tuples {
  private Tuples() {}

  /** The parts of a list that has at least so many. */
  static List<Element> parts(Element list, int least, String what) {
    List<Element> parts = list.items(what);
    if (parts.size() < least) {
      throw list.error("expected " + what + ", but found " + Header.counted(parts.size(), "part"));
    }
    return parts;
  }

  /** The number of one of a level's vertices. */
  static int index(Element node, int vertices) {
    String text = node.text("the number of a vertex");
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) >= vertices) {
      throw node.error(
          "there is no vertex "
              + Names.quote(text)
              + "; this level has "
              + (vertices == 0 ? "none" : "0 to " + (vertices - 1)));
    }
    return Integer.parseInt(text);
  }
}
