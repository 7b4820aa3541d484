/// The statements read and write of Pascal0Like, and its conversion of a real to an integer.
internal static class PascalRuntime
{
    public static void WriteInteger(int value) { Console.WriteLine(long.Text(value)); }
    public static void WriteReal(float value) { Console.WriteLine(RealText.Of(value, float.Scientific(value), -3, "E")); }
    public static void WriteBoolean(bool value) { Console.WriteLine(value ? "1" : "0"); }

    public static int ReadInteger()
    {
        NumberReader word = NextWord();
        if (!word.TakeInteger("+-") || !word.IsAtEnd || word.Integer != (int)word.Integer) word.Refuse("an integer of 32 bits");
        return (int)word.Integer;
    }

    public static bool ReadBoolean() { return ReadInteger() != 0; }

    public static float ReadReal()
    {
        NumberReader word = NextWord();
        word.Take("+-");
        int digitCount = word.TakeDigits().Length;
        if (word.Take(".")) digitCount += word.TakeDigits().Length;
        if (digitCount == 0 || !word.TakeExponent() || !word.IsAtEnd) word.Refuse("a real");
        return float.Nearest(word.Since(0));
    }

    static NumberReader NextWord()
    {
        int next = Console.Read();
        while (IsSpace(next)) next = Console.Read();
        if (next < 0) Runtime.Fail("EndOfStreamException", "'read' needs a value, but the input has ended");
        char[] word = new char[16];
        int length = 0;
        for (; next >= 0 && !IsSpace(next); next = Console.Read())
        {
            if (length == word.Length) word = Doubled(word);
            word[length++] = (char)next;
        }
        return new NumberReader(new string(word, 0, length));
    }

    static char[] Doubled(char[] word)
    {
        char[] longer = new char[2 * word.Length];
        Array.Copy(word, 0, longer, 0, word.Length);
        return longer;
    }

    static bool IsSpace(int code) { return code == ' ' || (code >= '\t' && code <= '\r'); }

    /// Cuts toward zero, and gives the nearest integer for what is out of range. NaN gives 0.
    public static int Truncate(float value)
    {
        if (value >= 2147483648f) return int.MaxValue;
        if (value <= -2147483648f) return int.MinValue;
        return float.IsNaN(value) ? 0 : (int)value;
    }
}
