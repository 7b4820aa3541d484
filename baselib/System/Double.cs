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

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is double && Equals((double)obj); }
    public bool Equals(double obj) { return this == obj || (IsNaN(this) && IsNaN(obj)); }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this == 0 ? 0 : IsNaN(this) ? 1 : ToBits(this).GetHashCode(); }

    /// The value as text.
    public override string ToString() { return Text(this); }

    internal static extern string Text(double value);
    static extern long ToBits(double value);
}
