package orthobend;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** An array of C structs crosses JNI as longs, which keeps it aligned. Each takes {@code words}. */
record Struct<T>(int words, BiConsumer<T, ByteBuffer> put) {
    long[] pack(List<T> values) {
        long[] packed = new long[Math.multiplyExact(words, values.size())];
        ByteBuffer bytes = buffer();
        int at = 0;
        for (T value : values) {
            put.accept(value, bytes.clear());
            for (bytes.flip(); bytes.hasRemaining(); ) packed[at++] = bytes.getLong();
        }
        return packed;
    }

    /** {@code get} is given the bytes and the index of each. */
    List<T> unpack(long[] packed, BiFunction<ByteBuffer, Integer, T> get) {
        ByteBuffer bytes = buffer();
        return IntStream.range(0, packed.length / words).mapToObj(index -> {
            bytes.clear().asLongBuffer().put(packed, index * words, words);
            return get.apply(bytes, index);
        }).toList();
    }

    private ByteBuffer buffer() {
        return ByteBuffer.allocate(words * Long.BYTES).order(ByteOrder.nativeOrder());
    }
}
