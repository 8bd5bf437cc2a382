using System;
using System.Collections.Generic;
using System.Linq;
using static Orthobend.Interop;
using static Orthobend.Native;

namespace Orthobend
{
    public sealed partial class Graph
    {
        /// <summary>Stands for no port and no group.</summary>
        public const int None = -1;

        /// <summary>The way in which edges run from source to target, as far as cycles allow.</summary>
        public Direction Direction
        {
            get { return Get<Direction>(orthobend_graph_get_direction); }
            set { using (handle.Write()) Check(orthobend_graph_set_direction(handle, value, out var e), ref e); }
        }

        /// <summary>Whether the drawing keeps what the positions put left of and above what, crossings or not.</summary>
        public bool IsSketch
        {
            get { return Get<byte>(orthobend_graph_get_sketch) != 0; }
            set { using (handle.Write()) Check(orthobend_graph_set_sketch(handle, value, out var e), ref e); }
        }

        /// <summary>The width over the height to come near. Until it is set this is NaN, which stands for 1.5.</summary>
        public double Aspect
        {
            get { return Get<double>(orthobend_graph_get_aspect); }
            set { using (handle.Write()) Check(orthobend_graph_set_aspect(handle, value, out var e), ref e); }
        }

        /// <summary>Whether three or more edges into, or out of, one vertex run together.</summary>
        public bool MergesFans
        {
            get { return Get<byte>(orthobend_graph_get_merge_fans) != 0; }
            set { using (handle.Write()) Check(orthobend_graph_set_merge_fans(handle, value, out var e), ref e); }
        }

        /// <summary>Whether more is asked of the drawing than vertices, edges, a sketch and an aspect.</summary>
        public bool HasDemands => Get<byte>(orthobend_graph_has_demands) != 0;

        /// <summary>The number of ports.</summary>
        public int PortCount => Get<int>(orthobend_graph_get_port_count);

        /// <summary>The number of added labels.</summary>
        public int LabelCount => Get<int>(orthobend_graph_get_label_count);

        /// <summary>The number of groups.</summary>
        public int GroupCount => Get<int>(orthobend_graph_get_group_count);

        /// <summary>Adds a port and returns its number. <see cref="Property.SourcePort"/> attaches an edge.</summary>
        public int AddPort(Port port) => AddPorts(port);

        /// <summary>Adds ports and returns the number of the first.</summary>
        public int AddPorts(params Port[] ports)
        {
            foreach (var port in NotNull(ports, nameof(ports))) Natural(port.Vertex);
            return Add(orthobend_graph_add_ports, ports);
        }

        /// <summary>Adds a label that nothing will overlap, and returns its number.</summary>
        public int AddLabel(Label label) => AddLabels(new[] { label });

        /// <summary>Adds labels and returns the number of the first.</summary>
        public int AddLabels(params Label[] labels)
        {
            var plain = Array.ConvertAll(NotNull(labels, nameof(labels)), label => NotNull(label, nameof(labels)).Plain);
            byte[] texts = Join(Array.ConvertAll(labels, label => label.Text), nameof(labels), out int[] offsets);
            using (handle.Write())
            {
                Check(orthobend_graph_add_labels(handle, plain.Length, plain, offsets, texts, out int first, out var e), ref e);
                handle.Grow(Footprint.Texts(plain.Length, offsets[plain.Length]));
                return first;
            }
        }

        /// <summary>Adds an empty group and returns its number. <see cref="Property.Group"/> fills it.</summary>
        public int AddGroup(int parent = None) => AddGroups(parent);

        /// <summary>Adds a group inside each of these, and returns the number of the first.</summary>
        public int AddGroups(params int[] parents) =>
            Add(orthobend_graph_add_groups, Array.ConvertAll(NotNull(parents, nameof(parents)), NaturalOrNone));

        /// <summary>Asks that vertices share a rank, and returns the number of the set. Without a direction, sets run down.</summary>
        public int AddRankSet(RankSet set)
        {
            int[] members = NotNull(set, nameof(set)).Members.Select(Natural).ToArray();
            using (handle.Write())
            {
                Check(orthobend_graph_add_rank_set(
                    handle, members, (UIntPtr)members.Length, set.Place, set.IsOrdered, out int number, out var e), ref e);
                handle.Grow(Footprint.Items(1) + Footprint.Numbers(members));
                return number;
            }
        }

        /// <summary>A new array with the rank sets.</summary>
        public RankSet[] GetRankSets()
        {
            using (handle.Read())
            {
                var sets = new RankSet[Get<int>(orthobend_graph_get_rank_set_count)];
                for (int set = 0; set < sets.Length; set++)
                {
                    Check(orthobend_graph_get_rank_set(
                        handle, set, out var place, out byte ordered, out var members, out var count, out var e), ref e);
                    sets[set] = new RankSet(Copy<int>(members, (int)count), place, ordered != 0);
                }
                return sets;
            }
        }

        /// <summary>Gives a port an id that no other port of its vertex was given, for files and messages.</summary>
        public void SetPortId(int port, string id) => SetText(orthobend_graph_set_port_id, port, id);

        /// <summary>Gives a group an id that no other group was given, for files and messages.</summary>
        public void SetGroupId(int group, string id) => SetText(orthobend_graph_set_group_id, group, id);

        /// <summary>A new array with the ports.</summary>
        public Port[] GetPorts() => GetEntries<Port>(orthobend_graph_get_port_count, orthobend_graph_get_ports, 1);

        /// <summary>A new array with the added labels, and their sizes as given or measured.</summary>
        public Label[] GetAddedLabels()
        {
            using (handle.Read())
            {
                return GetEntries<Native.Label>(orthobend_graph_get_label_count, orthobend_graph_get_added_labels, 1)
                    .Select((label, i) => new Label(
                        label.Site, label.Owner, GetText(orthobend_graph_get_label_text, i), label.Width, label.Height))
                    .ToArray();
            }
        }

        /// <summary>The id that a port was given, or else a number.</summary>
        public string GetPortId(int port) => GetText(orthobend_graph_get_port_id, port);

        /// <summary>The id that a group was given, or else a number.</summary>
        public string GetGroupId(int group) => GetText(orthobend_graph_get_group_id, group);

        /// <summary>Sets a property of a vertex, an edge or a group.</summary>
        public void Set<T>(Property<T> property, int index, T value) => SetAll(property, index, new[] { value });

        /// <summary>Sets a property of each of the vertices, edges or groups from <paramref name="first"/>.</summary>
        public void SetAll<T>(Property<T> property, int first, params T[] values)
        {
            var plain = Array.ConvertAll(NotNull(values, nameof(values)), NotNull(property, nameof(property)).Encode);
            using (handle.Write())
                Check(orthobend_graph_set_properties(handle, property.Code, Natural(first), plain.Length, plain, out var e), ref e);
        }

        /// <summary>A property of a vertex, an edge or a group.</summary>
        public T Get<T>(Property<T> property, int index) => GetAll(property, index, 1)[0];

        /// <summary>A new array with a property of the vertices, edges or groups from <paramref name="first"/>.</summary>
        public T[] GetAll<T>(Property<T> property, int first, int count)
        {
            // A count that is too large fails here, before it is allocated.
            if (Natural(count) > 1) Get(property, count - 1);
            int code = NotNull(property, nameof(property)).Code;
            var plain = new double[count];
            using (handle.Read())
                Check(orthobend_graph_get_properties(handle, code, Natural(first), count, plain, out var e), ref e);
            return Array.ConvertAll(plain, property.Decode);
        }

        /// <summary>
        /// Removes all ports, added labels, groups, rank sets and properties, the direction, the sketch, the aspect
        /// and the merging of fans. Sizes, positions and the text inside boxes stay.
        /// </summary>
        public void ClearDemands()
        {
            using (handle.Write()) Check(orthobend_graph_clear_demands(handle, out var e), ref e);
        }

        /// <summary>
        /// Removes the demands that a strict drawing cannot have, and returns their JSON keys. Labels, bend
        /// costs, straight edges and the aspect stay, and so do the ports unless edges share one or it has an offset.
        /// </summary>
        public IReadOnlyList<string> KeepStrictDemands()
        {
            using (handle.Write())
            {
                Check(orthobend_graph_keep_strict_demands(handle, out var removed, out var e), ref e);
                return Lines(Take(removed));
            }
        }

        /// <summary>
        /// Makes an earlier drawing the sketch, so that the next drawing moves little. Vertices are matched by
        /// id and edges by their ends, and the rest is fitted in. To move a vertex, set its position afterwards.
        /// </summary>
        /// <param name="earlier">An earlier version of this graph, or this one if it has gained no vertex or edge.</param>
        /// <param name="drawing">A drawing of that.</param>
        public void StartFrom(Graph earlier, Drawing drawing)
        {
            var before = NotNull(earlier, nameof(earlier)).handle;
            var drawn = NotNull(drawing, nameof(drawing)).Handle;
            using (handle.Write())
            using (earlier == this ? (Handle.Use?)null : before.Read())
            using (drawn.Read())
            {
                Check(orthobend_graph_start_from(handle, before, drawn, out var e), ref e);
                handle.Grow(drawn.Bytes);
            }
        }

        private delegate Status Adder<T>(GraphHandle graph, int count, T[] items, out int first, out IntPtr error);

        private delegate Status TextSetter(GraphHandle graph, int index, byte[] text, UIntPtr length, out IntPtr error);

        private int Add<T>(Adder<T> add, T[] items)
        {
            using (handle.Write())
            {
                Check(add(handle, items.Length, items, out int first, out var e), ref e);
                handle.Grow(Footprint.Items(items.Length));
                return first;
            }
        }

        private void SetText(TextSetter set, int index, string id)
        {
            byte[] bytes = Utf8(NotNull(id, nameof(id)));
            using (handle.Write())
            {
                Check(set(handle, Natural(index), bytes, (UIntPtr)bytes.Length, out var e), ref e);
                handle.Grow(Footprint.Texts(1, bytes.Length));
            }
        }
    }
}
