/// Mathematical functions.
public static class Math
{
    /// The square root; NaN for a negative number.
    public static extern double Sqrt(double d);

    /// The value without its sign.
    public static extern double Abs(double value);
    public static float Abs(float value) { return (float)Abs((double)value); }
    public static decimal Abs(decimal value) { return value < 0 ? -value : value; }
    public static short Abs(short value) { return (short)Magnitude(value, short.MinValue); }
    public static int Abs(int value) { return (int)Magnitude(value, int.MinValue); }
    public static long Abs(long value) { return Magnitude(value, long.MinValue); }

    static long Magnitude(long value, long least)
    {
        if (value >= 0) return value;
        if (value == least) Runtime.Fail("OverflowException", "the least value of a type has no opposite in it");
        return -value;
    }
}
