package lariat.motion;

import java.util.Arrays;
import java.util.SplittableRandom;
import lariat.instance.Window;

/**
 * One step for all robots at once, by priority inheritance with backtracking (Okumura and others,
 * 2022): a robot takes the best free neighbour, and pushes whoever is there. Two that meet in a
 * corridor back out of it to pass each other (Okumura, 2023).
 */
final class Pibt {
  private static final int NONE = -1;
  private static final int LUCK_BITS = 8;

  /** For each region, the others that a move leads to. */
  private final int[][] neighbours;

  private final Way way;
  private final SplittableRandom random;

  /** For each region, who is there now and who will be. */
  private final int[] holder;

  private final int[] nextHolder;
  private int[] now = new int[0];
  private int[] next = new int[0];

  /** How far a robot would be from where it wants to go. */
  interface Way {
    /** {@link Window#NEVER} if it must not be in the region. */
    long from(int robot, int region);
  }

  Pibt(int[][] neighbours, Way way, SplittableRandom random) {
    this.neighbours = neighbours;
    this.way = way;
    this.random = random;
    holder = new int[neighbours.length];
    Arrays.fill(holder, NONE);
    nextHolder = holder.clone();
  }

  /**
   * Finds each robot's next region; returns whether that worked.
   *
   * @param targets those that are decided already, and -1 for the others, which it fills in
   * @param order the robots, most urgent first
   */
  boolean step(int[] regions, int[] targets, int[] order) {
    now = regions;
    next = targets;
    for (int robot = 0; robot < now.length; robot++) {
      holder[now[robot]] = robot;
    }
    boolean works = true;
    for (int robot = 0; robot < now.length && works; robot++) {
      works = next[robot] == NONE || take(robot, next[robot]);
    }
    for (int i = 0; i < order.length && works; i++) {
      works = next[order[i]] != NONE || move(order[i]);
    }
    for (int robot = 0; robot < now.length; robot++) {
      holder[now[robot]] = NONE;
      nextHolder[next[robot] == NONE ? now[robot] : next[robot]] = NONE;
    }
    return works;
  }

  /** Fails if the region is taken, or if whoever is there comes the other way. */
  private boolean take(int robot, int region) {
    int there = holder[region];
    if (nextHolder[region] != NONE
        || (there != NONE && there != robot && next[there] == now[robot])) {
      return false;
    }
    nextHolder[region] = robot;
    next[robot] = region;
    return true;
  }

  /** Returns false if the robot has to stay, which a pusher must then accept. */
  private boolean move(int robot) {
    int[] options = bestFirst(robot);
    int follower = follower(robot, options[0]);
    for (int i = 0; i < options.length; i++) {
      int region = options[follower == NONE ? i : options.length - 1 - i];
      if (!take(robot, region)) {
        continue;
      }
      int there = holder[region];
      if (there == NONE || next[there] != NONE || move(there)) {
        if (i == 0 && follower != NONE && next[follower] == NONE && mayFollow(follower, robot)) {
          take(follower, now[robot]);
        }
        return true;
      }
    }
    nextHolder[now[robot]] = robot;
    next[robot] = now[robot];
    return false;
  }

  private boolean mayFollow(int follower, int robot) {
    return way.from(follower, now[robot]) < Window.NEVER
        && Arrays.stream(neighbours[now[follower]]).anyMatch(region -> region == now[robot]);
  }

  /** The regions that a robot may be in next, with ties broken at random. */
  private int[] bestFirst(int robot) {
    int[] near = neighbours[now[robot]];
    int[] options = new int[near.length + 1];
    long[] keys = new long[options.length];
    int count = 0;
    for (int i = 0; i < options.length; i++) {
      int region = i < near.length ? near[i] : now[robot];
      long ticks = way.from(robot, region);
      if (ticks < Window.NEVER || i == near.length) {
        long key = Math.min(ticks, Window.NEVER >> LUCK_BITS) << LUCK_BITS;
        key |= random.nextInt(1 << LUCK_BITS);
        int at = count++;
        for (; at > 0 && keys[at - 1] > key; at--) {
          keys[at] = keys[at - 1];
          options[at] = options[at - 1];
        }
        keys[at] = key;
        options[at] = region;
      }
    }
    return count == options.length ? options : Arrays.copyOf(options, count);
  }

  /** Whom a robot is to lead out of a corridor, and not go to the region it wants; or nobody. */
  private int follower(int robot, int wanted) {
    int here = now[robot];
    if (wanted == here) {
      return NONE;
    }
    int ahead = holder[wanted];
    int found =
        ahead != NONE && next[ahead] == NONE && mustPass(robot, ahead, here, wanted) ? ahead : NONE;
    // It may also be about to go in ahead of one that has to go further in.
    for (int i = 0; found == NONE && i < neighbours[here].length; i++) {
      int behind = holder[neighbours[here][i]];
      found =
          behind != NONE && behind != ahead && mustPass(behind, robot, here, wanted)
              ? behind
              : NONE;
    }
    return found != NONE && leadsToFork(wanted, here) ? found : NONE;
  }

  /** Whether pushing another along a corridor would leave that one wanting to come back. */
  private boolean mustPass(int pusher, int pushed, int start, int first) {
    int behind = start;
    int ahead = first;
    while (way.from(pusher, ahead) < way.from(pusher, behind)) {
      int onward = onward(behind, ahead);
      if (onward == ahead) {
        return false;
      }
      if (onward == NONE) {
        break;
      }
      behind = ahead;
      ahead = onward;
    }
    return way.from(pushed, behind) < way.from(pushed, ahead)
        && (way.from(pusher, behind) == 0 || way.from(pusher, ahead) < way.from(pusher, behind));
  }

  private boolean leadsToFork(int start, int first) {
    int behind = start;
    int ahead = first;
    for (int steps = 0; ahead != NONE && ahead != start && steps < neighbours.length; steps++) {
      int onward = onward(behind, ahead);
      if (onward == ahead) {
        return true;
      }
      behind = ahead;
      ahead = onward;
    }
    return false;
  }

  /** The one way on along a corridor; the region itself at a fork, and none at a dead end. */
  private int onward(int behind, int region) {
    int found = NONE;
    for (int other : neighbours[region]) {
      boolean isTakenNiche =
          neighbours[other].length == 1
              && holder[other] != NONE
              && way.from(holder[other], other) == 0;
      if (other != behind && !isTakenNiche) {
        if (found != NONE) {
          return region;
        }
        found = other;
      }
    }
    return found;
  }
}
