/// A key of the keyboard.
public enum ConsoleKey
{
    /// Keys for editing and for moving about.
    Backspace = 8, Tab, Enter = 13, Pause = 19, Escape = 27, Spacebar = 32, PageUp, PageDown, End, Home,
    LeftArrow, UpArrow, RightArrow, DownArrow, Insert = 45, Delete,

    /// The digits.
    D0 = 48, D1, D2, D3, D4, D5, D6, D7, D8, D9,

    /// The letters.
    A = 65, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,

    /// The number pad, which a terminal reports as the ordinary keys.
    NumPad0 = 96, NumPad1, NumPad2, NumPad3, NumPad4, NumPad5, NumPad6, NumPad7, NumPad8, NumPad9,
    Multiply, Add, Separator, Subtract, Decimal, Divide,

    /// The function keys.
    F1 = 112, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12,

    /// The signs.
    Oem1 = 186, OemPlus, OemComma, OemMinus, OemPeriod, Oem2, Oem3, Oem4 = 219, Oem5, Oem6, Oem7
}
