package lariat.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lariat.engine.Progress;
import lariat.engine.Result;
import lariat.engine.Statistics;
import org.jspecify.annotations.Nullable;

/** How the jobs of a search ended without an answer, and the sentence that says so. */
final class Minutes {
  private static final String FULL_HEAP = "the Java heap is out of memory; -Xmx raises the limit";
  private static final long NANOS_PER_MILLI = 1_000_000;

  private final Statistics nobody;
  private final Map<Method, Entry> entries = new HashMap<>();
  private @Nullable RuntimeException fault;

  /** The end of a method's longest job; cut short if the whole search was. */
  private record Entry(Result.Unknown result, boolean cutShort, long nanos) {}

  Minutes(Statistics nobody) {
    this.nobody = nobody;
  }

  static void tellTimes(List<Method> methods, Consumer<Progress> listener) {
    Map<String, Long> millis = new LinkedHashMap<>();
    for (Method method : methods) {
      if (method.used >= Role.BEAT.toNanos()) {
        millis.merge(method.name, method.used / NANOS_PER_MILLI, Long::sum);
      }
    }
    millis.forEach(
        (name, time) -> listener.accept(new Progress(name, "ran for " + time + " ms", Map.of())));
  }

  void note(Job job, Job.Ending ending, boolean cutShort) {
    Result.Unknown result = null;
    if (ending instanceof Job.Ending.Fault failed) {
      fault = fault == null ? failed.cause() : fault;
    } else if (ending instanceof Job.Ending.FullHeap) {
      result = new Result.Unknown(FULL_HEAP, nobody);
    } else if (ending instanceof Job.Ending.Interrupted interrupted) {
      result = new Result.Unknown(interrupted.reason(), nobody);
    } else if (ending instanceof Job.Ending.Returned returned
        && returned.result() instanceof Result.Unknown unknown) {
      result = unknown;
    }
    Entry known = entries.get(job.method);
    if (result != null && (known == null || known.nanos() <= job.used)) {
      entries.put(job.method, new Entry(result, cutShort, job.used));
    }
  }

  /** Throws the first fault, if there was one. */
  Result unknown(List<Method> methods, @Nullable String spent) {
    if (fault != null) {
      throw fault;
    }
    Entry only = methods.size() == 1 ? entries.get(methods.get(0)) : null;
    if (only != null) {
      return only.result();
    }
    Set<String> parts = new LinkedHashSet<>(spent == null ? List.of() : List.of(spent));
    Statistics statistics = nobody;
    for (Method method : methods) {
      Entry entry = entries.get(method);
      if (entry != null && !entry.cutShort()) {
        parts.add(entry.result().reason());
      } else if (entry != null && method.role.awaited) {
        parts.add(method.name + progress(entry.result().statistics().figures()));
      } else if (method.used >= Role.FIRST_SLICE.toNanos()) {
        parts.add(method.name + " had no answer");
      }
      if (entry != null && statistics.figures().isEmpty()) {
        Statistics own = entry.result().statistics();
        statistics = own.engine().equals(nobody.engine()) ? own : statistics;
      }
    }
    return new Result.Unknown(String.join("; ", parts), statistics);
  }

  private static String progress(Map<String, Long> figures) {
    if (figures.containsKey(Statistics.DEPTH)) {
      return " came to depth " + figures.get(Statistics.DEPTH);
    }
    return figures.containsKey(Statistics.STATES)
        ? " saw " + figures.get(Statistics.STATES) + " states"
        : " had no answer";
  }
}
