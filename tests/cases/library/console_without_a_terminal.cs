// What changes a terminal writes nothing into a pipe, and a pause leaves the input alone.
class Program {
    static void Main() {
        Console.OutputEncoding = Encoding.UTF8;
        Console.Title = "Game";
        Console.Clear();
        Console.ForegroundColor = ConsoleColor.Red;
        Console.BackgroundColor = ConsoleColor.DarkBlue;
        Console.CursorVisible = false;
        Console.SetCursorPosition(3, 4);
        Console.Beep();
        Console.WriteLine("Press any key");
        Console.ReadKey();
        Console.ResetColor();
        Console.WriteLine(Console.ReadLine() + " " + (char)Console.In.Peek() + " " + Console.CursorLeft + " " + Console.IsOutputRedirected);
        Console.Out.Write(Console.In.ReadToEnd());
        Console.Write(1.5f); Console.Write(2.50m); Console.Write(true); Console.Write((byte)7); Console.Write('c'); Console.Write(long.MinValue);
        Console.WriteLine(new char[] { 'a', 'b', 'c' }, 1, 2);
        Console.WriteLine((object)null);
        Console.ReadKey(true);
    }
}
