/// Something that text can be read from.
public abstract class TextReader
{
    // Null once the reader is closed.
    string text;
    int position;

    internal TextReader(string text) { Runtime.CheckNotNull(text, "text"); this.text = text; }

    /// The next character, or -1 at the end. Peek leaves it unread.
    public virtual int Peek()
    {
        if (text == null) Runtime.Fail("ObjectDisposedException", "the reader is closed");
        return position < text.Length ? text[position] : -1;
    }
    public virtual int Read() { return Peek() < 0 ? -1 : text[position++]; }

    /// Reads up to count characters into the buffer, and gives their number.
    public int Read(char[] buffer, int index, int count)
    {
        Runtime.CheckPart(index, count, buffer.Length);
        int done = 0;
        while (done < count && Peek() >= 0) buffer[index + done++] = (char)Read();
        return done;
    }

    /// The next line without its ending, or null at the end.
    public virtual string ReadLine()
    {
        if (Peek() < 0) return null;
        int start = position;
        while (position < text.Length && text[position] != '\n' && text[position] != '\r') position++;
        string line = text.Substring(start, position - start);
        if (Read() == '\r' && Peek() == '\n') position++;
        return line;
    }

    /// All the text that is left.
    public virtual string ReadToEnd()
    {
        string rest = Peek() < 0 ? "" : text.Substring(position);
        position = text.Length;
        return rest;
    }

    /// Ends the reading.
    public void Close() { text = null; }
    public void Dispose() { Close(); }
}
