/// A way to store text as bytes.
public class Encoding
{
    readonly string name;
    readonly bool marksFiles;

    internal Encoding(string name, bool marksFiles) { this.name = name; this.marksFiles = marksFiles; }

    /// UTF-8. With UTF8 a new file starts with a byte order mark, and with Default it does not.
    public static Encoding UTF8 { get { return new Encoding("utf-8", true); } }
    public static Encoding Default { get { return new Encoding("utf-8", false); } }

    /// UTF-16, with the low byte first.
    public static Encoding Unicode { get { return new Encoding("utf-16", true); } }

    /// ASCII. In any encoding, a character that it lacks becomes '?'.
    public static Encoding ASCII { get { return new Encoding("us-ascii", false); } }

    /// The encoding with that name or number, such as "windows-1250", 1250 or "iso-8859-2".
    public static Encoding GetEncoding(string name)
    {
        string known = Recognize(name);
        return new Encoding(known, known.StartsWith("utf"));
    }
    public static Encoding GetEncoding(int codepage)
    {
        if (codepage == 65001) return UTF8;
        if (codepage == 1200) return Unicode;
        if (codepage == 20127) return ASCII;
        return GetEncoding(codepage / 100 == 285 ? "iso-8859-" + (codepage - 28590) : "cp" + codepage);
    }

    /// The name, such as "utf-8".
    public string WebName { get { return name; } }

    /// The bytes of a text, and their number.
    public byte[] GetBytes(string s) { return Runtime.Declared(Encode(name, s)); }
    public byte[] GetBytes(char[] chars) { return GetBytes(new string(chars)); }
    public int GetByteCount(string s) { return GetBytes(s).Length; }

    /// The text of bytes.
    public string GetString(byte[] bytes) { return GetString(bytes, 0, bytes.Length); }
    public string GetString(byte[] bytes, int index, int count) { return Decode(name, bytes, index, count); }

    // What a new file starts with.
    internal string Mark { get { return marksFiles ? "\uFEFF" : ""; } }

    // A byte order mark in the file overrules this encoding.
    internal string TextOfFile(byte[] bytes) { return DecodeFile(name, bytes); }

    static extern string Recognize(string name);
    static extern byte[] Encode(string name, string text);
    static extern string Decode(string name, byte[] bytes, int index, int count);
    static extern string DecodeFile(string name, byte[] bytes);
}
