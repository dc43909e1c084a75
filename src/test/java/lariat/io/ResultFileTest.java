package lariat.io;

import static lariat.io.Samples.RESULT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import lariat.InputException;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.io.ResultFile.ConflictMember;
import lariat.mitl.Rational;
import lariat.model.TimedRun;
import lariat.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultFileTest {
  @Test
  void aPlanReadsAndWritesAsTheSameTextWithItsTravel() {
    ResultFile file = read(RESULT);
    assertThat(((Result.Solved) file.result()).plan().run("r2").visit(3))
        .isEqualTo(new Visit("Küche", Rational.of(11, 2)));
    String written = RESULT.replace("\"agents\"", "\"travel\": \"3\",\n  \"agents\"");
    assertThat(ResultWriter.toJson(file)).isEqualTo(written);
    assertThat(read(written)).isEqualTo(file);
  }

  @Test
  void otherAnswersAndLongNumbersReadBack() {
    Statistics statistics = Statistics.of("automata", null);
    BigInteger huge = BigInteger.TWO.pow(1200);
    for (ResultFile file :
        List.of(
            ResultFile.of(new Result.Unknown("out of time", statistics))
                .withParameters(
                    Map.of(
                        "A",
                        Rational.of(huge),
                        "B",
                        Rational.of(BigInteger.ONE, huge),
                        "C",
                        Rational.of(huge, BigInteger.valueOf(3)))),
            ResultFile.of(new Result.Infeasible("too far", statistics))
                .withConflict(
                    List.of(
                        ConflictMember.ofFormula("r1", "F a", "relax it"),
                        ConflictMember.ofCollisionRule(null)),
                    false))) {
      assertThat(read(ResultWriter.toJson(file))).isEqualTo(file);
    }
  }

  @Test
  void readsNumbersExactlyAndIgnoresUnknownKeys() {
    ResultFile file =
        read(
            """
        {"Status": "plan", "by": {"x": [null]}, "statistics": {"seconds": 0.5},
         "agents": {"r": {"loop": [{"region": [1, 2], "time": 0.1, "x": 1}], "period": 1e-1}}}""");
    Rational tenth = Rational.of(1, 10);
    assertThat(((Result.Solved) file.result()).plan().run("r"))
        .isEqualTo(new TimedRun(List.of(), List.of(new Visit("1,2", tenth)), tenth));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      "format": 1; "format": 2; 2:13; format 1
      "plan"; "done"; 3:13; plan or infeasible
      "2.5"; "2,5"; 18:37; comma
      "2.5"; 1e999; 18:37; 100 digits
      "period": "3"; "period": 0; 20:17; positive
      "period"; "perod"; 14:11; "period" is missing
      "prefix"; "loop"; 16:7; repeated
      "smt",; "smt"; 5:3; not valid JSON
      """)
  void saysWhereAndWhy(String right, String wrong, String place, String cause) {
    assertThatThrownBy(() -> read(RESULT.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("r.json:" + place + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void halfASurrogatePairIsRefused() {
    assertThatThrownBy(() -> read(RESULT.replace("smt", "\\" + "ud800")))
        .hasMessageStartingWith("r.json:4:13:")
        .hasMessageContaining("surrogate");
    assertThat(
            read(RESULT.replace("smt", "\\" + "ud83d\\" + "ude00")).result().statistics().engine())
        .isEqualTo("😀");
  }

  private static ResultFile read(String text) {
    return ResultReader.read(Samples.utf8(text), "r.json");
  }
}
