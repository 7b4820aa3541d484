/// Something that text can be written to.
public abstract class TextWriter
{
    internal TextWriter() { }

    /// Writes the value as text, or format with its items replaced.
    public abstract void Write(string value);
    public void Write(object value) { Write(string.Of(value)); }
    public void Write(char[] buffer) { Write(new string(buffer)); }
    public void Write(char[] buffer, int index, int count) { Write(new string(buffer, index, count)); }
    public void Write(string format, params object[] args) { Write(string.Format(format, args)); }

    /// As Write, and then ends the line.
    public void WriteLine() { Write("\n"); }
    public void WriteLine(string value) { Write(value); WriteLine(); }
    public void WriteLine(object value) { Write(value); WriteLine(); }
    public void WriteLine(char[] buffer) { Write(buffer); WriteLine(); }
    public void WriteLine(string format, params object[] args) { Write(format, args); WriteLine(); }

    /// Passes on the text that is waiting in a buffer.
    public virtual void Flush() { }

    /// Flushes, and ends the writing.
    public virtual void Close() { Flush(); }
    public void Dispose() { Close(); }
}
