package lariat.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lariat.model.Problem;

/**
 * Says what the pictures' marks mean. Those of orders and exclusive regions get a row of their own,
 * and so do those of a state.
 */
final class Legend {
  private static final int ROW = 22;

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

  private static final List<Key> ORDER_KEYS =
      List.of(
          new Key("pick-up", stop("served", Timeline.PICK_UP)),
          new Key("delivery", stop("served", Timeline.DELIVERY)),
          new Key("job", stop("served", Timeline.JOB)),
          new Key("loaded", "<rect class='load' x='-11' y='-6' width='22' height='12'/>"),
          new Key("late", stop("late", Timeline.DELIVERY)),
          new Key("violated", stop("violated", Timeline.DELIVERY)));
  private static final Key EXCLUSIVE =
      new Key("one at a time", "<g class='exclusive'><circle cx='4' r='7'/></g>");

  private static final List<Key> STATE_KEYS =
      List.of(
          new Key(
              "history",
              "<rect class='history' x='-13' y='-7' width='26' height='14'/><g stroke-width='3'><path class='past' d='M-10,0h22'/></g>"),
          new Key("blocked", StateFigure.sign(new Spot(4, 0), 7)),
          new Key("failed", StateFigure.slash(new Spot(4, 0), 5)));

  private Legend() {}

  static int height(Problem problem) {
    return 8 + ROW * rows(problem).size();
  }

  static void draw(Problem problem, Markup svg) {
    int y = 15;
    for (List<Key> keys : rows(problem)) {
      row(keys, y, svg);
      y += ROW;
    }
  }

  private static List<List<Key>> rows(Problem problem) {
    return Stream.of(
            KEYS, secondRow(problem), problem.state().isPresent() ? STATE_KEYS : List.<Key>of())
        .filter(keys -> !keys.isEmpty())
        .toList();
  }

  private static List<Key> secondRow(Problem problem) {
    List<Key> keys = new ArrayList<>(problem.orders().isEmpty() ? List.of() : ORDER_KEYS);
    if (!problem.exclusive().isEmpty()) {
      keys.add(EXCLUSIVE);
    }
    return keys;
  }

  private static String stop(String status, String shape) {
    return "<path class='stop stop-" + status + "' d='M6,0" + shape.formatted(6, 12) + "'/>";
  }

  private static void row(List<Key> keys, int y, Markup svg) {
    int x = 110;
    for (Key key : keys) {
      svg.add("<g color='#444b54' transform='translate(%d,%d)'>", x, y)
          .raw(key.mark)
          .add("<text class='key' x='18' y='4'>%s</text></g>", key.word);
      x += 54 + 7 * key.word.length();
    }
  }
}
