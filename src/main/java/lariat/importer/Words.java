package lariat.importer;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.io.Names;
import lariat.mitl.Formula;
import lariat.mitl.FormulaParser;
import lariat.mitl.FormulaSyntaxException;
import lariat.mitl.Interval;
import lariat.model.Problem;

/** Gives foreign names spellings that formulas can use. Different names stay different. */
final class Words {
  private final String prefix;
  private final Map<String, String> spellings = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  private Words(String prefix) {
    this.prefix = prefix;
  }

  static Words forLabels() {
    return new Words("at_");
  }

  static Words forAgents() {
    Words words = new Words("robot_");
    words.taken.addAll(List.of(Problem.TEAM, Formula.Atom.ALL, Formula.Atom.ANY));
    return words;
  }

  /** The one spelling of this name. */
  String of(String name) {
    return spellings.computeIfAbsent(name, this::fresh);
  }

  /** A spelling that nothing has yet. */
  String fresh(String name) {
    String plain = name.replaceAll("[^\\p{L}\\p{N}\\p{Mn}\\p{Mc}_]+", "_");
    String stem = isAtom(plain) ? plain : prefix + plain;
    String word = stem;
    for (int number = 2; !taken.add(word); number++) {
      word = stem + "_" + number;
    }
    return word;
  }

  /** A line for each name that had to change. */
  List<String> changes() {
    return spellings.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(entry.getValue()))
        .map(
            entry ->
                Names.quote(entry.getKey()) + " is spelt " + entry.getValue() + " in formulas.")
        .toList();
  }

  private static boolean isAtom(String word) {
    try {
      return FormulaParser.parse("F " + word, Map.of())
          .equals(Formula.eventually(Interval.ANY, new Formula.Atom(null, word)));
    } catch (FormulaSyntaxException noWord) {
      return false;
    }
  }
}
