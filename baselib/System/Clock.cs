/// The host's clock, in ticks.
internal static class Clock
{
    /// Universal time.
    public static extern long Now { get; }

    /// How far local time is ahead.
    public static extern long LocalOffset { get; }
}
