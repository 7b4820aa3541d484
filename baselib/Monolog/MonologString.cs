/// A Monolog string: bytes that can be changed one by one.
internal sealed class MonologString : MonologValue
{
    byte[] bytes;

    public MonologString(byte[] bytes) { this.bytes = bytes; }

    public static MonologString Zero() { return new MonologString(new byte[0]); }
    public static MonologString Of(string text) { return new MonologString(text.ToUtf8()); }
    public static MonologString OfNumber(long number) { return Of(long.Text(number)); }

    public long Length() { return bytes.Length; }
    public byte[] Storage() { return bytes; }

    public int Position(long index)
    {
        if (index < 0 || index >= bytes.Length) RefuseIndex(index, bytes.Length);
        return (int)index;
    }

    public long Get(long index) { return bytes[Position(index)]; }
    public long Set(long index, long value) { return bytes[Position(index)] = (byte)value; }
    public long Increase(long index, long step) { return Set(index, Get(index) + step); }

    public MonologString Assign(MonologString source)
    {
        bytes = source.bytes;
        return this;
    }

    public MonologString Join(MonologString right)
    {
        byte[] joined = new byte[Checked(Length() + right.Length())];
        Array.Copy(bytes, 0, joined, 0, bytes.Length);
        Array.Copy(right.bytes, 0, joined, bytes.Length, right.bytes.Length);
        return new MonologString(joined);
    }

    public override MonologValue Copy()
    {
        byte[] copy = new byte[bytes.Length];
        Array.Copy(bytes, 0, copy, 0, bytes.Length);
        return new MonologString(copy);
    }

    public override bool IsSame(MonologValue other)
    {
        byte[] others = ((MonologString)other).bytes;
        if (bytes.Length != others.Length) return false;
        for (int i = 0; i < others.Length; i++)
            if (bytes[i] != others[i]) return false;
        return true;
    }
}
