/// A day of the week.
public enum DayOfWeek
{
    /// Numbered from 0.
    Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday
}
