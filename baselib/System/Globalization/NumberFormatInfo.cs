/// The conventions for numbers.
public static class NumberFormatInfo
{
    /// Those of the invariant culture.
    public static IFormatProvider InvariantInfo { get { return CultureInfo.InvariantCulture; } }
}
