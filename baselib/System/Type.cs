/// A type, as GetType gives it. There is one such object for each type, so == compares them.
public sealed class Type
{
    static Type[] known;
    readonly string fullName;
    readonly bool isEnum;

    Type(object instance) { fullName = TypeName(instance); isEnum = instance is Enum; }

    /// The name alone, such as "Int32".
    public string Name { get { return fullName.Substring(fullName.LastIndexOf('.') + 1); } }

    /// The name with its namespace, such as "System.Int32".
    public string FullName { get { return fullName; } }
    public override string ToString() { return fullName; }

    /// The namespace, or null if there is none.
    public string Namespace { get { return fullName.Contains('.') ? fullName.Remove(fullName.LastIndexOf('.')) : null; } }

    /// Whether the type is an array, or an enum.
    public bool IsArray { get { return fullName.EndsWith(']'); } }
    public bool IsEnum { get { return isEnum; } }

    internal static Type Of(object instance)
    {
        int number = TypeNumber(instance);
        if (known == null || number >= known.Length)
        {
            Type[] more = new Type[2 * number + 1];
            if (known != null) known.CopyTo(more, 0);
            known = more;
        }
        if (known[number] == null) known[number] = new Type(instance);
        return known[number];
    }
}
