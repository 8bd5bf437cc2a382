using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using static Orthobend.Interop;

namespace Orthobend
{
    /// <summary>The angles and bends of a drawing of points, without its coordinates. Immutable.</summary>
    public sealed class Shape
    {
        internal unsafe Shape(ShapeHandle handle)
        {
            using (handle)
            {
                var view = *Native.orthobend_shape_get_view(handle);
                Bends = view.Bends;
                Method = view.Method;
                Turns = List<Turns>(view.Turns, view.EdgeCount);
                Angles = List<byte>(view.Angles, 2 * view.EdgeCount);
                Ranks = List<byte>(view.Ranks, 2 * view.EdgeCount);
                OuterDarts = List<int>(view.OuterDarts, (int)view.OuterDartCount);
                Certificate = view.Certificate != IntPtr.Zero ? List<int>(view.Certificate, 2 * view.EdgeCount) : null;
            }
        }

        /// <summary>The number of bends: the minimum for the embedding, or the cheapest under kept demands.</summary>
        public long Bends { get; }

        /// <summary>Which solver found the bends.</summary>
        public Method Method { get; }

        /// <summary>The bends of each edge. No edge turns both ways.</summary>
        public IReadOnlyList<Turns> Turns { get; }

        /// <summary>By dart: the angle on its left at the vertex that it leaves, in quarter turns.</summary>
        public IReadOnlyList<byte> Angles { get; }

        /// <summary>By dart: its place in the clockwise order at the vertex that it leaves.</summary>
        public IReadOnlyList<byte> Ranks { get; }

        /// <summary>For each component with an edge, a dart that has the outer face on its left.</summary>
        public IReadOnlyList<int> OuterDarts { get; }

        /// <summary>The proof, if the demands were kept, or else null. By dart: the number of the face on its left.</summary>
        [MaybeNull]
        public IReadOnlyList<int> Certificate { get; }
    }
}
