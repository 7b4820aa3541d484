// Integer keys are walked in .NET's order; a SortedList is walked by key.
class Program {
    static void Show(ICollection collection) {
        foreach (object one in collection) Console.Write(one + " ");
        Console.WriteLine("(" + collection.Count + ")");
    }

    static void Main() {
        Hashtable table = new Hashtable();
        ICollection keys = table.Keys;
        Random random = new Random(3);
        for (int step = 1; step <= 300; step++) {
            int key = random.Next(-40, 90);
            if (step % 3 == 0) table.Remove(key); else table[key] = step;
            if (step == 4 || step == 30 || step == 300) Show(keys);
        }
        Hashtable letters = new Hashtable(20);
        foreach (char c in "hello world") letters[c] = letters.ContainsKey(c) ? (int)letters[c] + 1 : 1;
        for (IDictionaryEnumerator e = letters.GetEnumerator(); e.MoveNext(); ) Console.Write(e.Key + "=" + e.Value + " ");
        SortedList sorted = new SortedList(letters);
        sorted['a'] = 0;
        sorted.Remove('l');
        Show(sorted.Keys);
        Console.WriteLine("{0} {1} {2} {3}", sorted.GetKey(1), sorted.GetByIndex(sorted.IndexOfKey('o')), sorted.IndexOfKey('z'), sorted.ContainsValue(0));
        ArrayList values = new ArrayList(((Hashtable)letters.Clone()).Values);
        values.Sort();
        values.InsertRange(1, new ArrayList(values.GetRange(6, 2)));
        Show(values);
        Show(new Stack(new Queue(new string[] { "a", "b", "c" })));
        Queue ring = new Queue(4);
        for (int i = 0; i < 20; i++) { ring.Enqueue(i); if (i % 3 == 0) ring.Dequeue(); }
        Show(ring);
        IEnumerator walker = new int[] { 7, 8 }.GetEnumerator();
        while (walker.MoveNext()) Console.Write(walker.Current);
        Console.WriteLine(" " + ArrayList.Repeat("x", 3).Count);
    }
}
