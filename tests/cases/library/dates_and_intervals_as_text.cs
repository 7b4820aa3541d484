// The standard formats, parsing, and TimeSpan.
using System.Globalization;

class Program {
    static void Main() {
        DateTime moment = new DateTime(2004, 2, 9, 0, 5, 9, 120), date;
        foreach (char letter in "dDfFgGmorsutTy") Console.WriteLine(letter + " " + moment.ToString(letter.ToString()));
        Console.WriteLine(moment.ToString("h:m:s t, yyy 'y'\\y %d ss.fff ss.FFFF") + " " + moment.Date.ToString("ss.FFF"));
        foreach (string text in new string[] { "2006-12-31", "12/31/2006 23:59", "31.12.2006", "1.2.2006", "31 Dec 2006", "March 5, 2001 3:04:05 PM",
                "2006-02-30", "2006-01-02T03:04:05.5", "Monday, 09 February 2004", "1/2/29", "1/2/30", "2006/5/1 12:00 am", "5", "", "soon", "1/1/2000 24:00" })
            Console.WriteLine("{0,-26}{1} {2:o}", text, DateTime.TryParse(text, out date), date);
        foreach (string text in new string[] { "1.2.2006", "01.02.2006", "29.02.2006", "01.02.06", "01.02.2006 " })
            foreach (string format in new string[] { "d.M.yyyy", "dd.MM.yyyy" })
                Console.Write(DateTime.TryParseExact(text, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out date) ? date.DayOfYear + " " : "- ");
        Console.WriteLine(DateTime.ParseExact("20061231 1159PM", "yyyyMMdd hhmmtt", null) + " " + DateTime.Parse("7:30").TimeOfDay);
        Console.WriteLine(DateTime.MinValue + " " + DateTime.MaxValue + " " + new DateTime().Ticks + " " + moment.Ticks + " " + Convert.ToDateTime("2000-01-01").DayOfWeek);
        TimeSpan span = new TimeSpan(1, 2, 3, 4, 50);
        Console.WriteLine("{0} {0:g} {0:G} {1} {2:g} {0:hh\\:mm\\:ss\\.ff} {0:%d}", span, -span, TimeSpan.FromMinutes(90.5));
        Console.WriteLine("{0} {1} {2} {3} {4}", span.TotalHours, (-span).Minutes, span - TimeSpan.FromDays(2), (-span).Duration() == span, TimeSpan.FromSeconds(1.23456));
        foreach (string text in new string[] { "1:30", "1:30:15.5", "-2.01:30:00", "3", "1:60", "1:2:3:4", "x", "", "1." })
            Console.WriteLine("{0,-12}{1} {2}", text, TimeSpan.TryParse(text, out span), span);
    }
}
