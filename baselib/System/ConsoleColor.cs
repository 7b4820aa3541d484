/// A colour of the terminal.
public enum ConsoleColor
{
    /// The dark colours.
    Black, DarkBlue, DarkGreen, DarkCyan, DarkRed, DarkMagenta, DarkYellow, Gray,

    /// The bright colours.
    DarkGray, Blue, Green, Cyan, Red, Magenta, Yellow, White
}
