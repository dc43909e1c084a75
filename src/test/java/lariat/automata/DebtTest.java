package lariat.automata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lariat.Trials;
import lariat.automata.Obligation.Stage;
import lariat.instance.Instance;
import lariat.instance.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A debt that implies another is dropped, so a false implication would lose runs. */
class DebtTest {
  /** The outermost operator whose right side is the goal. */
  private static Node node(String task) {
    return Instance.of(Trials.line("1", task)).robots().get(0).task().subnodes().stream()
        .filter(
            node ->
                node.isTemporal()
                    && node.kind() != Node.Kind.AND
                    && node.kind() != Node.Kind.OR
                    && node.right().toString().equals("r.goal"))
        .findFirst()
        .orElseThrow();
  }

  /** The first obligation is the older one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      G[3,inf) goal;       WAITING; WAITING; true;  false
      G[3,inf) goal;       OPEN;    WAITING; true;  false
      home R[3,inf) goal;  WAITING; WAITING; false; false
      home R[3,inf) goal;  OPEN;    WAITING; false; false
      F[3,inf) goal;       WAITING; WAITING; false; false
      F[3,inf) goal;       PUT_OFF; WAITING; false; false
      F[3,inf) goal;       PUT_OFF; OPEN;    true;  false
      F[3,9] goal;         OPEN;    OPEN;    true;  false
      F[3,9] goal;         OPEN;    WAITING; false; false
      G[3,9] goal;         OPEN;    OPEN;    false; true
      G[3,9] goal;         OPEN;    WAITING; false; false
      """)
  void impliesJustWhatItHonours(
      String task, Stage first, Stage second, boolean forth, boolean back) {
    Node node = node(task);
    Debt older = Debt.of(node, first, 0);
    Debt newer = Debt.of(node, second, 1);
    assertThat(List.of(older.implies(newer), newer.implies(older))).containsExactly(forth, back);
    assertThat(older.implies(older) && newer.implies(newer)).isTrue();
    assertThat(List.of(older.plus(newer).size(), newer.plus(older).size()))
        .containsOnly(forth || back ? 1 : 2);
  }

  @Test
  void aSumListsItsItemsByNodeAndThenByAge() {
    List<Node> nodes =
        Instance.of(Trials.line("1", "F[3,9] goal & F[4,9] home"))
            .robots()
            .get(0)
            .task()
            .operands();
    Debt sum = Debt.NONE;
    for (int rank : new int[] {2, 0, 3, 1}) {
      sum = sum.plus(Debt.of(nodes.get(rank % 2), Stage.WAITING, rank));
    }
    assertThat(IntStream.range(0, sum.size()).mapToObj(sum::item).map(Debt.Item::rank))
        .containsExactly(0, 2, 1, 3);
  }
}
