//! Breaks a correct program in every small way, and checks what recovery makes of it.

use bumpalo::Bump;
use minicsharp::diagnostics::ErrorList;
use minicsharp::lang::minicsharp::syntax::{Token, parse_file, tokenize};
use minicsharp::source::SourceMap;

use crate::diagnose;

const PROGRAM: &str = r#"using System;

class Account : Object
{
    private int[] history = { 1, 2 };

    public int First
    {
        get { return history[0]; }
    }

    public Account(int size, string name)
    {
        history = new int[size];
    }

    static void Main()
    {
        Account account = new Account(2, "a");
        for (int i = 0; i < 3; i++)
        {
            if (i % 2 == 0 && account != null)
            {
                Console.WriteLine("even " + i);
            }
            else
            {
                account.history[0] += (int)1.5;
            }
        }
        switch (account.First)
        {
            case 1:
                break;
        }
    }
}
"#;

/// The syntax errors of `text`, and whether a tree came out.
fn parse(text: &str) -> (Vec<String>, bool) {
    let (mut sources, arena, mut errors) = (SourceMap::default(), Bump::new(), ErrorList::default());
    let file = sources.add("test.cs".into(), text.into());
    let has_tree = !parse_file(file, tokenize(file, &arena, &mut errors), &arena, &mut errors).is_empty();
    (errors.finish(&sources).iter().map(ToString::to_string).collect(), has_tree)
}

fn tokens() -> Vec<(Token, std::ops::Range<usize>)> {
    let (mut sources, arena) = (SourceMap::default(), Bump::new());
    let file = sources.add("test.cs".into(), PROGRAM.into());
    let lexemes = tokenize(file, &arena, &mut ErrorList::default()).lexemes;
    lexemes.iter().map(|lexeme| (lexeme.token, file.range(lexeme.span))).collect()
}

fn check_each_edit(edit: impl Fn(&str, &str, &str) -> String) {
    let failures = tokens().into_iter().filter_map(|(_, range)| {
        let token = &PROGRAM[range.clone()];
        let (errors, has_tree) = parse(&edit(&PROGRAM[..range.start], token, &PROGRAM[range.end..]));
        let line = PROGRAM[..range.end].lines().count();
        (errors.len() > 1 || !has_tree)
            .then(|| format!("'{token}' on line {line}: tree {has_tree}, {errors:#?}"))
    });
    let failures: Vec<String> = failures.collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn any_token_left_out_gives_a_tree_and_at_most_one_error() {
    check_each_edit(|before, _, after| format!("{before} {after}"));
}

#[test]
fn any_token_doubled_gives_a_tree_and_at_most_one_error() {
    check_each_edit(|before, token, after| format!("{before}{token} {token}{after}"));
}

#[test]
fn a_file_cut_anywhere_gives_a_tree_and_at_most_one_error() {
    check_each_edit(|before, token, _| format!("using System; {before}{token}"));
}

#[test]
fn a_terminator_is_missed_after_the_last_token_and_all_else_at_the_next() {
    let place = |members: &str| {
        let errors = diagnose(&format!("class A {{\n{members}\n}}"));
        errors.iter().filter_map(|error| error.location()).map(|at| (at.line, at.column)).collect::<Vec<_>>()
    };
    assert_eq!(place("int a = 1\n  int b;"), [(2, 10)]);
    assert_eq!(place("int a = (1\n  ;"), [(2, 11)]);
    assert_eq!(place("int a = b[1\n  ;"), [(2, 12)]);
    assert_eq!(place("int a =\n  ;"), [(3, 3)]);
    assert_eq!(place("void F() {\n  static int b;"), [(3, 3)]);
}

#[test]
fn a_lost_brace_gives_a_tree_even_without_indentation() {
    let braces =
        tokens().into_iter().filter(|(token, _)| matches!(token, Token::LeftBrace | Token::RightBrace));
    for (_, range) in braces {
        let text = format!("{}{}", &PROGRAM[..range.start], &PROGRAM[range.end..]);
        let flat: Vec<&str> = text.lines().map(str::trim).collect();
        assert!(parse(&flat.join("\n")).1, "no tree for {text}");
    }
}
