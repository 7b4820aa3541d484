/// The one thread that a program has.
public sealed class Thread
{
    Thread() { }

    /// That thread.
    public static Thread CurrentThread { get { return new Thread(); } }

    /// Its culture, which can only be the invariant one.
    public CultureInfo CurrentCulture { get { return CultureInfo.CurrentCulture; } set { CultureInfo.CurrentCulture = value; } }
    public CultureInfo CurrentUICulture { get { return CurrentCulture; } set { CurrentCulture = value; } }

    /// Waits that long.
    public static extern void Sleep(int milliseconds);
    public static void Sleep(TimeSpan timeout) { Sleep(Convert.ToInt32(timeout.TotalMilliseconds)); }
}
