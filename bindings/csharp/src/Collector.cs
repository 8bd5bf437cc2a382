using System;

namespace Orthobend
{
    /// <summary>
    /// Tells the garbage collector of native memory. It sees only our small objects, and would let
    /// forgotten ones fill the machine before it ran their finalizers.
    /// </summary>
    internal static class Collector
    {
        private const long MostSpare = 64 << 20, LeastBetweenCollections = 32 << 20;

        /// <summary>Mono ignores memory pressure, so there we start the collections.</summary>
        private static readonly bool IsMono = Type.GetType("Mono.Runtime") != null;

        private static readonly object Gate = new object();

        /// <summary>
        /// The pressure of handles that were disposed, kept for the next ones. .NET collects after every
        /// few megabytes that are added, however many were removed, and a program that disposes needs none of that.
        /// </summary>
        private static long spare;

        private static long sinceCollection;

        internal static void Allocated(long bytes)
        {
            bool isDue;
            lock (Gate)
            {
                long reused = Math.Min(bytes, spare);
                spare -= reused;
                bytes -= reused;
                if (bytes == 0) return;
                sinceCollection += bytes;
                // A larger heap takes longer to collect, so it is collected less often.
                isDue = IsMono && sinceCollection > LeastBetweenCollections && sinceCollection > GC.GetTotalMemory(false);
                if (isDue) sinceCollection = 0;
            }
            GC.AddMemoryPressure(bytes);
            if (isDue) GC.Collect();
        }

        internal static void Freed(long bytes, bool wasDisposed)
        {
            if (wasDisposed)
            {
                lock (Gate)
                {
                    long kept = Math.Min(bytes, MostSpare - spare);
                    spare += kept;
                    bytes -= kept;
                }
            }
            if (bytes > 0) GC.RemoveMemoryPressure(bytes);
        }
    }
}
