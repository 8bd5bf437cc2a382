// A stand-in for System.Text.Json, with the attributes that our structs carry. It is compiled against and never
// shipped. The real one will not do: Mono has none, and an SDK's is too new for any earlier .NET.
// This has the identity of that in .NET 5. public-key.snk is from `sn -e System.Text.Json.dll`.

using System.Diagnostics;

[assembly: System.Reflection.AssemblyVersion("5.0.0.0")]

// Only an assembly compiled with JSON keeps the attributes, and so refers to System.Text.Json.
namespace System.Text.Json.Serialization
{
    [Conditional("JSON")]
    public sealed class JsonIncludeAttribute : Attribute { }

    [Conditional("JSON")]
    public sealed class JsonConstructorAttribute : Attribute { }

    [Conditional("JSON")]
    public sealed class JsonNumberHandlingAttribute : Attribute
    {
        public JsonNumberHandlingAttribute(JsonNumberHandling handling) { }
    }

    public enum JsonNumberHandling
    {
        AllowNamedFloatingPointLiterals = 4,
    }
}
