package lariat.report;

import java.util.List;

/** Says what the pictures' marks mean, in one row. */
final class Legend {
  static final int HEIGHT = 30;

  /** A word, and its mark round the origin. */
  private record Key(String word, String mark) {}

  private static final List<Key> KEYS =
      List.of(
          new Key(
              "route",
              "<g class='route' stroke-width='3'><path class='prefix' d='M-11,0h22'/></g>"),
          new Key(
              "loop",
              "<rect class='turn' x='-13' y='-7' width='26' height='14'/><g class='route' stroke-width='3'><path class='loop' d='M-10,0h22'/></g>"),
          new Key("arrival", "<circle class='dot' cx='6' r='3.2'/>"),
          new Key("at a label", "<path class='mark' d='M1,-5h10v10h-10z'/>"),
          new Key("waiting", "<path class='wait' stroke-width='6' d='M-11,0h22'/>"),
          new Key(
              "window",
              "<path class='window' d='M-11,-5h22v10h-22z'/><path class='deadline' d='M11,-6v12'/>"),
          new Key("met", "<path class='met' d='M0,0l6,-6l6,6l-6,6z'/>"),
          new Key("fails", "<path class='failed' d='M1,-5l10,10m0,-10l-10,10'/>"));

  private Legend() {}

  static void draw(Markup svg) {
    int x = 110;
    for (Key key : KEYS) {
      svg.add("<g color='#444b54' transform='translate(%d,15)'>", x)
          .raw(key.mark)
          .add("<text class='key' x='18' y='4'>%s</text></g>", key.word);
      x += 54 + 7 * key.word.length();
    }
  }
}
