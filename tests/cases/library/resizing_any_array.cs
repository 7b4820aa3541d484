// Array.Resize on arrays of a program's own types, in every kind of variable.
enum Suit { Clubs, Hearts }

class Item
{
    public string Name;
    public Item(string name) { Name = name; }
}

class Gift : Item
{
    public Gift() : base("gift") { }
}

class Shelf
{
    public Item[] Items;
    static readonly Shelf only = new Shelf();

    static Shelf Find()
    {
        Console.WriteLine("found");
        return only;
    }

    static void Append(ref Item[] items, string name)
    {
        Array.Resize(ref items, items.Length + 1);
        items[items.Length - 1] = new Item(name);
    }

    static void Main()
    {
        Array.Resize(ref Find().Items, 0);
        Append(ref only.Items, "pen");
        Append(ref only.Items, "ink");
        foreach (Item item in only.Items) Console.WriteLine(item.Name);

        // The new array has the variable's type, and the old one stays as it was.
        Item[] gifts = new Gift[] { new Gift() }, before = gifts;
        Array.Resize(ref gifts, 2);
        gifts[1] = new Item("box");
        Console.WriteLine("{0} {1} {2} {3}", gifts, gifts[0].Name, before, before.Length);

        Suit[] suits = { Suit.Hearts };
        for (byte size = 2; size < 4; Array.Resize(ref suits, size++)) Console.WriteLine(suits.Length);
        foreach (Suit suit in suits) Console.WriteLine(suit);

        TimeSpan[] times = { new TimeSpan(1, 2, 3), TimeSpan.Zero };
        Array.Resize(ref times, 1);
        Console.WriteLine($"{times.Length} {times[0]:hh\\:mm}");

        object[] things = { 1 };
        Array.Resize(ref things, 2);
        Console.WriteLine("{0} {1}", things[0], things[1] == null);
    }
}
