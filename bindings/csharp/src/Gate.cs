using System;
using System.Threading;

namespace Orthobend
{
    /// <summary>
    /// The C API's rule for threads: any number of readers, or one writer. A call that would break it
    /// throws. It does not wait, since it may come from the progress callback of the very call that
    /// it would wait for.
    /// </summary>
    internal sealed class Gate
    {
        private const int Writer = -1;

        /// <summary>The number of readers, or <see cref="Writer"/>.</summary>
        private int users;

        internal Pass Read() => Enter(1);

        internal Pass Write() => Enter(Writer);

        private Pass Enter(int step)
        {
            while (true)
            {
                int before = Volatile.Read(ref users);
                if (before == Writer || (step == Writer && before > 0))
                    throw new InvalidOperationException("the graph is in use by another call");
                if (Interlocked.CompareExchange(ref users, before + step, before) == before)
                    return new Pass(this, step);
            }
        }

        internal struct Pass : IDisposable
        {
            private readonly Gate gate;
            private readonly int step;

            internal Pass(Gate gate, int step)
            {
                this.gate = gate;
                this.step = step;
            }

            public void Dispose() => Interlocked.Add(ref gate.users, -step);
        }
    }
}
