package orthobend;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Unmodifiable lists over flat arrays, so that a result holds no object for each entry. */
final class Views {
    private Views() {}

    interface Pair<T> {
        T of(int first, int second);
    }

    private static final class View<T> extends AbstractList<T> implements RandomAccess {
        private final int size;
        private final IntFunction<T> entry;

        View(int size, IntFunction<T> entry) {
            this.size = size;
            this.entry = entry;
        }

        @Override
        public T get(int index) {
            return entry.apply(Objects.checkIndex(index, size));
        }

        @Override
        public int size() {
            return size;
        }
    }

    static <T> List<T> of(int size, IntFunction<T> entry) {
        return new View<>(size, entry);
    }

    static List<Integer> of(int[] values) {
        return of(values.length, i -> values[i]);
    }

    static List<Integer> of(byte[] values) {
        return of(values.length, i -> (int) values[i]);
    }

    static List<Rectangle> rectangles(int[] values) {
        return of(values.length / 4, i -> new Rectangle(
                new Point(values[4 * i], values[4 * i + 1]), new Size(values[4 * i + 2], values[4 * i + 3])));
    }

    static <T> List<T> pairs(int[] values, Pair<T> pair) {
        return of(values.length / 2, i -> pair.of(values[2 * i], values[2 * i + 1]));
    }
}
