/// Text that changes in place. The methods that change it give the builder back, so calls can be chained.
public sealed class StringBuilder
{
    char[] chars;
    int length;

    /// A builder that is empty or holds value, with room for capacity characters.
    public StringBuilder() : this(16) { }
    public StringBuilder(int capacity)
    {
        Runtime.CheckRange("capacity", capacity, 0, int.MaxValue);
        chars = new char[capacity == 0 ? 16 : capacity];
    }
    public StringBuilder(string value) : this(value, 16) { }
    public StringBuilder(string value, int capacity) : this(capacity) { Append(value); }

    /// The number of characters. Setting it cuts the text, or adds '\0' to it.
    public int Length
    {
        get { return length; }
        set
        {
            Runtime.CheckRange("length", value, 0, int.MaxValue);
            if (value > length) Append('\0', value - length);
            length = value;
        }
    }

    /// How many characters fit before the builder has to grow.
    public int Capacity
    {
        get { return chars.Length; }
        set { Runtime.CheckRange("capacity", value, length, int.MaxValue); Array.Resize(ref chars, value); }
    }
    public int EnsureCapacity(int capacity) { return capacity > Capacity ? Capacity = capacity : Capacity; }

    /// The character at an index.
    public char this[int index]
    {
        get
        {
            if (index < 0 || index >= length) Runtime.FailIndex("IndexOutOfRangeException", index, length);
            return chars[index];
        }
        set
        {
            if (index < 0 || index >= length) Runtime.FailIndex("ArgumentOutOfRangeException", index, length);
            chars[index] = value;
        }
    }

    /// Adds the text of the value, or a part of it, at the end.
    public StringBuilder Append(string value)
    {
        if (value == null) return this;
        MakeRoom(value.Length);
        value.CopyTo(0, chars, length, value.Length);
        length += value.Length;
        return this;
    }
    public StringBuilder Append(char value)
    {
        if (length == chars.Length) MakeRoom(1);
        chars[length++] = value;
        return this;
    }
    public StringBuilder Append(long value) { return Append(value.ToString()); }
    public StringBuilder Append(object value) { return Append(string.Of(value)); }
    public StringBuilder Append(char[] value) { return Append(new string(value)); }
    public StringBuilder Append(char value, int repeatCount) { return Append(new string(value, repeatCount)); }
    public StringBuilder Append(char[] value, int startIndex, int count) { return Append(new string(value, startIndex, count)); }
    public StringBuilder Append(string value, int startIndex, int count) { return Append(value.ToCharArray(startIndex, count)); }

    /// Adds value and a line ending.
    public StringBuilder AppendLine() { return Append('\n'); }
    public StringBuilder AppendLine(string value) { return Append(value).Append('\n'); }

    /// Adds what string.Format or string.Join gives.
    public StringBuilder AppendFormat(string format, params object[] args) { return Append(string.Format(format, args)); }
    public StringBuilder AppendFormat(IFormatProvider provider, string format, params object[] args) { return AppendFormat(format, args); }
    public StringBuilder AppendJoin(string separator, Array values) { return Append(string.Join(separator, values)); }
    public StringBuilder AppendJoin(string separator, params object[] values) { return Append(string.Join(separator, values)); }

    /// Puts in the text of the value before index, count times.
    public StringBuilder Insert(int index, string value)
    {
        Runtime.CheckPart(index, 0, length);
        if (value == null) return this;
        MakeRoom(value.Length);
        Array.Copy(chars, index, chars, index + value.Length, length - index);
        value.CopyTo(0, chars, index, value.Length);
        length += value.Length;
        return this;
    }
    public StringBuilder Insert(int index, object value) { return Insert(index, string.Of(value)); }
    public StringBuilder Insert(int index, char[] value) { return Insert(index, new string(value)); }
    public StringBuilder Insert(int index, string value, int count) { return Insert(index, new string(' ', count).Replace(" ", value)); }

    /// Takes out count characters, or all of them.
    public StringBuilder Remove(int startIndex, int count)
    {
        Runtime.CheckPart(startIndex, count, length);
        length -= count;
        Array.Copy(chars, startIndex + count, chars, startIndex, length - startIndex);
        return this;
    }
    public StringBuilder Clear() { length = 0; return this; }

    /// Replaces every occurrence, in all of the text or in a part.
    public StringBuilder Replace(string oldValue, string newValue) { return Replace(oldValue, newValue, 0, length); }
    public StringBuilder Replace(string oldValue, string newValue, int startIndex, int count)
    {
        string replaced = ToString(startIndex, count).Replace(oldValue, newValue);
        return Remove(startIndex, count).Insert(startIndex, replaced);
    }
    public StringBuilder Replace(char oldChar, char newChar) { return Replace(oldChar, newChar, 0, length); }
    public StringBuilder Replace(char oldChar, char newChar, int startIndex, int count)
    {
        return Replace(oldChar.ToString(), newChar.ToString(), startIndex, count);
    }

    /// Whether the other builder holds the same text.
    public bool Equals(StringBuilder other) { return other != null && ToString() == other.ToString(); }

    /// The text, or a part of it.
    public override string ToString() { return new string(chars, 0, length); }
    public string ToString(int startIndex, int count)
    {
        Runtime.CheckPart(startIndex, count, length);
        return new string(chars, startIndex, count);
    }

    void MakeRoom(int more)
    {
        if (more <= chars.Length - length) return;
        if (length + more < 0) Runtime.Fail("OutOfMemoryException", "the text is longer than any string can be");
        char[] old = chars;
        chars = new char[2 * old.Length > length + more ? 2 * old.Length : length + more];
        Array.CopyAlike(old, 0, chars, 0, length);
    }
}
