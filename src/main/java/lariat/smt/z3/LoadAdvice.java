package lariat.smt.z3;

import java.util.stream.Stream;

/** Says why Z3 did not load, and what to do. */
final class LoadAdvice {
  private static final String OWN_Z3 =
      "name a Z3 "
          + Z3Choice.LEAST_VERSION
          + " or later that runs on this system with -D"
          + Z3Choice.PROPERTY
          + "=FILE";

  private LoadAdvice() {}

  /** Whether the system's own libraries are too old or missing, which no other folder mends. */
  static boolean blamesSystem(Throwable failure) {
    // What the loaders of glibc, musl, macOS and Windows say.
    return failure instanceof UnsatisfiedLinkError
        && Stream.of(
                "GLIBC_",
                "GLIBCXX_",
                "CXXABI_",
                "libstdc++.so",
                "ld-linux",
                "Error relocating",
                "newer than running OS",
                "Symbol not found",
                "find dependent libraries")
            .anyMatch(String.valueOf(failure.getMessage())::contains);
  }

  static String forFailure(Throwable failure) {
    String cause = failure.getMessage() == null ? failure.toString() : failure.getMessage();
    if (!System.getProperty(Z3Choice.PROPERTY, "").isEmpty()) {
      return forOwn(cause);
    }
    return sentence(
        cause,
        blamesSystem(failure)
            ? "This system's libraries are too old for it, or missing: it needs Linux with GLIBC 2.34 and GLIBCXX 3.4.30, macOS 13, or Windows with the Visual C++ runtime. If only GLIBCXX is lacking, put the folder with the libstdc++.so.6 of GCC 12 or later on LD_LIBRARY_PATH. Otherwise "
                + OWN_Z3
                + ", or use a container with a newer system."
            : "It runs on Linux with glibc and on macOS (x86-64, ARM64), and on Windows (x86). If its folder is full or mounted noexec, name another with -Djava.io.tmpdir=FOLDER.");
  }

  static String forVersion(String version) {
    String cause = "the library is Z3 " + version;
    return Z3Choice.own().isPresent()
        ? forOwn(cause)
        : sentence(
            cause,
            "It has taken the place of the bundled one. Take it off LD_PRELOAD or DYLD_LIBRARY_PATH, or "
                + OWN_Z3
                + ".");
  }

  private static String forOwn(String cause) {
    return sentence(
        System.getProperty(Z3Choice.PROPERTY) + ": " + cause,
        "-D"
            + Z3Choice.PROPERTY
            + " must name the shared library of Z3 "
            + Z3Choice.LEAST_VERSION
            + " or later; without it the bundled one is used.");
  }

  private static String sentence(String cause, String advice) {
    return "Z3's native library cannot be loaded ("
        + cause
        + "). "
        + advice
        + " The automata engine (--engine automata) needs no Z3.";
  }
}
