/// How library code ends a run.
internal static class Runtime
{
    /// Stops the program with a run-time error under .NET's name for it.
    public static extern void Fail(string exception, string message);

    public static extern void Exit(int status);
}
