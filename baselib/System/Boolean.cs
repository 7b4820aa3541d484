/// bool: true or false.
public sealed class Boolean
{
    /// Whether obj is of this type and has the same value.
    public override bool Equals(object obj) { return obj is bool && Equals((bool)obj); }
    public bool Equals(bool obj) { return this == obj; }

    /// A number that is the same for equal values.
    public override int GetHashCode() { return this ? 1 : 0; }

    /// The value as text.
    public override string ToString() { return this ? "True" : "False"; }
}
