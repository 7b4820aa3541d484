/// byte: an integer from 0 to 255.
public sealed class Byte
{
    /// The largest value.
    public const byte MaxValue = 255;

    /// The least value.
    public const byte MinValue = 0;

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is byte && Equals((byte)obj); }
    public bool Equals(byte obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this; }

    /// The value as text.
    public override string ToString() { return long.Text(this); }
}
