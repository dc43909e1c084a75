package lariat.smt.z3;

import com.microsoft.z3.Native;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads Z3's native library from the user's cache folder, since unpacking it takes longer than most
 * solves. In the stand-alone jar the build puts this class in the place of z3-turnkey's loader,
 * which unpacks at every start; programs that use Lariat as a library keep that one.
 */
public final class CachedLibrary {
  /** Lines of size and name: each unpacked file, then with no size each file to load. */
  private static final String INDEX = "index";

  private CachedLibrary() {}

  /**
   * Called by Z3's own static initialiser, with the folder of its resources and a way to read them.
   */
  public static void load(String prefix, Function<String, @Nullable InputStream> resources) {
    String platform = platform();
    Function<String, @Nullable InputStream> files =
        name -> resources.apply("/" + prefix + "/" + platform + "/" + name);
    if (Z3Choice.own().isPresent()) {
      loadFromTemporaryFolder(files);
      return;
    }
    try {
      Path folder = cache().resolve("z3-" + bundledVersion() + "-" + platform.replace('/', '-'));
      if (!isWhole(folder)) {
        unpack(files, Files.createDirectories(folder));
      }
      link(folder);
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError noCache) {
      if (noCache instanceof UnsatisfiedLinkError unfit && LoadAdvice.blamesSystem(unfit)) {
        throw unfit;
      }
      loadFromTemporaryFolder(files);
    }
  }

  /**
   * Goes before z3-turnkey's loader where that would get the wrong Z3. Linux loads a library of one
   * name only once, so that loader then gets this one.
   */
  static void preload() {
    if (isStandAlone() || (Z3Choice.own().isEmpty() && Z3Choice.onSearchPath().isEmpty())) {
      return;
    }
    if (platform().startsWith("linux/")) {
      loadFromTemporaryFolder(CachedLibrary::besideBinding);
    } else if (Z3Choice.own().isPresent()) {
      throw new IllegalStateException("on this system only the stand-alone jar can use it");
    }
  }

  /** The build rewrites that name to this class's in the stand-alone jar. */
  static boolean isStandAlone() {
    return CachedLibrary.class.getName().equals("tools.aqua.turnkey.support.TurnKey");
  }

  /** The build records it in the manifest of the stand-alone jar. */
  static String bundledVersion() {
    return String.valueOf(CachedLibrary.class.getPackage().getSpecificationVersion());
  }

  /** By its address, since a module hides all its resources but classes. */
  private static @Nullable InputStream besideBinding(String name) {
    String binding = String.valueOf(Native.class.getResource("Native.class"));
    String folder = binding.substring(0, binding.lastIndexOf('/') + 1) + platform();
    try {
      return URI.create(folder + "/" + name).toURL().openStream();
    } catch (IOException | IllegalArgumentException missing) {
      return null;
    }
  }

  private static void loadFromTemporaryFolder(Function<String, @Nullable InputStream> files) {
    try {
      Path folder = Files.createTempDirectory("lariat");
      folder.toFile().deleteOnExit();
      try {
        unpack(files, folder);
      } finally {
        try (Stream<Path> unpacked = Files.list(folder)) {
          unpacked.forEach(file -> file.toFile().deleteOnExit());
        }
      }
      link(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String platform() {
    String system = System.getProperty("os.name", "");
    String processor = System.getProperty("os.arch", "");
    return (system.startsWith("Mac")
            ? "osx"
            : system.startsWith("Windows") ? "windows" : system.toLowerCase(Locale.ROOT))
        + "/"
        + (processor.equals("x86_64") ? "amd64" : processor.equals("i386") ? "x86" : processor);
  }

  private static Path cache() throws IOException {
    String chosen = System.getenv("XDG_CACHE_HOME");
    Path base =
        chosen == null || chosen.isEmpty()
            ? Path.of(System.getProperty("user.home", ""), ".cache")
            : Path.of(chosen);
    if (!base.isAbsolute()) {
      throw new IOException("the user has no cache folder");
    }
    return base.resolve("lariat");
  }

  private static boolean isWhole(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(INDEX))) {
      return false;
    }
    List<String> lines = Files.readAllLines(folder.resolve(INDEX));
    for (String line : lines) {
      int space = line.indexOf(' ');
      if (space < 0
          || (space > 0
              && !line.substring(0, space)
                  .equals(
                      Long.toString(
                          folder.resolve(line.substring(space + 1)).toFile().length())))) {
        return false;
      }
    }
    return !lines.isEmpty();
  }

  private static void link(Path folder) throws IOException {
    for (String line : Files.readAllLines(folder.resolve(INDEX))) {
      if (line.startsWith(" ")) {
        if (line.contains("z3java")) {
          // Left to find Z3 by itself, the binding would look along LD_LIBRARY_PATH first.
          System.load(
              folder
                  .resolve(line.substring(1).replace("z3java", "z3"))
                  .toAbsolutePath()
                  .toString());
        }
        System.load(folder.resolve(line.substring(1)).toAbsolutePath().toString());
      }
    }
  }

  private static void unpack(Function<String, @Nullable InputStream> files, Path folder)
      throws IOException {
    Properties contents = new Properties();
    contents.loadFromXML(open(files, "turnkey.xml"));
    Optional<Path> own = Z3Choice.own();
    StringBuilder index = new StringBuilder();
    for (int i = 0; contents.containsKey("bundled-libraries." + i); i++) {
      String name = contents.getProperty("bundled-libraries." + i);
      Path file = folder.resolve(name);
      if (own.isPresent() && name.startsWith("libz3.")) {
        // The binding asks for this name, whatever the library calls itself.
        Z3Choice.requireReachable(own.get());
        Files.createSymbolicLink(file, own.get());
      } else {
        index.append(install(open(files, name), file)).append(' ').append(name).append('\n');
      }
    }
    for (int i = 0; contents.containsKey("load-commands." + i); i++) {
      index.append(' ').append(contents.getProperty("load-commands." + i)).append('\n');
    }
    install(
        new ByteArrayInputStream(index.toString().getBytes(StandardCharsets.UTF_8)),
        folder.resolve(INDEX));
  }

  /**
   * Files appear whole or not at all, so two first runs cannot harm each other. Returns the size.
   */
  private static long install(InputStream content, Path target) throws IOException {
    Path partial = Files.createTempFile(target.getParent(), "partial", null);
    try (content) {
      long size = Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      return size;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static InputStream open(Function<String, @Nullable InputStream> files, String name) {
    InputStream content = files.apply(name);
    if (content == null) {
      throw new IllegalStateException("there is no build of it for " + platform());
    }
    return content;
  }
}
