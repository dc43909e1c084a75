package example;

import lariat.conformance.Conformance;
import org.junit.jupiter.api.Test;

class BinaryEncodingTest {
  @Test
  void conforms() {
    Conformance.of(new BinaryEncoding()).withRandomProblems(40).run().requirePassed();
  }
}
