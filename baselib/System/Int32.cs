/// int: a signed integer of 32 bits.
public sealed class Int32
{
    /// The largest value.
    public const int MaxValue = 2147483647;

    /// The least value.
    public const int MinValue = -2147483648;

    /// The number that s spells. Other text is an error.
    public static int Parse(string s) { return Parse(s, NumberStyles.Integer); }
    public static int Parse(string s, IFormatProvider provider) { return Parse(s); }
    public static extern int Parse(string s, NumberStyles style);
    public static int Parse(string s, NumberStyles style, IFormatProvider provider) { return Parse(s, style); }

    /// As Parse, but tells whether it worked; if not, result is zero.
    public static bool TryParse(string s, out int result) { return TryParse(s, NumberStyles.Integer, null, out result); }
    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out int result)
    {
        bool isValid = CanParse(s, style);
        result = isValid ? Parse(s, style) : 0;
        return isValid;
    }

    /// Negative, zero or positive as this is less than, equal to or more than value.
    public int CompareTo(int value) { return this < value ? -1 : this > value ? 1 : 0; }
    public int CompareTo(object value) { return Runtime.Compare(this, value); }

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is int && Equals((int)obj); }
    public bool Equals(int obj) { return this == obj; }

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
