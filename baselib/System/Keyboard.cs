/// Reads keys: from a keyboard, or else from standard input. A key is an int, as ConsoleKeyInfo packs it.
internal static class Keyboard
{
    // Past the end of the input every key is Enter, until it is clear that a loop waits for another.
    const int MostKeysPastEnd = 1000;

    static int keysPastEnd;

    public static extern bool IsPresent { get; }
    public static extern bool HasKey { get; }

    public static ConsoleKeyInfo ReadKey(bool shows)
    {
        if (!IsPresent) return new ConsoleKeyInfo(ConsoleKeyInfo.NotReadYet);
        int key = WaitForKey();
        char typed = (char)key;
        if (shows && (typed >= ' ' || typed == '\r' || typed == '\b' || typed == '\t')) Terminal.Send(typed.ToString());
        return new ConsoleKeyInfo(key);
    }

    public static int ReadFromInput()
    {
        int next = Console.Read();
        if (next < 0 && ++keysPastEnd > MostKeysPastEnd)
            Runtime.Fail("InvalidOperationException", "the program keeps waiting for a key, but the input has ended");
        return KeyOf(next < 0 ? '\n' : (char)next);
    }

    static extern int WaitForKey();
    static extern int KeyOf(char typed);
}
