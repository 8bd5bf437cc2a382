// Written by scripts/generate. Do not edit.

namespace Orthobend
{
    /// <summary>How a call ended. Later versions may add failures.</summary>
    public enum Status
    {
        /// <summary>A pointer is null, an index is out of range, or a value makes no sense.</summary>
        InvalidArgument = 1,
        /// <summary>
        /// A rotation does not list its vertex's edges, or a component has two outer faces.
        /// </summary>
        InvalidEmbedding = 2,
        /// <summary>
        /// The given rotations are not planar, or the graph needs a crossing and may not have one.
        /// </summary>
        NotPlanar = 3,
        /// <summary>A vertex needs a box and may not have one.</summary>
        NeedsBox = 4,
        /// <summary>The input is past one of the library's limits.</summary>
        Limit = 5,
        /// <summary>A text is not a graph in its format.</summary>
        Parse = 6,
        /// <summary>The progress callback asked to stop.</summary>
        Cancelled = 7,
        /// <summary>The verifier found a fault in a drawing.</summary>
        WrongDrawing = 8,
        /// <summary>Writing the output failed.</summary>
        Io = 9,
        /// <summary>
        /// A bug in the library. The handles that the call was changing may only be freed.
        /// </summary>
        Internal = 10,
    }

    /// <summary>Which solver found the bends.</summary>
    public enum Method
    {
        /// <summary>The linear-time solver did all the work.</summary>
        SeriesParallel = 0,
        /// <summary>Min-cost flow did some or all of it.</summary>
        Flow = 1,
    }

    /// <summary>The type of a node of an SPQ*-tree.</summary>
    public enum NodeKind
    {
        /// <summary>A cycle that is closed: by the reference edge, or at a cut vertex.</summary>
        Root = 0,
        /// <summary>Components one after another.</summary>
        Series = 1,
        /// <summary>Components side by side, from left to right.</summary>
        Parallel = 2,
        /// <summary>A path: a Q*-node.</summary>
        Chain = 3,
    }

    /// <summary>How a shape gets its coordinates. Neither choice changes the embedding.</summary>
    public enum Compaction
    {
        /// <summary>Shrinks area and edge length. The default.</summary>
        Tight = 0,
        /// <summary>Linear time.</summary>
        Fast = 1,
    }

    /// <summary>The way in which a drawing reads.</summary>
    public enum Direction
    {
        /// <summary>Any. The default.</summary>
        None = 0,
        /// <summary>From the bottom to the top.</summary>
        Up = 1,
        /// <summary>From left to right.</summary>
        Right = 2,
        /// <summary>From the top to the bottom.</summary>
        Down = 3,
        /// <summary>From right to left.</summary>
        Left = 4,
    }

    /// <summary>Where the clockwise order of the edges at each vertex comes from.</summary>
    public enum Embedding
    {
        /// <summary>
        /// From the order in which edges were added, and from the rotations that were set. It must be
        /// planar. The default.
        /// </summary>
        Given = 0,
        /// <summary>
        /// From the positions if they make a drawing without crossings, else chosen by the library. Any
        /// graph is accepted.
        /// </summary>
        Automatic = 1,
    }

    /// <summary>
    /// A file format. A build may leave out GraphML, GML and DOT, and then refuses them.
    /// </summary>
    public enum Format
    {
        /// <summary>Told from the content. For reading only.</summary>
        Detect = 0,
        /// <summary>Node-link JSON.</summary>
        Json = 1,
        /// <summary>A picture. For writing only.</summary>
        Svg = 2,
        /// <summary>GraphML, with yEd's geometry.</summary>
        GraphMl = 3,
        /// <summary>GML.</summary>
        Gml = 4,
        /// <summary>Graphviz's DOT.</summary>
        Dot = 5,
        /// <summary>An edge a line, as plain text or CSV. For reading only.</summary>
        EdgeList = 6,
        /// <summary>The JSON of the Eclipse Layout Kernel.</summary>
        Elk = 7,
    }

    /// <summary>
    /// How vertices are drawn. A vertex of degree above 4 is a box in every case.
    /// </summary>
    public enum Nodes
    {
        /// <summary>A box where a size is set, else a point. The default.</summary>
        AsGiven = 0,
        /// <summary>Points, whatever sizes are set.</summary>
        Points = 1,
        /// <summary>Boxes; one without a size fits its label.</summary>
        Boxes = 2,
    }

    /// <summary>What a limit bounds. Later versions may add quantities.</summary>
    public enum Quantity
    {
        /// <summary>Bytes in a text that is loaded.</summary>
        InputBytes = 0,
        /// <summary>Vertices in the graph.</summary>
        Vertices = 1,
        /// <summary>Edges in the graph.</summary>
        Edges = 2,
        /// <summary>Ports in the graph.</summary>
        Ports = 3,
        /// <summary>Added labels in the graph.</summary>
        Labels = 4,
        /// <summary>Groups in the graph.</summary>
        Groups = 5,
        /// <summary>Crossings in its drawing.</summary>
        Crossings = 6,
    }

    /// <summary>Where the rank of a set lies.</summary>
    public enum RankPlace
    {
        /// <summary>Wherever the edges put it.</summary>
        Any = 0,
        /// <summary>No vertex lies before the members.</summary>
        First = 1,
        /// <summary>No vertex lies after the members.</summary>
        Last = 2,
        /// <summary>First, and only the members of the first sets lie in that rank.</summary>
        FirstAlone = 3,
        /// <summary>Last, and only the members of the last sets lie in that rank.</summary>
        LastAlone = 4,
    }

    /// <summary>A side of an edge, walking from its source to its target.</summary>
    public enum Side
    {
        /// <summary>The left, as seen on a screen.</summary>
        Left = 0,
        /// <summary>The right, as seen on a screen.</summary>
        Right = 1,
    }

    /// <summary>
    /// The sides of a vertex; join them with `|`. On a point, a side is the heading in which an
    /// edge leaves it.
    /// </summary>
    [System.Flags]
    public enum Sides
    {
        /// <summary>The top side.</summary>
        Top = 1,
        /// <summary>The right side.</summary>
        Right = 2,
        /// <summary>The bottom side.</summary>
        Bottom = 4,
        /// <summary>The left side.</summary>
        Left = 8,
        /// <summary>All four.</summary>
        Any = 15,
    }

    /// <summary>Where a label lies.</summary>
    public enum Site
    {
        /// <summary>Outside a vertex.</summary>
        Vertex = 0,
        /// <summary>Beside an edge.</summary>
        Edge = 1,
        /// <summary>Beside the half of an edge that is next to its source.</summary>
        Source = 2,
        /// <summary>Beside the half of an edge that is next to its target.</summary>
        Target = 3,
        /// <summary>Inside the frame of a group, at the top.</summary>
        Group = 4,
    }

    /// <summary>Which algorithm minimizes the bends. Both find the same number.</summary>
    public enum Solver
    {
        /// <summary>
        /// The linear-time solver wherever it applies, and min-cost flow for the rest. The default.
        /// </summary>
        Automatic = 0,
        /// <summary>Min-cost flow throughout, for cross-checks.</summary>
        Flow = 1,
    }
}
