//! No source panics a front end, and whatever compiles verifies and runs.

use minicsharp::MiniCSharpCompiler;
use minicsharp::diagnostics::{ErrorFormat, ErrorList, render};
use minicsharp::lang::{self, LANGUAGES};
use minicsharp::source::SourceMap;
use minicsharp::vm::LinkMode;

use crate::random::Random;
use crate::{case_sources, run, seeds};

const ODD_PIECES: &[&str] = &[
    "\"",
    "'",
    "\\",
    "/*",
    "(*",
    "$\"{",
    "@",
    "#",
    "\r",
    "\u{2028}",
    "ž",
    "\u{1F600}",
    "0x",
    "1e",
    "99999999999999999999",
];

/// The text cut at the start of each token.
fn pieces<'t>(name: &str, text: &'t str) -> Vec<&'t str> {
    let mut sources = SourceMap::default();
    let file = sources.add(name.into(), text.into());
    let starts = lang::of_file(name)
        .tokens(file, &mut ErrorList::default())
        .into_iter()
        .map(|(_, span)| file.range(span).start);
    let cuts: Vec<usize> = [0].into_iter().chain(starts).chain([text.len()]).collect();
    cuts.windows(2).map(|pair| &text[pair[0]..pair[1]]).collect()
}

fn mutate(random: &mut Random, name: &str, text: &str, donor: &str) -> String {
    let (mut own, donor) = (pieces(name, text), pieces(name, donor));
    let is_word = |piece: &str| piece.starts_with(|first: char| first.is_alphanumeric());
    for _ in 0..=random.below(3) {
        let (at, other) = (random.below(own.len()), random.below(own.len()));
        match random.below(10) {
            0 => own[at] = "",
            1 => own.swap(at, other),
            2 => own.insert(at, random.pick(&donor)),
            3 => own.insert(at, random.pick(ODD_PIECES)),
            4 => own.truncate(at + 1),
            // Like for like most often gets past the parser, to the later phases.
            _ => {
                own[at] = own[other..]
                    .iter()
                    .copied()
                    .find(|piece| is_word(piece) == is_word(own[at]))
                    .unwrap_or("")
            }
        }
    }
    own.concat()
}

#[test]
fn mutated_sources_get_an_error_or_a_verified_program() {
    let all = case_sources();
    for language in LANGUAGES {
        let sources: Vec<_> =
            all.iter().filter(|(name, _)| lang::of_file(name).name() == language.name()).collect();
        assert!(!sources.is_empty(), "{} has no cases", language.name());
        let mut compiled = 0;
        for seed in seeds(300) {
            let mut random = Random(seed);
            let ((name, text), (_, donor)) = (random.pick(&sources), random.pick(&sources));
            let mutant = mutate(&mut random, name, text, donor);
            let outcome = std::panic::catch_unwind(|| check(name, &mutant));
            compiled +=
                usize::from(outcome.unwrap_or_else(|_| panic!("seed {seed}, from {name}:\n{mutant}")));
        }
        assert!(compiled > 0, "no mutant of {} reaches the verifier", language.name());
    }
}

fn check(name: &str, text: &str) -> bool {
    let mut compiler = MiniCSharpCompiler::new();
    compiler.add_source(name, text);
    let is_compiled = compiler.compile();
    assert_eq!(is_compiled, compiler.errors().iter().all(|error| error.is_warning()));
    for error in compiler.errors() {
        assert!(error.code() != "MC0001" && error.location().is_some(), "{error}");
        assert!(
            render(error, compiler.sources(), ErrorFormat::Pretty { colour: false }).contains(error.code())
        );
    }
    if is_compiled {
        let [fused, plain] = [LinkMode::Fused, LinkMode::OneToOne]
            .map(|mode| run(&compiler, mode, |options| options.limits.instructions = Some(50_000)));
        assert_eq!((fused.output, fused.instructions), (plain.output, plain.instructions));
    }
    is_compiled
}
