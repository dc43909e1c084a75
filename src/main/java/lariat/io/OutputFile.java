package lariat.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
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

  private OutputFile() {}

  /** Writes UTF-8 text, or throws an {@link InputException} that says what to do. */
  public static void write(Path file, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      Path target = followLinks(file.toAbsolutePath());
      if (isDescriptor(target) && (target.endsWith("1") || target.endsWith("2"))) {
        // Opened anew, a redirected stream would get a second position, and later output would
        // overwrite ours.
        new FileOutputStream(target.endsWith("1") ? FileDescriptor.out : FileDescriptor.err)
            .write(bytes);
      } else if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
        // A device, a pipe or a redirected stream cannot be replaced, only written to.
        Files.write(target, bytes, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
      } else {
        replace(target, bytes);
      }
    } catch (IOException e) {
      throw new InputException(Names.printable("cannot write " + file + ": " + advice(file, e)), e);
    }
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

  private static void replace(Path target, byte[] bytes) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    // Not createTempFile, which would leave the output readable by its owner alone.
    Path draft =
        target.resolveSibling(
            ".lariat-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
          out.write(rest);
        }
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
