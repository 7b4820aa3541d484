/// The functions of Math, for float.
public static class MathF
{
    /// As in Math.
    public const float PI = (float)Math.PI, E = (float)Math.E;
    public static float Abs(float x) { return Math.Abs(x); }
    public static float Max(float x, float y) { return Math.Max(x, y); }
    public static float Min(float x, float y) { return Math.Min(x, y); }
    public static float Floor(float x) { return (float)Math.Floor(x); }
    public static float Ceiling(float x) { return (float)Math.Ceiling(x); }
    public static float Truncate(float x) { return (float)Math.Truncate(x); }
    public static float Round(float x) { return (float)Math.Round(x); }
    public static float Round(float x, int digits)
    {
        Runtime.CheckRange("number of digits", digits, 0, 6);
        float scale = Pow(10, digits);
        return Abs(x) < 1e8f ? Round(x * scale) / scale : x;
    }
    public static float Sqrt(float x) { return (float)Math.Sqrt(x); }
    public static float Pow(float x, float y) { return (float)Math.Pow(x, y); }
    public static float Exp(float x) { return (float)Math.Exp(x); }
    public static float Log(float x) { return (float)Math.Log(x); }
    public static float Log10(float x) { return (float)Math.Log10(x); }
    public static float Sin(float x) { return (float)Math.Sin(x); }
    public static float Cos(float x) { return (float)Math.Cos(x); }
    public static float Tan(float x) { return (float)Math.Tan(x); }
    public static float Atan2(float y, float x) { return (float)Math.Atan2(y, x); }
}
