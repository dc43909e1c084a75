package lariat.bench.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import lariat.Lariat;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.io.ProblemReader;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FamilyTest {
  @TempDir Path folder;

  private Problem read(String text) throws IOException {
    return ProblemReader.read(Files.writeString(folder.resolve("problem.yaml"), text, UTF_8));
  }

  @ParameterizedTest
  @CsvSource({"MEET,3,5", "ROAD,1,4", "PATROL,3,4", "LOOP,2,3", "SCHEDULE,2,5", "RUSH,2,4"})
  void theVerdictIsTheKnownOne(Family family, int agents, int size) throws IOException {
    for (int seed = 0; seed < 4; seed++) {
      Result result =
          new Lariat().solve(read(family.generate(agents, size, seed)), Options.defaults());
      assertThat(result)
          .as("seed %d", seed)
          .isInstanceOf(
              family.verdict().equals("plan") ? Result.Solved.class : Result.Infeasible.class);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSeedDecidesTheProblem(Family family) throws IOException {
    String text = family.generate(3, 9, 1);
    assertThat(read(text).agents()).hasSize(3);
    assertThat(family.generate(3, 9, 1)).isEqualTo(text);
    assertThat(family.generate(3, 9, 2).lines().skip(1).toList())
        .isNotEqualTo(text.lines().skip(1).toList());
  }

  /** Users name a problem by its arguments. Each hash is of a release's files, from seed 0 on. */
  @ParameterizedTest
  @CsvSource({
    "MEET,3,9,3,c0e39177af013b62",
    "ROAD,3,9,3,aca66f253da947e3",
    "PATROL,3,9,3,3afbff397ddb4498",
    "LOOP,3,9,3,468f7f4e2bd4fa5b",
    "SCHEDULE,3,9,3,b37a3c74e78744a7",
    "RUSH,3,9,3,33d65333c412e173",
    "TRAP,3,9,3,d6fffeb24cfd9e3c",
    "MISSION,8,12,24,23a84db0b852aa54"
  })
  void releasedFamiliesKeepTheirFiles(Family family, int agents, int size, int seeds, String hash)
      throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (int seed = 0; seed < seeds; seed++) {
      digest.update(family.generate(agents, size, seed).getBytes(UTF_8));
    }
    assertThat(HexFormat.of().formatHex(digest.digest())).startsWith(hash);
  }

  @Test
  void aMeetingMayHaveMoreAgentsThanCells() throws IOException {
    assertThat(read(Family.MEET.generate(1000, 16, 0)).agents()).hasSize(1000);
  }

  @Test
  void impossibleShapesAreRefused() {
    assertThatThrownBy(() -> Family.MEET.generate(0, 8, 0))
        .hasMessageContaining("--agents from 1 to 10000, not 0");
    assertThatThrownBy(() -> Family.ROAD.generate(2, -1, 0)).hasMessageContaining("--size");
    assertThatThrownBy(() -> Family.PATROL.generate(30, 5, 0))
        .hasMessageContaining("larger --size");
  }
}
