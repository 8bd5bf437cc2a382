#if !NET
// .NET Standard 2.0 lacks these attributes. A compiler knows the first two by their names.
namespace System.Diagnostics.CodeAnalysis
{
    [AttributeUsage(AttributeTargets.Parameter)]
    internal sealed class AllowNullAttribute : Attribute { }

    [AttributeUsage(AttributeTargets.Property | AttributeTargets.ReturnValue)]
    internal sealed class MaybeNullAttribute : Attribute { }
}

// These only let the code compile, and leave no trace in the assembly.
namespace System.Text.Json.Serialization
{
    [Diagnostics.Conditional("NET")]
    internal sealed class JsonIncludeAttribute : Attribute { }

    [Diagnostics.Conditional("NET")]
    internal sealed class JsonConstructorAttribute : Attribute { }
}
#endif
