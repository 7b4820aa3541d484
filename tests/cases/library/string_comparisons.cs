// Dictionary order, ordinal order, and the options that ignore case.
class Program {
    static void Sorted(string words) {
        string[] all = words.Split(' ');
        Array.Sort(all);
        Console.WriteLine(string.Join(" ", all));
    }

    static void Main() {
        Sorted("co-op coop co'op cop Coop coo-p 5 -5 3 -3 a10 a9 A9 _a a_ a.b a,b a+b (a)");
        Sorted("žába Zebra čaj cena Čech chata řeka rak ůl úl ulice Šimon sova ďas dům ěd ed éd");
        Sorted("à á a â ä ã å ą ab st ß sr łb la lc");
        foreach (StringComparison how in new StringComparison[] { StringComparison.CurrentCulture,
                StringComparison.InvariantCultureIgnoreCase, StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase })
            Console.WriteLine("{0}: {1} {2} {3} {4} {5} {6} {7} {8}", how, Math.Sign(string.Compare("a", "B", how)), "ŽÁBA".Equals("žába", how),
                "Hello".StartsWith("hE", how), "Hello".EndsWith("LO", how), "Hello".IndexOf("L", how), "Hello".IndexOf("L", 3, how),
                "Hello".LastIndexOf("L", how), string.Equals(null, "", how));
        Console.WriteLine("null first: {0} {1} {2} {3}", string.Compare(null, ""), "".CompareTo(null), string.CompareOrdinal(null, null), "a".Equals(null));
        Console.WriteLine("prefix: {0} {1} {2}", "ab".CompareTo("abc"), "ab ".CompareTo("ab"), "ab".CompareTo((object)"aB"));
        Console.WriteLine("parts: " + string.Compare("xxabc", 2, "ABD", 0, 2, true) + " " + string.Compare("xxabc", 2, "abd", 0, 3));
        Console.WriteLine("hash: " + ("ab".GetHashCode() == ("a" + 'b').GetHashCode()));
    }
}
