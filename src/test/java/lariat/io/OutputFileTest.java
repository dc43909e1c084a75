package lariat.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import lariat.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void replacesAFileAndLeavesNothingElse() throws IOException {
    Path file = folder.resolve("out.json");
    OutputFile.write(file, "a longer first text");
    OutputFile.write(file, "Küche");
    assertThat(Files.readString(file)).isEqualTo("Küche");
    assertThat(folder.toFile().list()).containsExactly("out.json");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    OutputFile.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void saysWhatToDo() {
    assertThatThrownBy(() -> OutputFile.write(folder.resolve("no/out"), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("create it");
    assertThatThrownBy(() -> OutputFile.write(folder, ""))
        .hasMessageContaining("name a file in it");
  }
}
