// Ties, currency, scaling commas, and the limits of each type.
class Program {
    static void Main() {
        Console.WriteLine("ties: {0:F2} {1:F2} {2:F0} {3:F1} {4} {5}", 2.675, 1.005, 0.5, -0.25, 1.0 / 4194304, 1234.5625f);
        Console.WriteLine("no negative zero: {0:F2} {1:0.0} {2} {3:N0}", -0.001, -0.01, -0.0, -0.4m);
        Console.WriteLine("currency: {0:C} {1:C0} {2:c3}", 1234.5, -1234.5m, 7);
        Console.WriteLine("switch to exponent: {0} {1} {2} {3} {4}", 1e14, 1e15, 123456789012345678.0, 0.0001, 0.00001);
        Console.WriteLine("floats: {0} {1} {2} {3:R} {4:G9}", 1e7f, 1234567f, 16777216f, 16777216f, 0.1f);
        Console.WriteLine("extremes: {0} {1:R} {2} {3} {4}", double.MaxValue, double.MaxValue, double.Epsilon, decimal.MinValue, long.MinValue);
        Console.WriteLine("decimal: {0} {0:G0} {0:G2} {1} {2}", 1.2300m, 0.00m, 0.0000000000000000000000000001m);
        foreach (string format in new string[] { "#,##0,", "0,,.0 M", "#", ".00", "##.#%", "0‰", "00.0e-00", "\\#0", "0.0;;zero", "(###) ###-####", "no digits", "0.", "#0.0#E+0" })
            Console.WriteLine("{0,-16}{1}|{2}|{3}|{4}", format, 1234567890.ToString(format), 0.ToString(format), (-0.0456).ToString(format), 99.95m.ToString(format));
        Console.WriteLine($@"holes: {12.345:F1} {42,6:D4} {255:X} {0.256,-8:P1}| {DayOfWeek.Monday:D} {new TimeSpan(1, 2, 3):hh\:mm}");
    }
}
