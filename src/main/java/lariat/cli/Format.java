package lariat.cli;

/** The value of {@code --format}. */
enum Format {
  TEXT,
  JSON
}
