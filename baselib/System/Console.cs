/// The standard input and output of the program. What changes a terminal does nothing without one.
public static class Console
{
    /// Writes the value as text.
    public static extern void Write(string value);
    public static extern void Write(char value);
    public static extern void Write(int value);
    public static extern void Write(long value);
    public static extern void Write(double value);
    public static void Write(float value) { Write(value.ToString()); }
    public static void Write(decimal value) { Write(value.ToString()); }
    public static void Write(bool value) { Write(value.ToString()); }
    public static void Write(object value) { Write(string.Of(value)); }
    public static void Write(char[] buffer) { Write(new string(buffer)); }
    public static void Write(char[] buffer, int index, int count) { Write(new string(buffer, index, count)); }

    /// Writes format with its items replaced, as string.Format does.
    public static void Write(string format, params object[] args) { Write(string.Format(format, args)); }

    /// As Write, and then ends the line.
    public static extern void WriteLine();
    public static extern void WriteLine(string value);
    public static extern void WriteLine(char value);
    public static extern void WriteLine(int value);
    public static extern void WriteLine(long value);
    public static extern void WriteLine(double value);
    public static void WriteLine(float value) { WriteLine(value.ToString()); }
    public static void WriteLine(decimal value) { WriteLine(value.ToString()); }
    public static void WriteLine(bool value) { WriteLine(value.ToString()); }
    public static void WriteLine(object value) { WriteLine(string.Of(value)); }
    public static void WriteLine(char[] buffer) { WriteLine(new string(buffer)); }
    public static void WriteLine(char[] buffer, int index, int count) { WriteLine(new string(buffer, index, count)); }
    public static void WriteLine(string format, params object[] args) { WriteLine(string.Format(format, args)); }

    /// The next character of the input, or -1 at its end.
    public static extern int Read();

    /// The next line of the input without its ending, or null at the end of the input.
    public static extern string ReadLine();

    /// Waits for a key, and shows it unless intercept is true.
    public static ConsoleKeyInfo ReadKey() { return ReadKey(false); }
    public static ConsoleKeyInfo ReadKey(bool intercept) { return Keyboard.ReadKey(!intercept); }

    /// Whether a key has been pressed that ReadKey would give at once.
    public static bool KeyAvailable { get { return Keyboard.HasKey; } }

    /// Standard input, standard output and standard error, as objects.
    public static TextReader In { get { return new ConsoleReader(); } }
    public static TextWriter Out { get { return new ConsoleWriter(false); } }
    public static TextWriter Error { get { return new ConsoleWriter(true); } }

    /// Whether the stream is something other than a terminal.
    public static bool IsInputRedirected { get { return !Keyboard.IsPresent; } }
    public static bool IsOutputRedirected { get { return Terminal.Columns == 0; } }

    /// Always UTF-8, whatever is assigned, so every character reads and prints right.
    public static Encoding InputEncoding { get { return Encoding.UTF8; } set { } }
    public static Encoding OutputEncoding { get { return Encoding.UTF8; } set { } }

    /// Empties the window.
    public static void Clear() { Terminal.Send("\u001B[H\u001B[2J"); }

    /// The colours of the text written from now on, and the way back to the usual ones.
    public static ConsoleColor ForegroundColor { get { return Terminal.Foreground; } set { Terminal.Foreground = value; } }
    public static ConsoleColor BackgroundColor { get { return Terminal.Background; } set { Terminal.Background = value; } }
    public static void ResetColor() { Terminal.ResetColor(); }

    /// The title of the window.
    public static string Title { get { return Terminal.Title; } set { Terminal.Title = value; } }

    /// The column and the row where the next text goes, both from 0. Without a terminal they read as 0.
    public static int CursorLeft { get { return Terminal.AskForCursor() & 0xFFFF; } set { Terminal.MoveToColumn(value); } }
    public static int CursorTop { get { return Terminal.AskForCursor() >> 16; } set { Terminal.MoveToRow(value); } }
    public static void SetCursorPosition(int left, int top) { CursorLeft = left; CursorTop = top; }

    /// Whether the cursor shows.
    public static bool CursorVisible { get { return Terminal.ShowsCursor; } set { Terminal.ShowsCursor = value; } }

    /// The size of the window; 80 by 25 without a terminal. Only its user can resize it, so setting does nothing.
    public static int WindowWidth { get { return IsOutputRedirected ? 80 : Terminal.Columns; } set { } }
    public static int WindowHeight { get { return IsOutputRedirected ? 25 : Terminal.Rows; } set { } }
    public static int BufferWidth { get { return WindowWidth; } set { } }
    public static int BufferHeight { get { return WindowHeight; } set { } }
    public static int LargestWindowWidth { get { return WindowWidth; } }
    public static int LargestWindowHeight { get { return WindowHeight; } }
    public static void SetWindowSize(int width, int height) { }
    public static void SetBufferSize(int width, int height) { }

    /// Rings the terminal's bell, which has one tone.
    public static void Beep() { Terminal.Send("\u0007"); }
    public static void Beep(int frequency, int duration) { Beep(); }

    // For the languages whose strings are bytes. A program reads either text or bytes, never both.
    internal static extern void PutBytes(byte[] bytes);
    internal static extern byte[] ReadLineBytes();
}
