/// Controls a terminal with ANSI sequences, and remembers what it has been told.
internal static class Terminal
{
    static ConsoleColor foreground, background;
    static bool hasForeground, hidesCursor;
    static string title;

    /// Zero without a terminal.
    public static extern int Columns { get; }
    public static extern int Rows { get; }

    public static extern int AskForCursor();

    public static void Send(string sequence) { if (Columns > 0) Console.Write(sequence); }

    public static ConsoleColor Foreground
    {
        get { return hasForeground ? foreground : ConsoleColor.Gray; }
        set { SendColor(value, 30); foreground = value; hasForeground = true; }
    }

    public static ConsoleColor Background
    {
        get { return background; }
        set { SendColor(value, 40); background = value; }
    }

    public static void ResetColor()
    {
        Send("\u001B[0m");
        hasForeground = false;
        background = ConsoleColor.Black;
    }

    public static bool ShowsCursor
    {
        get { return !hidesCursor; }
        set { Send(value ? "\u001B[?25h" : "\u001B[?25l"); hidesCursor = !value; }
    }

    public static string Title
    {
        get { return title == null ? "" : title; }
        set
        {
            Runtime.CheckNotNull(value, "title");
            title = value;
            // A control character would end the sequence early.
            char[] shown = value.ToCharArray();
            for (int i = 0; i < shown.Length; i++) if (char.IsControl(shown[i])) shown[i] = ' ';
            Send("\u001B]0;" + new string(shown) + "\u0007");
        }
    }

    public static void MoveToColumn(int column) { Move("column", column, "G"); }
    public static void MoveToRow(int row) { Move("row", row, "d"); }

    static void Move(string what, int place, string command)
    {
        Runtime.CheckRange(what, place, 0, short.MaxValue);
        Send("\u001B[" + (place + 1) + command);
    }

    static void SendColor(ConsoleColor color, int black)
    {
        int bits = (int)color;
        Runtime.CheckRange("colour", bits, 0, 15);
        // ANSI has the bits for red and blue the other way round, and the bright colours 60 further on.
        Send("\u001B[" + (black + (bits & 1) * 4 + (bits & 2) + (bits & 4) / 4 + bits / 8 * 60) + "m");
    }
}
