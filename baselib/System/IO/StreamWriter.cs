/// Writes a text file. As in .NET, the last of the text reaches the file only at Flush or Close.
public class StreamWriter : TextWriter
{
    const int BufferSize = 4096;

    readonly string path;
    readonly Encoding encoding;
    readonly StringBuilder waiting = new StringBuilder();
    bool isClosed, flushesAlways;

    /// Creates or empties the file, unless append is true. The encoding is UTF-8 by default.
    public StreamWriter(string path) : this(path, false) { }
    public StreamWriter(string path, bool append) : this(path, append, Encoding.Default) { }
    public StreamWriter(string path, bool append, Encoding encoding)
    {
        this.path = path;
        this.encoding = encoding;
        File.StoreText(path, "", encoding, append);
    }

    /// Whether every Write goes to the file at once.
    public bool AutoFlush { get { return flushesAlways; } set { flushesAlways = value; Flush(); } }

    /// As in TextWriter.
    public override void Write(string value)
    {
        if (isClosed) Runtime.Fail("ObjectDisposedException", "the writer of " + Runtime.Quote(path) + " is closed");
        waiting.Append(value);
        // The two halves of a surrogate pair must be encoded together.
        bool endsInHalf = waiting.Length > 0 && waiting[waiting.Length - 1] >> 10 == 0xD800 >> 10;
        if ((flushesAlways || waiting.Length >= BufferSize) && !endsInHalf) Flush();
    }
    public override void Flush()
    {
        if (waiting.Length > 0) File.Store(path, encoding.GetBytes(waiting.ToString()), true);
        waiting.Clear();
    }
    public override void Close() { Flush(); isClosed = true; }
}
