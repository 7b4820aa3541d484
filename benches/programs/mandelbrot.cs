// The Mandelbrot set: a chain of dependent operations on doubles.
class Program
{
    const int Size = 700;

    static void Main()
    {
        int inside = 0;
        for (int row = 0; row < Size; row++)
            for (int column = 0; column < Size; column++)
            {
                double cx = 3.0 * column / Size - 2.0, cy = 2.0 * row / Size - 1.0, x = 0, y = 0;
                int step = 0;
                while (step < 150 && x * x + y * y <= 4.0)
                {
                    double next = x * x - y * y + cx;
                    y = 2.0 * x * y + cy;
                    x = next;
                    step++;
                }
                if (step == 150) inside++;
            }
        Console.WriteLine("inside " + inside);
    }
}
