enum Colour { Red, Green }

class Dog
{
    string name;

    public Dog(string name) { name = name; }
    public void Bark(int times) { }
    public void Bark(string word, int times) { }
}

class Program
{
    static int Largest(int a, int b)
    {
        if (a > b) return a;
    }

    static void Count()
    {
        int sum;
        for (int i = 0; i < 3; i++) sum += i;
    }

    static void Main()
    {
        int age = Console.ReadLine();
        if (age = 18) Console.Writeline("adult");
        for (int i = 0; i < 3; i++) { }
        Console.WriteLine(i);
        Colour colour = Red;
        Dog dog = new Dog();
        dog.Bark("woof");
        Console.WriteLine(dog.name);
        string line = Console.ReadLine;
    }
}
