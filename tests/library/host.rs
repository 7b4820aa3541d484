//! Input, the terminal, the clock and randomness all come from the host.

use std::time::Duration;

use minicsharp::{Ending, RunOptions};

use crate::scripted_host::ScriptedHost;

const ECHO_LINES: &str =
    r#"for (string line; (line = Console.ReadLine()) != null; ) Console.Write("[" + line + "]");"#;

#[test]
fn input_is_the_same_however_it_is_cut_into_reads() {
    const INPUT: &[u8] = b"\xEF\xBB\xBFa\r\n\xC5\xBE\r\rbad \xFF\n\nlast";
    for size in 1..=INPUT.len() {
        let reads: Vec<&[u8]> = INPUT.chunks(size).collect();
        assert_eq!(ScriptedHost::with_input(&reads).output_of(ECHO_LINES), "[a][ž][][bad \u{FFFD}][][last]");
    }
}

#[test]
fn without_a_keyboard_only_a_key_that_is_looked_at_is_taken_from_the_input() {
    let statements = r#"Console.ReadKey(); Console.Write(Console.ReadLine() + Console.ReadKey().Key + Console.ReadKey().Key);"#;
    assert_eq!(ScriptedHost::with_input(&[b"line\ny"]).output_of(statements), "lineYEnter");
}

#[test]
fn waiting_for_a_key_after_the_input_has_ended_is_an_error() {
    let statements = "while (Console.ReadKey().Key != ConsoleKey.Escape) { }";
    let error = ScriptedHost::with_input(&[]).failure_of(statements, &RunOptions::default());
    assert_eq!(error.name(), "InvalidOperationException");
}

#[test]
fn a_keyboard_gives_keys_with_their_modifiers() {
    let statements = r#"for (int i = 0; i < 8; i++) {
        ConsoleKeyInfo key = Console.ReadKey(true);
        Console.Write("{0}/{1}/{2:D} ", key.Key, (int)key.KeyChar, key.Modifiers);
    }"#;
    let mut host = ScriptedHost::with_keys(&["aQ", "\x1B", "\x1B[A\x1B[15~", "\n", "\x7F", "\x1Bx"]);
    let expected = "A/97/0 Q/81/2 Escape/27/0 UpArrow/0/0 F5/0/0 Enter/13/0 Backspace/8/0 X/120/1 ";
    assert_eq!(host.output_of(statements), expected);
}

#[test]
fn a_key_pressed_before_the_cursor_is_reported_is_kept() {
    let statements =
        r#"Console.Write(Console.CursorLeft + " " + Console.KeyAvailable + Console.ReadKey(true).KeyChar);"#;
    assert_eq!(ScriptedHost::with_keys(&["k\x1B[3;8R"]).output_of(statements), "\x1B[6n7 Truek");
}

#[test]
fn a_terminal_gets_ansi_sequences() {
    let statements = r#"Console.ForegroundColor = ConsoleColor.Red; Console.BackgroundColor = ConsoleColor.DarkBlue;
        Console.SetCursorPosition(4, 0); Console.Title = "a\u0007b"; Console.Write(Console.WindowWidth);"#;
    let expected = "\x1B[91m\x1B[44m\x1B[5G\x1B[1d\x1B]0;a b\x07100";
    assert_eq!(ScriptedHost::with_keys(&[]).output_of(statements), expected);
}

#[test]
fn time_is_the_hosts() {
    let statements = r#"Stopwatch watch = Stopwatch.StartNew(); Thread.Sleep(61234);
        Console.Write(watch.ElapsedMilliseconds + " " + DateTime.UtcNow + " " + DateTime.Now.ToString("HH:mm zzz"));"#;
    assert_eq!(ScriptedHost::default().output_of(statements), "61234 01/01/1970 00:01:01 01:01 +01:00");
}

#[test]
fn the_host_can_stop_a_program_that_waits() {
    for statements in ["Thread.Sleep(-1);", "Console.ReadKey();"] {
        let mut host =
            ScriptedHost { stops_at: Some(Duration::from_secs(1)), ..ScriptedHost::with_keys(&[]) };
        assert_eq!(host.run(statements, &RunOptions::default()), Ending::Stopped);
    }
}

#[test]
fn the_seed_decides_all_that_is_random() {
    let statements = r#"Console.Write(new Random().Next() + " " + new Random().Next() + " " + new object().GetHashCode());"#;
    let [first, again, other] =
        [1, 1, 2].map(|seed| ScriptedHost { seed, ..ScriptedHost::default() }.output_of(statements));
    assert_eq!(first, again);
    assert_ne!(first, other);
    assert_ne!(first.split(' ').next(), first.split(' ').nth(1), "two generators of one run differ");
}
