/// Walks a collection, as foreach does. It stands in for .NET's interface, so no class can derive from it.
public abstract class IEnumerator
{
    internal IEnumerator() { }

    /// Steps to the next element; false if there is none. It is an error if the collection has changed.
    public abstract bool MoveNext();

    /// The element that MoveNext has stepped to.
    public abstract object Current { get; }

    /// Goes back to before the first element.
    public abstract void Reset();
}
