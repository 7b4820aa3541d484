/// The base of every enum.
public abstract class Enum
{
    /// Whether obj is of the same enum and has the same value.
    public override bool Equals(object obj)
    {
        return obj != null && HaveSameType(this, obj) && Value == (int)obj;
    }

    /// The numeric value.
    public override int GetHashCode() { return Value; }

    /// The name of the member with this value, or else the number.
    public override string ToString()
    {
        string name = NameOf(this, Value);
        return name != null ? name : Value.ToString();
    }

    internal int Value { get { return (int)(object)this; } }

    static extern string NameOf(Enum boxed, int value);
}
