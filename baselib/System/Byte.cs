/// byte: an integer from 0 to 255.
public sealed class Byte
{
    /// The largest value.
    public const byte MaxValue = 255;

    /// The least value.
    public const byte MinValue = 0;

    /// The number that s spells. Other text is an error.
    public static byte Parse(string s) { return Parse(s, NumberStyles.Integer); }
    public static byte Parse(string s, IFormatProvider provider) { return Parse(s); }
    public static extern byte Parse(string s, NumberStyles style);
    public static byte Parse(string s, NumberStyles style, IFormatProvider provider) { return Parse(s, style); }

    /// As Parse, but tells whether it worked; if not, result is zero.
    public static bool TryParse(string s, out byte result) { return TryParse(s, NumberStyles.Integer, null, out result); }
    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out byte result)
    {
        bool isValid = CanParse(s, style);
        result = isValid ? Parse(s, style) : (byte)0;
        return isValid;
    }

    /// Negative, zero or positive as this is less than, equal to or more than value.
    public int CompareTo(byte value) { return this - value; }
    public int CompareTo(object value) { return Runtime.Compare(this, value); }

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is byte && Equals((byte)obj); }
    public bool Equals(byte obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this; }

    /// The value as text, in a standard format such as "D3" or a custom one such as "#,##0".
    public override string ToString() { return long.Text(this); }
    public extern string ToString(string format);
    public string ToString(IFormatProvider provider) { return ToString(); }
    public string ToString(string format, IFormatProvider provider) { return ToString(format); }

    internal override string Formatted(string format) { return ToString(format); }
    static extern bool CanParse(string s, NumberStyles style);
}
