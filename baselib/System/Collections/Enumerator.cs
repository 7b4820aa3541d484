/// The enumerator of every collection.
internal sealed class Enumerator : IDictionaryEnumerator
{
    readonly ICollection collection;
    // The collection that is changed, where the one walked is a view of it.
    readonly ICollection owner;
    readonly int version;
    int position = -1;
    object current;
    bool hasCurrent;

    public Enumerator(ICollection collection, ICollection owner)
    {
        this.collection = collection;
        this.owner = owner;
        version = owner.version;
    }

    public override bool MoveNext()
    {
        if (version != owner.version)
            Runtime.Fail("InvalidOperationException", "the collection was changed while foreach was walking it");
        int next = owner.PositionAfter(position);
        hasCurrent = next >= 0;
        if (hasCurrent) current = collection.ElementAt(position = next);
        return hasCurrent;
    }

    public override object Current
    {
        get
        {
            if (!hasCurrent) Runtime.Fail("InvalidOperationException", "there is a current element only after MoveNext has given true");
            return current;
        }
    }

    public override void Reset() { position = -1; hasCurrent = false; }
}
