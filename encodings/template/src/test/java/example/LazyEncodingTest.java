package example;

import lariat.conformance.Conformance;
import org.junit.jupiter.api.Test;

class LazyEncodingTest {
  @Test
  void conforms() {
    Conformance.of(new LazyEncoding()).withRandomProblems(40).run().requirePassed();
  }
}
