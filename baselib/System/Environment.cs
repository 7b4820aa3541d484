/// The surroundings of the program.
public static class Environment
{
    /// What ends a line: "\n" on every system.
    public static string NewLine { get { return "\n"; } }

    /// A count of milliseconds, for measuring time. The int wraps around.
    public static int TickCount { get { return (int)TickCount64 & int.MaxValue; } }
    public static long TickCount64 { get { return Clock.Now / TimeSpan.TicksPerMillisecond; } }

    /// Ends the program at once with that exit status.
    public static void Exit(int exitCode) { Runtime.Exit(exitCode); }
}
