using System;
using System.Runtime.InteropServices;

namespace Orthobend
{
    /// <summary>The declarations of orthobend.h.</summary>
    internal static unsafe class Native
    {
        private const string Name = "orthobend";
        private const CallingConvention Cdecl = CallingConvention.Cdecl;

        [UnmanagedFunctionPointer(Cdecl)]
        internal delegate byte Progress(double fraction, IntPtr context);

        // Written by scripts/generate
        [StructLayout(LayoutKind.Sequential)]
        internal struct DrawingView
        {
            internal long Bends;
            internal long Crossings;
            internal long Length;
            internal int Width;
            internal int Height;
            internal int VertexCount;
            internal int EdgeCount;
            internal Method Method;
            internal byte IsMinimum;
            internal IntPtr Positions;
            internal IntPtr Sizes;
            internal IntPtr Points;
            internal IntPtr PointOffsets;
            internal IntPtr Turns;
            internal IntPtr Angles;
            internal IntPtr Certificate;
            internal IntPtr Notes;
            internal int PortCount;
            internal int LabelCount;
            internal int GroupCount;
            internal int JunctionCount;
            internal IntPtr Ports;
            internal IntPtr Labels;
            internal IntPtr Frames;
            internal IntPtr Junctions;
            internal Point Origin;
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct ChangesView
        {
            internal int VertexCount;
            internal int EdgeCount;
            internal int LabelCount;
            internal int GroupCount;
            internal IntPtr Vertices;
            internal IntPtr Edges;
            internal IntPtr Labels;
            internal IntPtr Groups;
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct Cycle
        {
            internal long Bends;
            internal IntPtr Vertices;
            internal IntPtr Edges;
            internal int Length;
            internal byte Reflex;
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct ExplanationView
        {
            internal long Bends;
            internal IntPtr Cycles;
            internal UIntPtr CycleCount;
            internal IntPtr Tree;
            internal UIntPtr TreeNodeCount;
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct Label
        {
            internal Site Site;
            internal int Owner;
            internal double Width;
            internal double Height;
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct ShapeView
        {
            internal long Bends;
            internal Method Method;
            internal int EdgeCount;
            internal IntPtr Turns;
            internal IntPtr Angles;
            internal IntPtr Ranks;
            internal IntPtr OuterDarts;
            internal UIntPtr OuterDartCount;
            internal IntPtr Certificate;
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct Verdict
        {
            internal long Bends;
            internal long Crossings;
            internal long Minimum;
            internal byte HasMinimum;
        }

        [StructLayout(LayoutKind.Sequential)]
        internal struct FindingsView
        {
            internal Verdict Verdict;
            internal long BackwardEdges;
            internal long BentEdges;
            internal long UnmetDemands;
        }

        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern IntPtr orthobend_version();
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_draw(
            GraphHandle graph, OptionsHandle options, out DrawingHandle drawing, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_draw_with_progress(
            GraphHandle graph, OptionsHandle options, Progress progress, IntPtr context, out DrawingHandle drawing, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern void orthobend_drawing_free(
            IntPtr drawing);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern DrawingView* orthobend_drawing_get_view(
            DrawingHandle drawing);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_drawing_get_position(
            DrawingHandle drawing, int vertex, out Point position, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_drawing_get_size(
            DrawingHandle drawing, int vertex, out Size size, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_drawing_get_polyline(
            DrawingHandle drawing, int edge, out IntPtr points, out UIntPtr count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_drawing_get_turns(
            DrawingHandle drawing, int edge, out Turns turns, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_drawing_get_angle(
            DrawingHandle drawing, int dart, out byte angle, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_new(
            GraphHandle graph, OptionsHandle options, Progress progress, IntPtr context, out EditorHandle editor, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern void orthobend_editor_free(
            IntPtr editor);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_add_vertex(
            EditorHandle editor, double width, double height, out int vertex, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_remove_vertex(
            EditorHandle editor, int vertex, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_set_position(
            EditorHandle editor, int vertex, double x, double y, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_clear_position(
            EditorHandle editor, int vertex, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_set_size(
            EditorHandle editor, int vertex, double width, double height, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_set_label(
            EditorHandle editor, int vertex, byte[] label, UIntPtr length, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_set_group(
            EditorHandle editor, int vertex, int group, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_add_port(
            EditorHandle editor, int vertex, Sides sides, double offset, out int port, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_add_edge(
            EditorHandle editor, int source, int target, out int edge, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_attach(
            EditorHandle editor, int edge, [MarshalAs(UnmanagedType.U1)] bool atTarget, int port, int group, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_remove_edge(
            EditorHandle editor, int edge, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_pin_route(
            EditorHandle editor, int edge, double[] points, UIntPtr count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_add_label(
            EditorHandle editor, Site site, int owner, byte[] text, UIntPtr length, double width, double height, out int label, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_update(
            EditorHandle editor, out IntPtr changes, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_get_bounds(
            EditorHandle editor, int vertex, out Rectangle bounds, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_get_label(
            EditorHandle editor, int label, out Rectangle bounds, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_get_frame(
            EditorHandle editor, int group, out Rectangle bounds, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_get_polyline(
            EditorHandle editor, int edge, out IntPtr points, out UIntPtr count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_editor_snapshot(
            EditorHandle editor, out GraphHandle graph, out DrawingHandle drawing, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern IntPtr orthobend_status_text(
            Status status);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_error_status(
            IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern IntPtr orthobend_error_message(
            IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern int orthobend_error_vertex(
            IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern int orthobend_error_edge(
            IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_explain(
            GraphHandle graph, OptionsHandle options, out ExplanationHandle explanation, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern void orthobend_explanation_free(
            IntPtr explanation);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern ExplanationView* orthobend_explanation_get_view(
            ExplanationHandle explanation);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_read(
            byte[] data, UIntPtr length, Format format, out GraphHandle graph, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_warnings(
            GraphHandle graph, out TextHandle warnings, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_write(
            GraphHandle graph, DrawingHandle drawing, Format format, out TextHandle text, out TextHandle warnings, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_write_explanation(
            GraphHandle graph, ExplanationHandle explanation, [MarshalAs(UnmanagedType.U1)] bool tree, out TextHandle text, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_write_explanation_svg(
            GraphHandle graph, DrawingHandle drawing, ExplanationHandle explanation, out TextHandle text, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_size(
            GraphHandle graph, int vertex, double width, double height, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_sizes(
            GraphHandle graph, int first, int count, double[] sizes, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_sizes(
            GraphHandle graph, int first, int count, [Out] double[] sizes, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_position(
            GraphHandle graph, int vertex, double x, double y, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_clear_position(
            GraphHandle graph, int vertex, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_positions(
            GraphHandle graph, int first, int count, double[] positions, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_positions(
            GraphHandle graph, int first, int count, [Out] double[] positions, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_route(
            GraphHandle graph, int edge, double[] points, UIntPtr count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_routes(
            GraphHandle graph, int first, int count, int[] offsets, double[] points, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_route(
            GraphHandle graph, int edge, out IntPtr points, out UIntPtr count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_spacing(
            GraphHandle graph, double spacing, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_spacing(
            GraphHandle graph, out double spacing, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_new(
            out GraphHandle graph, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_from_arrays(
            int vertexCount, UIntPtr edgeCount, int[] ends, int[] rotations, out GraphHandle graph, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_clone(
            GraphHandle graph, out GraphHandle copy, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern void orthobend_graph_free(
            IntPtr graph);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_add_vertices(
            GraphHandle graph, int count, out int first, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_add_edge(
            GraphHandle graph, int source, int target, out int edge, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_rotation(
            GraphHandle graph, int vertex, int[] edges, UIntPtr count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_outer_face(
            GraphHandle graph, int edge, Side side, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_embedding(
            GraphHandle graph, Embedding embedding, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_embedding(
            GraphHandle graph, out Embedding embedding, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_vertex_count(
            GraphHandle graph, out int count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_edge_count(
            GraphHandle graph, out int count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_ends(
            GraphHandle graph, int first, int count, [Out] int[] ends, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern void orthobend_error_free(
            IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_id(
            GraphHandle graph, int vertex, byte[] id, UIntPtr length, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_ids(
            GraphHandle graph, int first, int count, int[] offsets, byte[] ids, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_id(
            GraphHandle graph, int vertex, out TextHandle id, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_port_id(
            GraphHandle graph, int port, byte[] id, UIntPtr length, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_port_id(
            GraphHandle graph, int port, out TextHandle id, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_group_id(
            GraphHandle graph, int group, byte[] id, UIntPtr length, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_group_id(
            GraphHandle graph, int group, out TextHandle id, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_add_port(
            GraphHandle graph, int vertex, Sides sides, double offset, out int port, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_add_ports(
            GraphHandle graph, int count, Port[] ports, out int first, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_port_count(
            GraphHandle graph, out int count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_ports(
            GraphHandle graph, int first, int count, [Out] Port[] ports, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_add_label(
            GraphHandle graph, Site site, int owner, byte[] text, UIntPtr length, double width, double height, out int label, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_add_labels(
            GraphHandle graph, int count, Label[] labels, int[] offsets, byte[] texts, out int first, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_label_count(
            GraphHandle graph, out int count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_added_labels(
            GraphHandle graph, int first, int count, [Out] Label[] labels, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_label_text(
            GraphHandle graph, int label, out TextHandle text, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_add_group(
            GraphHandle graph, int parent, out int group, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_add_groups(
            GraphHandle graph, int count, int[] parents, out int first, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_group_count(
            GraphHandle graph, out int count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_label(
            GraphHandle graph, int vertex, byte[] label, UIntPtr length, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_labels(
            GraphHandle graph, int first, int count, int[] offsets, byte[] labels, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_label(
            GraphHandle graph, int vertex, out TextHandle label, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_directed(
            GraphHandle graph, [MarshalAs(UnmanagedType.U1)] bool directed, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_directed(
            GraphHandle graph, out byte directed, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_limit(
            GraphHandle graph, Quantity quantity, long most, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_limit(
            GraphHandle graph, Quantity quantity, out long most, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_load(
            GraphHandle graph, byte[] data, UIntPtr length, Format format, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_options_new(
            out OptionsHandle options, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern void orthobend_options_free(
            IntPtr options);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_options_set_compaction(
            OptionsHandle options, Compaction compaction, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_options_set_solver(
            OptionsHandle options, Solver solver, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_options_set_nodes(
            OptionsHandle options, Nodes nodes, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_options_set_strict(
            OptionsHandle options, [MarshalAs(UnmanagedType.U1)] bool strict, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_options_set_keep_demands(
            OptionsHandle options, [MarshalAs(UnmanagedType.U1)] bool keepDemands, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_options_set_threads(
            OptionsHandle options, int threads, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_property(
            GraphHandle graph, int property, int index, double value, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_properties(
            GraphHandle graph, int property, int first, int count, double[] values, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_properties(
            GraphHandle graph, int property, int first, int count, [Out] double[] values, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_add_rank_set(
            GraphHandle graph, int[] members, UIntPtr count, RankPlace rankPlace, [MarshalAs(UnmanagedType.U1)] bool ordered, out int set, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_rank_set_count(
            GraphHandle graph, out int count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_rank_set(
            GraphHandle graph, int set, out RankPlace rankPlace, out byte ordered, out IntPtr members, out UIntPtr count, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_setting(
            GraphHandle graph, byte[] name, int index, byte[] value, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_settings(
            GraphHandle graph, byte[] name, int first, int count, int[] offsets, byte[] values, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_settings(
            GraphHandle graph, byte[] name, int first, int count, out TextHandle values, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_count_bends(
            GraphHandle graph, OptionsHandle options, out long bends, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_solve_shape(
            GraphHandle graph, OptionsHandle options, out ShapeHandle shape, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern void orthobend_shape_free(
            IntPtr shape);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern ShapeView* orthobend_shape_get_view(
            ShapeHandle shape);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_shape_get_turns(
            ShapeHandle shape, int edge, out Turns turns, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_shape_get_angle(
            ShapeHandle shape, int dart, out byte angle, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern IntPtr orthobend_text_data(
            TextHandle text);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern UIntPtr orthobend_text_length(
            TextHandle text);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern void orthobend_text_free(
            IntPtr text);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_verify(
            GraphHandle graph, DrawingHandle drawing, out Verdict verdict, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_verify_layout(
            GraphHandle graph, out Verdict verdict, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_judge(
            GraphHandle graph, DrawingHandle drawing, out FindingsHandle findings, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern FindingsView* orthobend_findings_get_view(
            FindingsHandle findings);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern void orthobend_findings_free(
            IntPtr findings);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_direction(
            GraphHandle graph, Direction direction, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_direction(
            GraphHandle graph, out Direction direction, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_sketch(
            GraphHandle graph, [MarshalAs(UnmanagedType.U1)] bool sketch, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_sketch(
            GraphHandle graph, out byte sketch, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_aspect(
            GraphHandle graph, double aspect, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_aspect(
            GraphHandle graph, out double aspect, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_set_merge_fans(
            GraphHandle graph, [MarshalAs(UnmanagedType.U1)] bool merge, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_get_merge_fans(
            GraphHandle graph, out byte merge, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_has_demands(
            GraphHandle graph, out byte demands, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_clear_demands(
            GraphHandle graph, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_keep_strict_demands(
            GraphHandle graph, out TextHandle removed, out IntPtr error);
        [DllImport(Name, CallingConvention = Cdecl)]
        internal static extern Status orthobend_graph_start_from(
            GraphHandle graph, GraphHandle earlier, DrawingHandle drawing, out IntPtr error);
        // End of what scripts/generate wrote
    }
}
