//! Source files as people save them, and the options for reading and reporting.

use crate::support::{Output, in_main, mcs_in, run_file};

const CZECH: &str = "class A {\n  static void Main() {\n    Console.Write(\"žluť\"); // kůň\n  }\n}\n";

fn run(bytes: impl AsRef<[u8]>, options: &[&str]) -> Output {
    run_file("a.cs", bytes, &[&["/errorformat:short"], options].concat(), b"")
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn every_unicode_form_reads_alike() {
    let marked = format!("\u{FEFF}{CZECH}");
    let spaced = [
        CZECH.replace('\n', "\r\n"),
        CZECH.replace('\n', "\r"),
        CZECH.replace(' ', "\u{A0}"),
        CZECH.replace(' ', "\t"),
    ];
    let mut forms: Vec<Vec<u8>> =
        spaced.into_iter().chain([marked.clone(), format!("{CZECH}\u{1A}")]).map(Vec::from).collect();
    forms.extend(
        [CZECH, &marked]
            .into_iter()
            .flat_map(|text| [u16::to_le_bytes, u16::to_be_bytes].map(|order| utf16(text, order))),
    );
    for bytes in forms {
        let output = run(&bytes, &[]);
        assert_eq!((&*output.stdout, &*output.stderr), ("žluť", ""), "{bytes:?}");
    }
}

#[test]
fn other_bytes_are_windows_1250_with_a_warning_unless_the_codepage_is_named() {
    let windows = encoding_rs::WINDOWS_1250.encode(CZECH).0;
    let guessed = run(&windows, &[]);
    assert_eq!(guessed.stdout, "žluť");
    assert!(guessed.stderr.starts_with("a.cs(3,20): warning MC0004") && guessed.stderr.contains("/codepage"));
    let latin2 = encoding_rs::ISO_8859_2.encode(CZECH).0;
    for (bytes, name) in [(&windows, "1250"), (&windows, "CP1250"), (&latin2, "28592"), (&latin2, "latin2")] {
        let named = run(bytes, &[&format!("/codepage:{name}")]);
        assert_eq!((&*named.stdout, &*named.stderr), ("žluť", ""), "{name}");
    }
    assert!(run(&windows, &["/codepage:65001"]).stderr.starts_with("a.cs(3,20): warning MC0005"));
    assert_eq!(run(&windows, &["/codepage:nonsense"]).status, Some(2));
}

#[test]
fn what_is_no_source_file_is_refused_with_the_reason() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("picture.cs"), b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR").unwrap();
    let endless = cfg!(unix).then_some(("/dev/zero", "larger than 16 MiB"));
    let cases = [
        (".", "is a folder"),
        ("picture.cs", "not a text file"),
        ("gone.cs", "no such file"),
        ("picture", "'picture.cs'?"),
    ];
    for (name, reason) in cases.into_iter().chain(endless) {
        let output = mcs_in(folder.path(), &[name], b"");
        assert!(output.status == Some(2) && output.stderr.contains(reason), "{output:?}");
    }
}

#[test]
fn warnings_can_be_silenced_or_made_errors() {
    let source = in_main("int unused; int unread = 1; Console.Write(1);");
    let outcome = |options: &[&str]| {
        let Output { status, stdout, stderr } = run(&source, options);
        let kinds: Vec<&str> = stderr.lines().map(|line| line.split(": ").nth(1).unwrap()).collect();
        format!("{} {stdout} {}", status.unwrap(), kinds.join(", "))
    };
    assert_eq!(outcome(&[]), "0 1 warning CS0168, warning CS0219");
    assert_eq!(outcome(&["/nowarn:168"]), "0 1 warning CS0219");
    assert_eq!(outcome(&["/nowarn:cs0168", "/nowarn:219"]), "0 1 ");
    assert_eq!(outcome(&["/warnaserror", "/nowarn:219"]), "1  error CS0168");
    assert_eq!(outcome(&["/warnaserror", "/nowarn:168,CS0219"]), "0 1 ");
    assert_eq!(run(in_main("a++;"), &["/nowarn:103"]).status, Some(1));
}

#[test]
fn options_that_refuse_a_program_say_which_they_are() {
    assert!(run(in_main(""), &["/main:Other"]).stderr.contains("CS1555: /main"));
    assert!(
        run(in_main("var a = args;"), &["/strict"]).stderr.contains("MC1001: /strict does not allow 'var'")
    );
}
