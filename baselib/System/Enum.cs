/// The base of every enum.
public abstract class Enum
{
    /// Whether obj is of the same enum and has the same value.
    public override bool Equals(object obj)
    {
        return obj != null && TypeNumber(this) == TypeNumber(obj) && Value == (int)obj;
    }

    /// The numeric value.
    public override int GetHashCode() { return Value; }

    /// The name of the member with this value, or else the number.
    public override string ToString()
    {
        string name = NameOf(this, Value);
        return name != null ? name : Value.ToString();
    }

    /// The value in a format: "G" for the name, "D" for the number, "X" for it in hexadecimal.
    public string ToString(string format)
    {
        string letter = format == null ? "" : format.ToUpper();
        if (letter == "D") return Value.ToString();
        if (letter == "X") return Value.ToString("X8");
        if (letter != "" && letter != "G" && letter != "F")
            Runtime.Fail("FormatException", Runtime.Quote(format) + " is not a format of enums, which have G, D, X and F");
        return ToString();
    }

    /// Negative, zero or positive as this is less than, equal to or more than target.
    public int CompareTo(object target) { return Runtime.Compare(this, target); }

    /// Whether every bit of flag is set in this value.
    public bool HasFlag(Enum flag) { return (Value & flag.Value) == flag.Value; }

    internal override string Formatted(string format) { return ToString(format); }

    int Value { get { return (int)(object)this; } }

    static extern string NameOf(Enum boxed, int value);
}
