namespace Orthobend
{
    /// <summary>Estimates of native memory, in bytes.</summary>
    /// <remarks>
    /// The figures are what glibc's malloc got back on x86-64, for rings and grids of 10 to 10,000 vertices.
    /// tests/bindings/csharp/MemoryTest.cs measures them again.
    /// </remarks>
    internal static class Footprint
    {
        /// <summary>An empty graph has 2,330.</summary>
        internal static long Graph(long items) => 2400 + Items(items);

        /// <summary>
        /// A bare vertex has 4 and an edge 16, and either up to 75 with its geometry and properties.
        /// A group has 8 to 18, a port 24 to 43, and a rank set 65 to 88.
        /// </summary>
        internal static long Items(long count) => 48 * count;

        /// <summary>A label has 30 to 90 beside its text. An id has 150, and its text twice.</summary>
        internal static long Texts(long count, long bytes) => 96 * count + 2 * bytes;

        /// <summary>The coordinates of a route, or the members of a rank set, are kept as they are.</summary>
        internal static long Numbers(System.Array values) => System.Buffer.ByteLength(values);

        /// <summary>A graph keeps 0.3 for each byte of GraphML, 1 to 8 for DOT, and 7 to 11 for ELK's JSON.</summary>
        internal static long File(long bytes) => 4 * bytes;

        /// <summary>16 to 19 for each vertex and each point of a route.</summary>
        internal static long Drawing(long points) => 200 + 18 * points;

        /// <summary>110 to 140 for each node of a tree. A cycle holds a vertex and an edge for each step.</summary>
        internal static long Explanation(long nodes, long steps) => 128 * nodes + 8 * steps;

        /// <summary>Beside its copy of the graph: 400 to 600 for each vertex and edge.</summary>
        internal static long Editor(long items) => 480 * items;
    }
}
