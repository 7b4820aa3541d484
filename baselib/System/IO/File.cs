/// Whole files. Text is in UTF-8 unless an encoding is given.
public static class File
{
    /// Whether there is such a file, and it can be read.
    public static extern bool Exists(string path);

    /// The contents of the file.
    public static string ReadAllText(string path) { return ReadAllText(path, Encoding.Default); }
    public static string ReadAllText(string path, Encoding encoding) { return encoding.TextOfFile(ReadAllBytes(path)); }
    public static byte[] ReadAllBytes(string path) { return Runtime.Declared(Load(path)); }

    /// The lines of the file, without their endings.
    public static string[] ReadAllLines(string path) { return ReadAllLines(path, Encoding.Default); }
    public static string[] ReadAllLines(string path, Encoding encoding)
    {
        string text = ReadAllText(path, encoding).Replace("\r\n", "\n").Replace('\r', '\n');
        return text == "" ? new string[0] : (text.EndsWith('\n') ? text.Remove(text.Length - 1) : text).Split('\n');
    }
    public static string[] ReadLines(string path) { return ReadAllLines(path); }

    /// Creates the file with these contents, or replaces it.
    public static void WriteAllText(string path, string contents) { WriteAllText(path, contents, Encoding.Default); }
    public static void WriteAllText(string path, string contents, Encoding encoding) { StoreText(path, contents, encoding, false); }
    public static void WriteAllLines(string path, string[] contents) { WriteAllText(path, Lines(contents)); }
    public static void WriteAllLines(string path, string[] contents, Encoding encoding) { WriteAllText(path, Lines(contents), encoding); }
    public static void WriteAllBytes(string path, byte[] bytes) { Store(path, bytes, false); }

    /// Adds to the end of the file, creating it if need be.
    public static void AppendAllText(string path, string contents) { AppendAllText(path, contents, Encoding.Default); }
    public static void AppendAllText(string path, string contents, Encoding encoding) { StoreText(path, contents, encoding, true); }
    public static void AppendAllLines(string path, string[] contents) { AppendAllText(path, Lines(contents)); }

    /// A reader of the file, a writer that replaces it, or a writer that adds to it.
    public static StreamReader OpenText(string path) { return new StreamReader(path); }
    public static StreamWriter CreateText(string path) { return new StreamWriter(path); }
    public static StreamWriter AppendText(string path) { return new StreamWriter(path, true); }

    /// Copies or moves the file. One that is in the way is an error, unless overwrite is true.
    public static void Copy(string source, string destination) { Copy(source, destination, false); }
    public static void Copy(string source, string destination, bool overwrite)
    {
        byte[] bytes = ReadAllBytes(source);
        if (!overwrite && Exists(destination)) Runtime.Fail("IOException", "the file " + Runtime.Quote(destination) + " exists already");
        Store(destination, bytes, false);
    }
    public static void Move(string source, string destination) { Copy(source, destination); Delete(source); }

    /// Deletes the file, if there is one.
    public static extern void Delete(string path);

    internal static void StoreText(string path, string text, Encoding encoding, bool appends)
    {
        string mark = encoding.Mark == "" || (appends && Exists(path)) ? "" : encoding.Mark;
        Store(path, encoding.GetBytes(mark + text), appends);
    }

    static string Lines(string[] lines) { return lines.Length == 0 ? "" : string.Join("\n", lines) + "\n"; }

    static extern byte[] Load(string path);
    internal static extern void Store(string path, byte[] bytes, bool appends);
}
