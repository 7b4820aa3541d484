/// The keys or the values of a dictionary.
internal sealed class DictionaryView : ICollection
{
    readonly IDictionary dictionary;
    readonly bool showsKeys;

    public DictionaryView(IDictionary dictionary, bool showsKeys)
    {
        this.dictionary = dictionary;
        this.showsKeys = showsKeys;
    }

    public override int Count { get { return dictionary.count; } }

    public override IEnumerator GetEnumerator() { return new Enumerator(this, dictionary); }

    internal override object ElementAt(int position) { return showsKeys ? dictionary.KeyAt(position) : dictionary.ValueAt(position); }
}
