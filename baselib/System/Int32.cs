/// int: a signed integer of 32 bits.
public sealed class Int32
{
    /// The largest value.
    public const int MaxValue = 2147483647;

    /// The least value.
    public const int MinValue = -2147483648;

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is int && Equals((int)obj); }
    public bool Equals(int obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this; }

    /// The value as text.
    public override string ToString() { return long.Text(this); }
}
