/// What the parsing of a date allows.
public enum DateTimeStyles
{
    /// Nothing beyond the format.
    None
}
