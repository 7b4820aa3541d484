/// A date and a time of day, in the years 1 to 9999.
public sealed class DateTime : long
{
    const long LastTick = 3155378975999999999;

    /// The moment with these parts, or that many ticks of 100 ns after the start of year 1.
    internal static DateTime New(int year, int month, int day)
    {
        long ticks = StartOfDay(year, month, day);
        if (ticks < 0) Runtime.Fail("ArgumentOutOfRangeException", "there is no date with year " + year + ", month " + month + " and day " + day);
        return (DateTime)ticks;
    }
    internal static DateTime New(int year, int month, int day, int hour, int minute, int second) { return New(year, month, day, hour, minute, second, 0); }
    internal static DateTime New(int year, int month, int day, int hour, int minute, int second, int millisecond)
    {
        Runtime.CheckRange("hour", hour, 0, 23);
        Runtime.CheckRange("minute", minute, 0, 59);
        Runtime.CheckRange("second", second, 0, 59);
        Runtime.CheckRange("millisecond", millisecond, 0, 999);
        return New(year, month, day) + new TimeSpan(0, hour, minute, second, millisecond);
    }
    internal static DateTime New(long ticks)
    {
        if (ticks < 0 || ticks > LastTick) Runtime.Fail("ArgumentOutOfRangeException", "the date is outside the years 1 to 9999");
        return (DateTime)ticks;
    }

    /// The first and the last moment.
    public static DateTime MinValue { get { return (DateTime)0L; } }
    public static DateTime MaxValue { get { return (DateTime)LastTick; } }

    /// The present: in local time, in universal time, and the start of the local day.
    public static DateTime Now { get { return New(Clock.Now + Clock.LocalOffset); } }
    public static DateTime UtcNow { get { return New(Clock.Now); } }
    public static DateTime Today { get { return Now.Date; } }

    /// One part of the moment.
    public extern int Year { get; }
    public extern int Month { get; }
    public extern int Day { get; }
    public int Hour { get { return TimeOfDay.Hours; } }
    public int Minute { get { return TimeOfDay.Minutes; } }
    public int Second { get { return TimeOfDay.Seconds; } }
    public int Millisecond { get { return TimeOfDay.Milliseconds; } }
    public DayOfWeek DayOfWeek { get { return (DayOfWeek)((Ticks / TimeSpan.TicksPerDay + 1) % 7); } }
    public extern int DayOfYear { get; }

    /// The start of the day, and the time since then.
    public DateTime Date { get { return this - TimeOfDay; } }
    public TimeSpan TimeOfDay { get { return new TimeSpan(Ticks % TimeSpan.TicksPerDay); } }

    /// The ticks of 100 ns since the start of year 1.
    public long Ticks { get { return (long)this; } }

    /// The moment that much later. Where the new month is too short, its last day is taken.
    public DateTime Add(TimeSpan value) { return AddTicks(value.Ticks); }
    public DateTime AddYears(int value) { return AddMonths(12L * value); }
    public DateTime AddMonths(int months) { return AddMonths((long)months); }
    public DateTime AddDays(double value) { return Add(TimeSpan.FromDays(value)); }
    public DateTime AddHours(double value) { return Add(TimeSpan.FromHours(value)); }
    public DateTime AddMinutes(double value) { return Add(TimeSpan.FromMinutes(value)); }
    public DateTime AddSeconds(double value) { return Add(TimeSpan.FromSeconds(value)); }
    public DateTime AddMilliseconds(double value) { return Add(TimeSpan.FromMilliseconds(value)); }
    public DateTime AddTicks(long value) { return New(Ticks + value); }
    internal static DateTime op_Addition(DateTime d, TimeSpan t) { return d.Add(t); }

    /// The moment that much earlier, or the time between two moments.
    public DateTime Subtract(TimeSpan value) { return New(Ticks - value.Ticks); }
    public TimeSpan Subtract(DateTime value) { return new TimeSpan(Ticks - value.Ticks); }
    internal static DateTime op_Subtraction(DateTime d, TimeSpan t) { return d.Subtract(t); }
    internal static TimeSpan op_Subtraction(DateTime d1, DateTime d2) { return d1.Subtract(d2); }

    /// Whether the year has a 29 February.
    public static bool IsLeapYear(int year) { return DaysInMonth(year, 2) == 29; }

    /// The length of that month.
    public static int DaysInMonth(int year, int month)
    {
        Runtime.CheckRange("year", year, 1, 9999);
        Runtime.CheckRange("month", month, 1, 12);
        int days = 31;
        while (StartOfDay(year, month, days) < 0) days--;
        return days;
    }

    /// The moment that s spells, such as "12/31/2006 23:59", "2006-12-31" or "31 Dec 2006". Other text is an error.
    public static DateTime Parse(string s)
    {
        DateTime result;
        if (!TryParse(s, out result)) Runtime.FailToParse(s, "date, such as 12/31/2006 or 2006-12-31");
        return result;
    }
    public static DateTime Parse(string s, IFormatProvider provider) { return Parse(s); }

    /// The moment that s spells in exactly that format, such as "d.M.yyyy". Other text is an error.
    public static DateTime ParseExact(string s, string format, IFormatProvider provider)
    {
        DateTime result;
        if (!TryParseExact(s, format, provider, 0, out result)) Runtime.FailToParse(s, "date in the format " + Runtime.Quote(format));
        return result;
    }
    public static DateTime ParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style) { return ParseExact(s, format, provider); }

    /// As Parse and ParseExact, but they tell whether it worked; if not, result is MinValue.
    public static bool TryParse(string s, out DateTime result) { return Accept(Read(s, Today), out result); }
    public static bool TryParse(string s, IFormatProvider provider, DateTimeStyles style, out DateTime result) { return TryParse(s, out result); }
    public static bool TryParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style, out DateTime result)
    {
        return Accept(ReadExactly(s, format, Today), out result);
    }

    /// Negative, zero or positive as the first is before, at or after the second.
    public static int Compare(DateTime t1, DateTime t2) { return t1.CompareTo(t2); }
    public int CompareTo(DateTime value) { return Ticks.CompareTo(value.Ticks); }
    public int CompareTo(object value) { return Runtime.Compare(this, value); }

    /// The comparisons; the earlier moment is the lesser.
    public override bool Equals(object obj) { return obj is DateTime && this == (DateTime)obj; }
    internal static bool op_Equality(DateTime d1, DateTime d2) { return d1.Ticks == d2.Ticks; }
    internal static bool op_Inequality(DateTime d1, DateTime d2) { return d1.Ticks != d2.Ticks; }
    internal static bool op_LessThan(DateTime d1, DateTime d2) { return d1.Ticks < d2.Ticks; }
    internal static bool op_GreaterThan(DateTime d1, DateTime d2) { return d1.Ticks > d2.Ticks; }
    internal static bool op_LessThanOrEqual(DateTime d1, DateTime d2) { return d1.Ticks <= d2.Ticks; }
    internal static bool op_GreaterThanOrEqual(DateTime d1, DateTime d2) { return d1.Ticks >= d2.Ticks; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return Ticks.GetHashCode(); }

    /// The moment as text: 12/31/2006 23:59:00, or in a format such as "dd.MM.yyyy HH:mm".
    public override string ToString() { return ToString(""); }
    public extern string ToString(string format);
    public string ToString(IFormatProvider provider) { return ToString(); }
    public string ToString(string format, IFormatProvider provider) { return ToString(format); }
    public string ToShortDateString() { return ToString("d"); }
    public string ToLongDateString() { return ToString("D"); }
    public string ToShortTimeString() { return ToString("t"); }
    public string ToLongTimeString() { return ToString("T"); }

    internal override string Formatted(string format) { return ToString(format); }

    DateTime AddMonths(long months)
    {
        long total = 12 * Year + Month - 1 + months;
        int year = (int)(total / 12), month = (int)(total % 12) + 1, last = DaysInMonth(year, month);
        return New(year, month, Day < last ? Day : last) + TimeOfDay;
    }

    static bool Accept(long ticks, out DateTime result)
    {
        result = (DateTime)(ticks < 0 ? 0 : ticks);
        return ticks >= 0;
    }

    // These give ticks, which are negative if there is no such date.
    static extern long StartOfDay(int year, int month, int day);
    static extern long Read(string s, DateTime today);
    static extern long ReadExactly(string s, string format, DateTime today);
}
