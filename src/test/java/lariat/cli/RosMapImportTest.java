package lariat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import lariat.mitl.Rational;
import lariat.model.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosMapImportTest {
  private static final String SHADES = "P2\n# a comment\n5 1\n255\n254 206 205 100 0\n";

  @TempDir Path folder;

  private String[] command(String keys, String... options) throws IOException {
    String text = "image: map\nresolution: 0.1\noccupied_thresh: 0.65\nfree_thresh: 0.196\n" + keys;
    Path file =
        Files.writeString(
            folder.resolve("map.yaml"),
            keys.contains("origin") ? text : text + "\norigin: [0, 0, 0]");
    return Stream.concat(Stream.of(file.toString(), "--from=rosmap"), Stream.of(options))
        .toArray(String[]::new);
  }

  private void image(String bytes) throws IOException {
    Files.writeString(folder.resolve("map"), bytes, ISO_8859_1);
  }

  private List<String> rows(String keys, String... options) throws IOException {
    return ImportRun.of(command(keys, options))
        .yaml()
        .lines()
        .map(String::strip)
        .filter(line -> line.matches("[.@]+"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"negate: 0, ..@@@", "negate: true, @@@@.", "mode: Scale, ..@@@", "mode: raw, @@@@."})
  void onlyFreePixelsAreFree(String keys, String row) throws IOException {
    image(SHADES);
    assertThat(rows(keys, "--cell=0.1")).containsExactly(row);
  }

  @Test
  void readsDeepPgmsAndPngsWithTransparency() throws IOException {
    image("P5 2 1 65535\n" + (char) 255 + (char) 0 + (char) 0 + (char) 255);
    assertThat(rows("", "--cell=0.1")).containsExactly(".@");
    BufferedImage grey = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setPixels(0, 0, 2, 1, new int[] {205, 206});
    ImageIO.write(grey, "png", folder.resolve("map").toFile());
    assertThat(rows("", "--cell=0.1")).containsExactly("@.");
    for (int type : List.of(BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_BYTE_BINARY)) {
      BufferedImage other = new BufferedImage(2, 1, type);
      other.setRGB(0, 0, 0xFFFFFFFF);
      other.setRGB(1, 0, type == BufferedImage.TYPE_INT_ARGB ? 0xFEFFFFFF : 0xFF000000);
      ImageIO.write(other, "png", folder.resolve("map").toFile());
      assertThat(rows("", "--cell=0.1")).containsExactly(".@");
    }
  }

  @Test
  void cellsStartAtTheLowerLeftCornerAndKeepTheirPlaceInMetres() throws IOException {
    image("P2 5 5 1\n0 0 0 0 0\n1 0 1 1 0\n1 1 1 1 0\n1 1 1 1 0\n1 1 1 1 0");
    assertThat(rows("", "--cell=0.2")).containsExactly("@.", "..");
    ImportRun moved =
        ImportRun.of(command("origin: [-3, 10, 0]", "--cell=0.2", "--agents=2")).solvable();
    assertThat(moved.problem().coordinates())
        .containsEntry("1,0", new Point(Rational.parse("-2.7"), Rational.parse("10.3")));
    assertThat(moved.duration("0,1", "1,1")).isEqualTo("0.4");
    assertThat(
            ImportRun.of(command("origin: [0, 0, 1.57079633]", "--cell=0.2"))
                .problem()
                .coordinates())
        .containsEntry("1,1", new Point(Rational.parse("-0.1"), Rational.parse("0.3")));
  }

  @Test
  void aResolutionInSinglePrecisionMovesNoWall() throws IOException {
    image("P2 1000 1 1\n" + "1 ".repeat(998) + "0 1");
    String[] command = command("", "--cell=0.1");
    Path file = Path.of(command[0]);
    Files.writeString(file, Files.readString(file).replace("0.1\n", "0.10000000149011612\n"));
    assertThat(ImportRun.of(command).yaml()).contains(".".repeat(998) + "@.\n");
  }

  @Test
  void aRadiusKeepsRobotsFromObstaclesAndTheEdge() throws IOException {
    image(
        "P2 7 5 1\n"
            + "1 1 1 1 1 1 1\n".repeat(2)
            + "1 1 1 1 1 1 0\n"
            + "1 1 1 1 1 1 1\n".repeat(2));
    assertThat(rows("", "--cell=0.1", "--radius=0.15"))
        .containsExactly("@@@@@@@", "@....@@", "@....@@", "@....@@", "@@@@@@@");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "P5 9 9 255 abc; --cell=0.1; map.yaml:1:8: cannot read the image",
        "P5 99999 99999 255 ; --cell=0.1; 100,000,000 pixels",
        "words; --cell=0.1; neither a PGM nor a PNG",
        "P2 1 1 1 1; --cell=5; no whole cell",
        "P2 1 1 1 1; --cell=0.00001; over 1,000,000 cells",
        "P2 1 1 1 0; --cell=0.1; for 0 agents",
        "P2 1 1 1 1; --radius=1; needs a positive --cell",
      })
  void badInputGetsItsCause(String bytes, String option, String cause) throws IOException {
    image(bytes);
    Run run =
        Run.of(
            Stream.concat(Stream.of("import"), Stream.of(command("", option)))
                .toArray(String[]::new));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
