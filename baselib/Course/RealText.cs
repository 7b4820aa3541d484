/// Real numbers as the course languages print them: the fewest digits that read back as the same value.
internal static class RealText
{
    const int PlainDigits = 7;

    /// The value, whose digits and exponent are in scientific, as in "1.5e3". It is written plainly from
    /// ten to the leastPlain up to ten to the seventh, and otherwise with marker before an exponent.
    public static string Of(double value, string scientific, int leastPlain, string marker)
    {
        if (double.IsNaN(value)) return "NaN";
        if (double.IsInfinity(value)) return value > 0 ? "Infinity" : "-Infinity";
        NumberReader reader = new NumberReader(scientific);
        string sign = reader.Take("-") ? "-" : "";
        string digits = reader.TakeDigits();
        if (reader.Take(".")) digits += reader.TakeDigits();
        reader.Take("e");
        reader.TakeInteger("-");
        int exponent = (int)reader.Integer;

        if (exponent < leastPlain || exponent >= PlainDigits) return sign + WithPoint(digits, 1) + marker + long.Text(exponent);
        if (exponent < 0) return sign + WithPoint(new string('0', -exponent) + digits, 1);
        return sign + WithPoint(digits, exponent + 1);
    }

    static string WithPoint(string digits, int wholeCount)
    {
        while (digits.Length <= wholeCount) digits += "0";
        return digits.Substring(0, wholeCount) + "." + digits.Substring(wholeCount, digits.Length - wholeCount);
    }
}
