// Written by scripts/generate. Do not edit.

package orthobend;

/** A file format. A build may leave out GraphML, GML and DOT, and then refuses them. */
public enum Format {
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
    /** The JSON of the Eclipse Layout Kernel. */
    ELK,
}
