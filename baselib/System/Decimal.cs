/// decimal: a number of 28 or 29 decimal digits, for money.
public sealed class Decimal
{
    /// The largest value.
    public const decimal MaxValue = 79228162514264337593543950335m;

    /// The least value.
    public const decimal MinValue = -79228162514264337593543950335m;

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is decimal && Equals((decimal)obj); }
    public bool Equals(decimal obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return ((double)this).GetHashCode(); }

    /// The value as text.
    public override string ToString() { return Text(this); }

    internal static extern string Text(decimal value);
}
