//! The limits hold inside natives.

use minicsharp::{Limit, RunOptions};

use crate::scripted_host::ScriptedHost;

fn check(limit: Limit, statements: &str) -> ScriptedHost {
    let (mut host, mut options) = (ScriptedHost::default(), RunOptions::default());
    match limit {
        Limit::Instructions => options.limits.instructions = Some(100_000),
        Limit::Memory => options.limits.memory_bytes = 1 << 20,
        _ => options.limits.output_bytes = Some(100),
    }
    assert_eq!(host.failure_of(statements, &options).limit(), Some(limit), "{statements}");
    host
}

#[test]
fn natives_pay_for_their_work() {
    let setup = "string s = new string('a', 20000); char[] a = new char[20000];";
    let calls = [
        "s.IndexOf('b')",
        "s.IndexOf(s.Substring(10000) + 'b')",
        "s.LastIndexOfAny(a)",
        "s.ToUpper()",
        "s.Split('b')",
        "string.Format(s)",
        "s.Trim('a')",
        "s.Replace(\"a\", \"\")",
        "s.GetHashCode()",
        "s.CompareTo(s)",
        "string.CompareOrdinal(s, s)",
        "1.ToString(s)",
        "DateTime.Now.ToString(s)",
        "double d; double.TryParse(s, out d)",
        "Encoding.UTF8.GetBytes(s)",
        "Array.Sort(a)",
        "Array.Reverse(a)",
        "Array.IndexOf(a, 'b')",
        "Array.Clear(a)",
        "a.CopyTo(a, 0)",
        "a.Clone()",
        "File.ReadAllText(\"endless\")",
        "Console.ReadLine()",
        "Thread.Sleep(-1)",
    ];
    for call in calls {
        check(Limit::Instructions, &format!("{setup} for (int i = 0; i < 30; i++) {{ {call}; }}"));
    }
}

#[test]
fn what_the_heap_could_not_hold_is_refused() {
    let calls = [
        "new string('a', int.MaxValue)",
        "s.PadLeft(2000000000)",
        "s.Replace(\"a\", s)",
        "string.Join(s, new string[40000])",
        "string.Format(\"{0,999999}\", 1)",
        "new StringBuilder().Length = 2000000000",
        "new ArrayList(2000000000)",
        "File.ReadAllText(\"endless\")",
        "new StreamReader(\"endless\")",
        "Console.ReadLine()",
    ];
    for call in calls {
        check(Limit::Memory, &format!("string s = new string('a', 40000); {call};"));
    }
}

#[test]
fn files_count_as_output() {
    let host = check(
        Limit::Output,
        r#"Console.Write("0123456789"); while (true) File.AppendAllText("log", "0123456789");"#,
    );
    assert_eq!((host.output.len(), host.files["log"].len()), (10, 90));
    check(
        Limit::Output,
        r#"StreamWriter log = new StreamWriter("log"); while (true) log.WriteLine("again");"#,
    );
}
