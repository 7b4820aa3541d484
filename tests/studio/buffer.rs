//! Whatever is done to a text, the caret and the breakpoints stay in it, and Undo restores it.

use minicsharp::studio::{Buffer, Motion};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const PIECES: &[&str] = &[
    "a", "ž", "e\u{301}", "😀", " ", "    ", "\t", "\n", "\r", "\r\n", "\u{2028}", "{", "}", "\"", "/*", "//",
];

const MOTIONS: &[Motion] = &[
    Motion::Left,
    Motion::Right,
    Motion::WordLeft,
    Motion::WordRight,
    Motion::Lines(-1),
    Motion::Lines(2),
    Motion::LineStart,
    Motion::LineEnd,
];

const ACTIONS: &[fn(&mut Buffer, &str, Motion, usize)] = &[
    |buffer, piece, _, _| buffer.type_text(piece),
    |buffer, _, motion, number| buffer.move_caret(motion, number % 2 == 0),
    |buffer, _, motion, _| buffer.delete(motion),
    |buffer, _, _, number| buffer.select(buffer.caret(), number),
    |buffer, _, _, _| buffer.break_line(),
    |buffer, _, _, _| buffer.indent(),
    |buffer, _, _, _| buffer.unindent(),
    |buffer, _, _, _| buffer.undo(),
    |buffer, _, _, _| buffer.redo(),
    |buffer, _, _, _| buffer.toggle_breakpoint(buffer.caret_line()),
];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_edits_can_be_undone(
        pieces in prop::collection::vec(select(PIECES), 0..16),
        steps in prop::collection::vec((0..ACTIONS.len(), select(PIECES), select(MOTIONS), 0..40_usize), 0..24),
    ) {
        let mut buffer = Buffer::new("Program.cs", pieces.concat());
        for &(action, piece, motion, number) in &steps {
            ACTIONS[action](&mut buffer, piece, motion, number);
            let text = buffer.text();
            prop_assert!(text.as_str().get(buffer.selection().range()).is_some());
            prop_assert!(buffer.breakpoints.iter().all(|line| (1..=text.line_count()).contains(line)));
        }
        while buffer.history().can_undo() {
            buffer.undo();
        }
        prop_assert_eq!(buffer.text().as_str(), pieces.concat());
    }
}
