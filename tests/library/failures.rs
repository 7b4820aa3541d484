//! A wrong call fails under .NET's name for the mistake, with a message that explains it.

use minicsharp::RunOptions;

use crate::scripted_host::ScriptedHost;

/// A statement, and how its report starts.
const FAILURES: &str = r#"
int.Parse("1.5\t")                  => FormatException: the text "1.5\t" is not a valid int
int.Parse(Console.ReadLine())       => ArgumentNullException: the text to parse is null; has the input ended?
byte.Parse("256")                   => OverflowException: the number "256" is out of range for byte
double.Parse("1e999")               => OverflowException
bool.Parse("yes")                   => FormatException: the text "yes" is not a valid bool
Convert.ToInt32(3e9)                => OverflowException
Convert.ToInt64(double.NaN)         => OverflowException
Convert.ToInt32("12", 2)            => FormatException
Convert.ToString(1, 3)              => ArgumentException: the base is 3
Convert.ToDouble('1')               => InvalidCastException
2.5.ToString("D2")                  => FormatException: the format "D2" is only for integers
string.Format("{1}", 0)             => FormatException
string.Format("a}", 0)              => FormatException: the format "a}" has a '}' that closes no item
string.Format("{0", 0)              => FormatException
string.Format("{x}", 0)             => FormatException
"a".Split(',', -1)                  => ArgumentOutOfRangeException
"abc".Remove(1, 3)                  => ArgumentOutOfRangeException: the count is 3, but from position 1 it must be from 0 to 2
"abc".Insert(4, "")                 => ArgumentOutOfRangeException: the start is 4, but must be from 0 to 3
"abc".IndexOf('a', -1)              => ArgumentOutOfRangeException
"abc".PadLeft(-1)                   => ArgumentOutOfRangeException
"abc".Replace("", "x")              => ArgumentException
"abc".Contains(null)                => ArgumentNullException
new StringBuilder("a")[1] = 'b'     => ArgumentOutOfRangeException: the index is 1, but must be from 0 to 0
int[] a = null; Array.Resize(ref a, -1) => ArgumentOutOfRangeException: the new size is -1, but must be at least 0
Array.Sort(null)                    => ArgumentNullException
Array.Sort(new int[2, 2])           => RankException
Array.Sort(new int[3], new int[2])  => ArgumentOutOfRangeException
Array.Sort(new object[] { 1, "a" }) => InvalidOperationException: a value of type 'string' cannot be compared with one of type 'int'
Array.Sort(new Program[] { new Program(), new Program() }) => InvalidOperationException: objects of type 'Program' have no order
Array.Copy(new object[] { 1 }, new string[1], 1) => InvalidCastException
Array.Fill(new int[1], 1L)          => InvalidCastException
1.CompareTo("1")                    => ArgumentException
new ArrayList()[0] = 1              => ArgumentOutOfRangeException: the index is 0, but there are no elements
new Stack().Pop()                   => InvalidOperationException: the stack is empty
new Queue().Peek()                  => InvalidOperationException: the queue is empty
new Hashtable()[null] = 1           => ArgumentNullException
Hashtable t = new Hashtable(); t.Add(1, 1); t.Add(1, 2) => ArgumentException: the key "1" is there already
Hashtable t = new Hashtable(); t[1] = 1; foreach (int k in t.Keys) t[k] = 2 => InvalidOperationException
new Random().Next(5, 1)             => ArgumentOutOfRangeException: the upper bound is 1, but must be at least 5
Math.Round(1.0, 16)                 => ArgumentOutOfRangeException
new DateTime(2006, 2, 29)           => ArgumentOutOfRangeException: there is no date with year 2006, month 2 and day 29
DateTime.MaxValue.AddDays(1)        => ArgumentOutOfRangeException
DateTime.Now.AddYears(int.MinValue) => ArgumentOutOfRangeException
DateTime.Parse("31.12.2006")        => FormatException
TimeSpan.MinValue.Negate()          => OverflowException
TimeSpan.Zero.ToString("hh:mm")     => FormatException: "hh:mm" is not a format of TimeSpan
new CultureInfo("cs-CZ")            => CultureNotFoundException: there is no culture "cs-CZ"; MiniC# has only
Encoding.GetEncoding("klingon")     => ArgumentException
new StreamReader("absent.txt")      => FileNotFoundException: there is no file "absent.txt"
File.Delete("kept.txt")             => UnauthorizedAccessException
StreamWriter w = new StreamWriter("a"); w.Close(); w.Write(1) => ObjectDisposedException
"#;

#[test]
fn each_mistake_has_its_report() {
    let wrong = FAILURES.trim().lines().filter_map(|line| {
        let (statement, expected) = line.split_once(" => ").unwrap();
        let report = ScriptedHost::with_input(&[])
            .failure_of(&format!("{statement};"), &RunOptions::default())
            .to_string();
        (!report.starts_with(expected)).then(|| format!("{line}\n{report}\n"))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}
