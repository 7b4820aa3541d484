// Files are written, added to, read back in several encodings, and deleted.
class Program {
    static void Main() {
        StreamWriter writer = new StreamWriter("marks.txt");
        writer.WriteLine("{0};{1:F1}", "Žofie", 1.25);
        writer.Write('x');
        writer.WriteLine(42);
        writer.Close();
        File.AppendAllText("marks.txt", "dos\r\nmac\r\rlast");
        StreamReader reader = new StreamReader("marks.txt");
        Console.WriteLine((char)reader.Peek() + " " + reader.Read());
        while (!reader.EndOfStream) Console.WriteLine("[" + reader.ReadLine() + "]");
        Console.WriteLine(reader.ReadLine() == null);
        reader.Close();
        File.Move("marks.txt", "moved.txt");
        Console.WriteLine(File.ReadAllLines("moved.txt").Length + " " + File.Exists("marks.txt") + " " + File.Exists(".") + " " + File.Exists(null));
        foreach (Encoding encoding in new Encoding[] { Encoding.UTF8, Encoding.Unicode, Encoding.ASCII, Encoding.GetEncoding(1250), Encoding.GetEncoding("iso-8859-2") }) {
            File.WriteAllLines("moved.txt", new string[] { "aš" }, encoding);
            File.AppendAllText("moved.txt", "b", encoding);
            Console.WriteLine(encoding.WebName + " " + string.Join(",", File.ReadAllBytes("moved.txt")) + " " + File.ReadAllLines("moved.txt", encoding)[0]);
        }
        File.Delete("moved.txt");
        File.Delete("moved.txt");
        foreach (string path in new string[] { "data/marks.old.txt", "a.b/c", "/x" })
            Console.WriteLine("{0}|{1}|{2}|{3}|{4}|{5}", Path.GetDirectoryName(path), Path.GetFileName(path), Path.GetFileNameWithoutExtension(path),
                Path.GetExtension(path), Path.ChangeExtension(path, "csv"), Path.Combine("top", path));
        StringWriter text = new StringWriter();
        text.WriteLine(new StringReader("one\ntwo").ReadToEnd());
        Console.Write(text);
    }
}
