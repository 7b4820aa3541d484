/// float: an IEEE 754 real number of 32 bits.
public sealed class Single
{
    /// The largest value.
    public const float MaxValue = 3.40282347e38f;

    /// The least value.
    public const float MinValue = -3.40282347e38f;

    /// The least positive value.
    public const float Epsilon = 1.401298e-45f;

    /// Not a number, as zero divided by zero. It equals nothing, not even itself.
    public const float NaN = 0.0f / 0.0f;

    /// More than any number.
    public const float PositiveInfinity = 1.0f / 0.0f;

    /// Less than any number.
    public const float NegativeInfinity = -1.0f / 0.0f;

    /// Whether the value is NaN.
    public static bool IsNaN(float value) { return value != value; }

    /// Whether the value is an infinity of either sign.
    public static bool IsInfinity(float value) { return value == PositiveInfinity || value == NegativeInfinity; }

    /// Whether the value is PositiveInfinity.
    public static bool IsPositiveInfinity(float value) { return value == PositiveInfinity; }

    /// Whether the value is NegativeInfinity.
    public static bool IsNegativeInfinity(float value) { return value == NegativeInfinity; }

    /// Whether the value is neither NaN nor an infinity.
    public static bool IsFinite(float value) { return value - value == 0; }

    /// The number that s spells, with a point before any decimals. Other text is an error.
    public static float Parse(string s) { return Parse(s, NumberStyles.Float | NumberStyles.AllowThousands); }
    public static float Parse(string s, IFormatProvider provider) { return Parse(s); }
    public static extern float Parse(string s, NumberStyles style);
    public static float Parse(string s, NumberStyles style, IFormatProvider provider) { return Parse(s, style); }

    /// As Parse, but tells whether it worked; if not, result is zero.
    public static bool TryParse(string s, out float result) { return TryParse(s, NumberStyles.Float | NumberStyles.AllowThousands, null, out result); }
    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out float result)
    {
        bool isValid = CanParse(s, style);
        result = isValid ? Parse(s, style) : 0;
        return isValid;
    }

    /// Negative, zero or positive as this is less than, equal to or more than value.
    public int CompareTo(float value) { return ((double)this).CompareTo(value); }
    public int CompareTo(object value) { return Runtime.Compare(this, value); }

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is float && Equals((float)obj); }
    public bool Equals(float obj) { return this == obj || (IsNaN(this) && IsNaN(obj)); }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this == 0 ? 0 : IsNaN(this) ? 1 : ToBits(this); }

    /// The value as text, in a standard format such as "F2" or a custom one such as "0.##".
    public override string ToString() { return Text(this); }
    public extern string ToString(string format);
    public string ToString(IFormatProvider provider) { return ToString(); }
    public string ToString(string format, IFormatProvider provider) { return ToString(format); }

    internal override string Formatted(string format) { return ToString(format); }
    static extern string Text(float value);
    static extern bool CanParse(string s, NumberStyles style);
    static extern int ToBits(float value);

    // For the other languages: the shortest digits that read back, as "1.5e3", and the way back.
    internal static extern string Scientific(float value);
    internal static extern float Nearest(string digits);
}
