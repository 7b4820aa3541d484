/// char: one UTF-16 code unit.
public sealed class Char
{
    /// The largest value.
    public const char MaxValue = '\uFFFF';

    /// The least value.
    public const char MinValue = '\0';

    /// Whether the character is a decimal digit.
    public static extern bool IsDigit(char c);
    public static bool IsDigit(string s, int index) { return IsDigit(s[index]); }

    /// Whether the character is a letter of any script.
    public static extern bool IsLetter(char c);
    public static bool IsLetter(string s, int index) { return IsLetter(s[index]); }

    /// Whether the character is a letter or a decimal digit.
    public static extern bool IsLetterOrDigit(char c);
    public static bool IsLetterOrDigit(string s, int index) { return IsLetterOrDigit(s[index]); }

    /// Whether the character is a digit or another sign for a number, such as ½.
    public static extern bool IsNumber(char c);
    public static bool IsNumber(string s, int index) { return IsNumber(s[index]); }

    /// Whether the character is a capital letter.
    public static extern bool IsUpper(char c);
    public static bool IsUpper(string s, int index) { return IsUpper(s[index]); }

    /// Whether the character is a small letter.
    public static extern bool IsLower(char c);
    public static bool IsLower(string s, int index) { return IsLower(s[index]); }

    /// Whether the character is a space, a tab or a line ending.
    public static extern bool IsWhiteSpace(char c);
    public static bool IsWhiteSpace(string s, int index) { return IsWhiteSpace(s[index]); }

    /// Whether the character is a punctuation mark.
    public static extern bool IsPunctuation(char c);
    public static bool IsPunctuation(string s, int index) { return IsPunctuation(s[index]); }

    /// Whether the character is a symbol, such as + or $.
    public static extern bool IsSymbol(char c);
    public static bool IsSymbol(string s, int index) { return IsSymbol(s[index]); }

    /// Whether the character is a space or another of Unicode's separators.
    public static extern bool IsSeparator(char c);
    public static bool IsSeparator(string s, int index) { return IsSeparator(s[index]); }

    /// Whether the character is a control character.
    public static bool IsControl(char c) { return c < ' ' || (c >= '\u007F' && c <= '\u009F'); }
    public static bool IsControl(string s, int index) { return IsControl(s[index]); }

    /// The same tests for ASCII alone.
    public static bool IsAscii(char c) { return c < 128; }
    public static bool IsAsciiDigit(char c) { return c >= '0' && c <= '9'; }
    public static bool IsAsciiLetter(char c) { return c < 128 && IsLetter(c); }

    /// The value of a decimal digit; -1 for any other character.
    public static extern double GetNumericValue(char c);
    public static double GetNumericValue(string s, int index) { return GetNumericValue(s[index]); }

    /// The capital form of a letter; any other character unchanged.
    public static extern char ToUpper(char c);
    public static char ToUpper(char c, CultureInfo culture) { return ToUpper(c); }
    public static char ToUpperInvariant(char c) { return ToUpper(c); }

    /// The small form of a letter; any other character unchanged.
    public static extern char ToLower(char c);
    public static char ToLower(char c, CultureInfo culture) { return ToLower(c); }
    public static char ToLowerInvariant(char c) { return ToLower(c); }

    /// The only character of s. A text of another length is an error.
    public static char Parse(string s)
    {
        if (s == null || s.Length != 1) Runtime.FailToParse(s, "char, which is exactly one character");
        return s[0];
    }

    /// As Parse, but tells whether it worked; if not, result is '\0'.
    public static bool TryParse(string s, out char result)
    {
        bool isValid = s != null && s.Length == 1;
        result = isValid ? s[0] : '\0';
        return isValid;
    }

    /// The one or two code units of a Unicode code point.
    public static string ConvertFromUtf32(int utf32)
    {
        Runtime.CheckRange("code point", utf32, 0, 0x10FFFF);
        if (utf32 <= MaxValue) return ToString((char)utf32);
        return "" + (char)(0xD800 + (utf32 - 0x10000) / 0x400) + (char)(0xDC00 + utf32 % 0x400);
    }

    /// Negative, zero or positive as this is less than, equal to or more than value.
    public int CompareTo(char value) { return this - value; }
    public int CompareTo(object value) { return Runtime.Compare(this, value); }

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is char && Equals((char)obj); }
    public bool Equals(char obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this | this << 16; }

    /// The value as text.
    public override string ToString() { return new string(this, 1); }
    public static string ToString(char c) { return new string(c, 1); }
}
