// The less common functions of Math, and the wide ranges of Random.
class Program {
    static void Main() {
        int rest;
        Console.WriteLine("{0} {1} {2} {3}", Math.DivRem(-17, 5, out rest), rest, Math.BigMul(int.MaxValue, 2), Math.Clamp(15, 0, 10));
        Console.WriteLine("{0} {1} {2} {3}", Math.IEEERemainder(5, 2), Math.IEEERemainder(7, 2), Math.IEEERemainder(-8, 3), Math.Log(8, 1));
        Console.WriteLine("{0} {1} {2} {3}", Math.Round(2.5, MidpointRounding.AwayFromZero), Math.Round(-1.005, 2), Math.Round(1.255, 2, MidpointRounding.AwayFromZero), Math.Round(1e20, 5));
        Console.WriteLine("{0:F6} {1:F6} {2:F6} {3} {4}", Math.Sinh(1), Math.Cosh(1), Math.Tanh(1), Math.Cbrt(27), MathF.Sqrt(2));
        Console.WriteLine("{0} {1} {2} {3}", Math.Min(1.0m, 1.00m), Math.Max(1.0m, 1.00m), Math.Max(0.5f, 1), Math.Round(0.000m, 1));
        Random random = new Random(int.MinValue);
        byte[] bytes = new byte[4];
        random.NextBytes(bytes);
        Console.WriteLine("{0} {1} {2}", string.Join(",", bytes), random.Next(int.MinValue, int.MaxValue), random.Next(-2000000000, 2000000000));
    }
}
