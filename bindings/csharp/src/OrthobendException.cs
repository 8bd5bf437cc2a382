using System;

namespace Orthobend
{
    /// <summary>The class of a failure. Later versions may add more.</summary>
    public enum Status
    {
        /// <summary>An index is out of range, or a value makes no sense.</summary>
        InvalidArgument = 1,
        /// <summary>A rotation does not list its vertex's edges, or a component has two outer faces.</summary>
        InvalidEmbedding = 2,
        /// <summary>The given rotations are not planar, or the graph needs a crossing and may not have one.</summary>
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
        /// <summary>A bug in the library.</summary>
        Internal = 10,
    }

    /// <summary>Why a call failed. The call has changed nothing.</summary>
    public sealed class OrthobendException : Exception
    {
        internal OrthobendException(Status status, string message, int vertex = -1, int edge = -1)
            : base(message)
        {
            Status = status;
            Vertex = vertex < 0 ? (int?)null : vertex;
            Edge = edge < 0 ? (int?)null : edge;
        }

        /// <summary>The class of the failure.</summary>
        public Status Status { get; }

        /// <summary>The vertex at fault, if there is one.</summary>
        public int? Vertex { get; }

        /// <summary>The edge at fault, if there is one.</summary>
        public int? Edge { get; }

        internal static OrthobendException Invalid(string message) =>
            new OrthobendException(Status.InvalidArgument, message);
    }
}
