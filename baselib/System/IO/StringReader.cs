/// Reads from a string.
public class StringReader : TextReader
{
    /// A reader at the start of s.
    public StringReader(string s) : base(s) { }
}
