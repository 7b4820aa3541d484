// A ref parameter alone keeps its object or array alive through many collections.
// stress: 200000 -> 20
class Cell {
    public long number = 7;
    public string text = "t";
    public Cell link;
}

class Program {
    static Cell held;

    static int Churn() {
        int total = 0;
        for (int i = 0; i < 200000; i++) {
            Cell garbage = new Cell();
            garbage.number = -1;
            garbage.link = garbage;
            long[] more = new long[16];
            total += more.Length;
        }
        return total;
    }
    static long Number(ref long n) { held = null; n += 1; Churn(); n *= 10; Churn(); return n; }
    static string Text(ref string s) { s += 1; Churn(); s += 2; Churn(); return s; }
    static long Link(out Cell c) { c = new Cell(); c.number = 55; Churn(); return c.number; }
    static long[,] Grid() { return new long[,] { { 1, 2 }, { 3, 4 } }; }

    static void Main() {
        held = new Cell();
        Console.WriteLine("field of a dropped object: " + Number(ref held.number));
        Console.WriteLine("field of a temporary: " + Text(ref new Cell().text));
        Console.WriteLine("element of a temporary: " + Number(ref Grid()[1, 0]));
        Console.WriteLine("object held only by out: " + Link(out new Cell().link));
        Console.WriteLine("pending compound target: " + (new Cell().number += Churn()));
    }
}
