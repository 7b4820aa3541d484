/// double: an IEEE 754 real number of 64 bits.
public sealed class Double
{
    /// The largest value.
    public const double MaxValue = 1.7976931348623157e308;

    /// The least value.
    public const double MinValue = -1.7976931348623157e308;

    /// The least positive value.
    public const double Epsilon = 4.94065645841247e-324;

    /// Not a number, as zero divided by zero. It equals nothing, not even itself.
    public const double NaN = 0.0 / 0.0;

    /// More than any number.
    public const double PositiveInfinity = 1.0 / 0.0;

    /// Less than any number.
    public const double NegativeInfinity = -1.0 / 0.0;

    /// Whether the value is NaN.
    public static bool IsNaN(double value) { return value != value; }

    /// Whether the value is an infinity of either sign.
    public static bool IsInfinity(double value) { return value == PositiveInfinity || value == NegativeInfinity; }

    /// Whether the value is PositiveInfinity.
    public static bool IsPositiveInfinity(double value) { return value == PositiveInfinity; }

    /// Whether the value is NegativeInfinity.
    public static bool IsNegativeInfinity(double value) { return value == NegativeInfinity; }

    /// Whether the value is neither NaN nor an infinity.
    public static bool IsFinite(double value) { return value - value == 0; }

    /// The number that s spells, with a point before any decimals. Other text is an error.
    public static double Parse(string s) { return Parse(s, NumberStyles.Float | NumberStyles.AllowThousands); }
    public static double Parse(string s, IFormatProvider provider) { return Parse(s); }
    public static extern double Parse(string s, NumberStyles style);
    public static double Parse(string s, NumberStyles style, IFormatProvider provider) { return Parse(s, style); }

    /// As Parse, but tells whether it worked; if not, result is zero.
    public static bool TryParse(string s, out double result) { return TryParse(s, NumberStyles.Float | NumberStyles.AllowThousands, null, out result); }
    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out double result)
    {
        bool isValid = CanParse(s, style);
        result = isValid ? Parse(s, style) : 0;
        return isValid;
    }

    /// Negative, zero or positive as this is less than, equal to or more than value.
    public int CompareTo(double value) { return this < value ? -1 : this > value ? 1 : IsNaN(value).CompareTo(IsNaN(this)); }
    public int CompareTo(object value) { return Runtime.Compare(this, value); }

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is double && Equals((double)obj); }
    public bool Equals(double obj) { return this == obj || (IsNaN(this) && IsNaN(obj)); }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this == 0 ? 0 : IsNaN(this) ? 1 : ToBits(this).GetHashCode(); }

    /// The value as text, in a standard format such as "F2" or a custom one such as "0.##".
    public override string ToString() { return Text(this); }
    public extern string ToString(string format);
    public string ToString(IFormatProvider provider) { return ToString(); }
    public string ToString(string format, IFormatProvider provider) { return ToString(format); }

    internal override string Formatted(string format) { return ToString(format); }
    static extern string Text(double value);
    static extern bool CanParse(string s, NumberStyles style);
    static extern long ToBits(double value);

    // For the other languages: the shortest digits that read back, as "1.5e3", and the way back.
    internal static extern string Scientific(double value);
    internal static extern double Nearest(string digits);
}
