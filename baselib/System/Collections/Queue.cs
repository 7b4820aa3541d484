/// A line of objects: the first one in is the first one out.
public class Queue : ICollection
{
    // A ring, in which the elements start at head.
    object[] items;
    int head;

    /// A queue that is empty, with room for capacity elements, or holds the given ones.
    public Queue() { items = new object[0]; }
    public Queue(int capacity) { items = Room(capacity); }
    public Queue(ICollection elements) { items = ElementsOf(elements); count = items.Length; }
    public Queue(Array elements) : this(new ArrayView(elements)) { }

    /// Adds value at the back.
    public void Enqueue(object value)
    {
        if (count == items.Length)
        {
            items = Grown(items, 0);
            // The elements that had wrapped around move on, behind the others.
            Array.CopyAlike(items, 0, items, count, head);
            Array.Clear(items, 0, head);
        }
        items[Slot(count++)] = value;
        version++;
    }

    /// The front element. Dequeue takes it out too. An empty queue is an error.
    public object Peek()
    {
        if (count == 0) Runtime.Fail("InvalidOperationException", "the queue is empty");
        return items[head];
    }
    public object Dequeue()
    {
        object front = Peek();
        items[head] = null;
        head = Slot(1);
        count--;
        version++;
        return front;
    }

    /// Whether an element equals value.
    public bool Contains(object value)
    {
        for (int i = 0; i < count; i++) if (Equals(items[Slot(i)], value)) return true;
        return false;
    }

    /// Takes out all the elements.
    public void Clear() { items = new object[0]; head = count = 0; version++; }

    /// The elements in a new array, from the front.
    public object[] ToArray() { return ElementsOf(this); }

    /// A new queue of the same elements.
    public object Clone() { return new Queue(this); }

    internal override object ElementAt(int position) { return items[Slot(position)]; }

    int Slot(int position) { return position < items.Length - head ? head + position : position - (items.Length - head); }
}
