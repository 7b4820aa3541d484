/// Standard input.
internal sealed class ConsoleReader : TextReader
{
    public ConsoleReader() : base("") { }

    public override int Peek()
    {
        int next = PeekInput();
        return next == '\r' ? '\n' : next;
    }

    public override int Read() { return Console.Read(); }

    public override string ReadLine() { return Console.ReadLine(); }

    public override string ReadToEnd()
    {
        StringBuilder rest = new StringBuilder();
        for (int next = Console.Read(); next >= 0; next = Console.Read()) rest.Append((char)next);
        return rest.ToString();
    }

    static extern int PeekInput();
}
