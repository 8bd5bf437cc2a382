package orthobend;

import java.nio.ByteBuffer;

/**
 * A text that gets room of its own.
 *
 * @param site where it lies
 * @param owner the vertex, edge or group that the site speaks of
 * @param text what it says
 * @param width its extent along x
 * @param height its extent along y
 */
public record Label(Site site, int owner, String text, double width, double height) {
    /** As an {@code orthobend_label}, which leaves out the text. */
    static final Struct<Label> STRUCT = new Struct<>(3, Label::put);

    /**
     * Makes a label that is measured from its text, in the font of the SVG. Its size is NaN.
     *
     * @param site where it lies
     * @param owner the vertex, edge or group that the site speaks of
     * @param text what it says
     */
    public Label(Site site, int owner, String text) {
        this(site, owner, text, Double.NaN, Double.NaN);
    }

    static Label get(ByteBuffer bytes, String text) {
        return new Label(Site.values()[bytes.getInt()], bytes.getInt(), text, bytes.getDouble(), bytes.getDouble());
    }

    private void put(ByteBuffer bytes) {
        bytes.putInt(site.ordinal()).putInt(Graph.natural(owner)).putDouble(width).putDouble(height);
    }
}
