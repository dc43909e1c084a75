package lariat.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lariat.io.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lariat.InputException;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.InvalidOrderException;
import lariat.model.Order;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.Stop;
import lariat.model.Time;
import lariat.model.TimedRun;
import lariat.model.Visit;
import lariat.model.Wts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders, capacities, exclusive regions and places to wait, in problem and result files. */
class OrderFileTest {
  private static final String SITE =
      """
      parameters: {T: 9, Less: -1}
      workspace: {links: [[dock, hall, 2], [hall, lab, 1]], labels: {home: dock}}
      agents:
        r1: {start: dock, wait: 1, wait_at: [home, lab]}
        r2: {start: hall, labels: {own: lab}}
      """;

  /** A {@code ^} stands before the text that the error must point at. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          orders: {o: {from: ^dok, to: lab}}; did you mean 'dock'
          orders: {o: {from: lab, to: {at: ^hom}}}; did you mean 'home'
          orders: {o: {from: ^own, agents: [r1]}}; none of this order's agents has a place 'own'
          orders: {o: {from: ^[dock, lab]}}; a stop has one place
          orders: {^o: {to: lab}}; needs a 'from'
          orders: {o: {from: ^{takes: 1}}}; needs a place 'at'
          orders: {o: {from: lab, ^dew: 3}}; 'dew'
          orders: {o: {from: {at: lab, ^take: 3}}}; did you mean 'takes'
          orders: {o: {from: lab}, ^o: {from: dock}}; 'o'
          orders: ^[{from: lab}]; the orders by name
          orders: {o: {from: lab, agents: [r1, ^r3]}}; no agent named 'r3'
          orders: {o: {from: lab, agents: ^[]}}; at least one agent
          orders: {o: {from: lab, due: ^U}}; no parameter named 'U'
          orders: {o: {from: lab, due: ^Less}}; Less is -1
          orders: {o: {from: lab, due: ^"8:30"}}; plain numbers
          orders: {o: {from: lab, due: ^30 s}}; plain numbers
          orders: {o: {from: lab, due: ^""}}; a time
          orders: {o: {from: lab, release: ^-1}}; negative
          orders: {o: {from: lab, handling: ^-1}}; negative
          orders: {o: {from: lab, to: dock, load: ^-1}}; negative
          orders: {o: {from: lab, load: ^1}}; has no load
          orders: {o: {from: lab, priority: ^0}}; positive
          orders: {o: {from: {at: lab, window: ^[3, 2]}}}; empty
          orders: {o: {from: {at: lab, window: [^-1, 2]}}}; negative
          orders: {o: {from: {at: lab, window: ^[3]}}}; a window is [a, b]
          orders: {o: {from: {at: lab, within: ^3}}}; needs an 'after'
          orders: {one: {from: {at: lab, after: ^onw.to}}}; did you mean 'one'
          orders: {p: {from: lab}, o: {from: {at: lab, after: ^p}}}; write p.from or p.to
          orders: {p: {from: lab}, o: {from: {at: lab, after: ^p.to}}}; there is no stop p.to
          orders: {o: {from: {at: lab, after: ^o.from}}}; cycle: o.from is after o.from
          orders: {o: {from: {at: lab, after: ^o.to}, to: dock}}; cycle: o.from is after o.to is after o.from
          orders: {o: {from: {at: lab, after: ^p.from}}, p: {from: {at: lab, after: o.from}}}; cycle
          orders: {o: {from: ^hall, handling: 1}}; no agent that may serve it can wait at 'hall'
          orders: {o: {from: {at: ^lab, takes: T}, agents: r2}}; can wait at 'lab'
          exclusive: [[dock, ^hal]]; did you mean 'hall'
          exclusive: [^dock]; a list of lists
          exclusive: ^dock; lists of regions
          `  r3: {start: dock, capacity: ^-2}`; negative
          `  r3: {start: dock, wait_at: ^dock}`; r3 has no 'wait'
          `  r3: {start: dock, wait: 1, wait_at: [dock, ^hme]}`; did you mean 'home'
          """)
  void anErrorGivesItsPlaceAndCause(String line, String cause) {
    assertThatThrownBy(() -> problem(SITE + line.replace("^", "")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(":6:" + (line.indexOf('^') + 1) + ": ")
        .message()
        .satisfies(
            message -> assertThat(message.lines().findFirst().orElseThrow()).contains(cause));
  }

  @Test
  void everyKeyIsRead() {
    Problem problem = problem(Samples.ORDERS);
    Time third = new Time(Rational.of(1, 3), "H");
    assertThat(problem.orders().get(0))
        .isEqualTo(
            Order.of("o1", Stop.at("0,0").withTakes(third), Stop.at("2,1").withTakes(third))
                .withRelease(Time.of(Rational.of(3, 2)))
                .withDue(new Time(Rational.of(9), "T"))
                .withLoad(Rational.of(1, 2))
                .withAgents(List.of("r1"))
                .withPriority(Rational.of(1, 3)));
    assertThat(problem.orders().get(1).from().after()).isEqualTo(Stop.Name.to("o1"));
    assertThat(problem.orders().get(1).from().window()).hasToString("[H,T]");
    assertThat(problem.orders().get(2)).isEqualTo(Order.of("look", Stop.at("desk")));
    assertThat(problem.exclusive())
        .containsExactly(Set.of("1,0", "2,0"), Set.of("0,1"), Set.of("1,1"));
    assertThat(problem.agents()).extracting(Agent::capacity).hasToString("[2.5, 0]");
    assertThat(Samples.moves(problem.agents().get(0)).entrySet())
        .filteredOn(region -> region.getValue().containsKey(region.getKey()))
        .extracting(Map.Entry::getKey)
        .containsExactlyInAnyOrder("0,0", "1,1", "2,1");
  }

  @Test
  void anotherValueOfAParameterReachesEveryTime() {
    Problem changed =
        problem(Samples.ORDERS).withParameters(Map.of("T", Rational.of(20), "H", Rational.ONE));
    assertThat(changed.orders())
        .isEqualTo(problem(Samples.ORDERS.replace("T: 9, H: 1/3", "T: 20, H: 1")).orders());
  }

  @Test
  void aProblemReadsBackAsItWasWritten() {
    assertRoundTrip(problem(Samples.ORDERS));
    assertRoundTrip(problem(SITE + "orders: {o: {from: own, to: {at: home, takes: T}}}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007",
        "null",
        "a.to",
        "a: b",
        "[1, 2]",
        "1,2",
        "#x",
        "it's \"x\"",
        " é ",
        "<<",
        "!a",
        "*a",
        "a\nb",
        "inf"
      })
  void awkwardNamesReadBack(String name) throws IOException {
    Graph graph = Graph.builder().edge(name, name, Rational.ONE).build();
    Stop stop = Stop.at(name).withTakes(Time.of(1));
    Problem problem =
        Problem.of(List.of(new Agent(name, new Wts(graph, List.of(name), Map.of()), List.of())))
            .withExclusive(List.of(Set.of(name)))
            .withOrders(
                List.of(
                    Order.of(name, stop, stop).withAgents(List.of(name)),
                    Order.of("next", stop.withAfter(Stop.Name.to(name)))));
    assertRoundTrip(problem);

    TimedRun run = new TimedRun(List.of(), List.of(new Visit(name, Rational.ZERO)), Rational.ONE);
    Plan plan =
        new Plan(
            Map.of(name, run),
            Map.of(
                name,
                new Service(name, Rational.of(1, 3), Rational.of(5, 2)),
                "next",
                new Service(name, Rational.of(4), null)));
    StringWriter json = new StringWriter();
    ResultWriter.write(ResultFile.of(new Result.Solved(plan, Statistics.of("smt", null))), json);
    assertThat(((Result.Solved) result(json.toString())).plan()).isEqualTo(plan);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {"o": ^{"from": 1}}; agent
          {"o": ^{"agent": "r1", "to": 1}}; from
          {"o": {"agent": "r1", "from": ^"soon"}}; soon
          {"o": ^3}; an order's
          ^["o"]; the orders by name
          """)
  void aResultsErrorGivesItsPlaceAndCause(String orders, String cause) {
    String json =
        "{\"status\": \"plan\", \"agents\": {}, \"orders\":\n" + orders.replace("^", "") + "}";
    assertThatThrownBy(() -> result(json))
        .hasMessageContaining(":2:" + (orders.indexOf('^') + 1) + ": ")
        .message()
        .satisfies(
            message -> assertThat(message.lines().findFirst().orElseThrow()).contains(cause));
  }

  @Test
  void tenThousandOrdersMayFormOneChainButNoMore() {
    IntFunction<String> link = i -> "{from: {at: lab, after: o" + (i + 1) + ".to}, to: dock}";
    String chain = orders(9_999, link);
    assertThat(problem(chain + "  o9999: {from: lab, to: dock}").orders()).hasSize(10_000);
    assertThatThrownBy(() -> problem(chain + "  o9999: " + link.apply(-1)))
        .hasMessageContaining("goes round in a cycle")
        .hasMessageContaining(", and so on");
    // What follows is not YAML, so the limit must be met before the file is read to its end.
    assertThatThrownBy(() -> problem(orders(10_002, i -> "{from: lab}") + "  ]]]"))
        .hasMessageContaining(":10007:3: a problem may have at most 10,000 orders");
  }

  @Test
  void theModelRefusesWhatTheReaderDoes() {
    Problem site = problem(SITE);
    Order job = Order.of("o", Stop.at("lab"));
    for (List<Order> orders :
        List.of(
            List.of(job, job),
            List.of(job.withAgents(List.of("r3"))),
            List.of(Order.of("o", Stop.at("attic"))),
            List.of(Order.of("o", Stop.at("lab").withAfter(Stop.Name.from("p")))))) {
      assertThatThrownBy(() -> site.withOrders(orders)).isInstanceOf(InvalidOrderException.class);
    }
  }

  private static String orders(int count, IntFunction<String> order) {
    return IntStream.range(0, count)
        .mapToObj(i -> "  o" + i + ": " + order.apply(i) + "\n")
        .collect(Collectors.joining("", SITE + "orders:\n", ""));
  }

  private static Result result(String json) {
    return ResultReader.read(json.getBytes(UTF_8), "plan.json").result();
  }

  private static void assertRoundTrip(Problem problem) {
    assertThat(Samples.meaning(problem(ProblemWriter.toYaml(problem))))
        .isEqualTo(Samples.meaning(problem));
  }
}
