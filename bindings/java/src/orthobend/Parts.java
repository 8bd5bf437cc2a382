package orthobend;

/**
 * Reads a result that the shim made with {@code PARTS}: its numbers, or null, and then its arrays.
 * Each of the two is read in order.
 */
final class Parts {
    private final Object[] parts;
    private int number = 0;
    private int array = 1;

    Parts(Object[] parts) {
        this.parts = parts;
    }

    long nextLong() {
        return ((long[]) parts[0])[number++];
    }

    int nextInt() {
        return (int) nextLong();
    }

    int[] nextInts() {
        return (int[]) parts[array++];
    }

    byte[] nextBytes() {
        return (byte[]) parts[array++];
    }

    /** The size of all the arrays. */
    long bytes() {
        long bytes = 0;
        for (Object part : parts) {
            if (part instanceof int[] values) bytes += (long) Integer.BYTES * values.length;
            if (part instanceof byte[] values) bytes += values.length;
        }
        return bytes;
    }
}
