/// Text: a sequence of UTF-16 code units that never changes.
public sealed class String
{
    /// The string with no characters.
    public static readonly string Empty = "";

    /// A string of the characters of an array, or of a part of it.
    internal static string New(char[] chars) { return chars == null ? "" : New(chars, 0, chars.Length); }
    internal static extern string New(char[] chars, int startIndex, int length);

    /// A string of one character repeated.
    internal static extern string New(char c, int count);

    /// The number of characters.
    public extern int Length { get; }

    /// The character at an index; the first is number 0.
    public extern char this[int index] { get; }

    /// Negative, zero or positive as strA comes before, with or after strB in a dictionary.
    public static int Compare(string strA, string strB) { return Compare(strA, strB, false); }
    public static int Compare(string strA, string strB, bool ignoreCase)
    {
        if (strA == null) return strB == null ? 0 : -1;
        return strB == null ? 1 : Collate(strA, strB, ignoreCase);
    }

    /// The texts of the arguments end to end; null counts as empty.
    public static extern string Concat(string str0, string str1);
    public static extern string Concat(string str0, string str1, string str2);
    public static extern string Concat(string str0, string str1, string str2, string str3);
    public static extern string Concat(params string[] values);
    public static string Concat(object arg0, object arg1) { return Of(arg0) + Of(arg1); }
    public static string Concat(params object[] args)
    {
        string[] texts = new string[args.Length];
        for (int i = 0; i < args.Length; i++) texts[i] = Of(args[i]);
        return Concat(texts);
    }

    /// A copy of format with each item {index} or {index,width} replaced by the text of that argument.
    public static string Format(string format, params object[] args) { return new CompositeFormat(format, args).Expand(); }

    /// At most length characters, from startIndex on.
    public extern string Substring(int startIndex, int length);

    /// A copy in capital letters.
    public extern string ToUpper();

    /// A copy in small letters.
    public extern string ToLower();

    /// Whether obj is a string of the same characters.
    public override bool Equals(object obj) { return this == obj as string; }

    /// A number that is the same for equal strings.
    public override int GetHashCode()
    {
        int hash = 0;
        foreach (char c in this) hash = hash * 31 + c;
        return hash;
    }

    /// The string itself.
    public override string ToString() { return this; }

    internal static string Of(object value) { return value == null ? null : value.ToString(); }

    // One item of a format, or one hole of an interpolated string.
    internal static string FormatItem(object value, int width, string format)
    {
        string text = "" + Of(value);
        if (width > text.Length) return New(' ', width - text.Length) + text;
        return -width > text.Length ? text + New(' ', -width - text.Length) : text;
    }

    internal static extern bool op_Equality(string a, string b);
    static extern int Collate(string strA, string strB, bool ignoreCase);
}
