package lariat.io;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import lariat.InputException;

/**
 * Writes a file whole or not at all, so that a failed run never damages an earlier one's output.
 */
public final class OutputFile {
  private static final int MOST_LINKS = 40;
  private static final int BUFFER = 1 << 16;

  private OutputFile() {}

  /** Text that need not all be in memory at once. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes UTF-8 text, or throws an {@link InputException} that says what to do. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text));
  }

  public static void write(Path file, Content content) {
    try {
      Path target = followLinks(file.toAbsolutePath());
      if (isDescriptor(target) && (target.endsWith("1") || target.endsWith("2"))) {
        // Opened anew, a redirected stream would get a second position, and later output would
        // overwrite ours.
        pour(
            content,
            new FileOutputStream(target.endsWith("1") ? FileDescriptor.out : FileDescriptor.err));
      } else if (isStream(target)) {
        try (OutputStream out =
            Files.newOutputStream(target, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
          pour(content, out);
        }
      } else {
        replace(target, content);
      }
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  /** Throws now what writing would throw later for want of permission. The file stays as it is. */
  public static void requireWritable(Path file) {
    try {
      Path target = followLinks(file.toAbsolutePath());
      if (!isStream(target)) {
        Files.delete(Files.createFile(draftFor(target)));
      }
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  private static InputException refusal(Path file, IOException cause) {
    return new InputException(
        Names.printable("cannot write " + file + ": " + advice(file, cause)), cause);
  }

  private static void pour(Content content, OutputStream stream) throws IOException {
    Writer out =
        new OutputStreamWriter(new BufferedOutputStream(stream, BUFFER), StandardCharsets.UTF_8);
    content.writeTo(out);
    out.flush();
  }

  /** A device, a pipe or a redirected stream cannot be replaced, only written to. */
  private static boolean isStream(Path target) {
    return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static boolean isDescriptor(Path file) {
    return file.startsWith("/dev/fd") || file.startsWith("/proc/self/fd");
  }

  /** Not createTempFile, which would leave the output readable by its owner alone. */
  private static Path draftFor(Path target) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    return target.resolveSibling(
        ".lariat-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = draftFor(target);
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        pour(content, Channels.newOutputStream(out));
        out.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String advice(Path file, IOException failure) {
    if (Files.isDirectory(file)) {
      return "it is a folder; name a file in it";
    }
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist; create it, or choose another path";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied; choose a file and a folder that you may write to";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason + "; choose another path, or free some space if the disk is full";
  }
}
