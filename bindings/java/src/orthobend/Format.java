package orthobend;

/** A file format. */
public enum Format {
    // In the order of the C API's numbers.
    /** Told from the content. For reading only. */
    DETECT,
    /** Node-link JSON. */
    JSON,
    /** A picture. For writing only. */
    SVG,
    /** GraphML, with yEd's geometry. */
    GRAPHML,
    /** GML. */
    GML,
    /** Graphviz's DOT. */
    DOT,
    /** An edge a line, as plain text or CSV. For reading only. */
    EDGE_LIST,
}
