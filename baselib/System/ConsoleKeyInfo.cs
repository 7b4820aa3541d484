/// A key that was pressed. Without a keyboard it is the next character of the input, taken only once the
/// program looks at it, so a pause for "any key" leaves the input alone.
public sealed class ConsoleKeyInfo
{
    internal const int NotReadYet = -1;

    // The modifiers, the key and the character, in 8, 8 and 16 bits.
    int packed;

    /// No key at all.
    public ConsoleKeyInfo() { }

    internal ConsoleKeyInfo(int packed) { this.packed = packed; }

    /// The character that the key types, or '\0' if it types none.
    public char KeyChar { get { return (char)Packed; } }

    /// The key itself.
    public ConsoleKey Key { get { return (ConsoleKey)(Packed >> 16 & 0xFF); } }

    /// The keys that were held down with it.
    public ConsoleModifiers Modifiers { get { return (ConsoleModifiers)(Packed >> 24); } }

    int Packed { get { return packed == NotReadYet ? packed = Keyboard.ReadFromInput() : packed; } }
}
