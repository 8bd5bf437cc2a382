package orthobend;

import java.util.OptionalInt;

/** Why a call failed. The subclass gives the cause; this class itself means a bug in the library. */
public class OrthobendException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The vertex at fault, or a negative number. */
    private final int vertex;

    /** The edge at fault, or a negative number. */
    private final int edge;

    private OrthobendException(String message, int vertex, int edge) {
        super(message);
        this.vertex = vertex;
        this.edge = edge;
    }

    /** The exception of an {@code orthobend_status}. */
    static OrthobendException of(int status, byte[] utf8, int vertex, int edge) {
        String message = Text.decode(utf8);
        return switch (status) {
            // Written by scripts/generate
            case 1 -> new InvalidArgument(message, vertex, edge);
            case 2 -> new InvalidEmbedding(message, vertex, edge);
            case 3 -> new NotPlanar(message, vertex, edge);
            case 4 -> new NeedsBox(message, vertex, edge);
            case 5 -> new Limit(message, vertex, edge);
            case 6 -> new Parse(message, vertex, edge);
            case 7 -> new Cancelled(message, vertex, edge);
            case 8 -> new WrongDrawing(message, vertex, edge);
            // End of what scripts/generate wrote
            default -> new OrthobendException(message, vertex, edge);
        };
    }

    static InvalidArgument invalid(String message) {
        return new InvalidArgument(message, -1, -1);
    }

    /** {@return the vertex at fault, if there is one} */
    public OptionalInt vertex() {
        return vertex < 0 ? OptionalInt.empty() : OptionalInt.of(vertex);
    }

    /** {@return the edge at fault, if there is one} */
    public OptionalInt edge() {
        return edge < 0 ? OptionalInt.empty() : OptionalInt.of(edge);
    }

    /** An index is out of range, or a value makes no sense. */
    public static final class InvalidArgument extends OrthobendException {
        private static final long serialVersionUID = 1;

        InvalidArgument(String message, int vertex, int edge) {
            super(message, vertex, edge);
        }
    }

    /** A rotation does not list its vertex's edges, or a component has two outer faces. */
    public static final class InvalidEmbedding extends OrthobendException {
        private static final long serialVersionUID = 1;

        InvalidEmbedding(String message, int vertex, int edge) {
            super(message, vertex, edge);
        }
    }

    /** The given rotations are not planar, or the graph needs a crossing and may not have one. */
    public static final class NotPlanar extends OrthobendException {
        private static final long serialVersionUID = 1;

        NotPlanar(String message, int vertex, int edge) {
            super(message, vertex, edge);
        }
    }

    /** A vertex needs a box and may not have one. */
    public static final class NeedsBox extends OrthobendException {
        private static final long serialVersionUID = 1;

        NeedsBox(String message, int vertex, int edge) {
            super(message, vertex, edge);
        }
    }

    /** The input is past one of the library's limits. */
    public static final class Limit extends OrthobendException {
        private static final long serialVersionUID = 1;

        Limit(String message, int vertex, int edge) {
            super(message, vertex, edge);
        }
    }

    /** A text is not a graph in its format. */
    public static final class Parse extends OrthobendException {
        private static final long serialVersionUID = 1;

        Parse(String message, int vertex, int edge) {
            super(message, vertex, edge);
        }
    }

    /** The progress callback asked to stop. */
    public static final class Cancelled extends OrthobendException {
        private static final long serialVersionUID = 1;

        Cancelled(String message, int vertex, int edge) {
            super(message, vertex, edge);
        }
    }

    /** The verifier found a fault in a drawing. */
    public static final class WrongDrawing extends OrthobendException {
        private static final long serialVersionUID = 1;

        WrongDrawing(String message, int vertex, int edge) {
            super(message, vertex, edge);
        }
    }
}
