/**
 * A planner for teams of robots with MITL tasks; begin at {@link lariat.Lariat}. The exported
 * packages are the public API.
 */
module lariat {
  requires transitive tools.aqua.turnkey.z3;
  requires static transitive org.jspecify;
  requires com.carrotsearch.hppc;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.numbers.fraction;
  requires org.snakeyaml.engine.v2;

  // Only the command line needs these, and it runs from the stand-alone jar.
  requires static info.picocli;
  requires static java.desktop;
  requires static java.management;
  requires static java.xml;
  requires static org.apache.commons.csv;

  exports lariat;
  exports lariat.check;
  exports lariat.conformance;
  exports lariat.engine;
  exports lariat.instance;
  exports lariat.mitl;
  exports lariat.model;
  exports lariat.smt;
  exports lariat.smt.parts;

  uses lariat.smt.Encoding;
}
