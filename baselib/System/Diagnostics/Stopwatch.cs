/// Measures how long something takes.
public class Stopwatch
{
    /// The ticks in a second.
    public const long Frequency = TimeSpan.TicksPerSecond;

    long finished, startedAt;
    bool isRunning;

    /// A stopwatch at zero: standing, or already running.
    public Stopwatch() { }
    public static Stopwatch StartNew()
    {
        Stopwatch stopwatch = new Stopwatch();
        stopwatch.Start();
        return stopwatch;
    }

    /// The clock's reading in ticks.
    public static long GetTimestamp() { return Clock.Now; }

    /// Whether it is running.
    public bool IsRunning { get { return isRunning; } }

    /// The time that it has run in all.
    public TimeSpan Elapsed { get { return new TimeSpan(ElapsedTicks); } }
    public long ElapsedMilliseconds { get { return ElapsedTicks / TimeSpan.TicksPerMillisecond; } }
    public long ElapsedTicks { get { return isRunning && Clock.Now > startedAt ? finished + Clock.Now - startedAt : finished; } }

    /// Starts it or stops it, keeping the time so far.
    public void Start()
    {
        if (!isRunning) startedAt = Clock.Now;
        isRunning = true;
    }
    public void Stop() { finished = ElapsedTicks; isRunning = false; }

    /// Sets it to zero, and stops it or starts it.
    public void Reset() { finished = 0; isRunning = false; }
    public void Restart() { Reset(); Start(); }
}
