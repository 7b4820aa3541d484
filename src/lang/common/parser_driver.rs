//! The loop of an LR parser: shift a token, or reduce by a rule, as the generated tables say.
//!
//! It stands in for lalrpop's own loop (see build.rs), which also provides for `!` rules and lists the
//! tokens that it expected. Recovery needs neither, and parsing is quicker without them.

use lalrpop_util::ParseError::{UnrecognizedEof, UnrecognizedToken};
use lalrpop_util::state_machine::{ParseError, ParseResult, ParserAction, ParserDefinition, TokenTriple};

/// Enough for most method bodies.
const USUAL_DEPTH: usize = 48;

pub fn drive<Parser: ParserDefinition>(
    mut parser: Parser,
    mut tokens: impl Iterator<Item = Result<TokenTriple<Parser>, ParseError<Parser>>>,
) -> ParseResult<Parser> {
    let (mut states, mut symbols) = (Vec::with_capacity(USUAL_DEPTH), Vec::with_capacity(USUAL_DEPTH));
    let mut state = parser.start_state();
    states.push(state);
    let stuck_at = |token| Err(UnrecognizedToken { token, expected: Vec::new() });
    loop {
        let ahead = tokens.next().transpose()?;
        let terminal = match ahead {
            None => None,
            Some((_, ref token, _)) if let Some(terminal) = parser.token_to_index(token) => Some(terminal),
            Some(foreign) => return stuck_at(foreign),
        };
        let shifted_to = loop {
            let action =
                terminal.map_or_else(|| parser.eof_action(state), |terminal| parser.action(state, terminal));
            let Some(rule) = action.as_reduce() else { break action.as_shift() };
            // This pops the rule's symbols and states, and pushes its own. The last rule gives the tree.
            match parser.reduce(rule, ahead.as_ref().map(|(start, ..)| start), &mut states, &mut symbols) {
                None => state = states[states.len() - 1],
                Some(tree) if ahead.is_none() => return tree,
                Some(_) => break None,
            }
        };
        match (shifted_to, terminal, ahead) {
            (Some(next), Some(terminal), Some((start, token, end))) => {
                state = next;
                states.push(state);
                symbols.push((start, parser.token_to_symbol(terminal, token), end));
            }
            (_, _, Some(token)) => return stuck_at(token),
            (_, _, None) => {
                return Err(UnrecognizedEof { location: parser.start_location(), expected: Vec::new() });
            }
        }
    }
}
