package lariat.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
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
  private final String noun;
  private final Set<String> taken = new HashSet<>();

  private Words(String prefix, String noun) {
    this.prefix = prefix;
    this.noun = noun;
  }

  static Words forLabels() {
    return new Words("at_", "label");
  }

  static Words forAgents() {
    Words words = new Words("robot_", "robot");
    words.taken.addAll(List.of(Problem.TEAM, Formula.Atom.ALL, Formula.Atom.ANY));
    return words;
  }

  /**
   * A spelling for each of these names. A name that is fit as it stands never yields to another.
   */
  List<String> spell(List<String> names, Header header) {
    List<Boolean> kept = new ArrayList<>();
    for (String name : names) {
      kept.add(plain(name).equals(name) && isAtom(name) && taken.add(name));
    }
    List<String> words = new ArrayList<>(names);
    for (int i = 0; i < names.size(); i++) {
      if (!kept.get(i)) {
        words.set(i, fresh(names.get(i)));
        header.note(
            "The "
                + noun
                + " "
                + Names.quote(names.get(i))
                + " is spelt "
                + words.get(i)
                + " in formulas.");
      }
    }
    return words;
  }

  /** The spelling of each name, by name. */
  Map<String, String> spellings(Set<String> names, Header header) {
    Iterator<String> words = spell(List.copyOf(names), header).iterator();
    Map<String, String> spellings = new LinkedHashMap<>();
    names.forEach(name -> spellings.put(name, words.next()));
    return spellings;
  }

  /** A spelling that nothing has yet. */
  String fresh(String name) {
    String plain = plain(name);
    String stem = isAtom(plain) ? plain : prefix + plain;
    String word = stem;
    for (int number = 2; !taken.add(word); number++) {
      word = stem + "_" + number;
    }
    return word;
  }

  private static String plain(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}\\p{Mn}\\p{Mc}_]+", "_");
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
