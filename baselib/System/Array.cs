/// The base of every array.
public abstract class Array
{
    /// The number of elements in all dimensions together.
    public extern int Length { get; }

    /// The number of dimensions.
    public extern int Rank { get; }

    /// The length of one dimension; the first is number 0.
    public extern int GetLength(int dimension);

    /// The element with these indices, one for each dimension.
    public object GetValue(params int[] indices) { return GetAt(Position(indices)); }

    /// Stores value in the element with these indices, one for each dimension.
    public void SetValue(object value, params int[] indices) { SetAt(Position(indices), value); }

    // A position counts the elements in row order.
    extern int Position(int[] indices);
    internal extern object GetAt(int position);
    internal extern void SetAt(int position, object value);
}
