/// Any collection. It stands in for .NET's interface, so no class can derive from it.
public abstract class ICollection
{
    internal int count;
    // Counts the changes, so that an enumerator notices one.
    internal int version;

    internal ICollection() { }

    /// The number of elements.
    public virtual int Count { get { return count; } }

    /// Walks the elements.
    public virtual IEnumerator GetEnumerator() { return new Enumerator(this, this); }

    /// Stores the elements in the array, from index on.
    public void CopyTo(Array array, int index)
    {
        Runtime.CheckPart(index, Count, array.Length);
        foreach (object element in this) array.SetAt(index++, element);
    }

    // Positions grow from 0, perhaps with gaps. After the last comes -1.
    internal virtual int PositionAfter(int position) { return position + 1 < count ? position + 1 : -1; }
    internal abstract object ElementAt(int position);

    internal static object[] ElementsOf(ICollection collection)
    {
        Runtime.CheckNotNull(collection, "collection");
        object[] elements = new object[collection.Count];
        collection.CopyTo(elements, 0);
        return elements;
    }

    internal static object[] Room(int capacity)
    {
        Runtime.CheckRange("capacity", capacity, 0, int.MaxValue);
        return new object[capacity];
    }

    // A copy with at least so many elements, and at least twice as many as before.
    internal static object[] Grown(object[] items, int least)
    {
        int doubled = items.Length == 0 ? 4 : 2 * items.Length;
        object[] more = new object[doubled > least ? doubled : least];
        Array.CopyAlike(items, 0, more, 0, items.Length);
        return more;
    }
}
