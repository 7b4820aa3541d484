/// long: a signed integer of 64 bits.
public sealed class Int64
{
    /// The largest value.
    public const long MaxValue = 9223372036854775807;

    /// The least value.
    public const long MinValue = -9223372036854775808;

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is long && Equals((long)obj); }
    public bool Equals(long obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return (int)this ^ (int)(this >> 32); }

    /// The value as text.
    public override string ToString() { return Text(this); }

    internal static extern string Text(long value);
}
