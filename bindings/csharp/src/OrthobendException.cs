using System;

namespace Orthobend
{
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
