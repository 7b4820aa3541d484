/// What Monolog's two kinds of list have in common: a length, which may be less than their storage's.
internal abstract class MonologSequence : MonologValue
{
    protected int count;

    public long Length() { return count; }

    public int Position(long index)
    {
        if (index < 0 || index >= count) RefuseIndex(index, count);
        return (int)index;
    }

    /// The length that is left when so many elements are removed.
    protected int Without(long removed) { return removed >= count ? 0 : count - Checked(removed); }

    /// The room to make for this length, when there is too little.
    protected static int Grown(int room, int length)
    {
        return room >= int.MaxValue / 4 || length > 2 * room + 4 ? length : 2 * room + 4;
    }
}
