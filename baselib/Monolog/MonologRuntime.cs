/// Monolog's built-in functions, under their names in that language.
internal static class MonologRuntime
{
    static long seed, draws;

    public static void print(MonologString text) { Console.PutBytes(text.Storage()); }

    public static void println(MonologString text)
    {
        print(text);
        Console.WriteLine();
    }

    public static void exit(long code) { Runtime.Exit((int)(code & 255)); }

    public static MonologOption input_string()
    {
        byte[] line = InputLines.Next();
        return line == null ? MonologOption.Zero() : MonologOption.Of(new MonologString(line));
    }

    public static MonologOption input_int()
    {
        byte[] line = InputLines.Next();
        NumberReader reader = new NumberReader(line == null ? "" : string.FromUtf8(line));
        reader.SkipBlanks();
        return reader.TakeInteger("+-") && reader.IsAtEnd ? MonologOption.OfNumber(reader.Integer) : MonologOption.Zero();
    }

    public static long random() { return random_range(0, int.MaxValue); }

    public static long random_range(long min, long max)
    {
        if (min > max) Runtime.Fail("ArgumentOutOfRangeException", "no number is from " + long.Text(min) + " up to " + long.Text(max));
        // Where a draw would favour some numbers, or is out of a range too wide to count, another is made.
        long count = max - min + 1;
        while (true)
        {
            long bits = RandomBits(), positive = bits & long.MaxValue;
            if (count <= 0 && bits >= min && bits <= max) return bits;
            if (count > 0 && positive - positive % count <= long.MaxValue - (count - 1)) return min + positive % count;
        }
    }

    // SplitMix64. Unlike Random, it takes the same instructions for every seed.
    static long RandomBits()
    {
        if (draws == 0) seed = Random.HostSeed;
        long bits = seed + ++draws * -7046029254386353131;
        bits = (bits ^ (bits >> 30 & 0x3FFFFFFFF)) * -4658895280553007687;
        bits = (bits ^ (bits >> 27 & 0x1FFFFFFFFF)) * -7723592293110705685;
        return bits ^ (bits >> 31 & 0x1FFFFFFFF);
    }

    public static MonologString chr(long code) { return new MonologString(new byte[] { (byte)code }); }

    public static long ord(MonologString text) { return text.Length() == 0 ? 0 : text.Get(0); }

    public static void LackResult(string function)
    {
        Runtime.Fail("InvalidOperationException", "'" + function + "' reached its end without returning a value");
    }
}
