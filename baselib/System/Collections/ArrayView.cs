/// An array as a collection.
internal sealed class ArrayView : ICollection
{
    readonly Array array;

    public ArrayView(Array array)
    {
        Runtime.CheckNotNull(array, "array");
        this.array = array;
        count = array.Length;
    }

    internal override object ElementAt(int position) { return array.GetAt(position); }
}
