/// Text: a sequence of UTF-16 code units that never changes.
public sealed class String
{
    /// The string with no characters.
    public static string Empty { get { return ""; } }

    /// A string of the characters of an array, or of a part of it.
    internal static string New(char[] chars) { return chars == null ? "" : New(chars, 0, chars.Length); }
    internal static extern string New(char[] chars, int startIndex, int length);

    /// A string of one character repeated.
    internal static extern string New(char c, int count);

    /// The number of characters.
    public extern int Length { get; }

    /// The character at an index; the first is number 0.
    public extern char this[int index] { get; }

    /// Whether value is null or has no characters, or none but white space.
    public static bool IsNullOrEmpty(string value) { return value == null || value.Length == 0; }
    public static bool IsNullOrWhiteSpace(string value) { return value == null || value.Trim().Length == 0; }

    /// Negative, zero or positive as the first comes before, with or after the second in a dictionary.
    public static int Compare(string strA, string strB) { return Compare(strA, strB, false); }
    public static int Compare(string strA, string strB, bool ignoreCase)
    {
        return strA == null || strB == null ? Runtime.Compare(strA, strB) : Collate(strA, strB, ignoreCase);
    }
    public static int Compare(string strA, string strB, StringComparison comparison)
    {
        bool isOrdinal = comparison >= StringComparison.Ordinal && strA != null && strB != null;
        return isOrdinal ? CompareUnits(strA, strB, Folds(comparison)) : Compare(strA, strB, Folds(comparison));
    }
    public static int Compare(string strA, int indexA, string strB, int indexB, int length) { return Compare(strA, indexA, strB, indexB, length, false); }
    public static int Compare(string strA, int indexA, string strB, int indexB, int length, bool ignoreCase)
    {
        return Compare(strA.Substring(indexA, length), strB.Substring(indexB, length), ignoreCase);
    }
    public int CompareTo(string strB) { return strB == null ? 1 : Collate(this, strB, false); }
    public int CompareTo(object value) { return Runtime.Compare(this, value); }

    /// As Compare, but by the codes of the characters, so "B" comes before "a".
    public static int CompareOrdinal(string strA, string strB)
    {
        return strA == null || strB == null ? Runtime.Compare(strA, strB) : CompareUnits(strA, strB, false);
    }

    /// Whether both have the same characters.
    public override bool Equals(object obj) { return this == obj as string; }
    public bool Equals(string value) { return this == value; }
    public bool Equals(string value, StringComparison comparison) { return Equals(this, value, comparison); }
    internal static extern bool op_Equality(string a, string b);
    public static bool Equals(string a, string b) { return a == b; }
    public static bool Equals(string a, string b, StringComparison comparison) { return Compare(a, b, comparison) == 0; }

    /// The texts of the arguments end to end; null counts as empty.
    public static extern string Concat(string str0, string str1);
    public static extern string Concat(string str0, string str1, string str2);
    public static extern string Concat(string str0, string str1, string str2, string str3);
    public static extern string Concat(params string[] values);
    public static string Concat(object arg0, object arg1) { return Of(arg0) + Of(arg1); }
    public static string Concat(params object[] args) { return Join(null, args); }
    public static string Concat(Array values) { return Join(null, values); }

    /// The texts of the values, with separator between each two.
    public static extern string Join(string separator, params string[] values);
    public static string Join(string separator, params object[] values)
    {
        string[] texts = new string[values.Length];
        for (int i = 0; i < values.Length; i++) texts[i] = Of(values[i]);
        return Join(separator, texts);
    }
    public static string Join(string separator, Array values)
    {
        if (values.Rank > 1) return values.ToString();
        string[] texts = new string[values.Length];
        for (int i = 0; i < texts.Length; i++) texts[i] = Of(values.GetAt(i));
        return Join(separator, texts);
    }
    public static string Join(string separator, string[] values, int startIndex, int count)
    {
        Runtime.CheckPart(startIndex, count, values.Length);
        string[] part = new string[count];
        Array.Copy(values, startIndex, part, 0, count);
        return Join(separator, part);
    }
    public static string Join(char separator, params object[] values) { return Join(New(separator, 1), values); }
    public static string Join(char separator, Array values) { return Join(New(separator, 1), values); }

    /// A copy of format with each item {index,width:format} replaced by the text of that argument.
    public static string Format(string format, params object[] args) { return CompositeFormat.Expand(format, args); }
    public static string Format(IFormatProvider provider, string format, params object[] args) { return Format(format, args); }

    /// Whether value is anywhere in the string.
    public bool Contains(char value) { return IndexOf(value) >= 0; }
    public bool Contains(string value) { return IndexOf(value) >= 0; }
    public bool Contains(string value, StringComparison comparison) { return IndexOf(value, comparison) >= 0; }

    /// Whether the string starts with value.
    public bool StartsWith(char value) { return Length > 0 && this[0] == value; }
    public bool StartsWith(string value) { return HasAt(0, value, false); }
    public bool StartsWith(string value, StringComparison comparison) { return HasAt(0, value, Folds(comparison)); }

    /// Whether the string ends with value.
    public bool EndsWith(char value) { return Length > 0 && this[Length - 1] == value; }
    public bool EndsWith(string value) { return HasAt(Length - value.Length, value, false); }
    public bool EndsWith(string value, StringComparison comparison) { return HasAt(Length - value.Length, value, Folds(comparison)); }

    /// The index where value, or any one of anyOf, first occurs; -1 if nowhere.
    public int IndexOf(char value) { return IndexOf(value, 0, Length); }
    public int IndexOf(char value, int startIndex) { return IndexOf(value, startIndex, Length - startIndex); }
    public extern int IndexOf(char value, int startIndex, int count);
    public int IndexOf(string value) { return Find(value, 0, Length, false); }
    public int IndexOf(string value, int startIndex) { return Find(value, startIndex, Length - startIndex, false); }
    public int IndexOf(string value, int startIndex, int count) { return Find(value, startIndex, count, false); }
    public int IndexOf(string value, StringComparison comparison) { return IndexOf(value, 0, comparison); }
    public int IndexOf(string value, int startIndex, StringComparison comparison) { return Find(value, startIndex, Length - startIndex, Folds(comparison)); }
    public int IndexOfAny(char[] anyOf) { return IndexOfAny(anyOf, 0); }
    public int IndexOfAny(char[] anyOf, int startIndex) { return IndexOfAny(anyOf, startIndex, Length - startIndex); }
    public extern int IndexOfAny(char[] anyOf, int startIndex, int count);

    /// The index where value, or any one of anyOf, last occurs, looking back from startIndex; -1 if nowhere.
    public int LastIndexOf(char value) { return LastIndexOf(value, Length - 1); }
    public int LastIndexOf(char value, int startIndex) { return FindLast(New(value, 1), 0, Through(startIndex), false); }
    public int LastIndexOf(string value) { return FindLast(value, 0, Length, false); }
    public int LastIndexOf(string value, int startIndex) { return FindLast(value, 0, Through(startIndex), false); }
    public int LastIndexOf(string value, StringComparison comparison) { return FindLast(value, 0, Length, Folds(comparison)); }
    public int LastIndexOfAny(char[] anyOf) { return FindLastOfAny(anyOf, Length); }
    public int LastIndexOfAny(char[] anyOf, int startIndex) { return FindLastOfAny(anyOf, Through(startIndex)); }

    /// The characters from startIndex on: all of them, or at most length.
    public string Substring(int startIndex) { return Substring(startIndex, Length); }
    public extern string Substring(int startIndex, int length);

    /// A copy with value put in before startIndex.
    public string Insert(int startIndex, string value) { return Remove(startIndex) + value + Substring(startIndex); }

    /// A copy without the characters from startIndex on: all of them, or count.
    public string Remove(int startIndex) { return Remove(startIndex, Length - startIndex); }
    public string Remove(int startIndex, int count)
    {
        Runtime.CheckPart(startIndex, count, Length);
        return Substring(0, startIndex) + Substring(startIndex + count);
    }

    /// A copy with every occurrence of the one replaced by the other.
    public extern string Replace(char oldChar, char newChar);
    public extern string Replace(string oldValue, string newValue);

    /// A copy without white space, or else without any of trimChars, at both ends or at one.
    public string Trim() { return Strip(null, true, true); }
    public string Trim(params char[] trimChars) { return Strip(trimChars, true, true); }
    public string TrimStart(params char[] trimChars) { return Strip(trimChars, true, false); }
    public string TrimEnd(params char[] trimChars) { return Strip(trimChars, false, true); }

    /// A copy filled out to totalWidth, with spaces or with paddingChar.
    public string PadLeft(int totalWidth) { return PadLeft(totalWidth, ' '); }
    public string PadLeft(int totalWidth, char paddingChar) { return Padding(totalWidth, paddingChar) + this; }
    public string PadRight(int totalWidth) { return PadRight(totalWidth, ' '); }
    public string PadRight(int totalWidth, char paddingChar) { return this + Padding(totalWidth, paddingChar); }

    /// The pieces between the separators, or between white space if none is given; at most count of them.
    public string[] Split(params char[] separator) { return Split(separator, int.MaxValue, 0); }
    public string[] Split(char[] separator, int count) { return Split(separator, count, 0); }
    public string[] Split(char[] separator, StringSplitOptions options) { return Split(separator, int.MaxValue, options); }
    public string[] Split(char[] separator, int count, StringSplitOptions options) { return Pieces(separator, count, options); }
    public string[] Split(char separator, int count) { return Split(new char[] { separator }, count); }
    public string[] Split(char separator, char other) { return Split(new char[] { separator, other }); }
    public string[] Split(char separator, StringSplitOptions options) { return Split(new char[] { separator }, options); }
    public string[] Split(string separator) { return Split(separator, 0); }
    public string[] Split(string separator, StringSplitOptions options) { return Split(new string[] { separator }, options); }
    public string[] Split(string[] separator, StringSplitOptions options) { return Split(separator, int.MaxValue, options); }
    public string[] Split(string[] separator, int count, StringSplitOptions options) { return Pieces(separator, count, options); }

    /// A copy in capital letters.
    public extern string ToUpper();
    public string ToUpper(CultureInfo culture) { return ToUpper(); }
    public string ToUpperInvariant() { return ToUpper(); }

    /// A copy in small letters.
    public extern string ToLower();
    public string ToLower(CultureInfo culture) { return ToLower(); }
    public string ToLowerInvariant() { return ToLower(); }

    /// The characters, or a part of them, in a new array.
    public char[] ToCharArray() { return ToCharArray(0, Length); }
    public char[] ToCharArray(int startIndex, int length)
    {
        Runtime.CheckPart(startIndex, length, Length);
        char[] chars = new char[length];
        CopyTo(startIndex, chars, 0, length);
        return chars;
    }

    /// Copies count characters into an array.
    public extern void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count);

    /// Another object with the same characters.
    public static string Copy(string str) { return str.Substring(0); }

    /// A number that is the same for equal strings.
    public override int GetHashCode() { return Hash(this); }

    /// The string itself.
    public override string ToString() { return this; }
    public object Clone() { return this; }

    internal static string Of(object value) { return value == null ? null : value.ToString(); }

    // One item of a format, or one hole of an interpolated string.
    internal static string FormatItem(object value, int width, string format)
    {
        string text = value == null ? null : format == null ? value.ToString() : value.Formatted(format);
        if (text == null) text = "";
        if (width > text.Length) return New(' ', width - text.Length) + text;
        return -width > text.Length ? text + New(' ', -width - text.Length) : text;
    }

    // Every second value of the enum ignores case.
    static bool Folds(StringComparison comparison) { return (int)comparison % 2 == 1; }

    // How many characters a search back from an index covers.
    int Through(int index) { return index == Length || Length == 0 ? Length : index + 1; }

    bool HasAt(int start, string part, bool ignoreCase)
    {
        return start >= 0 && part.Length <= Length && Find(part, start, part.Length, ignoreCase) >= 0;
    }

    string[] Pieces(Array separators, int most, StringSplitOptions options)
    {
        string[] pieces = new string[Cut(separators, most, options, null)];
        Cut(separators, most, options, pieces);
        return pieces;
    }

    string Padding(int totalWidth, char c) { return New(c, totalWidth < 0 ? totalWidth : totalWidth > Length ? totalWidth - Length : 0); }

    internal byte[] ToUtf8() { return Encoding.UTF8.GetBytes(this); }
    internal static string FromUtf8(byte[] bytes) { return Encoding.UTF8.GetString(bytes); }

    static extern int Hash(string text);
    static extern int Collate(string strA, string strB, bool ignoreCase);
    static extern int CompareUnits(string strA, string strB, bool ignoreCase);
    extern int Find(string part, int start, int count, bool ignoreCase);
    extern int FindLast(string part, int start, int count, bool ignoreCase);
    extern int FindLastOfAny(char[] set, int count);
    extern int Cut(Array separators, int most, StringSplitOptions options, string[] pieces);
    extern string Strip(char[] set, bool atStart, bool atEnd);
}
