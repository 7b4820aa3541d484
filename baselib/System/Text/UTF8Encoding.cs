/// UTF-8.
public sealed class UTF8Encoding : Encoding
{
    /// The encoding, with a byte order mark at the start of a new file only if that is asked for.
    public UTF8Encoding() : this(false) { }
    public UTF8Encoding(bool marksFiles) : base("utf-8", marksFiles) { }
}
