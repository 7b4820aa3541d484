/// A Monolog value that is not an int. It belongs to one place, and an assignment replaces its contents.
internal abstract class MonologValue
{
    /// The same value at every depth, sharing nothing with this one.
    public abstract MonologValue Copy();

    /// Whether other, which is of the same type, has the same contents. Lists are never compared.
    public virtual bool IsSame(MonologValue other) { return false; }

    protected static void RefuseIndex(long index, int length)
    {
        Runtime.Fail("IndexOutOfRangeException", "the index is " + long.Text(index) + ", but the length is " + long.Text(length));
    }

    /// A count or a size that a program gave.
    protected static int Checked(long count)
    {
        if (count < 0) Runtime.Fail("ArgumentOutOfRangeException", "a count cannot be negative, but this one is " + long.Text(count));
        if (count > int.MaxValue) Runtime.Fail("OutOfMemoryException", "no list or string can have " + long.Text(count) + " elements");
        return (int)count;
    }
}
