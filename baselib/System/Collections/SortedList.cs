/// A dictionary that keeps its keys in the order of Array.Sort.
public class SortedList : IDictionary
{
    readonly ArrayList keys = new ArrayList(), values = new ArrayList();

    /// A list that is empty, or holds the given entries.
    public SortedList() { }
    public SortedList(IDictionary entries) { AddAll(entries); }

    /// The key or the value at an index; the first is number 0.
    public object GetKey(int index) { return keys[index]; }
    public object GetByIndex(int index) { return values[index]; }

    /// Replaces the value at an index.
    public void SetByIndex(int index, object value) { values[index] = value; version++; }

    /// The index of the key, or of the first such value; -1 if there is none.
    public int IndexOfKey(object key) { return Math.Max(Find(key), -1); }
    public int IndexOfValue(object value) { return values.IndexOf(value); }

    /// Takes out the entry at an index, or everything.
    public void RemoveAt(int index) { keys.RemoveAt(index); values.RemoveAt(index); count--; version++; }
    public override void Clear() { keys.Clear(); values.Clear(); count = 0; version++; }

    /// A new list of the same entries.
    public object Clone() { return new SortedList(this); }

    internal override int Find(object key) { Runtime.CheckNotNull(key, "key"); return keys.BinarySearch(key); }
    internal override object KeyAt(int position) { return keys[position]; }
    internal override object ValueAt(int position) { return values[position]; }
    internal override void Erase(int position) { RemoveAt(position); }

    internal override void Store(object key, object value)
    {
        int index = Find(key);
        if (index < 0)
        {
            keys.Insert(index = ~index, key);
            values.Insert(index, null);
            count++;
        }
        SetByIndex(index, value);
    }
}
