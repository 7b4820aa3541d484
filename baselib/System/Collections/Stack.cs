/// A pile of objects: the last one in is the first one out. Walking it starts at the top.
public class Stack : ICollection
{
    object[] items;

    /// A stack that is empty, with room for capacity elements, or has the given ones pushed in order.
    public Stack() { items = new object[0]; }
    public Stack(int capacity) { items = Room(capacity); }
    public Stack(ICollection elements) { items = ElementsOf(elements); count = items.Length; }
    public Stack(Array elements) : this(new ArrayView(elements)) { }

    /// Puts value on the top.
    public void Push(object value)
    {
        if (count == items.Length) items = Grown(items, 0);
        items[count++] = value;
        version++;
    }

    /// The top element. Pop takes it off too. An empty stack is an error.
    public object Peek()
    {
        if (count == 0) Runtime.Fail("InvalidOperationException", "the stack is empty");
        return items[count - 1];
    }
    public object Pop()
    {
        object top = Peek();
        items[--count] = null;
        version++;
        return top;
    }

    /// Whether an element equals value.
    public bool Contains(object value) { return Array.LastIndexOf(items, value, count - 1) >= 0; }

    /// Takes out all the elements.
    public void Clear() { Array.Clear(items, 0, count); count = 0; version++; }

    /// The elements in a new array, from the top down.
    public object[] ToArray() { return ElementsOf(this); }

    /// A new stack of the same elements.
    public object Clone() { return new Stack(new Stack(this)); }

    internal override object ElementAt(int position) { return items[count - 1 - position]; }
}
