namespace Orthobend
{
    /// <summary>A side of an edge, walking from its source to its target.</summary>
    public enum Side
    {
        /// <summary>The left, as seen on a screen.</summary>
        Left = 0,
        /// <summary>The right, as seen on a screen.</summary>
        Right = 1,
    }

    /// <summary>Where the clockwise order of the edges at each vertex comes from.</summary>
    public enum Embedding
    {
        /// <summary>From the order of adding and the rotations set. It must be planar. The default.</summary>
        Given = 0,
        /// <summary>From the positions if they have no crossing, else chosen. Any graph is accepted.</summary>
        Automatic = 1,
    }

    /// <summary>How a shape gets its coordinates. Neither choice changes the embedding.</summary>
    public enum Compaction
    {
        /// <summary>Shrinks area and edge length. The default.</summary>
        Tight = 0,
        /// <summary>Linear time.</summary>
        Fast = 1,
    }

    /// <summary>Which algorithm minimizes the bends. Both find the same number.</summary>
    public enum Solver
    {
        /// <summary>The linear-time solver wherever it applies, else min-cost flow. The default.</summary>
        Automatic = 0,
        /// <summary>Min-cost flow throughout, for cross-checks.</summary>
        Flow = 1,
    }

    /// <summary>How vertices are drawn. A vertex of degree above 4 is a box in every case.</summary>
    public enum Nodes
    {
        /// <summary>A box where a size is set, else a point. The default.</summary>
        AsGiven = 0,
        /// <summary>Points, whatever sizes are set.</summary>
        Points = 1,
        /// <summary>Boxes; one without a size fits its label.</summary>
        Boxes = 2,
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

    /// <summary>One or more sides of a vertex. On a point, a side is the heading in which an edge leaves it.</summary>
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

    /// <summary>What a limit bounds.</summary>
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

    /// <summary>A file format.</summary>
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
}
