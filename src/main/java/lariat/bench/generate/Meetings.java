package lariat.bench.generate;

import java.util.Random;

/**
 * Each agent reaches its charger in time, and then all meet at A or at B. The known plan takes
 * shortest routes and waits at the meeting place; every deadline leaves it two units to spare.
 */
final class Meetings {
  private static final int SLACK = 2;

  private Meetings() {}

  static void onGrid(Draft draft, int agents, int side, Random random) {
    write(draft, new Floor(side, 2, random), agents, random);
  }

  static void onRoads(Draft draft, int agents, int points, Random random) {
    write(draft, new Roads(points, random), agents, random);
  }

  private static void write(Draft draft, Site site, int agents, Random random) {
    int[] places = site.draw(2 + 2 * agents, random);
    long[] toA = site.network().timesTo(places[0]);
    long[] toB = site.network().timesTo(places[1]);
    long slack = SLACK * site.unit();
    site.write(draft);
    draft.line("  labels: {A: [%s], B: [%s]}", site.name(places[0]), site.name(places[1]));
    long allAtA = 0;
    long allAtB = 0;
    for (int agent = 0; agent < agents; agent++) {
      int start = places[2 + 2 * agent];
      int charger = places[3 + 2 * agent];
      int slowness = 1 + agent % 2;
      long charged = slowness * site.network().timesTo(charger)[start];
      allAtA = Math.max(allAtA, charged + slowness * toA[charger]);
      allAtB = Math.max(allAtB, charged + slowness * toB[charger]);
      draft.agent(agent, site.name(start));
      if (slowness == 2) {
        draft.line("    speed: 0.5");
      }
      draft.line("    labels: {charger: [%s]}", site.name(charger));
      draft.line("    task: F[0,%s] charger", site.time(charged + slack));
    }
    draft.line("team: F[0,%s] (all.A | all.B)", site.time(Math.min(allAtA, allAtB) + slack));
  }
}
