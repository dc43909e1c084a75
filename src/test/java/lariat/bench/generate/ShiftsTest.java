package lariat.bench.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lariat.bench.generate.Shifts.Shape;
import lariat.bench.generate.Walk.Halt;
import lariat.check.CheckReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftsTest {
  @Test
  void thePlantedRunsMeetTheShift() {
    for (int seed = 0; seed < 300; seed++) {
      assertPasses(1 + seed % 6, 7 + seed % 4, seed);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,5,20", "5,5,30", "51,24,2"})
  void soDoThoseOfTheSmallestAndFullestSitesAndOfLargeTeams(int agents, int size, int seeds) {
    for (int seed = 0; seed < seeds; seed++) {
      assertPasses(agents, size, seed);
    }
  }

  @Test
  void thePlantedPlanIsForTheFileThatTheFamilyWrites() {
    assertThat(Family.SHIFT.generate(4, 10, 3)).endsWith(Planted.shift(4, 10, 3).text());
  }

  @Test
  void everyShapeAndSpellingOccurs() {
    List<String> lines =
        IntStream.range(0, 150)
            .boxed()
            .flatMap(seed -> Family.SHIFT.generate(6, 10, seed).lines())
            .toList();
    for (Shape shape : Shape.values()) {
      assertThat(lines.stream().filter(line -> line.matches("# shapes:.* " + shape + "\\b.*")))
          .as("%s", shape)
          .isNotEmpty();
    }
    String text = String.join("\n", lines);
    for (String part :
        List.of("any@", "any.", "count(@", "count(zone", "G !(r1.", "'!(G[", "X !", "speed: ")) {
      assertThat(text.contains(part)).as(part).isTrue();
    }
  }

  @Test
  void shiftsAreLongAndMostHaltsAreAtStations() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = Family.random(seed);
      Site site = Fleet.site(seed % Fleet.KINDS_OF_SITE, 14, random);
      Planter planter = new Planter(site, 8, true, random);
      Roster roster = new Roster(site, planter, 8, random);
      List<Walk> walks = planter.plant(roster, 0);
      assertThat(walks).allMatch(walk -> walk.errands.size() >= 10 && walk.errands.size() <= 30);
      List<Halt> halts = walks.stream().flatMap(walk -> walk.errands.stream()).toList();
      assertThat(halts).anyMatch(roster::isBreak);
      assertThat(halts.stream().filter(halt -> roster.stations.contains(halt.place())).count())
          .as("seed %d", seed)
          .isGreaterThan(halts.size() * 2 / 3);
    }
  }

  @Test
  void aLateWindowIsAsTightAsAnEarlyOne() {
    Brief brief = new Brief(new Floor(5, 1, new Random(0)), new Random(0));
    assertThat(brief.window(20, 20, 20)).isEqualTo("[10,23]");
    assertThat(brief.window(1020, 1020, 20)).isEqualTo("[1010,1023]");
  }

  @Test
  void aCrowdedSiteIsRefused() {
    assertThatThrownBy(() -> Family.SHIFT.generate(6, 5, 0)).hasMessageContaining("larger --size");
  }

  private static void assertPasses(int agents, int size, int seed) {
    CheckReport report = Planted.shift(agents, size, seed).check();
    assertThat(report.satisfied()).as("seed %d: %s", seed, report.summary()).isTrue();
  }
}
