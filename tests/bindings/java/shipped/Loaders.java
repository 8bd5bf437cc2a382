import java.io.File;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs programs in class loaders that all live at once, and then drops those.
 * The arguments are the number of class loaders, their class path, and the main classes.
 */
final class Loaders {
    private static List<WeakReference<ClassLoader>> run(int count, URL[] path, List<String> programs) throws Exception {
        List<URLClassLoader> loaders = new ArrayList<>();
        while (loaders.size() < count) loaders.add(new URLClassLoader(path, null));
        // Twice, since a later one must not take the library from an earlier one.
        for (int round = 0; round < 2; round++) {
            for (ClassLoader loader : loaders) {
                for (String program : programs) {
                    loader.loadClass(program).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
                }
            }
        }
        for (URLClassLoader loader : loaders) loader.close();
        return loaders.stream().map(WeakReference<ClassLoader>::new).toList();
    }

    public static void main(String[] arguments) throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : arguments[1].split(File.pathSeparator)) path.add(Path.of(entry).toUri().toURL());
        List<String> programs = List.of(arguments).subList(2, arguments.length);
        var dropped = run(Integer.parseInt(arguments[0]), path.toArray(URL[]::new), programs);
        // Each holds on until its cleaner has run. The bound only ends a run that has failed.
        for (int round = 0; !dropped.stream().allMatch(loader -> loader.refersTo(null)); round++) {
            if (round == 1000) throw new AssertionError("a class loader has leaked");
            System.gc();
            Thread.sleep(20);
        }
    }
}
