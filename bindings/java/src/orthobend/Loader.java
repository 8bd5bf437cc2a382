package orthobend;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Loads the native library: the file that a system property names, or else the one in the jar. */
final class Loader {
    /** Shading rewrites every constant that starts with the name of the package. */
    private static final String NAME = "-orthobend".substring(1);

    private static final String LIBRARY_PROPERTY = NAME + ".library";
    private static final String FOLDER_PROPERTY = NAME + ".tmpdir";
    private static final String FILE_NAME = System.mapLibraryName(NAME + "_jni");
    private static final String COPY_PREFIX = NAME + "-copy-";

    private Loader() {}

    static void load() {
        String given = System.getProperty(LIBRARY_PROPERTY);
        if (given == null) loadPacked();
        else loadGiven(Path.of(given).toAbsolutePath());
    }

    private static void loadPacked() {
        // Beside Native, which an obfuscator leaves in its package.
        InputStream packed = Native.class.getResourceAsStream("native/" + platform() + "/" + FILE_NAME);
        if (packed == null) {
            throw new UnsatisfiedLinkError("this jar has no orthobend library for " + platform()
                    + "; build one and set -D" + LIBRARY_PROPERTY + " to its path");
        }
        try (packed) {
            loadCopy(packed);
        } catch (IOException | UnsatisfiedLinkError cause) {
            throw failure("cannot unpack the orthobend library " + intoFolder() + " and load it", cause);
        }
    }

    /** A file serves one copy of these classes. Those of other class loaders or packages load copies of it. */
    private static void loadGiven(Path file) {
        try {
            bind(file);
        } catch (UnsatisfiedLinkError refusal) {
            if (!Files.isReadable(file)) throw refusal;
            try (InputStream library = Files.newInputStream(file)) {
                loadCopy(library);
            } catch (IOException | UnsatisfiedLinkError again) {
                throw failure("cannot load " + file + " (" + refusal.getMessage() + "), nor copy it " + intoFolder()
                        + " and load that", again);
            }
        }
    }

    @SuppressWarnings("try") // The guard is only held.
    private static void loadCopy(InputStream library) throws IOException {
        Path file = Files.createTempFile(folder(), COPY_PREFIX, "-" + FILE_NAME);
        // While this is open, Windows lets no other process take the file for a leftover and delete it.
        try (InputStream guard = new FileInputStream(file.toFile())) {
            try (OutputStream copy = Files.newOutputStream(file)) {
                library.transferTo(copy);
            }
            bind(file);
        } finally {
            if (!file.toFile().delete()) deleteLeftovers();
        }
    }

    private static void bind(Path file) {
        System.load(file.toString());
        try {
            Native.checkBound();
        } catch (UnsatisfiedLinkError unbound) {
            throw new UnsatisfiedLinkError("the library is already in use, or is not of this version of orthobend");
        }
    }

    /**
     * Windows cannot delete a library that is loaded, not even on exit. So each process deletes those
     * of the processes that have ended. An empty file may be new, and not yet guarded.
     */
    private static void deleteLeftovers() {
        File[] copies = folder().toFile()
                .listFiles((folder, name) -> name.startsWith(COPY_PREFIX) && name.endsWith(FILE_NAME));
        for (File copy : copies == null ? new File[0] : copies) {
            if (copy.length() > 0) copy.delete();
        }
    }

    private static Path folder() {
        return Path.of(System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"))).toAbsolutePath();
    }

    private static String intoFolder() {
        return "into " + folder() + " (-D" + FOLDER_PROPERTY + " names another folder)";
    }

    private static UnsatisfiedLinkError failure(String message, Throwable cause) {
        return (UnsatisfiedLinkError) new UnsatisfiedLinkError(message + ": " + cause).initCause(cause);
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
