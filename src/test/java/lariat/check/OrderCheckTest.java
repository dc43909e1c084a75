package lariat.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lariat.Lariat;
import lariat.check.OrderVerdict.Status;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Service;
import lariat.model.TimedRun;
import lariat.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each clause of the definition of serving an order, from both sides. */
class OrderCheckTest {
  private static final String SITE =
      """
      workspace: {links: [[a, b, 2], [b, c, 1.5]], wait: 1, labels: {ends: [a, c]}}
      agents:
        r1: {start: a, capacity: 2}
        r2: {start: c, labels: {b: c}}
      """;

  /** The first stands in a during 0..3 and in b during 5..7, and repeats that every 9. */
  private static final Map<String, TimedRun> RUNS =
      Map.of("r1", loop(9, "a@0 a@1 a@2 a@3 b@5 b@6 b@7"), "r2", loop(1, "c@0"));

  private static TimedRun loop(int period, String visits) {
    return new TimedRun(
        List.of(),
        Stream.of(visits.split(" ", -1))
            .map(visit -> new Visit(visit.substring(0, 1), Rational.parse(visit.substring(2))))
            .toList(),
        Rational.of(period));
  }

  /** Claims read {@code order agent from to}. */
  private static CheckReport check(String orders, String claims, Map<String, TimedRun> runs) {
    Map<String, Service> services = new LinkedHashMap<>();
    for (String claim : claims.split(", ", -1)) {
      String[] parts = claim.split(" ", -1);
      Rational to = parts.length > 3 ? Rational.parse(parts[3]) : null;
      services.put(parts[0], new Service(parts[1], Rational.parse(parts[2]), to));
    }
    return Checker.check(
        Lariat.parseProblem(SITE + "orders: {" + orders + "}"), new Plan(runs, services));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          o: {from: a, to: b}; o r1 0 5; o r1 0 4; starts at 4, which is no arrival of r1
          o: {from: a, to: b}; o r1 2 7; o r1 2.5 7; no arrival
          o: {from: a}; o r1 0; o r1 -9; no arrival
          o: {from: a}; o r1 9000000000000000000003; o r1 9000000000000000000004; no arrival
          o: {from: a, to: b}; o r1 3 14; o r1 3 12; when r1 is in a and not at b
          o: {from: ends}; o r2 4; o r1 5; not at ends
          o: {from: b}; o r2 4; o r1 0; not at b
          o: {from: a, handling: 2}; o r1 10; o r1 11; lasts until 13, but r1 sets out at 12
          o: {from: {at: b, takes: 0.5}, handling: 9}; o r1 6; o r1 7; r1 sets out at 7
          o: {from: c, handling: 1000}; o r2 3; o r1 3; not at c
          o: {from: b, to: a}; o r1 5 9; o r1 5 3; before o.from ends at 5
          o: {from: a, to: a, handling: 1}; o r1 0 1; o r1 1 1; before o.from ends at 2
          o: {from: a, to: a}; o r1 1 1; o r1 1 0; before o.from ends
          o: {from: a, release: 2}; o r1 2; o r1 1; before its release at 2
          o: {from: {at: a, window: [1, 2]}}; o r1 1; o r1 0; outside its window
          o: {from: {at: a, takes: 1, window: [0, 1]}}; o r1 1; o r1 2; outside its window
          o: {from: a, to: {at: b, within: 4}, handling: 1}; o r1 1 5; o r1 1 6; more than 4 after o.from
          p: {from: c, handling: 2}, o: {from: {at: a, after: p.from}}; p r2 0, o r1 2; p r2 0, o r1 1; before p.from ends at 2
          p: {from: c, to: c}, o: {from: {at: a, after: p.to}}; p r2 0 2, o r1 2; p r2 0 3, o r1 2; before p.to ends
          p: {from: c, handling: 1}, o: {from: {at: a, after: p.from, within: 2}}; p r2 0, o r1 2; p r2 0, o r1 3; more than 2 after p.from
          p: {from: c}, o: {from: a, to: {at: b, after: p.from, within: 1}}; p r2 4, o r1 0 5; p r2 3, o r1 3 5; more than 1 after p.from
          p: {from: c}, o: {from: {at: a, after: p.from}}; p r2 0, o r1 0; o r1 0; p.from, which is not served
          p: {from: a, handling: 2}, o: {from: a, handling: 1}; p r1 0, o r1 2; p r1 0, o r1 1; while p.from lasts until 2
          p: {from: a, handling: 2}, o: {from: a}; p r1 0, o r1 0; p r1 0, o r1 1; while p.from lasts
          p: {from: a, to: b, load: 1.5}, o: {from: b, to: a}; p r1 0 6, o r1 6 9; p r1 0 6, o r1 5 9; carries 2.5 with a capacity of 2
          p: {from: a, to: b, load: 2}, o: {from: b, to: a, load: 2}; p r1 0 5, o r1 5 9; p r1 0 14, o r1 5 9; carries 4
          o: {from: ends, to: ends, load: 2}; o r1 0 1; o r2 0 1; r2 cannot lift
          o: {from: ends, to: ends, load: 2, agents: [r1, r2]}; o r1 0 1; o r2 0 1; capacity of 1
          o: {from: ends, agents: r2}; o r2 0; o r1 0; r1 is not among its agents
          o: {from: a}; o r1 0; o r3 0; no agent named r3
          o: {from: a}; o r1 0; o r1 0 1; it has no 'to'
          o: {from: a, to: b}; o r1 0 5; o r1 0; no time is given for its 'to'
          """)
  void aClauseSeparatesTwoClaims(String orders, String right, String wrong, String cause) {
    CheckReport served = check(orders, right, RUNS);
    assertThat(served.satisfied()).as(served.summary()).isTrue();
    CheckReport broken = check(orders, wrong, RUNS).forgiving();
    assertThat(broken.outcome()).isEqualTo(Outcome.VIOLATED);
    assertThat(broken.summary()).startsWith("order o: ").contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          o: {from: a, to: b, handling: 1, due: 6}; SERVED; 0
          o: {from: a, to: b, handling: 1, due: 5.5}; LATE; -0.5
          o: {from: {at: a, window: [0, 3]}, to: b, due: 9}; SERVED; 2
          o: {from: {at: a, window: [0, 1]}, to: b, due: 2}; LATE; -3
          o: {from: a, to: {at: b, within: 5}, due: 9}; SERVED; 1
          o: {from: {at: a, window: [1, inf]}, to: b}; SERVED; null
          """)
  void slackIsTheLeastRoomUnderAnyDeadline(String order, Status status, String slack) {
    CheckReport report = check(order, "o r1 1 5", RUNS);
    assertThat(report.orders().get(0).status()).isEqualTo(status);
    assertThat(String.valueOf(report.orders().get(0).slack())).isEqualTo(slack);
    assertThat(report.satisfied()).isEqualTo(status == Status.SERVED);
    assertThat(report.forgiving().satisfied()).isTrue();
  }

  @Test
  void anOrderWithoutAClaimIsDropped() {
    CheckReport report = check("o: {from: a}, p: {from: a}", "o r1 0", RUNS);
    assertThat(report.orders())
        .extracting(OrderVerdict::status)
        .containsExactly(Status.SERVED, Status.DROPPED);
    assertThat(report.satisfied()).isFalse();
    assertThat(report.forgiving().satisfied()).isTrue();
  }

  @Test
  void aFaultyRunServesNothing() {
    Map<String, TimedRun> runs = Map.of("r1", loop(3, "a@0"), "r2", loop(1, "c@0"));
    assertThat(check("o: {from: a}", "o r1 0", runs).orders().get(0).explanation())
        .isEqualTo("the run of r1 is faulty");
  }
}
