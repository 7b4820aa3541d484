/// A Monolog list of ints.
internal sealed class MonologIntegers : MonologSequence
{
    long[] items;

    MonologIntegers(int room) { items = new long[room]; }

    public static MonologIntegers Zero() { return new MonologIntegers(0); }

    public long[] Storage() { return items; }
    public long Get(long index) { return items[Position(index)]; }
    public long Set(long index, long value) { return items[Position(index)] = value; }
    public long Increase(long index, long step) { return items[Position(index)] += step; }

    public void Append(long value)
    {
        if (count == items.Length) MakeRoom(count + 1);
        items[count++] = value;
    }

    public void Remove(long removed) { count = Without(removed); }

    public void Resize(long size, long zero)
    {
        int length = Checked(size);
        if (length > items.Length) MakeRoom(length);
        for (int i = count; i < length; i++) items[i] = zero;
        count = length;
    }

    void MakeRoom(int length)
    {
        long[] larger = new long[Grown(items.Length, length)];
        Array.Copy(items, 0, larger, 0, count);
        items = larger;
    }

    public MonologIntegers Assign(MonologIntegers source)
    {
        items = source.items;
        count = source.count;
        return this;
    }

    public override MonologValue Copy()
    {
        MonologIntegers copy = new MonologIntegers(count);
        Array.Copy(items, 0, copy.items, 0, count);
        copy.count = count;
        return copy;
    }
}
