/// Walks the entries of a Hashtable or a SortedList.
public abstract class IDictionaryEnumerator : IEnumerator
{
    internal IDictionaryEnumerator() { }

    /// The current entry, and its two parts.
    public DictionaryEntry Entry { get { return (DictionaryEntry)Current; } }
    public object Key { get { return Entry.Key; } }
    public object Value { get { return Entry.Value; } }
}
