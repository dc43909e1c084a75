package lariat.cli;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import lariat.engine.core.Stopped;

/**
 * Notices a full heap. The JVM would collect again and again first, for longer than a time limit
 * allows.
 */
final class Heap {
  private Heap() {}

  /** Throws {@link Stopped} if the last collection left no room for long-lived objects. */
  static void requireRoom() {
    Runtime runtime = Runtime.getRuntime();
    // The management classes are slow to load, so small runs do without them.
    if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2) {
      return;
    }
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      // The pools for new objects support no threshold.
      if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
        MemoryUsage live = pool.getCollectionUsage();
        if (live != null && isFull(live)) {
          throw new Stopped(Watchdog.OUT_OF_MEMORY);
        }
      }
    }
  }

  static boolean isFull(MemoryUsage live) {
    return live.getMax() > 0 && live.getUsed() > live.getMax() / 100 * 99;
  }
}
