/// The statements print and scan of FLP-2014-C, and its operators on strings.
internal static class FlpRuntime
{
    public static void PrintInt(long value) { PrintString(long.Text(value)); }
    public static void PrintDouble(double value) { PrintString(RealText.Of(value, double.Scientific(value), -1, "e")); }
    public static void PrintString(string value) { Console.WriteLine(value); }

    public static string ScanString()
    {
        byte[] line = InputLines.Next();
        if (line == null) Runtime.Fail("EndOfStreamException", "'scan' needs a line, but the input has ended");
        return string.FromUtf8(line);
    }

    public static long ScanInt()
    {
        NumberReader line = new NumberReader(ScanString());
        line.SkipBlanks();
        bool isNumber = line.TakeInteger("-");
        line.SkipBlanks();
        if (!isNumber || !line.IsAtEnd) line.Refuse("an int of 64 bits");
        return line.Integer;
    }

    public static double ScanDouble()
    {
        NumberReader line = new NumberReader(ScanString());
        line.SkipBlanks();
        int start = line.Position;
        line.Take("-");
        bool isNumber = line.TakeDigits().Length > 0;
        if (isNumber && line.Take(".")) isNumber = line.TakeDigits().Length > 0 && line.TakeExponent();
        string number = line.Since(start);
        line.SkipBlanks();
        if (!isNumber || !line.IsAtEnd) line.Refuse("a double");
        return double.Nearest(number);
    }

    public static string Join(string left, string right) { return left + right; }

    /// Negative, zero or positive as left comes before, with or after right, by character code.
    public static long Compare(string left, string right) { return string.CompareOrdinal(left, right); }
}
