package lariat.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lariat.InputException;
import lariat.Lariat;
import lariat.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          now: 5|runs: {r: [[dock, 0]], t: [[a, 0]]};                  2:24: there is no agent named 't'
          now: 5|runs: {r: [[dok, 0]], s: [[a, 0]]};                   2:13: there is no region named 'dok'
          now: 5|runs: {r: [[dock, 0], [a, 3], [b, 2]], s: [[a, 0]]};  2:31: the times of r are out of order
          now: 5|runs: {r: [[dock, 1]], s: [[a, 0]]};                  2:12: the run of r must begin at time 0
          now: 5|runs: {r: [[dock, 0]]};                               2:7: s is left out
          now: 5|runs: {r: [dock, 0], s: [[a, 0]]};                    2:12: expected an arrival [region, time]
          now: -1|runs: {r: [[dock, 0]], s: [[a, 0]]};                 1:6: 'now' cannot be negative
          now: 1e20|runs: {r: [[dock, 0]], s: [[a, 0]]};               limit of 100,000,000 waits
          runs: {r: [[dock, 0]], s: [[a, 0]]};                         there is no key 'now'
          now: 5|runs: {r: [[a, 0]], s: [[a, 0]]}|faild: [r];          3:1: unknown key 'faild'
          now: 5|runs: {r: [[a, 0]], s: [[a, 0]]}|failed: [x];         3:10: there is no agent named 'x'
          now: 5|runs: {r: [[a, 0]], s: [[a, 0]]}|blocked: {links: [[a, x]]};          3:23: there is no region named 'x'
          now: 5|runs: {r: [[a, 0]], s: [[a, 0]]}|orders: {o: {agent: r, from: 6}};    3:30: o.from cannot have started at 6
          now: 5|runs: {r: [[a, 0]], s: [[a, 0]]}|orders: {o: {agent: r, from: 1}, p: {agent: r, from: 2}}; r carries 2
          """)
  void aBadStateGetsItsPlaceAndCause(String state, String words) {
    Problem problem =
        Lariat.parseProblem(
            "workspace: {wait: 1, links: [[dock, a, 5], [a, b, 10]]}\nagents: {r: {start: dock}, s: {start: a}}\norders: {o: {from: a, to: b}, p: {from: a, to: b}}");
    assertThatThrownBy(() -> Lariat.parseState(state.replace('|', '\n'), problem))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
