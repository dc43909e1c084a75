package lariat.bench.rows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import lariat.InputException;
import lariat.io.OutputFile;

/** A campaign's CSV file while it grows. Only one campaign at a time may hold it. */
public final class Journal implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;

  /** Replaces the file with these rows, and holds it for more. */
  public Journal(Path file, List<Row> rows) {
    this.file = file;
    OutputFile.write(file, Csv.text(rows));
    channel = lock(file);
  }

  /** The rows that an earlier campaign left, if any. */
  public static List<Row> earlier(Path file) {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    try {
      lock(file).close();
    } catch (IOException e) {
      throw unwritable(file, e);
    }
    return Csv.read(file);
  }

  private static FileChannel lock(Path file) {
    try {
      FileChannel channel = FileChannel.open(file, StandardOpenOption.APPEND);
      if (Files.isRegularFile(file) && isTaken(channel)) {
        channel.close();
        throw new InputException(
            file + ": another campaign is writing it; give each shard its own file");
      }
      return channel;
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return true;
    } catch (IOException fileSystemWithoutLocks) {
      return false;
    }
  }

  public void append(Row row) {
    try {
      ByteBuffer rest = StandardCharsets.UTF_8.encode(Csv.line(row));
      while (rest.hasRemaining()) {
        channel.write(rest);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static InputException unwritable(Path file, IOException cause) {
    return new InputException(
        "cannot write " + file + "; check its permissions and that the disk has room", cause);
  }
}
