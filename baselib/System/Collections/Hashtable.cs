/// A dictionary that finds keys by GetHashCode and Equals, and keeps them in no particular order.
public class Hashtable : IDictionary
{
    // The table is open, with double hashing and .NET's sizes, so that integer keys are walked in .NET's order.
    const int StepFactor = 101;
    const float Load = 0.72f;

    // The sign bit of a hash says that a search has to go on past this slot, even once it is empty.
    const int Passed = int.MinValue;

    object[] keys, values;
    int[] hashes;
    int passedCount, fullCount;

    /// A table that is empty, with room for capacity keys, or holds the given entries.
    public Hashtable() { Allocate(3); }
    public Hashtable(int capacity)
    {
        Runtime.CheckRange("capacity", capacity, 0, 1 << 30);
        Allocate(SizeFrom((int)(capacity / Load)));
    }
    public Hashtable(IDictionary entries) : this(entries == null ? 0 : entries.count) { AddAll(entries); }

    /// Takes out everything.
    public override void Clear() { Allocate(keys.Length); count = 0; version++; }

    /// A new table of the same entries.
    public object Clone() { return new Hashtable(this); }

    internal override int Find(object key) { return Find(key, HashOf(key)); }
    internal override object KeyAt(int position) { return keys[keys.Length - 1 - position]; }
    internal override object ValueAt(int position) { return values[keys.Length - 1 - position]; }

    internal override int PositionAfter(int position)
    {
        while (++position < keys.Length) if (keys[keys.Length - 1 - position] != null) return position;
        return -1;
    }

    internal override void Store(object key, object value)
    {
        if (count >= fullCount) Rehash(SizeFrom(2 * keys.Length));
        else if (passedCount > fullCount && count > 100) Rehash(keys.Length);
        int hash = HashOf(key), position = Find(key, hash);
        version++;
        if (position >= 0) values[keys.Length - 1 - position] = value;
        else { Place(key, value, hash); count++; }
    }

    internal override void Erase(int position)
    {
        int slot = keys.Length - 1 - position;
        keys[slot] = values[slot] = null;
        hashes[slot] &= Passed;
        count--;
        version++;
    }

    static int HashOf(object key)
    {
        if (key == null) Runtime.Fail("ArgumentNullException", "the key is null, and must not be");
        return key.GetHashCode() & ~Passed;
    }

    // Positions count the slots from the last one.
    int Find(object key, int hash)
    {
        int size = keys.Length, slot = hash % size;
        for (int tried = 0; tried < size; tried++)
        {
            object found = keys[slot];
            if (found != null && (hashes[slot] & ~Passed) == hash && (found == key || found.Equals(key))) return size - 1 - slot;
            if (hashes[slot] >= 0) break;
            slot = NextSlot(slot, hash);
        }
        return -1;
    }

    void Place(object key, object value, int hash)
    {
        int slot = hash % keys.Length;
        for (; keys[slot] != null; slot = NextSlot(slot, hash))
        {
            if (hashes[slot] >= 0) passedCount++;
            hashes[slot] |= Passed;
        }
        keys[slot] = key;
        values[slot] = value;
        hashes[slot] |= hash;
    }

    int NextSlot(int slot, int hash)
    {
        long next = slot + 1 + ((long)hash * StepFactor & 0xFFFFFFFF) % (keys.Length - 1);
        return (int)(next < keys.Length ? next : next - keys.Length);
    }

    void Rehash(int size)
    {
        object[] oldKeys = keys, oldValues = values;
        int[] oldHashes = hashes;
        Allocate(size);
        for (int i = 0; i < oldKeys.Length; i++)
            if (oldKeys[i] != null) Place(oldKeys[i], oldValues[i], oldHashes[i] & ~Passed);
    }

    void Allocate(int size)
    {
        keys = new object[size];
        values = new object[size];
        hashes = new int[size];
        passedCount = 0;
        fullCount = (int)(Load * size);
    }

    // A prime, so that every step visits every slot.
    static int SizeFrom(int least)
    {
        int[] usual = {
            3, 7, 11, 17, 23, 29, 37, 47, 59, 71, 89, 107, 131, 163, 197, 239, 293, 353, 431, 521, 631, 761, 919,
            1103, 1327, 1597, 1931, 2333, 2801, 3371, 4049, 4861, 5839, 7013, 8419
        };
        foreach (int size in usual) if (size >= least) return size;
        for (int size = least | 1; ; size += 2)
        {
            int divisor = 3;
            while (divisor <= size / divisor && size % divisor != 0) divisor += 2;
            if (size % divisor != 0 && (size - 1) % StepFactor != 0) return size;
        }
    }
}
