package lariat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import lariat.model.Problem;

/** Two or three robots that need each other's regions on a tiny map, under {@code reserve}. */
final class RandomTraffic {
  private static final List<String> TASKS =
      List.of(
          "F[0,#] p",
          "F[0,#] p",
          "F[0,#] G p",
          "F[0,#] (p & F[0,#] q)",
          "F p",
          "G F p & G F q",
          "G F[0,#] p",
          "true");

  private RandomTraffic() {}

  static Problem of(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int size = 4 + random.nextInt(3);
    List<String> regions =
        new ArrayList<>(IntStream.range(0, size).mapToObj(i -> "s" + i).toList());
    StringJoiner links = new StringJoiner(", ");
    for (int from = 1; from < size; from++) {
      int parent = random.nextInt(from);
      for (int to = 0; to < from; to++) {
        if (to == parent || random.nextInt(4) == 0) {
          links.add("[s%d, s%d, %d]".formatted(from, to, 1 + random.nextInt(3)));
        }
      }
    }
    StringBuilder text = new StringBuilder("collisions: reserve\n");
    text.append(
        "workspace: {links: [%s]%s}\n"
            .formatted(
                links,
                List.of("", ", wait: 2", ", wait: 1", ", wait: 1", ", wait: 1")
                    .get(random.nextInt(5))));
    text.append(
        "shared: %s\n"
            .formatted(some(regions, random.nextBoolean() ? 0 : random.nextInt(size + 1), random)));
    if (random.nextInt(3) == 0) {
      text.append("exclusive: [%s]\n".formatted(some(regions, 2, random)));
    }
    if (random.nextInt(4) == 0) {
      text.append("team: G count(q) <= 1\n");
    }
    text.append("agents:\n");
    for (String start : some(regions, 2 + random.nextInt(4) / 3, random)) {
      List<String> goals = some(regions, 2, random);
      String task =
          TASKS
              .get(random.nextInt(TASKS.size()))
              .replace("#", Integer.toString(3 + random.nextInt(8)));
      text.append(
          "  r%s: {start: %1$s, labels: {p: %s, q: %s}, task: '%s'}\n"
              .formatted(start, goals.get(0), goals.get(1), task));
    }
    return Lariat.parseProblem(text.toString());
  }

  private static List<String> some(List<String> regions, int count, Random random) {
    Collections.shuffle(regions, random);
    return List.copyOf(regions.subList(0, count));
  }
}
