/// Monolog's built-in functions, under their names in that language.
internal static class MonologRuntime
{
    static Random generator;

    public static void print(MonologString text) { Console.PutBytes(text.Storage()); }

    public static void println(MonologString text)
    {
        print(text);
        Console.WriteLine();
    }

    public static void exit(long code) { Runtime.Exit((int)(code & 255)); }

    public static MonologOption input_string()
    {
        byte[] line = Console.ReadLineBytes();
        return line == null ? MonologOption.Zero() : MonologOption.Of(new MonologString(line));
    }

    public static MonologOption input_int()
    {
        byte[] line = Console.ReadLineBytes();
        NumberReader reader = new NumberReader(line == null ? "" : string.FromUtf8(line));
        reader.SkipBlanks();
        return reader.TakeInteger("+-") && reader.IsAtEnd ? MonologOption.OfNumber(reader.Integer) : MonologOption.Zero();
    }

    public static long random() { return random_range(0, int.MaxValue); }

    public static long random_range(long min, long max)
    {
        if (min > max) Runtime.Fail("ArgumentOutOfRangeException", "no number is from " + long.Text(min) + " up to " + long.Text(max));
        // Draws just enough bits until they fit, so that all numbers are equally likely.
        long mask = max - min;
        for (int shift = 1; shift < 64; shift *= 2) mask |= mask >> shift;
        while (true)
        {
            long drawn = min + (RandomBits() & mask);
            if (drawn >= min && drawn <= max) return drawn;
        }
    }

    static long RandomBits()
    {
        if (generator == null) generator = new Random();
        long bits = 0;
        for (int i = 0; i < 4; i++) bits = bits << 16 | (long)generator.Next(65536);
        return bits;
    }

    public static MonologString chr(long code) { return new MonologString(new byte[] { (byte)code }); }

    public static long ord(MonologString text) { return text.Length() == 0 ? 0 : text.Get(0); }

    public static void LackResult(string function)
    {
        Runtime.Fail("InvalidOperationException", "'" + function + "' reached its end without returning a value");
    }
}
