/// short: a signed integer of 16 bits.
public sealed class Int16
{
    /// The largest value.
    public const short MaxValue = 32767;

    /// The least value.
    public const short MinValue = -32768;

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is short && Equals((short)obj); }
    public bool Equals(short obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return (this & 0xFFFF) | this << 16; }

    /// The value as text.
    public override string ToString() { return long.Text(this); }
}
