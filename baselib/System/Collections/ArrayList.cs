/// A list of objects that grows as needed.
public class ArrayList : ICollection
{
    object[] items;

    /// A list that is empty, with room for capacity elements, or holds the given ones.
    public ArrayList() { items = new object[0]; }
    public ArrayList(int capacity) { items = Room(capacity); }
    public ArrayList(ICollection elements) { items = ElementsOf(elements); count = items.Length; }
    public ArrayList(Array elements) : this(new ArrayView(elements)) { }

    /// A list that holds value count times.
    public static ArrayList Repeat(object value, int count)
    {
        object[] elements = Room(count);
        Array.Fill(elements, value);
        return new ArrayList(elements);
    }

    /// How many elements fit before the list has to grow. TrimToSize makes it equal to Count.
    public int Capacity
    {
        get { return items.Length; }
        set { Runtime.CheckRange("capacity", value, count, int.MaxValue); Array.Resize(ref items, value); }
    }
    public void TrimToSize() { Capacity = count; }

    /// The element at an index; the first is number 0.
    public object this[int index]
    {
        get { CheckIndex(index); return items[index]; }
        set { CheckIndex(index); items[index] = value; version++; }
    }

    /// Adds value at the end, and gives its index.
    public int Add(object value)
    {
        if (count == items.Length) items = Grown(items, 0);
        items[count] = value;
        version++;
        return count++;
    }

    /// Adds all the elements at the end.
    public void AddRange(ICollection elements) { InsertRange(count, elements); }
    public void AddRange(Array elements) { InsertRange(count, elements); }

    /// Puts in value, or all the elements, before index.
    public void Insert(int index, object value) { OpenGap(index, 1); items[index] = value; }
    public void InsertRange(int index, Array elements) { InsertRange(index, new ArrayView(elements)); }
    public void InsertRange(int index, ICollection elements)
    {
        object[] added = ElementsOf(elements);
        OpenGap(index, added.Length);
        added.CopyTo(items, index);
    }

    /// Takes out the first element that equals value, if there is one.
    public void Remove(object value)
    {
        int index = IndexOf(value);
        if (index >= 0) RemoveAt(index);
    }

    /// Takes out the element at index, so many from there on, or all.
    public void RemoveAt(int index) { CheckIndex(index); RemoveRange(index, 1); }
    public void RemoveRange(int index, int count)
    {
        Runtime.CheckPart(index, count, this.count);
        this.count -= count;
        Array.CopyAlike(items, index + count, items, index, this.count - index);
        Array.Clear(items, this.count, count);
        version++;
    }
    public void Clear() { RemoveRange(0, count); }

    /// Whether an element equals value.
    public bool Contains(object value) { return IndexOf(value) >= 0; }

    /// The index of the first or the last element that equals value, or -1.
    public int IndexOf(object value) { return Array.IndexOf(items, value, 0, count); }
    public int IndexOf(object value, int startIndex) { return IndexOf(value, startIndex, count - startIndex); }
    public int IndexOf(object value, int startIndex, int count)
    {
        Runtime.CheckPart(startIndex, count, this.count);
        return Array.IndexOf(items, value, startIndex, count);
    }
    public int LastIndexOf(object value) { return Array.LastIndexOf(items, value, count - 1); }

    /// As the methods of Array do.
    public void Sort() { Array.Sort(items, 0, count); version++; }
    public int BinarySearch(object value) { return Array.BinarySearch(items, 0, count, value); }
    public void Reverse() { Reverse(0, count); }
    public void Reverse(int index, int count)
    {
        Runtime.CheckPart(index, count, this.count);
        Array.Reverse(items, index, count);
        version++;
    }

    /// A new list of all the elements, or of count from index on.
    public object Clone() { return new ArrayList(this); }
    public ArrayList GetRange(int index, int count)
    {
        Runtime.CheckPart(index, count, this.count);
        ArrayList part = new ArrayList(count);
        Array.CopyAlike(items, index, part.items, 0, part.count = count);
        return part;
    }

    /// The elements in a new array, or in the start of this one.
    public object[] ToArray() { return GetRange(0, count).items; }
    public void CopyTo(Array array) { CopyTo(array, 0); }

    internal override object ElementAt(int position) { return items[position]; }

    void CheckIndex(int index) { if (index < 0 || index >= count) Runtime.FailIndex("ArgumentOutOfRangeException", index, count); }

    void OpenGap(int index, int length)
    {
        Runtime.CheckPart(index, 0, count);
        if (length > items.Length - count) items = Grown(items, count + length);
        Array.CopyAlike(items, index, items, index + length, count - index);
        count += length;
        version++;
    }
}
