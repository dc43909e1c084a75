package lariat.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * News from a running search.
 *
 * @param source the encoding or engine that reports
 * @param message what it is doing, in a few words
 * @param figures sizes and times of a step that has just finished; empty for one that begins
 */
public record Progress(String source, String message, Map<String, Long> figures) {
  /** Begins the message when an encoding has failed, and the search goes on without it. */
  public static final String FAULT = "fault: ";

  public Progress {
    figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
  }
}
