/// Standard output or standard error.
internal sealed class ConsoleWriter : TextWriter
{
    readonly bool isError;

    public ConsoleWriter(bool isError) { this.isError = isError; }

    public override void Write(string value)
    {
        if (isError) WriteError(value);
        else Console.Write(value);
    }

    public override void Flush() { FlushBoth(); }

    static extern void FlushBoth();
    static extern void WriteError(string value);
}
