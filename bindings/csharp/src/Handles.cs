using System;
using System.Runtime.InteropServices;
using System.Threading;

namespace Orthobend
{
    /// <summary>
    /// Owns a handle of the C API, which is freed once it is disposed and no call uses it. Enforces
    /// the rule for threads: any number of readers, or one writer. A call that would break it throws.
    /// It does not wait, since it may come from the progress callback of the call it would wait for.
    /// </summary>
    internal abstract class Handle : SafeHandle
    {
        private const int Writer = -1;

        private readonly Action<IntPtr> free;

        /// <summary>SafeHandle itself admits new calls for as long as an older one runs.</summary>
        private volatile bool isDisposed;

        /// <summary>The number of readers, or <see cref="Writer"/>.</summary>
        private int users;

        /// <summary>What the <see cref="Collector"/> was told of this handle.</summary>
        private long reported;

        private bool isForgotten;

        protected Handle(Action<IntPtr> free) : base(IntPtr.Zero, true)
        {
            this.free = free;
        }

        public override bool IsInvalid => handle == IntPtr.Zero;

        /// <summary>An estimate of its native memory. It errs upwards: a text that was replaced still counts.</summary>
        internal long Bytes { get; private set; }

        private string Name => GetType().Name.Replace(nameof(Handle), "");

        internal Use Read() => Enter(1);

        internal Use Write() => Enter(Writer);

        /// <summary>Sets <see cref="Bytes"/>. The caller has just made the handle, or is its writer.</summary>
        internal void Weigh(long bytes)
        {
            // A 32-bit runtime refuses more.
            Bytes = Math.Min(bytes, int.MaxValue / 2);
            if (Bytes <= reported) return;
            // By a quarter at least, so that few of many small changes reach the collector.
            long more = Math.Max(Bytes - reported, reported / 4);
            reported += more;
            Collector.Allocated(more);
        }

        internal void Grow(long bytes) => Weigh(Bytes + bytes);

        protected override void Dispose(bool disposing)
        {
            isForgotten = !disposing;
            isDisposed = true;
            base.Dispose(disposing);
        }

        protected override bool ReleaseHandle()
        {
            free(handle);
            if (reported > 0) Collector.Freed(reported, !isForgotten);
            return true;
        }

        // The reference keeps borrowed arrays alive. It also keeps the marshaller from refusing a
        // call's second handle, after which Mono never releases the first.
        private Use Enter(int step)
        {
            if (isDisposed) throw new ObjectDisposedException(Name);
            bool isHeld = false;
            DangerousAddRef(ref isHeld);
            while (true)
            {
                int before = Volatile.Read(ref users);
                if (before == Writer || (step == Writer && before > 0)) break;
                if (Interlocked.CompareExchange(ref users, before + step, before) == before)
                    return new Use(this, step);
            }
            DangerousRelease();
            throw new InvalidOperationException($"the {Name.ToLowerInvariant()} is in use by another call");
        }

        internal struct Use : IDisposable
        {
            private readonly Handle owner;
            private readonly int step;

            internal Use(Handle owner, int step)
            {
                this.owner = owner;
                this.step = step;
            }

            public void Dispose()
            {
                Interlocked.Add(ref owner.users, -step);
                owner.DangerousRelease();
            }
        }
    }

    internal sealed class GraphHandle : Handle
    {
        public GraphHandle() : base(Native.orthobend_graph_free) { }
    }

    internal sealed class OptionsHandle : Handle
    {
        public OptionsHandle() : base(Native.orthobend_options_free) { }
    }

    internal sealed class ShapeHandle : Handle
    {
        public ShapeHandle() : base(Native.orthobend_shape_free) { }
    }

    internal sealed class DrawingHandle : Handle
    {
        public DrawingHandle() : base(Native.orthobend_drawing_free) { }
    }

    internal sealed class EditorHandle : Handle
    {
        public EditorHandle() : base(Native.orthobend_editor_free) { }
    }

    internal sealed class ExplanationHandle : Handle
    {
        public ExplanationHandle() : base(Native.orthobend_explanation_free) { }
    }

    internal sealed class FindingsHandle : Handle
    {
        public FindingsHandle() : base(Native.orthobend_findings_free) { }
    }

    internal sealed class TextHandle : Handle
    {
        public TextHandle() : base(Native.orthobend_text_free) { }
    }
}
