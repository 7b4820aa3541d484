//! Retypes real programs: wherever a member follows a dot, completion must have offered it.

use std::path::Path;

use minicsharp::lang::minicsharp::syntax::{Token, tokenize};
use minicsharp::source::SourceMap;

use crate::{FILE, snapshot};

/// The offset and the text of each name that follows a dot.
fn member_names(text: &str) -> Vec<(usize, &str)> {
    let (mut sources, arena) = (SourceMap::default(), bumpalo::Bump::new());
    let file = sources.add(FILE.into(), text.into());
    let lexemes = tokenize(file, &arena, &mut Default::default()).lexemes;
    let names =
        lexemes.windows(2).filter(|pair| pair[0].token == Token::Dot).map(|pair| file.range(pair[1].span));
    names.map(|range| (range.start, &text[range])).collect()
}

#[test]
fn every_member_is_offered_when_its_line_ends_at_the_dot() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs");
    for name in ["binary_trees.cs", "dispatch.cs", "strings.cs"] {
        let text = std::fs::read_to_string(folder.join(name)).unwrap();
        let members = member_names(&text);
        assert!(!members.is_empty());
        for (offset, member) in members {
            let line_end = offset + text[offset..].find('\n').unwrap();
            let typed = [&text[..offset], &text[line_end..]].concat();
            let offers = snapshot(&typed).completions(FILE, offset).items;
            assert!(offers.iter().any(|offer| offer.name == member), "{member} at byte {offset} of {name}");
        }
    }
}

#[test]
fn every_question_has_an_answer_in_a_half_typed_file() {
    let text = "namespace N { enum E { A = 1 } class Ž : object { const int C = (int)E.A; int[] P { get; } = { 1 }; \
                Ž(int n) : base() { for (;;) switch (n) { case C: n = $\"{P[0]:x}\".Length; /* é */ break; } } } }";
    for (end, _) in text.char_indices().step_by(7) {
        let typed = snapshot(&text[..end]);
        assert_eq!(typed.completions(FILE, end).replaced.end, end);
        assert!(typed.hover(FILE, end).is_none_or(|hover| hover.range.end == end));
        assert!(typed.outline(FILE).iter().all(|item| item.range.end <= end));
        assert!(!typed.diagnostics().is_empty());
    }
}
