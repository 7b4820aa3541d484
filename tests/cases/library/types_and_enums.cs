// GetType, and the formats and methods of enums.
namespace Zoo {
    enum Diet { Plants = 1, Meat = 2, All = 3 }
    class Animal { }
    class Cat : Animal { }

    class Program {
        static void Main() {
            foreach (object o in new object[] { new Cat(), 1, 2.5f, "s", new int[1, 1], new Cat[0], Diet.Meat, new ArrayList(), DateTime.MinValue })
                Console.WriteLine("{0} {1} {2} {3} {4}", o.GetType(), o.GetType().Name, o.GetType().Namespace, o.GetType().IsArray, o.GetType().IsEnum);
            Animal cat = new Cat();
            Console.WriteLine((cat.GetType() == new Cat().GetType()) + " " + cat.GetType().Equals(new Animal().GetType()) + " " + 5L.GetType().FullName);
            Console.WriteLine("{0} {1} {2} {3:d} {4}", Diet.Meat.ToString("D"), Diet.Meat.ToString("x"), Diet.Meat.ToString("G"), Diet.All, (Diet)9);
            Console.WriteLine("{0} {1} {2}", Diet.All.HasFlag(Diet.Meat), Diet.Plants.HasFlag(Diet.Meat), Diet.Plants.CompareTo(Diet.Meat));
            Console.WriteLine("{0} {1} {2} {3}", 'a'.CompareTo('d'), 5.CompareTo((object)3), double.NaN.CompareTo(1), 1.5f.CompareTo(1.5f));
        }
    }
}
