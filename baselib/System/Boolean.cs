/// bool: true or false.
public sealed class Boolean
{
    /// The texts "True" and "False".
    public const string TrueString = "True", FalseString = "False";

    /// The value that the text names, in any letter case. Other text is an error.
    public static bool Parse(string value)
    {
        bool result;
        if (!TryParse(value, out result)) Runtime.FailToParse(value, "bool, which is true or false");
        return result;
    }

    /// As Parse, but tells whether it worked; if not, result is false.
    public static bool TryParse(string value, out bool result)
    {
        string word = value == null ? null : value.Trim().ToLower();
        result = word == "true";
        return result || word == "false";
    }

    /// Negative, zero or positive as this is less than, equal to or more than value; false is the lesser.
    public int CompareTo(bool value) { return this == value ? 0 : this ? 1 : -1; }
    public int CompareTo(object value) { return Runtime.Compare(this, value); }

    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is bool && Equals((bool)obj); }
    public bool Equals(bool obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this ? 1 : 0; }

    /// The value as text.
    public override string ToString() { return this ? "True" : "False"; }
}
