/// Takes the text of a number apart, from left to right. Each language puts the parts together its own way.
internal sealed class NumberReader
{
    readonly string text;
    int position;

    /// The value that TakeInteger found.
    public long Integer;

    public NumberReader(string text) { this.text = text; }

    public bool IsAtEnd { get { return position == text.Length; } }

    /// Takes the next character if it is one of these.
    public bool Take(string characters)
    {
        if (IsAtEnd) return false;
        foreach (char wanted in characters)
        {
            if (text[position] != wanted) continue;
            position++;
            return true;
        }
        return false;
    }

    public void SkipBlanks() { while (Take(" \t")) { } }

    public string TakeDigits()
    {
        int start = position;
        while (!IsAtEnd && text[position] >= '0' && text[position] <= '9') position++;
        return Since(start);
    }

    /// Takes perhaps one of signs, and then digits. False if there are none, or too many for a long.
    public bool TakeInteger(string signs)
    {
        bool isNegative = Take(signs) && text[position - 1] == '-';
        string digits = TakeDigits();
        // Counting down leaves room for the least value, which has no opposite.
        long negated = 0;
        foreach (char digit in digits)
        {
            if (negated < (long.MinValue + (digit - '0')) / 10) return false;
            negated = negated * 10 - (digit - '0');
        }
        Integer = isNegative ? negated : -negated;
        return digits.Length > 0 && (isNegative || negated != long.MinValue);
    }

    /// Takes an exponent if there is one. False if it has no digits.
    public bool TakeExponent()
    {
        if (!Take("eE")) return true;
        Take("+-");
        return TakeDigits().Length > 0;
    }

    public int Position { get { return position; } }

    /// What has been taken from start on.
    public string Since(int start) { return text.Substring(start, position - start); }

    /// Stops the program, because the text is not what was wanted.
    public void Refuse(string wanted)
    {
        string shown = text.Length > 40 ? text.Substring(0, 40) + "..." : text;
        Runtime.Fail("FormatException", "the input '" + shown + "' is not " + wanted);
    }
}
