package lariat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import lariat.portfolio.Plugin;
import lariat.smt.Encoding;

/** Finds plug-ins' encodings. Nothing is scanned until somebody asks. */
final class Discovery {
  private static final String SERVICE_FILE = "META-INF/services/" + Encoding.class.getName();

  private Discovery() {}

  static List<Encoding> through(ClassLoader loader) {
    return load(loader, "the class path", type -> true);
  }

  static List<Encoding> inJar(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw new InputException(
          jar
              + (Files.isDirectory(jar)
                  ? ": this is a folder, not a jar"
                  : ": there is no such jar"));
    }
    URL address;
    try {
      // A class loader would take a broken jar for an empty one.
      new JarFile(jar.toFile()).close();
      address = jar.toUri().toURL();
    } catch (IOException e) {
      throw new InputException(jar + ": cannot be read as a jar: " + e.getMessage(), e);
    }
    ClassLoader loader =
        new URLClassLoader(new URL[] {address}, Encoding.class.getClassLoader()) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            return name.equals(SERVICE_FILE) ? findResources(name) : super.getResources(name);
          }
        };
    List<Encoding> found = load(loader, jar.toString(), type -> !type.getModule().isNamed());
    if (found.isEmpty()) {
      throw new InputException(
          jar + ": it offers no encoding; name the class in its file " + SERVICE_FILE);
    }
    return found;
  }

  private static List<Encoding> load(ClassLoader loader, String place, Predicate<Class<?>> wanted) {
    try {
      return Plugin.patiently(
          "an encoding",
          () ->
              ServiceLoader.load(Encoding.class, loader).stream()
                  .filter(provider -> wanted.test(provider.type()))
                  .<Encoding>map(ServiceLoader.Provider::get)
                  .toList());
    } catch (LariatException fault) {
      throw new InputException(place + ": " + fault.getMessage(), fault);
    }
  }
}
