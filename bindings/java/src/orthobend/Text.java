package orthobend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;

/** Text crosses JNI as real UTF-8 in byte arrays, since JNI's strings use a modified form. */
final class Text {
    private Text() {}

    static byte[] encode(String text) {
        // getBytes would put a question mark in its place.
        if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw OrthobendException.invalid("the text has half a surrogate pair");
        }
        return text.getBytes(UTF_8);
    }

    /** Texts one after another, and where each starts and the last ends. */
    record Joined(int[] offsets, byte[] bytes) {}

    static Joined join(List<String> texts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int[] offsets = new int[texts.size() + 1];
        int count = 0;
        for (String text : texts) {
            bytes.writeBytes(encode(text));
            offsets[++count] = bytes.size();
        }
        return new Joined(offsets, bytes.toByteArray());
    }

    static String decode(byte[] utf8) {
        return new String(utf8, UTF_8);
    }

    static List<String> lines(byte[] utf8) {
        return decode(utf8).lines().toList();
    }
}
