/// char: one UTF-16 code unit.
public sealed class Char
{
    /// The largest value.
    public const char MaxValue = '\uFFFF';

    /// The least value.
    public const char MinValue = '\0';

    /// The capital form of a letter; any other character unchanged.
    public static extern char ToUpper(char c);

    /// The small form of a letter; any other character unchanged.
    public static extern char ToLower(char c);

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is char && Equals((char)obj); }
    public bool Equals(char obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this | this << 16; }

    /// The value as text.
    public override string ToString() { return new string(this, 1); }
}
