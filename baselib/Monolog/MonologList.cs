/// A Monolog list of strings, lists or options.
internal sealed class MonologList : MonologSequence
{
    MonologValue[] items;

    MonologList(int room) { items = new MonologValue[room]; }

    public static MonologList Zero() { return new MonologList(0); }

    public MonologValue Get(long index) { return items[Position(index)]; }

    public void Append(MonologValue value)
    {
        MakeRoom(count + 1);
        items[count++] = value;
    }

    public void Remove(long removed) { Resize(Without(removed), null); }

    /// New elements are copies of zero.
    public void Resize(long size, MonologValue zero)
    {
        int length = Checked(size);
        MakeRoom(length);
        while (count < length) Append(zero.Copy());
        while (count > length) items[--count] = null;
    }

    void MakeRoom(int length)
    {
        if (length <= items.Length) return;
        MonologValue[] old = items;
        items = new MonologValue[Grown(old.Length, length)];
        Array.Copy(old, 0, items, 0, count);
    }

    public MonologList Assign(MonologList source)
    {
        items = source.items;
        count = source.count;
        return this;
    }

    public override MonologValue Copy()
    {
        MonologList copy = new MonologList(count);
        for (int i = 0; i < count; i++) copy.Append(items[i].Copy());
        return copy;
    }
}
