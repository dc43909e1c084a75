package lariat.smt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Small problems whose tasks are mostly visits with tight windows. */
public final class RandomErrands {
  private static final int REGIONS = 5;

  private final Random random;
  private final int robots;

  public RandomErrands(Random random) {
    this.random = random;
    robots = 1 + random.nextInt(2);
  }

  public String problem() {
    List<String> edges = new ArrayList<>();
    int unit = 1 + random.nextInt(2);
    for (int from = 0; from < REGIONS; from++) {
      for (int to = 0; to < REGIONS; to++) {
        boolean linked = from == to ? random.nextInt(4) > 0 : Math.abs(from - to) == 1;
        if (linked || random.nextInt(10) == 0) {
          int duration = from == to ? unit : unit * random.nextInt(2) + 1 + random.nextInt(2);
          edges.add("[n%d, n%d, %d]".formatted(from, to, duration));
        }
      }
    }
    StringBuilder text = new StringBuilder(random.nextInt(4) > 0 ? "collisions: avoid\n" : "");
    text.append("workspace:\n  edges: ").append(edges);
    text.append("\n  labels: {a: n0, b: n2, c: n4, d: [n1, n2], e: n3}\nagents:\n");
    for (int robot = 0; robot < robots; robot++) {
      String start = "n" + (2 * robot + random.nextInt(2));
      text.append(
          "  r%d: {start: %s, task: '%s'}\n"
              .formatted(
                  robot, random.nextInt(6) == 0 ? "[" + start + ", n4]" : start, tasks(false)));
    }
    return text + "team: '" + tasks(true) + "'\n";
  }

  private String tasks(boolean team) {
    List<String> parts = new ArrayList<>(List.of("true"));
    for (int count = random.nextInt(3); count > 0; count--) {
      parts.add("(" + task(team) + ")");
    }
    return String.join(" & ", parts);
  }

  private String task(boolean team) {
    String atom = atom(team);
    return switch (random.nextInt(13)) {
      case 0, 1 -> "F" + window() + " " + atom;
      case 2 -> "F" + window() + " (" + atom + " & F" + window() + " " + atom(team) + ")";
      case 3 -> "F" + window() + " G[0," + random.nextInt(4) + "] " + atom;
      case 4 -> "F" + window() + " (" + atom + " U[" + random.nextInt(4) + ",inf) " + atom + ")";
      case 5 -> "G" + window() + (random.nextBoolean() ? " !" : " ") + atom;
      case 6 -> "!" + atom + " U" + window() + " " + atom(team);
      case 7 -> "G F[0," + (2 + random.nextInt(8)) + "] " + atom + " & G F " + atom(team);
      case 8 -> "G !(" + atom + " & " + atom(team) + ")";
      case 9 -> "F" + window() + " G " + atom;
      case 10 -> "F " + atom + " & G (" + atom + " -> F" + window() + " " + atom(team) + ")";
      case 11 -> "G" + window() + " (" + atom + " | G" + window() + " !" + atom(team) + ")";
      default -> "(" + task(team) + ") | (" + task(team) + ")";
    };
  }

  private String atom(boolean team) {
    return (team ? "r" + random.nextInt(robots) + "." : "") + "abcde".charAt(random.nextInt(5));
  }

  private String window() {
    int from = random.nextBoolean() ? 0 : random.nextInt(8);
    return "[" + from + "," + (from + 1 + random.nextInt(9)) + "]";
  }
}
