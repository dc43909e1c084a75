package lariat.importer;

/** The rule that an import is asked to write. */
public enum Collisions {
  ALLOW,
  AVOID,
  RESERVE
}
