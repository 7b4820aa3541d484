/// Mathematical functions. Angles are in radians.
public static class Math
{
    /// The ratio of a circle's circumference to its diameter, and twice that.
    public const double PI = 3.14159265358979323846, Tau = 2 * PI;

    /// The base of natural logarithms.
    public const double E = 2.71828182845904523536;

    /// The value without its sign.
    public static extern double Abs(double value);
    public static float Abs(float value) { return (float)Abs((double)value); }
    public static decimal Abs(decimal value) { return value < 0 ? -value : value; }
    public static short Abs(short value) { return (short)Magnitude(value, short.MinValue); }
    public static int Abs(int value) { return (int)Magnitude(value, int.MinValue); }
    public static long Abs(long value) { return Magnitude(value, long.MinValue); }

    /// -1, 0 or 1 as the value is negative, zero or positive.
    public static int Sign(long value) { return value < 0 ? -1 : value > 0 ? 1 : 0; }
    public static int Sign(decimal value) { return value < 0 ? -1 : value > 0 ? 1 : 0; }
    public static int Sign(double value)
    {
        if (value != value) Runtime.Fail("ArithmeticException", "NaN has no sign");
        return value < 0 ? -1 : value > 0 ? 1 : 0;
    }

    /// The larger of the two; NaN if either is.
    public static byte Max(byte a, byte b) { return a >= b ? a : b; }
    public static short Max(short a, short b) { return a >= b ? a : b; }
    public static int Max(int a, int b) { return a >= b ? a : b; }
    public static long Max(long a, long b) { return a >= b ? a : b; }
    public static float Max(float a, float b) { return a > b || a != a ? a : b; }
    public static double Max(double a, double b) { return a > b || a != a ? a : b; }
    public static decimal Max(decimal a, decimal b) { return a >= b ? a : b; }

    /// The smaller of the two; NaN if either is.
    public static byte Min(byte a, byte b) { return a <= b ? a : b; }
    public static short Min(short a, short b) { return a <= b ? a : b; }
    public static int Min(int a, int b) { return a <= b ? a : b; }
    public static long Min(long a, long b) { return a <= b ? a : b; }
    public static float Min(float a, float b) { return a < b || a != a ? a : b; }
    public static double Min(double a, double b) { return a < b || a != a ? a : b; }
    public static decimal Min(decimal a, decimal b) { return a < b ? a : b; }

    /// The number from min to max that is nearest to value.
    public static int Clamp(int value, int min, int max) { CheckOrder(min > max); return value < min ? min : value > max ? max : value; }
    public static long Clamp(long value, long min, long max) { CheckOrder(min > max); return value < min ? min : value > max ? max : value; }
    public static float Clamp(float value, float min, float max) { return (float)Clamp((double)value, min, max); }
    public static double Clamp(double value, double min, double max) { CheckOrder(min > max); return value < min ? min : value > max ? max : value; }
    public static decimal Clamp(decimal value, decimal min, decimal max) { CheckOrder(min > max); return value < min ? min : value > max ? max : value; }

    /// The next whole number downward, upward, or toward zero.
    public static extern double Floor(double d);
    public static decimal Floor(decimal d) { return decimal.Floor(d); }
    public static extern double Ceiling(double d);
    public static decimal Ceiling(decimal d) { return decimal.Ceiling(d); }
    public static extern double Truncate(double d);
    public static decimal Truncate(decimal d) { return decimal.Truncate(d); }

    /// The nearest number with at most so many decimals. A half goes to the even neighbour unless mode says otherwise.
    public static extern double Round(double value);
    public static double Round(double value, int digits) { return Round(value, digits, MidpointRounding.ToEven); }
    public static double Round(double value, MidpointRounding mode) { return Round(value, 0, mode); }
    public static extern double Round(double value, int digits, MidpointRounding mode);
    public static decimal Round(decimal value) { return decimal.Round(value); }
    public static decimal Round(decimal value, int digits) { return decimal.Round(value, digits); }
    public static decimal Round(decimal value, MidpointRounding mode) { return decimal.Round(value, mode); }
    public static decimal Round(decimal value, int digits, MidpointRounding mode) { return decimal.Round(value, digits, mode); }

    /// The square root, which is NaN for a negative number, and the cube root.
    public static extern double Sqrt(double d);
    public static extern double Cbrt(double d);

    /// The power: x to the y, or E to the d.
    public static extern double Pow(double x, double y);
    public static extern double Exp(double d);

    /// The logarithm: natural, or in that base.
    public static extern double Log(double d);
    public static double Log(double d, double newBase) { return newBase == 1 || (newBase == 0 && d != 1) ? double.NaN : Log(d) / Log(newBase); }
    public static extern double Log2(double d);
    public static extern double Log10(double d);

    /// The trigonometric functions, their inverses and their hyperbolic kin.
    public static extern double Sin(double a);
    public static extern double Cos(double a);
    public static extern double Tan(double a);
    public static extern double Asin(double d);
    public static extern double Acos(double d);
    public static extern double Atan(double d);
    public static extern double Sinh(double value);
    public static extern double Cosh(double value);
    public static extern double Tanh(double value);

    /// The angle of the point (x, y), from -PI to PI.
    public static extern double Atan2(double y, double x);

    /// The quotient, with the remainder in result.
    public static int DivRem(int a, int b, out int result) { result = a % b; return a / b; }
    public static long DivRem(long a, long b, out long result) { result = a % b; return a / b; }

    /// The product, without overflow.
    public static long BigMul(int a, int b) { return (long)a * b; }

    /// What is left of x after the nearest multiple of y.
    public static double IEEERemainder(double x, double y)
    {
        double rest = x % y, other = rest - (x < 0 ? -Abs(y) : Abs(y));
        bool isTie = Abs(other) == Abs(rest);
        return Abs(other) < Abs(rest) || (isTie && Abs(Round(x / y)) > Abs(x / y)) ? other : rest;
    }

    static long Magnitude(long value, long least)
    {
        if (value >= 0) return value;
        if (value == least) Runtime.Fail("OverflowException", "the least value of a type has no opposite in it");
        return -value;
    }

    static void CheckOrder(bool isReversed) { if (isReversed) Runtime.Fail("ArgumentException", "min is more than max"); }
}
