/// What all of the library needs of the VM: ways to end a run, and the order of values.
internal static class Runtime
{
    /// Stops the program with a run-time error under .NET's name for it.
    public static extern void Fail(string exception, string message);
    public static extern void FailIndex(string exception, int index, int count);

    public static void FailToParse(string text, string type)
    {
        if (text == null) Fail("ArgumentNullException", "the text to parse is null; has the input ended?");
        Fail("FormatException", "the text " + Quote(text) + " is not a valid " + type);
    }

    public static void CheckNotNull(object argument, string what)
    {
        if (argument == null) Fail("ArgumentNullException", "the " + what + " is null, and must not be");
    }

    public static void CheckRange(string what, int value, int least, int most)
    {
        if (value >= least && value <= most) return;
        string allowed = most == int.MaxValue ? "at least " + least : "from " + least + " to " + most;
        Fail("ArgumentOutOfRangeException", "the " + what + " is " + value + ", but must be " + allowed);
    }

    /// Fails unless count positions from start all lie in something of this length.
    public static extern void CheckPart(int start, int count, int length);

    /// Wraps an array that a native has made. Only a 'new' tells the compiler that its elements can be boxed.
    public static byte[] Declared(byte[] bytes) { return bytes != null ? bytes : new byte[0]; }

    public static extern void Exit(int status);

    /// A program's text as a message shows it.
    public static extern string Quote(string text);

    /// Stands in for IComparable, which only the library's types can have.
    public static extern int Compare(object left, object right);
}
