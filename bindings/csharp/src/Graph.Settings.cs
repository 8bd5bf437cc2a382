using System;
using System.Linq;
using static Orthobend.Interop;
using static Orthobend.Native;

namespace Orthobend
{
    public sealed partial class Graph
    {
        /// <summary>Sets a setting of the graph, or gives one value to all its vertices, edges or groups.</summary>
        public void SetSetting<T>(Setting<T> setting, T value) => Put(setting, None, new[] { value });

        /// <summary>Sets a setting of one vertex, edge or group.</summary>
        public void SetSetting<T>(Setting<T> setting, int index, T value) => SetSettings(setting, index, new[] { value });

        /// <summary>Sets a setting of each of the vertices, edges or groups from <paramref name="first"/>.</summary>
        public void SetSettings<T>(Setting<T> setting, int first, params T[] values) => Put(setting, Natural(first), values);

        /// <summary>A setting of the graph, or of a vertex, an edge or a group.</summary>
        public T GetSetting<T>(Setting<T> setting, int index = 0) => Fetch(setting, Natural(index), 1)[0];

        /// <summary>A new array with a setting of all vertices, edges or groups.</summary>
        public T[] GetSettings<T>(Setting<T> setting) => Fetch(setting, 0, None);

        private void Put<T>(Setting<T> setting, int first, T[] values)
        {
            byte[] name = NotNull(setting, nameof(setting)).Terminated;
            var texts = Array.ConvertAll(NotNull(values, nameof(values)), Setting<T>.Encode);
            byte[] bytes = Join(texts, nameof(values), out int[] offsets);
            using (handle.Write())
                Check(orthobend_graph_set_settings(handle, name, first, texts.Length, offsets, bytes, out var e), ref e);
        }

        private T[] Fetch<T>(Setting<T> setting, int first, int count)
        {
            byte[] name = NotNull(setting, nameof(setting)).Terminated;
            using (handle.Read())
            {
                Check(orthobend_graph_get_settings(handle, name, first, count, out var lines, out var e), ref e);
                return Lines(Take(lines)).Select(setting.Decode).ToArray();
            }
        }
    }
}
