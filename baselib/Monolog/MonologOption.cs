/// A Monolog option. Its content is number for an int?, and value for any other.
internal sealed class MonologOption : MonologValue
{
    bool isFull;
    long number;
    MonologValue value;

    MonologOption(bool isFull, long number, MonologValue value)
    {
        this.isFull = isFull;
        this.number = number;
        this.value = value;
    }

    public static MonologOption Zero() { return new MonologOption(false, 0, null); }
    public static MonologOption OfNumber(long number) { return new MonologOption(true, number, null); }
    public static MonologOption Of(MonologValue value) { return new MonologOption(true, 0, value); }

    public bool IsNil() { return !isFull; }

    MonologOption Full()
    {
        if (!isFull) Runtime.Fail("NullReferenceException", "'*' needs a content, but the option is nil");
        return this;
    }

    public MonologValue Content() { return Full().value; }
    public long Get() { return Full().number; }
    public long Set(long content) { return Full().number = content; }
    public long Increase(long step) { return Full().number += step; }

    public MonologOption Assign(MonologOption source)
    {
        isFull = source.isFull;
        number = source.number;
        value = source.value;
        return this;
    }

    public override MonologValue Copy() { return new MonologOption(isFull, number, value == null ? null : value.Copy()); }

    public override bool IsSame(MonologValue other)
    {
        MonologOption that = (MonologOption)other;
        return isFull == that.isFull && number == that.number && (value == null || value.IsSame(that.value));
    }
}
