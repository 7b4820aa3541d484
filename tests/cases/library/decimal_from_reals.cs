// The last digit of a conversion, and the scale of a zero product.
class Program {
    static void Main() {
        foreach (double d in new double[] { 6109619371.5193949, -61718.401158488545, 548000413.0664885, 999999999999999.9, 1e-28, 4e-29, 7.9e28, 0 })
            Console.WriteLine((decimal)d + " " + (decimal)(float)d);
        decimal zero = 0.00m, large = 49448961805992750.501m;
        Console.WriteLine(zero * 1.5m + " " + zero * large + " " + ((double)large).ToString("G17") + " " + (double)-large);
        Console.WriteLine(0.7m.GetHashCode() == 0.7000000000000000000000000000m.GetHashCode());
    }
}
