/// decimal: a number of 28 or 29 decimal digits, for money.
public sealed class Decimal
{
    /// The largest value.
    public const decimal MaxValue = 79228162514264337593543950335m;

    /// The least value.
    public const decimal MinValue = -79228162514264337593543950335m;

    /// The numbers 0, 1 and -1.
    public const decimal Zero = 0m, One = 1m, MinusOne = -1m;

    /// The same as a cast to decimal.
    internal static decimal New(long value) { return value; }
    internal static decimal New(float value) { return (decimal)value; }
    internal static decimal New(double value) { return (decimal)value; }

    /// The nearest number with at most so many decimals. A half goes to the even neighbour unless mode says otherwise.
    public static decimal Round(decimal d) { return Round(d, 0); }
    public static decimal Round(decimal d, int decimals) { return Round(d, decimals, MidpointRounding.ToEven); }
    public static decimal Round(decimal d, MidpointRounding mode) { return Round(d, 0, mode); }
    public static extern decimal Round(decimal d, int decimals, MidpointRounding mode);

    /// The next whole number downward, upward, or toward zero.
    public static decimal Floor(decimal d) { return Round(d, MidpointRounding.ToNegativeInfinity); }
    public static decimal Ceiling(decimal d) { return Round(d, MidpointRounding.ToPositiveInfinity); }
    public static decimal Truncate(decimal d) { return Round(d, MidpointRounding.ToZero); }

    /// The operators, as methods.
    public static decimal Add(decimal d1, decimal d2) { return d1 + d2; }
    public static decimal Subtract(decimal d1, decimal d2) { return d1 - d2; }
    public static decimal Multiply(decimal d1, decimal d2) { return d1 * d2; }
    public static decimal Divide(decimal d1, decimal d2) { return d1 / d2; }
    public static decimal Remainder(decimal d1, decimal d2) { return d1 % d2; }
    public static decimal Negate(decimal d) { return -d; }
    public static int Compare(decimal d1, decimal d2) { return d1.CompareTo(d2); }

    /// The casts, as methods.
    public static int ToInt32(decimal d) { return (int)d; }
    public static long ToInt64(decimal d) { return (long)d; }
    public static float ToSingle(decimal d) { return (float)d; }
    public static double ToDouble(decimal d) { return (double)d; }

    /// The number that s spells, with a point before any decimals. Other text is an error.
    public static decimal Parse(string s) { return Parse(s, NumberStyles.Number); }
    public static decimal Parse(string s, IFormatProvider provider) { return Parse(s); }
    public static extern decimal Parse(string s, NumberStyles style);
    public static decimal Parse(string s, NumberStyles style, IFormatProvider provider) { return Parse(s, style); }

    /// As Parse, but tells whether it worked; if not, result is zero.
    public static bool TryParse(string s, out decimal result) { return TryParse(s, NumberStyles.Number, null, out result); }
    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out decimal result)
    {
        bool isValid = CanParse(s, style);
        result = isValid ? Parse(s, style) : 0;
        return isValid;
    }

    /// Negative, zero or positive as this is less than, equal to or more than value.
    public int CompareTo(decimal value) { return this < value ? -1 : this > value ? 1 : 0; }
    public int CompareTo(object value) { return Runtime.Compare(this, value); }

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is decimal && Equals((decimal)obj); }
    public bool Equals(decimal obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return ((double)WithoutLastZeros(this)).GetHashCode(); }

    /// The value as text, in a standard format such as "F2" or a custom one such as "0.##".
    public override string ToString() { return Text(this); }
    public extern string ToString(string format);
    public string ToString(IFormatProvider provider) { return ToString(); }
    public string ToString(string format, IFormatProvider provider) { return ToString(format); }

    internal override string Formatted(string format) { return ToString(format); }
    static extern string Text(decimal value);
    static extern decimal WithoutLastZeros(decimal value);
    static extern bool CanParse(string s, NumberStyles style);
}
