// Time goes forward, and Sleep takes at least as long as it is asked to.
// varies: instructions
using System.Diagnostics;
using System.Threading;

class Program {
    static void Main() {
        Stopwatch watch = Stopwatch.StartNew();
        Thread.Sleep(20);
        watch.Stop();
        Console.WriteLine((watch.ElapsedMilliseconds >= 19) + " " + watch.IsRunning + " " + (watch.Elapsed == watch.Elapsed));
        watch.Reset();
        Console.WriteLine(watch.Elapsed + " " + (DateTime.Now.Year > 2020) + " " + DateTime.Today.TimeOfDay);
    }
}
