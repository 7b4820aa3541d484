/// Gathers what is written to it.
public class StringWriter : TextWriter
{
    readonly StringBuilder text;

    /// A writer into a new builder, or into this one.
    public StringWriter() : this(new StringBuilder()) { }
    public StringWriter(StringBuilder builder) { text = builder; }

    /// Adds value to the text.
    public override void Write(string value) { text.Append(value); }

    /// All that was written.
    public override string ToString() { return text.ToString(); }
    public StringBuilder GetStringBuilder() { return text; }
}
