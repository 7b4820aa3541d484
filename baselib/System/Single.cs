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

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is float && Equals((float)obj); }
    public bool Equals(float obj) { return this == obj || (IsNaN(this) && IsNaN(obj)); }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this == 0 ? 0 : IsNaN(this) ? 1 : ToBits(this); }

    /// The value as text.
    public override string ToString() { return Text(this); }

    internal static extern string Text(float value);
    static extern int ToBits(float value);
}
