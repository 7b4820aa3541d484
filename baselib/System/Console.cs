/// The standard input and output of the program.
public static class Console
{
    /// Writes the value as text.
    public static void Write(string value) { Put(value); }
    public static void Write(object value) { Put(string.Of(value)); }
    public static void Write(char[] buffer) { if (buffer != null) Put(new string(buffer)); }

    /// Writes format with its items replaced, as string.Format does.
    public static void Write(string format, params object[] args) { Put(string.Format(format, args)); }

    /// Ends the line.
    public static void WriteLine() { Put("\n"); }

    /// Writes the value as text, and ends the line.
    public static void WriteLine(string value) { Put(value); Put("\n"); }
    public static void WriteLine(object value) { Write(value); Put("\n"); }
    public static void WriteLine(char[] buffer) { Write(buffer); Put("\n"); }

    /// Writes format with its items replaced, as string.Format does, and ends the line.
    public static void WriteLine(string format, params object[] args) { Write(format, args); Put("\n"); }

    /// The next character of the input, or -1 at its end.
    public static extern int Read();

    /// The next line of the input without its ending, or null at the end of the input.
    public static extern string ReadLine();

    static extern void Put(string text);
}
