// NumberStyles, the culture overloads, and Convert at the ends of its ranges.
using System.Globalization;

class Program {
    static void Main() {
        CultureInfo invariant = CultureInfo.InvariantCulture;
        foreach (string text in new string[] { "1,234", "(12)", "12-", "1e3", "1.00", "1.5", " ff ", "FFFFFFFF", "¤5", "- 1", ",1", "-0" }) {
            Console.Write("{0,-10}", text);
            foreach (NumberStyles style in new NumberStyles[] { NumberStyles.None, NumberStyles.Integer, NumberStyles.Number, NumberStyles.Any, NumberStyles.HexNumber }) {
                int value;
                Console.Write(" {0,6}", int.TryParse(text, style, invariant, out value) ? value.ToString() : "-");
            }
            Console.WriteLine();
        }
        Console.WriteLine(double.Parse("3,5") + " " + float.Parse("1e-3", invariant) + " " + double.Parse("-Infinity") + " " + decimal.Parse("1e2", NumberStyles.Float));
        Console.WriteLine(decimal.Parse("0.12345678901234567890123456789012") + " " + decimal.Parse("-0.00") + " " + long.Parse("-9223372036854775808") + " " + byte.Parse("FF", NumberStyles.HexNumber));
        Console.WriteLine(Convert.ToInt32(-2147483648.4) + " " + Convert.ToByte(254.5) + " " + Convert.ToInt16("8000", 16) + " " + Convert.ToInt32("0x1F", 16) + " " + Convert.ToByte("11111111", 2));
        Console.WriteLine(Convert.ToString((short)-1, 2) + " " + Convert.ToString((byte)5, 2) + " " + Convert.ToString('a', 16) + " " + Convert.ToString(-5, 10));
        Console.WriteLine(Convert.ToDouble("1.5", invariant) + " " + Convert.ToSingle("0.1") + " " + Convert.ToDecimal(0.1f) + " " + Convert.ToDouble(7) / 2 + " " + Convert.ToInt32(DayOfWeek.Friday));
        Console.WriteLine(string.Format(invariant, "{0:F1}", 1.25) + " " + 1.5.ToString(invariant) + " " + Convert.ToString(2.5, invariant) + " " + Convert.ToChar(0x159));
        char c;
        Console.WriteLine(char.TryParse("ab", out c) + " " + (int)c + " " + decimal.ToInt32(9.9m) + " " + decimal.Divide(1, 8) + " " + new decimal(2.5));
    }
}
