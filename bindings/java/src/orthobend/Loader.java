package orthobend;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Loads the native library: the file that a system property names, or else the one in the jar. */
final class Loader {
    private static final String PROPERTY = "orthobend.library";

    private Loader() {}

    static void load() {
        String given = System.getProperty(PROPERTY);
        if (given != null) {
            System.load(Path.of(given).toAbsolutePath().toString());
            return;
        }
        String name = System.mapLibraryName("orthobend_jni");
        try (InputStream packed = Loader.class.getResourceAsStream("native/" + platform() + "/" + name)) {
            if (packed == null) {
                throw new UnsatisfiedLinkError("this jar has no orthobend library for " + platform()
                        + "; build one and set -D" + PROPERTY + " to its path");
            }
            unpackAndLoad(packed, name);
        } catch (IOException cause) {
            String message = "cannot unpack the orthobend library into java.io.tmpdir: " + cause;
            throw (UnsatisfiedLinkError) new UnsatisfiedLinkError(message).initCause(cause);
        }
    }

    /** Each class loader needs a file of its own. */
    private static void unpackAndLoad(InputStream packed, String name) throws IOException {
        Path file = Files.createTempFile(null, name).toAbsolutePath();
        try {
            try (OutputStream unpacked = Files.newOutputStream(file)) {
                packed.transferTo(unpacked);
            }
            System.load(file.toString());
        } finally {
            // Windows cannot delete a library that is loaded.
            if (!file.toFile().delete()) file.toFile().deleteOnExit();
        }
    }

    /** As cmake/Cargo.cmake names it. */
    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.startsWith("windows")) system = "win";
        if (system.startsWith("mac")) system = "osx";
        if (system.equals("linux") && runsOnMusl()) system = "linux-musl";
        String processor = System.getProperty("os.arch");
        return system + "-" + switch (processor) {
            case "amd64", "x86_64" -> "x64";
            case "aarch64" -> "arm64";
            case "i386" -> "x86";
            default -> processor;
        };
    }

    private static boolean runsOnMusl() {
        try {
            return Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1).contains("/ld-musl-");
        } catch (IOException unreadable) {
            return false;
        }
    }
}
