/// Reads a text file, as it was when the reader was created.
public class StreamReader : TextReader
{
    /// Opens the file. The encoding is UTF-8 by default, and a byte order mark overrules it.
    public StreamReader(string path) : base(File.ReadAllText(path)) { }
    public StreamReader(string path, Encoding encoding) : base(File.ReadAllText(path, encoding)) { }

    /// Whether everything has been read.
    public bool EndOfStream { get { return Peek() < 0; } }
}
