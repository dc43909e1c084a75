package lariat.engine;

import lariat.model.Problem;

/**
 * The best effort that was found, where orders may be late or dropped.
 *
 * @param result the best plan; else the proof that the tasks alone have none, or {@code unknown}
 * @param relaxed the problem that the plan solves: without the dropped orders, and with each late
 *     one due when it ends. If there is no plan, the problem without any order
 * @param concessions what the plan gives up; nothing if there is no plan
 */
public record Compromise(Result result, Problem relaxed, Concessions concessions) {}
