/// What Parse allows in a number. Combine the values with |.
public enum NumberStyles
{
    /// Digits alone.
    None = 0,

    /// One thing more each.
    AllowLeadingWhite = 1, AllowTrailingWhite = 2, AllowLeadingSign = 4, AllowTrailingSign = 8,
    AllowParentheses = 16, AllowDecimalPoint = 32, AllowThousands = 64, AllowExponent = 128,
    AllowCurrencySymbol = 256, AllowHexSpecifier = 512,

    /// The usual combinations.
    Integer = 7, Number = 111, Float = 167, Currency = 383, Any = 511, HexNumber = 515
}
