package lariat.portfolio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.engine.core.Budget;

/** A machine whose time passes only while the scheduler waits. Each job needs a set time. */
final class FakeHost implements Host {
  static final long FOR_EVER = Long.MAX_VALUE;

  /** A method of this name is sure of an answer from the start. */
  static final String CONFIDENT = "confident";

  int errands = 40;

  final List<String> starts = new ArrayList<>();
  final Map<String, Long> startedAt = new HashMap<>();
  final Map<String, Long> worked = new HashMap<>();
  int mostBusy;
  int mostAlive;

  private final int cores;
  private final Map<Job, Long> needs = new HashMap<>();
  private final Map<Job, Run> runs = new LinkedHashMap<>();
  private long millis;
  private long limit = FOR_EVER;
  private Budget whole;

  private static final class Run {
    Budget budget;
    long done;
  }

  FakeHost(int cores) {
    this.cores = cores;
  }

  /** A method with one job for each need, in milliseconds, which then does the work. */
  Method method(String name, Role role, Job.Work work, long... jobs) {
    Method method = new Method(name, role);
    for (long need : jobs) {
      Job job = new Job(method, work, () -> true, null, 1);
      needs.put(job, need);
      method.requeue(job);
    }
    return method;
  }

  void limit(Budget budget, long atMillis) {
    whole = budget;
    limit = atMillis;
  }

  long millis() {
    return millis;
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public long nanos() {
    return millis * 1_000_000;
  }

  @Override
  public void start(Job job, Budget budget) {
    Run run = new Run();
    run.budget = budget;
    budget.setConfidence(job.method.name.equals(CONFIDENT) ? errands : 0);
    runs.put(job, run);
    starts.add(job.method.name);
    startedAt.putIfAbsent(job.method.name, millis);
  }

  @Override
  public boolean isResting(Budget budget) {
    return budget.isPaused();
  }

  @Override
  public Finish await(Duration patience) {
    for (Map.Entry<Job, Run> entry : runs.entrySet()) {
      Run run = entry.getValue();
      if (run.budget.isSpent() || run.done >= needs.get(entry.getKey())) {
        Job job = entry.getKey();
        runs.remove(job);
        return new Finish(job, job.run(run.budget));
      }
    }
    mostAlive = Math.max(mostAlive, runs.size());
    int busy = 0;
    for (Map.Entry<Job, Run> entry : runs.entrySet()) {
      if (!entry.getValue().budget.isPaused()) {
        busy++;
        entry.getValue().done += patience.toMillis();
        worked.merge(entry.getKey().method.name, patience.toMillis(), Long::sum);
      }
    }
    mostBusy = Math.max(mostBusy, busy);
    millis += patience.toMillis();
    if (millis >= limit) {
      whole.stop("time is up");
    }
    return null;
  }
}
