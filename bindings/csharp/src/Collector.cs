using System;

namespace Orthobend
{
    /// <summary>
    /// Tells the garbage collector of native memory. It sees only our small objects, and would let
    /// forgotten ones fill the machine before it ran their finalizers.
    /// </summary>
    internal static class Collector
    {
        private const long MostSpare = 64 << 20, BetweenCollections = 8 << 20, LeastBetweenFullCollections = 32 << 20;

        private static readonly bool IsMono = Type.GetType("Mono.Runtime") != null;

        private static readonly object Gate = new object();

        /// <summary>
        /// The pressure of handles that were disposed, kept for the next ones. .NET collects after every
        /// few megabytes that are added, however many were removed, and a program that disposes needs none of that.
        /// </summary>
        private static long spare;

        private static long sinceCollection, sinceFullCollection;

        internal static void Allocated(long bytes)
        {
            int? generation;
            lock (Gate)
            {
                long reused = Math.Min(bytes, spare);
                spare -= reused;
                bytes -= reused;
                if (bytes == 0) return;
                generation = IsMono ? DueGeneration(bytes) : null;
            }
            GC.AddMemoryPressure(bytes);
            if (generation.HasValue) GC.Collect(generation.Value);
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

        /// <summary>Mono ignores memory pressure, so there we decide when to collect, and what.</summary>
        private static int? DueGeneration(long bytes)
        {
            sinceCollection += bytes;
            if (sinceCollection < BetweenCollections) return null;
            sinceFullCollection += sinceCollection;
            sinceCollection = 0;
            // A larger heap takes longer to collect in full, so that happens less often.
            if (sinceFullCollection < Math.Max(LeastBetweenFullCollections, GC.GetTotalMemory(false))) return 0;
            sinceFullCollection = 0;
            return GC.MaxGeneration;
        }
    }
}
