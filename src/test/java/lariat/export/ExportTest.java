package lariat.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lariat.Lariat;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.io.ProblemReader;
import lariat.model.Problem;
import lariat.smt.Encoding;
import lariat.smt.z3.SmtLib;
import lariat.smt.z3.Z3Constraints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  private static final String AWKWARD_NAMES =
      """
      agents:
        "r|1\\n(assert false)\\\\":
          start: "a\\"];\\\\N&lt;"
          links: [["a\\"];\\\\N&lt;", "é|\\r\\nprocess:x", 1]]
          labels: {zäh: "é|\\r\\nprocess:x"}
          wait: 1
          task: F[0,2] zäh
      """;

  @Test
  void dotKeepsNamesInsideStrings() {
    String dot = DotExport.of(read(AWKWARD_NAMES));
    assertThat(dot).contains("label=\"a\\\"];\\\\N&amp;lt;\"", "{zäh}", "x0<=2", "x0:=0");
    assertThat(dot.replaceAll("\"(\\\\.|[^\"\\\\\n])*\"", ""))
        .doesNotContain("\"", "process", "assert");
  }

  @Test
  void tcheckerKeepsNamesInsideComments() {
    String model = TcheckerExport.of(read(AWKWARD_NAMES)).model();
    assertThat(model).matches("[ -~\n]*").contains("process:x");
    assertThat(model.replaceAll("(?m)^#.*", "")).doesNotContain("process:x", "assert");
  }

  @ParameterizedTest
  @CsvSource({
    "'F[0,2] p', true",
    "'!X p', true",
    "'G[0,4] p', true",
    "G F p, false",
    "p W X p, false"
  })
  void reachabilityDecidesOnlyTasksThatMustSettle(String task, boolean reachability) {
    TcheckerExport export = TcheckerExport.of(oneAgent(task));
    assertThat(export.isReachability()).isEqualTo(reachability);
    assertThat(export.labels()).containsExactly(reachability ? "task0_done" : "accepting");
    assertThat(export.model()).contains("labels: " + export.labels().get(0));
  }

  @Test
  void tcheckerCountsTheAgentsInAList() {
    TcheckerExport export =
        TcheckerExport.of(
            read(
                """
        exclusive: [[b, c]]
        workspace: {links: [[a, b, 1], [b, c, 1]], wait: 1, labels: {p: a}}
        agents: {r: {start: a}, s: {start: c, task: F p}}
        """));
    assertThat(export.isReachability()).isFalse();
    assertThat(export.model().lines().filter(line -> line.startsWith("edge:team:instant:between")))
        .singleElement()
        .asString()
        .contains("list0<=1");
    assertThat(edge(export, "agent0:r0:r1")).contains("list0=list0+1");
    assertThat(edge(export, "agent0:r1:r0")).contains("list0=list0-1");
    assertThat(edge(export, "agent0:r1:r2")).doesNotContain("list0");
    assertThat(edge(export, "agent1:unplaced:r2")).contains("list0=list0+1");
  }

  private static String edge(TcheckerExport export, String ends) {
    return export
        .model()
        .lines()
        .filter(line -> line.startsWith("edge:" + ends + ":"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void automataCannotStateOrders() {
    Problem problem =
        read("agents: {r: {start: a, links: [[a, b, 1]]}}\norders: {o: {from: a, to: b}}");
    assertThatThrownBy(() -> TcheckerExport.of(problem))
        .hasMessageContaining("does not read orders");
    assertThatThrownBy(() -> DotExport.of(problem)).hasMessageContaining("does not read orders");
  }

  @Test
  void tcheckerDeclinesReservations() {
    Problem problem =
        read(
            "{collisions: reserve, workspace: {links: [[a, b, 1]], wait: 1}, agents: {r: {start: a}, s: {start: b}}}");
    assertThatThrownBy(() -> TcheckerExport.of(problem))
        .hasMessageContaining("does not read collisions: reserve");
    assertThat(DotExport.of(problem)).contains("WTS of s");
  }

  @Test
  void tcheckerRefusesBoundsThatItCannotCount() {
    assertThatThrownBy(() -> TcheckerExport.of(oneAgent("F[0,1e10] p")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("too large to export");
  }

  @ParameterizedTest
  @ValueSource(strings = {"event", "tick"})
  void smtLibHasTheProblemsVerdict(String encoding) {
    assertThat(
            status(
                script(
                    ProblemReader.read(Path.of("benchmarks/paper/meeting-by-8.yaml")),
                    encoding,
                    16)))
        .isEqualTo(Status.SATISFIABLE);
    assertThat(
            status(
                script(
                    ProblemReader.read(Path.of("benchmarks/paper/meeting-before-8.yaml")),
                    encoding,
                    16)))
        .isEqualTo(Status.UNSATISFIABLE);
    assertThat(script(oneAgent("G !p & G p"), encoding, 4)).contains("(assert false)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"event", "tick"})
  void smtLibKeepsNamesInsideSymbols(String encoding) {
    String script = script(read(AWKWARD_NAMES), encoding, 4);
    assertThat(script)
        .matches("[ -~\n]*")
        .doesNotContain("\\", "|or|")
        .contains("<U+00E9>", "(set-logic QF_");
    assertThat(status(script)).isEqualTo(Status.SATISFIABLE);
  }

  @Test
  void smtLibWritesTermsMadeWithZ3() {
    try (Z3Constraints constraints = new Z3Constraints(Budget.of(Options.defaults()), true)) {
      Context z3 = constraints.z3();
      BitVecExpr bits = z3.mkBVConst("and", 4);
      IntExpr whole = z3.mkIntConst("@n");
      BoolExpr[] flags = {z3.mkBoolConst("a b"), z3.mkBoolConst("c d")};
      for (BoolExpr term :
          List.of(
              z3.mkEq(z3.mkExtract(1, 0, z3.mkBVAdd(bits, z3.mkBV(3, 4))), z3.mkBV(2, 2)),
              z3.mkAtMost(flags, 1),
              z3.mkPBGe(new int[] {2, 3}, flags, 3),
              z3.mkLt(z3.mkITE(flags[0], z3.mkInt(1), whole), z3.mkInt(-2)),
              z3.mkExists(
                  new Expr<?>[] {whole}, z3.mkGt(whole, z3.mkInt(0)), 1, null, null, null, null))) {
        constraints.clause(constraints.literal(term));
      }
      Lines out = new Lines();
      SmtLib.write(constraints, Escapes::plain, out::add);
      assertThat(out.toString())
          .contains(
              "(set-logic ALL)",
              "((_ extract 1 0) (bvadd |and#1| (_ bv3 4)))",
              "(<= (+ 0 (ite |a b| 1 0) (ite |c d| 1 0)) 1)",
              "(>= (+ 0 (ite |a b| 2 0) (ite |c d| 3 0)) 3)",
              "(< (ite |a b| 1 |_@n#1|) (- 2))",
              "(exists ((|bound ");
      assertThat(status(out.toString())).isEqualTo(Status.SATISFIABLE);
    }
  }

  private static String script(Problem problem, String encoding, int depth) {
    List<Encoding> chosen =
        new Lariat().encodings().stream().filter(one -> one.name().equals(encoding)).toList();
    return SmtLibExport.of(problem, chosen, OptionalInt.of(depth));
  }

  private static Status status(String script) {
    try (Z3Constraints fresh = new Z3Constraints(Budget.of(Options.defaults()), false)) {
      Solver solver = fresh.z3().mkSolver();
      solver.fromString(script);
      return solver.check();
    }
  }

  private static Problem oneAgent(String task) {
    return read(
        "agents: {r: {start: a, links: [[a, b, 1]], labels: {p: b}, task: '" + task + "'}}");
  }

  private static Problem read(String yaml) {
    return ProblemReader.read(yaml.getBytes(UTF_8), "test", Path.of(""), Map.of());
  }
}
