/// The keys that can be held down with another.
public enum ConsoleModifiers
{
    /// One bit each; test them with &.
    Alt = 1, Shift = 2, Control = 4
}
