/// Values stored under keys. It stands in for .NET's interface, so no class can derive from it.
public abstract class IDictionary : ICollection
{
    internal IDictionary() { }

    /// The value under a key, or null if there is none. Setting it adds the key if need be.
    public object this[object key]
    {
        get
        {
            int position = Find(key);
            return position < 0 ? null : ValueAt(position);
        }
        set { Store(key, value); }
    }

    /// Adds a key with its value. A key that is there already is an error.
    public void Add(object key, object value)
    {
        if (Find(key) >= 0) Runtime.Fail("ArgumentException", "the key " + Runtime.Quote(key.ToString()) + " is there already");
        Store(key, value);
    }

    /// Takes out a key with its value, if it is there.
    public void Remove(object key)
    {
        int position = Find(key);
        if (position >= 0) Erase(position);
    }

    /// Takes out everything.
    public abstract void Clear();

    /// Whether the key is there.
    public bool Contains(object key) { return Find(key) >= 0; }
    public bool ContainsKey(object key) { return Find(key) >= 0; }

    /// Whether any key has this value.
    public bool ContainsValue(object value)
    {
        foreach (object one in Values) if (Equals(one, value)) return true;
        return false;
    }

    /// The keys, and the values in the same order. Both follow later changes.
    public ICollection Keys { get { return new DictionaryView(this, true); } }
    public ICollection Values { get { return new DictionaryView(this, false); } }

    /// Walks the entries, each a DictionaryEntry.
    public new IDictionaryEnumerator GetEnumerator() { return new Enumerator(this, this); }

    internal override object ElementAt(int position) { return new DictionaryEntry(KeyAt(position), ValueAt(position)); }

    internal void AddAll(IDictionary entries)
    {
        Runtime.CheckNotNull(entries, "dictionary");
        foreach (DictionaryEntry entry in entries) Store(entry.Key, entry.Value);
    }

    // The position of a key; negative if it is not there.
    internal abstract int Find(object key);
    internal abstract object KeyAt(int position);
    internal abstract object ValueAt(int position);
    internal abstract void Store(object key, object value);
    internal abstract void Erase(int position);
}
