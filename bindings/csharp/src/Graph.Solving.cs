using System;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;
using System.Threading;
using static Orthobend.Interop;
using static Orthobend.Native;

namespace Orthobend
{
    public sealed partial class Graph
    {
        /// <summary>Draws the graph.</summary>
        /// <param name="options">The settings, or null for the defaults.</param>
        /// <param name="progress">
        /// If not null, it is told on this thread the fraction that is done, which ends at 1. If it returns
        /// false, the call fails with <see cref="Status.Cancelled"/>. If it throws, the call is cancelled
        /// and throws the same exception.
        /// </param>
        public Drawing Draw([AllowNull] Options options = null, [AllowNull] Func<double, bool> progress = null) =>
            Draw(options, CancellationToken.None, progress);

        /// <summary>Draws the graph with the default options.</summary>
        /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
        public Drawing Draw(CancellationToken cancellationToken) => Draw(null, cancellationToken);

        /// <summary>Like <see cref="Draw(Options, Func{double, bool})"/>, and a token can cancel it.</summary>
        /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
        public Drawing Draw(
            [AllowNull] Options options, CancellationToken cancellationToken, [AllowNull] Func<double, bool> progress = null) =>
            new Drawing(Watch<DrawingHandle>(options, cancellationToken, progress, orthobend_draw_with_progress));

        /// <summary>
        /// The angles and bends of a bend-minimum drawing of points. Sizes are ignored, and so are demands
        /// without <see cref="Options.KeepDemands"/>. A graph that needs a crossing or has a degree above 4 is refused.
        /// </summary>
        public Shape Shape([AllowNull] Options options = null) =>
            new Shape(Solve<ShapeHandle>(options, orthobend_solve_shape));

        /// <summary>The number of bends of <see cref="Shape"/>, found without choosing angles.</summary>
        public long CountBends([AllowNull] Options options = null) => Solve<long>(options, orthobend_count_bends);

        /// <summary>The reasons for the bends of <see cref="Shape"/>.</summary>
        public Explanation Explain([AllowNull] Options options = null) =>
            new Explanation(Solve<ExplanationHandle>(options, orthobend_explain));

        /// <summary>Checks a drawing of this graph. A fault fails with <see cref="Status.WrongDrawing"/>.</summary>
        public Verdict Verify(Drawing drawing) => Judge(drawing).Verdict;

        /// <summary>
        /// Judges another program's drawing, held as the positions, sizes and routes of this graph. A fault
        /// fails with <see cref="Status.WrongDrawing"/>; bends above the minimum are none.
        /// </summary>
        public Verdict VerifyLayout() => JudgeLayout().Verdict;

        /// <summary>What <see cref="Verify"/> finds, and the wishes that are not met.</summary>
        public Findings Judge(Drawing drawing) => Inspect(NotNull(drawing, nameof(drawing)).Handle);

        /// <summary>What <see cref="VerifyLayout"/> finds, and the wishes that are not met.</summary>
        public Findings JudgeLayout()
        {
            using (var none = new DrawingHandle()) return Inspect(none);
        }

        /// <summary>This graph and its drawing as a file.</summary>
        public Document Write(Drawing drawing, Format format)
        {
            var drawn = NotNull(drawing, nameof(drawing)).Handle;
            using (handle.Read())
            using (drawn.Read())
            {
                Check(orthobend_write(handle, drawn, format, out var text, out var warnings, out var e), ref e);
                return new Document(Take(text), Lines(Take(warnings)));
            }
        }

        /// <summary>An explanation of this graph as text for a person, with or without its SPQ*-trees.</summary>
        public string WriteExplanation(Explanation explanation, bool tree = false)
        {
            var reasons = NotNull(explanation, nameof(explanation)).Handle;
            using (handle.Read())
            using (reasons.Read())
            {
                Check(orthobend_write_explanation(handle, reasons, tree, out var text, out var e), ref e);
                return Take(text);
            }
        }

        /// <summary>An SVG picture of an explanation's cycles over a drawing made with <see cref="Nodes.Points"/>.</summary>
        public string WriteExplanationSvg(Drawing drawing, Explanation explanation)
        {
            var drawn = NotNull(drawing, nameof(drawing)).Handle;
            var reasons = NotNull(explanation, nameof(explanation)).Handle;
            using (handle.Read())
            using (drawn.Read())
            using (reasons.Read())
            {
                Check(orthobend_write_explanation_svg(handle, drawn, reasons, out var text, out var e), ref e);
                return Take(text);
            }
        }

        private Findings Inspect(DrawingHandle drawn)
        {
            using (handle.Read())
            using (drawn.Read())
            {
                Check(orthobend_judge(handle, drawn, out var findings, out var e), ref e);
                return new Findings(findings);
            }
        }

        internal delegate Status Watched<T>(
            GraphHandle graph, OptionsHandle options, Progress progress, IntPtr context, out T result, out IntPtr error);

        /// <summary>Calls a function that draws.</summary>
        internal T Watch<T>(Options options, CancellationToken token, Func<double, bool> progress, Watched<T> draw)
        {
            token.ThrowIfCancellationRequested();
            ExceptionDispatchInfo thrown = null;
            Progress report = (fraction, context) =>
            {
                try
                {
                    bool goesOn = progress == null || progress(fraction);
                    token.ThrowIfCancellationRequested();
                    return goesOn ? (byte)1 : (byte)0;
                }
                catch (Exception exception)
                {
                    thrown = ExceptionDispatchInfo.Capture(exception);
                    return 0;
                }
            };
            if (progress == null && !token.CanBeCanceled) report = null;
            try
            {
                return Solve(options, (GraphHandle graph, OptionsHandle settings, out T result, out IntPtr error) =>
                    draw(graph, settings, report, IntPtr.Zero, out result, out error));
            }
            catch (OrthobendException)
            {
                thrown?.Throw();
                throw;
            }
        }

        private delegate Status Solving<T>(GraphHandle graph, OptionsHandle options, out T result, out IntPtr error);

        private T Solve<T>(Options options, Solving<T> solve)
        {
            using (var settings = Open(options))
            using (handle.Read())
            {
                Check(solve(handle, settings, out T result, out var e), ref e);
                return result;
            }
        }
    }
}
