package orthobend;

/** Facts about the library. */
public final class Orthobend {
    private Orthobend() {}

    /** {@return the version of the native library, such as 1.2.3} */
    public static String version() {
        return Text.decode(Native.version());
    }
}
