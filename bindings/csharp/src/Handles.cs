using System;
using System.Runtime.InteropServices;

namespace Orthobend
{
    /// <summary>Owns a handle of the C API. It is freed once it is disposed and no call uses it.</summary>
    internal abstract class Handle : SafeHandle
    {
        private readonly Action<IntPtr> free;

        protected Handle(Action<IntPtr> free) : base(IntPtr.Zero, true)
        {
            this.free = free;
        }

        public override bool IsInvalid => handle == IntPtr.Zero;

        protected override bool ReleaseHandle()
        {
            free(handle);
            return true;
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

    internal sealed class ExplanationHandle : Handle
    {
        public ExplanationHandle() : base(Native.orthobend_explanation_free) { }
    }

    internal sealed class TextHandle : Handle
    {
        public TextHandle() : base(Native.orthobend_text_free) { }
    }
}
