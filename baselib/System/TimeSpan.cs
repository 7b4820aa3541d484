/// A length of time, counted in ticks of 100 ns.
public sealed class TimeSpan : long
{
    /// The ticks in each unit.
    public const long TicksPerMillisecond = 10000, TicksPerSecond = 1000 * TicksPerMillisecond;
    public const long TicksPerMinute = 60 * TicksPerSecond, TicksPerHour = 60 * TicksPerMinute, TicksPerDay = 24 * TicksPerHour;

    /// The sum of these parts.
    internal static TimeSpan New(long ticks) { return (TimeSpan)ticks; }
    internal static TimeSpan New(int hours, int minutes, int seconds) { return New(0, hours, minutes, seconds, 0); }
    internal static TimeSpan New(int days, int hours, int minutes, int seconds) { return New(days, hours, minutes, seconds, 0); }
    internal static TimeSpan New(int days, int hours, int minutes, int seconds, int milliseconds)
    {
        return FromMilliseconds((((days * 24L + hours) * 60 + minutes) * 60 + seconds) * 1000 + milliseconds);
    }

    /// No time at all, and the two extremes.
    public static TimeSpan Zero { get { return New(0); } }
    public static TimeSpan MinValue { get { return New(long.MinValue); } }
    public static TimeSpan MaxValue { get { return New(long.MaxValue); } }

    /// So many units. A fraction is rounded to a whole millisecond.
    public static TimeSpan FromDays(double value) { return FromMilliseconds(value * 86400000); }
    public static TimeSpan FromHours(double value) { return FromMilliseconds(value * 3600000); }
    public static TimeSpan FromMinutes(double value) { return FromMilliseconds(value * 60000); }
    public static TimeSpan FromSeconds(double value) { return FromMilliseconds(value * 1000); }
    public static TimeSpan FromMilliseconds(double value)
    {
        const long Most = long.MaxValue / TicksPerMillisecond;
        Check(value >= -Most && value <= Most);
        return New((long)(value < 0 ? value - 0.5 : value + 0.5) * TicksPerMillisecond);
    }
    public static TimeSpan FromTicks(long value) { return New(value); }

    /// One part of the time, as a clock shows it.
    public int Days { get { return (int)(Ticks / TicksPerDay); } }
    public int Hours { get { return (int)(Ticks / TicksPerHour % 24); } }
    public int Minutes { get { return (int)(Ticks / TicksPerMinute % 60); } }
    public int Seconds { get { return (int)(Ticks / TicksPerSecond % 60); } }
    public int Milliseconds { get { return (int)(Ticks / TicksPerMillisecond % 1000); } }

    /// The whole time in one unit.
    public double TotalDays { get { return (double)Ticks / TicksPerDay; } }
    public double TotalHours { get { return (double)Ticks / TicksPerHour; } }
    public double TotalMinutes { get { return (double)Ticks / TicksPerMinute; } }
    public double TotalSeconds { get { return (double)Ticks / TicksPerSecond; } }
    public double TotalMilliseconds { get { return (double)Ticks / TicksPerMillisecond; } }
    public long Ticks { get { return (long)this; } }

    /// Arithmetic. Duration is the time without its sign.
    public TimeSpan Add(TimeSpan ts)
    {
        long sum = Ticks + ts.Ticks;
        Check(sum < Ticks == ts.Ticks < 0);
        return New(sum);
    }
    public TimeSpan Subtract(TimeSpan ts)
    {
        long difference = Ticks - ts.Ticks;
        Check(difference > Ticks == ts.Ticks < 0);
        return New(difference);
    }
    public TimeSpan Negate() { return Zero.Subtract(this); }
    public TimeSpan Duration() { return Ticks < 0 ? Negate() : this; }
    internal static TimeSpan op_Addition(TimeSpan t1, TimeSpan t2) { return t1.Add(t2); }
    internal static TimeSpan op_Subtraction(TimeSpan t1, TimeSpan t2) { return t1.Subtract(t2); }
    internal static TimeSpan op_UnaryNegation(TimeSpan t) { return t.Negate(); }
    internal static TimeSpan op_Multiply(TimeSpan t, double factor) { return New(Convert.ToInt64(t.Ticks * factor)); }
    internal static TimeSpan op_Multiply(double factor, TimeSpan t) { return t * factor; }
    internal static TimeSpan op_Division(TimeSpan t, double divisor) { return New(Convert.ToInt64(t.Ticks / divisor)); }
    internal static double op_Division(TimeSpan t1, TimeSpan t2) { return (double)t1.Ticks / t2.Ticks; }

    /// The time that s spells, such as "1:30", "1:30:15.5" or "2.01:30:00" with days. Other text is an error.
    public static TimeSpan Parse(string s)
    {
        TimeSpan result;
        if (!TryParse(s, out result)) Runtime.FailToParse(s, "time, such as 1:30 or 23:59:59");
        return result;
    }
    public static TimeSpan Parse(string s, IFormatProvider provider) { return Parse(s); }

    /// As Parse, but tells whether it worked; if not, result is Zero.
    public static bool TryParse(string s, out TimeSpan result)
    {
        long ticks = Read(s);
        result = New(ticks == long.MinValue ? 0 : ticks);
        return ticks != long.MinValue;
    }

    /// Negative, zero or positive as the first is shorter than, as long as or longer than the second.
    public static int Compare(TimeSpan t1, TimeSpan t2) { return t1.CompareTo(t2); }
    public int CompareTo(TimeSpan value) { return Ticks.CompareTo(value.Ticks); }
    public int CompareTo(object value) { return Runtime.Compare(this, value); }

    /// The comparisons.
    public override bool Equals(object obj) { return obj is TimeSpan && this == (TimeSpan)obj; }
    internal static bool op_Equality(TimeSpan t1, TimeSpan t2) { return t1.Ticks == t2.Ticks; }
    internal static bool op_Inequality(TimeSpan t1, TimeSpan t2) { return t1.Ticks != t2.Ticks; }
    internal static bool op_LessThan(TimeSpan t1, TimeSpan t2) { return t1.Ticks < t2.Ticks; }
    internal static bool op_GreaterThan(TimeSpan t1, TimeSpan t2) { return t1.Ticks > t2.Ticks; }
    internal static bool op_LessThanOrEqual(TimeSpan t1, TimeSpan t2) { return t1.Ticks <= t2.Ticks; }
    internal static bool op_GreaterThanOrEqual(TimeSpan t1, TimeSpan t2) { return t1.Ticks >= t2.Ticks; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return Ticks.GetHashCode(); }

    /// The time as text: 2.01:30:00, or in a format such as "hh':'mm".
    public override string ToString() { return ToString(""); }
    public extern string ToString(string format);
    public string ToString(string format, IFormatProvider provider) { return ToString(format); }

    internal override string Formatted(string format) { return ToString(format); }

    static void Check(bool fits) { if (!fits) Runtime.Fail("OverflowException", "the time is too long for a TimeSpan"); }

    // Gives ticks, or the least long for a text that it cannot read.
    static extern long Read(string s);
}
