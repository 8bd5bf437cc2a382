using System;
using System.Collections.Generic;
using System.IO;
using System.Runtime.InteropServices;
using System.Text;

namespace Orthobend
{
    /// <summary>Facts about the library.</summary>
    public static class Library
    {
        /// <summary>The version of the native library, such as 1.2.3.</summary>
        public static string Version => Interop.String(Load());

        /// <summary>Comes before any other native call, so that a missing library gets a clear error.</summary>
        internal static IntPtr Load()
        {
            try
            {
                return Native.orthobend_version();
            }
            catch (Exception cause) when (cause is DllNotFoundException || cause is BadImageFormatException)
            {
                // Mono and the .NET Framework have no runtime identifier.
                object platform = AppDomain.CurrentDomain.GetData("RUNTIME_IDENTIFIER")
                    ?? $"{8 * IntPtr.Size}-bit {Environment.OSVersion.Platform}";
                throw new DllNotFoundException(
                    $"this program has no orthobend library that loads on {platform}; build one and put it beside the program", cause);
            }
        }
    }

    /// <summary>Conversions between managed values and those of the C API.</summary>
    internal static unsafe class Interop
    {
        private static readonly Encoding StrictUtf8 = new UTF8Encoding(false, true);

        /// <summary>Throws and frees the error of a call that failed.</summary>
        /// <remarks>By reference, so that it is read after the call has stored it.</remarks>
        internal static void Check(Status status, ref IntPtr error)
        {
            if (status == 0) return;
            try
            {
                throw new OrthobendException(status, String(Native.orthobend_error_message(error)),
                    Native.orthobend_error_vertex(error), Native.orthobend_error_edge(error));
            }
            finally
            {
                Native.orthobend_error_free(error);
            }
        }

        internal static OptionsHandle Open(Options options)
        {
            Check(Native.orthobend_options_new(out var handle, out var error), ref error);
            if (options == null) return handle;
            try
            {
                Check(Native.orthobend_options_set_compaction(handle, options.Compaction, out error), ref error);
                Check(Native.orthobend_options_set_solver(handle, options.Solver, out error), ref error);
                Check(Native.orthobend_options_set_nodes(handle, options.Nodes, out error), ref error);
                Check(Native.orthobend_options_set_strict(handle, options.Strict, out error), ref error);
                Check(Native.orthobend_options_set_threads(handle, options.Threads, out error), ref error);
                Check(Native.orthobend_options_set_keep_demands(handle, options.KeepDemands, out error), ref error);
                return handle;
            }
            catch
            {
                handle.Dispose();
                throw;
            }
        }

        internal static T[] Copy<T>(IntPtr source, int count) where T : struct
        {
            var array = new T[count];
            long bytes = (long)count * Marshal.SizeOf<T>();
            var pin = GCHandle.Alloc(array, GCHandleType.Pinned);
            Buffer.MemoryCopy((void*)source, (void*)pin.AddrOfPinnedObject(), bytes, bytes);
            pin.Free();
            return array;
        }

        internal static IReadOnlyList<T> List<T>(IntPtr source, int count) where T : struct =>
            Array.AsReadOnly(Copy<T>(source, count));

        internal static string String(IntPtr terminated)
        {
            var bytes = (byte*)terminated;
            int length = 0;
            while (bytes[length] != 0) length++;
            return Encoding.UTF8.GetString(bytes, length);
        }

        /// <summary>Copies and frees a text; null for a null one.</summary>
        internal static string Take(TextHandle text)
        {
            using (text)
            {
                if (text.IsInvalid) return null;
                int length = checked((int)Native.orthobend_text_length(text).ToUInt64());
                return Encoding.UTF8.GetString((byte*)Native.orthobend_text_data(text), length);
            }
        }

        internal static IReadOnlyList<string> Lines(string text) =>
            Array.AsReadOnly(text.Split(new[] { '\n' }, StringSplitOptions.RemoveEmptyEntries));

        internal static byte[] Utf8(string text)
        {
            try
            {
                return StrictUtf8.GetBytes(text);
            }
            catch (EncoderFallbackException)
            {
                throw OrthobendException.Invalid("the text has half a surrogate pair");
            }
        }

        /// <summary>Texts one after another, and where each starts and the last ends.</summary>
        internal static byte[] Join(string[] texts, string name, out int[] offsets)
        {
            offsets = new int[NotNull(texts, name).Length + 1];
            var stream = new MemoryStream();
            for (int i = 0; i < texts.Length; i++)
            {
                byte[] text = Utf8(NotNull(texts[i], name));
                stream.Write(text, 0, text.Length);
                offsets[i + 1] = (int)stream.Length;
            }
            return stream.GetBuffer();
        }

        internal static T NotNull<T>(T value, string name) where T : class
        {
            if (value == null) throw new ArgumentNullException(name);
            return value;
        }

        internal static int Natural(int value)
        {
            if (value < 0) throw OrthobendException.Invalid($"an index or count is negative: {value}");
            return value;
        }

        internal static int NaturalOrNone(int value) => value == Graph.None ? value : Natural(value);

        internal static int Pairs(Array values, string name)
        {
            if (NotNull(values, name).Length % 2 != 0)
                throw OrthobendException.Invalid("an array of pairs has an odd length");
            return values.Length / 2;
        }
    }
}
