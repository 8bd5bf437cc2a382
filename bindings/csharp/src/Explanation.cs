using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Linq;
using System.Runtime.InteropServices;
using System.Text.Json.Serialization;
using static Orthobend.Interop;

namespace Orthobend
{
    /// <summary>The reasons for the bends of a drawing of points. Immutable.</summary>
    /// <remarks>
    /// Its contents are managed and stay readable after <see cref="Dispose"/>. That frees the native
    /// copy, which <see cref="Graph.WriteExplanation"/> and <see cref="Graph.WriteExplanationSvg"/> need.
    /// </remarks>
    public sealed class Explanation : IDisposable
    {
        internal readonly ExplanationHandle Handle;

        internal unsafe Explanation(ExplanationHandle handle)
        {
            Handle = handle;
            var view = *Native.orthobend_explanation_get_view(handle);
            var cycles = Copy<Native.Cycle>(view.Cycles, (int)view.CycleCount);
            Bends = view.Bends;
            Cycles = Array.AsReadOnly(Array.ConvertAll(cycles, cycle => new Cycle(cycle)));
            Tree = List<TreeNode>(view.Tree, (int)view.TreeNodeCount);
            handle.Weigh(Footprint.Explanation((long)Tree.Count + cycles.Length, cycles.Sum(cycle => (long)cycle.Length)));
            GC.KeepAlive(handle);
        }

        /// <summary>The number of bends.</summary>
        public long Bends { get; }

        /// <summary>Cycles that share no edge, and whose bends add up to the total.</summary>
        public IReadOnlyList<Cycle> Cycles { get; }

        /// <summary>The SPQ*-trees of the series-parallel parts, in preorder.</summary>
        public IReadOnlyList<TreeNode> Tree { get; }

        /// <summary>Frees the native copy, once no call is using it.</summary>
        public void Dispose() => Handle.Dispose();
    }

    /// <summary>A cycle that cannot close up with the corners that its vertices offer.</summary>
    public sealed class Cycle
    {
        internal Cycle(Native.Cycle cycle)
        {
            Vertices = List<int>(cycle.Vertices, cycle.Length);
            Edges = List<int>(cycle.Edges, cycle.Length);
            Bends = cycle.Bends;
            Reflex = cycle.Reflex != 0;
        }

        /// <summary>Its vertices, clockwise.</summary>
        public IReadOnlyList<int> Vertices { get; }

        /// <summary>Its edges: each leads from the vertex at the same index to the next.</summary>
        public IReadOnlyList<int> Edges { get; }

        /// <summary>The bends that it has in every drawing of the embedding.</summary>
        public long Bends { get; }

        /// <summary>Whether it is short of reflex corners, and not of convex ones.</summary>
        public bool Reflex { get; }
    }

    /// <summary>A node of an SPQ*-tree. Spiralities are whole numbers or halves; right turns are positive.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct TreeNode : IEquatable<TreeNode>
    {
        /// <summary>Makes a node.</summary>
        [JsonConstructor]
        public TreeNode(
            NodeKind kind, int parent, int source, int target,
            double minSpirality, double maxSpirality, double spirality, long budget)
        {
            Kind = kind;
            Parent = parent;
            Source = source;
            Target = target;
            MinSpirality = minSpirality;
            MaxSpirality = maxSpirality;
            Spirality = spirality;
            Budget = budget;
        }

        /// <summary>Its type.</summary>
        [JsonInclude]
        public readonly NodeKind Kind;

        /// <summary>The index of its parent in <see cref="Explanation.Tree"/>, or -1.</summary>
        [JsonInclude]
        public readonly int Parent;

        /// <summary>The vertex at which its component starts.</summary>
        [JsonInclude]
        public readonly int Source;

        /// <summary>The vertex at which its component ends.</summary>
        [JsonInclude]
        public readonly int Target;

        /// <summary>The least spirality that it can take with no further bend.</summary>
        [JsonInclude]
        public readonly double MinSpirality;

        /// <summary>The greatest spirality that it can take with no further bend.</summary>
        [JsonInclude]
        public readonly double MaxSpirality;

        /// <summary>The spirality that it has in the drawing.</summary>
        [JsonInclude]
        public readonly double Spirality;

        /// <summary>The bends that it adds to those of its children.</summary>
        [JsonInclude]
        public readonly long Budget;

        /// <inheritdoc/>
        public bool Equals(TreeNode other) =>
            Kind == other.Kind && Parent == other.Parent && Source == other.Source && Target == other.Target
            && MinSpirality.Equals(other.MinSpirality) && MaxSpirality.Equals(other.MaxSpirality)
            && Spirality.Equals(other.Spirality) && Budget == other.Budget;

        /// <inheritdoc/>
        public override bool Equals([AllowNull] object other) => other is TreeNode && Equals((TreeNode)other);

        /// <inheritdoc/>
        public override int GetHashCode() =>
            Parent.Mix((int)Kind).Mix(Source).Mix(Target).Mix(MinSpirality).Mix(MaxSpirality).Mix(Spirality).Mix(Budget);

        /// <summary>Whether all parts are equal.</summary>
        public static bool operator ==(TreeNode left, TreeNode right) => left.Equals(right);

        /// <summary>Whether any part differs.</summary>
        public static bool operator !=(TreeNode left, TreeNode right) => !left.Equals(right);
    }
}
