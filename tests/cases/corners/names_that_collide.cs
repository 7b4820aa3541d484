enum Colour { Red, Green }

class get { public int set = 4; }

class Size
{
    public static Size Empty = new Size();
    public static string Name(int n) { return "static"; }
    public string Name(string s) { return "instance"; }
}

class Base
{
    int secret = 1;
    public int Twin = 2;
    public string Shape() { return "method"; }
    public virtual string Speak() { return "base"; }
    protected static int Shared = 9;
    public static int Peek(Derived other) { return other.secret; }
}

class Middle : Base
{
    private new string Speak() { return "private"; }
    public new string Shape = "field";
    public new int Twin() { return 3; }
    public string Own() { return Speak(); }
}

class Derived : Middle
{
    public override string Speak() { return "derived of " + base.Speak(); }
    public int Inherited() { return Middle.Shared + Base.Shared; }
}

class Program
{
    static Colour Colour = Colour.Green;
    static Size Size { get { return Size.Empty; } }
    static int value;
    static get get { get { return new get(); } set { Program.value = value.set; } }
    static int Count() { return 6; }
    static void Main(int unused) { }

    static public int Main(params string[] args)
    {
        Console.WriteLine(Colour + " " + Colour.Red + " " + Colour.ToString());
        Console.WriteLine(Size.Name(1) + " " + Size.Name(""));
        get = get;
        Console.WriteLine(value);
        Derived derived = new Derived();
        Console.WriteLine(Base.Peek(derived) + " " + derived.Twin() + " " + ((Base)derived).Twin + " " + derived.Inherited());
        Console.WriteLine(derived.Shape + " " + derived.Shape() + " " + derived.Own() + " " + ((Base)derived).Speak());
        { int Count = Program.Count(); Console.WriteLine(Count); }
        { Base Base = new Base(); Console.WriteLine(Base.Twin + Base.Peek(derived)); }
        for (int i = 0; i < 1; i++) { }
        for (int i = 1; i < 2; i++) Console.WriteLine(i);
        return 0;
    }
}
