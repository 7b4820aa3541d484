/// A key with its value, as foreach finds them in a Hashtable or a SortedList.
public sealed class DictionaryEntry
{
    /// An entry of these two.
    public DictionaryEntry(object key, object value) { Key = key; Value = value; }

    /// The two parts.
    public object Key { get; set; }
    public object Value { get; set; }
}
