/// The base of every array.
public abstract class Array
{
    /// The number of elements in all dimensions together.
    public extern int Length { get; }
    public long LongLength { get { return Length; } }

    /// The number of dimensions.
    public extern int Rank { get; }

    /// The length of one dimension; the first is number 0.
    public extern int GetLength(int dimension);

    /// The first and the last index of one dimension.
    public int GetLowerBound(int dimension) { GetLength(dimension); return 0; }
    public int GetUpperBound(int dimension) { return GetLength(dimension) - 1; }

    /// The element with these indices, one for each dimension.
    public object GetValue(params int[] indices) { return GetAt(Position(indices)); }

    /// Stores value in the element with these indices, one for each dimension.
    public void SetValue(object value, params int[] indices) { SetAt(Position(indices), value); }

    /// A new array with the same elements. Cast it to the array's type.
    public object Clone() { return MemberwiseClone(); }

    /// Walks the elements in row order.
    public IEnumerator GetEnumerator() { return new ArrayView(this).GetEnumerator(); }

    /// Copies elements to another array, or within one; the two ranges may overlap.
    public void CopyTo(Array array, int index) { Copy(this, 0, array, index, Length); }
    public static void Copy(Array source, Array destination, int length) { Copy(source, 0, destination, 0, length); }
    public static void Copy(Array source, int sourceIndex, Array destination, int destinationIndex, int length)
    {
        if (CopyAlike(source, sourceIndex, destination, destinationIndex, length)) return;
        for (int i = 0; i < length; i++) destination.SetAt(destinationIndex + i, source.GetAt(sourceIndex + i));
    }

    /// Sets elements to zero, false or null.
    public static void Clear(Array array) { Clear(array, 0, LengthOf(array)); }
    public static extern void Clear(Array array, int index, int length);

    /// Sets elements to value.
    public static void Fill(Array array, object value) { Fill(array, value, 0, LengthOf(array)); }
    public static extern void Fill(Array array, object value, int startIndex, int count);

    /// Turns the order of the elements around.
    public static void Reverse(Array array) { Reverse(array, 0, LengthOf(array)); }
    public static extern void Reverse(Array array, int index, int length);

    /// Sorts numbers, characters, strings, enums or dates upward. Each of items moves with its key.
    public static void Sort(Array array) { Sort(array, null); }
    public static void Sort(Array array, int index, int length) { Sort(array, null, index, length); }
    public static void Sort(Array keys, Array items) { Sort(keys, items, 0, LengthOf(keys)); }
    public static extern void Sort(Array keys, Array items, int index, int length);

    /// The index of value in a sorted array, or else the complement (~) of the index where it would go.
    public static int BinarySearch(Array array, object value) { return BinarySearch(array, 0, LengthOf(array), value); }
    public static extern int BinarySearch(Array array, int index, int length, object value);

    /// The index of the first element that equals value, or -1.
    public static int IndexOf(Array array, object value) { return IndexOf(array, value, 0); }
    public static int IndexOf(Array array, object value, int startIndex) { return IndexOf(array, value, startIndex, LengthOf(array) - startIndex); }
    public static int IndexOf(Array array, object value, int startIndex, int count) { return Find(array, value, startIndex, count, false); }

    /// The index of the last element that equals value, looking back from startIndex, or -1.
    public static int LastIndexOf(Array array, object value) { return LastIndexOf(array, value, LengthOf(array) - 1); }
    public static int LastIndexOf(Array array, object value, int startIndex) { return Find(array, value, 0, startIndex + 1, true); }

    /// Replaces array with one of another length that starts with the same elements. It takes any array of one dimension.
    public static void Resize(ref object[] array, int newSize) { array = (object[])Refill(array, new object[CheckedSize(newSize)]); }

    // For an array of another type the compiler writes the body of Resize in place of the call, with these two.
    static int CheckedSize(int size)
    {
        Runtime.CheckRange("new size", size, 0, int.MaxValue);
        return size;
    }

    static Array Refill(Array old, Array resized)
    {
        if (old != null) Copy(old, resized, old.Length < resized.Length ? old.Length : resized.Length);
        return resized;
    }

    static int Find(Array array, object value, int start, int count, bool backward)
    {
        object[] objects = array as object[];
        if (objects == null) return FindValue(array, value, start, count, backward);
        Runtime.CheckPart(start, count, objects.Length);
        int step = backward ? -1 : 1;
        for (int i = backward ? start + count - 1 : start; count-- > 0; i += step)
            if (Equals(objects[i], value)) return i;
        return -1;
    }

    // Null is left for the native that follows to refuse.
    static int LengthOf(Array array) { return array == null ? 0 : array.Length; }

    // Gives false, with nothing copied, if the elements need a check or a conversion each.
    internal static extern bool CopyAlike(Array source, int sourceIndex, Array destination, int destinationIndex, int length);
    static extern int FindValue(Array array, object value, int start, int count, bool backward);

    // A position counts the elements in row order.
    extern int Position(int[] indices);
    internal extern object GetAt(int position);
    internal extern void SetAt(int position, object value);
}
