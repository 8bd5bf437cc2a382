using System;

namespace Orthobend
{
    /// <summary>Combines hash codes, since .NET Standard 2.0 has no System.HashCode.</summary>
    internal static class Hash
    {
        /// <summary>2^64 over the golden ratio: a product with it has every bit of the factor in its upper half.</summary>
        private const ulong Golden = 0x9E3779B97F4A7C15;

        internal static int Mix(this int hash, long part)
        {
            ulong bits = ((ulong)hash * Golden + (ulong)part) * Golden;
            return (int)((bits ^ bits >> 32) * Golden >> 32);
        }

        /// <summary>0 equals -0, and Rust's NaN equals that of .NET, though their bits differ.</summary>
        internal static int Mix(this int hash, double part) =>
            hash.Mix(part == 0 ? 0 : double.IsNaN(part) ? 1 : BitConverter.DoubleToInt64Bits(part));
    }
}
