package lariat.bench;

import java.time.Duration;

/** What one run may use: wall time, and resident memory in units of 2^20 bytes. */
public record Limits(Duration time, long megabytes) {
  Limits withTime(Duration other) {
    return new Limits(other, megabytes);
  }
}
