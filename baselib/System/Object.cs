/// The base of every type.
public class Object
{
    /// Whether this and obj are the same object. A class may override it to compare contents.
    public virtual bool Equals(object obj) { return this == obj; }

    /// A number that is the same for objects that are equal.
    public virtual int GetHashCode() { return IdentityHash(this); }

    /// The object as text: its type's name, unless a class overrides this.
    public virtual string ToString() { return TypeName(this); }

    /// The type that the object was created with.
    public Type GetType() { return Type.Of(this); }

    /// A new object of the same type, with the same values in its fields.
    protected extern object MemberwiseClone();

    /// Whether both are null, both are the same object, or objA.Equals(objB).
    public static bool Equals(object objA, object objB)
    {
        return objA == objB || (objA != null && objB != null && objA.Equals(objB));
    }

    /// Whether both are null or both are the same object.
    public static bool ReferenceEquals(object objA, object objB) { return objA == objB; }

    /// The thesis's spelling of ReferenceEquals.
    public static bool ReferencesEquals(object objA, object objB) { return objA == objB; }

    // Stands in for IFormattable: most types ignore the format of an item.
    internal virtual string Formatted(string format) { return ToString(); }

    internal static extern int TypeNumber(object obj);
    internal static extern string TypeName(object obj);
    static extern int IdentityHash(object obj);
}
