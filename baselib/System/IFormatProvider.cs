/// A culture, as formatting and parsing take it. Only the invariant one exists.
public abstract class IFormatProvider
{
    internal IFormatProvider() { }
}
