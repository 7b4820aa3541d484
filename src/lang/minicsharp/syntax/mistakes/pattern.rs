//! A small notation for runs of tokens, in which the tables of mistakes are written.
//!
//! A pattern is a list of elements with spaces between them:
//!
//! | Element | Matches |
//! |---|---|
//! | `try`, `{` | that token; `catch\|finally` is either, so `\|\|` is written `OR` |
//! | `NAME`, `NUMBER`, `STRING`, `FRACTION`, `FORMAT` | a token of that kind; `.5` is a fraction, and a hole has a format |
//! | `SIMPLE`, `TYPE` | a type keyword; any type that C# could write, or `void` |
//! | `(..)`, `[..]`, `<..>` | brackets with all that is inside; the last holds only types |
//! | `START` | nothing, at the start of the statement or after one of its modifiers |
//! | `LINE` | nothing, unless a line ends here |
//! | `[[`, `]]` | nothing; they enclose the tokens that the error is about, which are otherwise all |

use std::ops::Range;

use super::Surroundings;
use crate::lang::minicsharp::syntax::Token;

/// A pattern starts at most this many tokens before the place where the parser is stuck.
const LOOK_BEHIND: usize = 48;
/// The most tokens in a type, or between its angle brackets.
const LONGEST_TYPE: usize = 64;

impl Surroundings<'_> {
    /// The marked tokens, if `pattern` starts the statement or reaches the place where the parser is stuck.
    pub fn find(&self, pattern: &str) -> Option<Range<usize>> {
        if let Some(rest) = pattern.strip_prefix("START ") {
            return (self.start..=self.after_modifiers())
                .find_map(|first| Some(self.match_at(rest, first)?.0));
        }
        let firsts = self.start.max(self.stuck.saturating_sub(LOOK_BEHIND))..=self.stuck;
        let mut matches = firsts.filter_map(|first| self.match_at(pattern, first));
        matches.find(|&(_, end)| end > self.stuck).map(|(marked, _)| marked)
    }

    /// The marked tokens, and where the match ends.
    pub fn match_at(&self, pattern: &str, first: usize) -> Option<(Range<usize>, usize)> {
        let (mut next, mut marked_start, mut marked_end) = (first, first, None);
        for element in pattern.split(' ') {
            match element {
                "[[" => marked_start = next,
                "]]" => marked_end = Some(next),
                _ => next = element.split('|').find_map(|choice| self.take(choice, next))?,
            }
        }
        Some((marked_start..marked_end.unwrap_or(next), next))
    }

    /// Where `element` ends, if it matches at `index`.
    fn take(&self, element: &str, index: usize) -> Option<usize> {
        let token = self.token(index)?;
        let is_literal = |first: fn(char) -> bool| {
            matches!(token, Token::Literal(_)) && self.text(index).starts_with(first)
        };
        let is_match = match element {
            "LINE" => return (!self.starts_line(index)).then_some(index),
            "TYPE" => return self.type_end(index),
            "(..)" => return (token == Token::LeftParen).then(|| self.group_end(index))?,
            "[..]" => return (token == Token::LeftBracket).then(|| self.group_end(index))?,
            "<..>" => return self.type_arguments_end(index),
            "NAME" => token == Token::Identifier,
            "SIMPLE" => token.is_type(),
            "NUMBER" => is_literal(|first| first.is_ascii_digit()),
            "FRACTION" => is_literal(|first| first == '.'),
            "STRING" => {
                is_literal(|first| matches!(first, '"' | '@' | '\'')) || token == Token::InterpolationStart
            }
            "OR" => token == Token::OrOr,
            "FORMAT" => matches!(token, Token::HoleFormat(_)),
            _ => {
                match Token::punctuation(element.as_bytes()).or_else(|| Token::keyword(element.as_bytes())) {
                    Some(wanted) => token == wanted,
                    None if token == Token::Identifier => self.text(index) == element,
                    None => Token::contextual_keyword(element.as_bytes()) == Some(token),
                }
            }
        };
        is_match.then_some(index + 1)
    }

    fn type_end(&self, first: usize) -> Option<usize> {
        let mut end = self.match_at("SIMPLE|void|NAME", first)?.1;
        for suffix in [". NAME", "<..>", "?", "[..]"] {
            while let Some((_, longer)) = self.match_at(suffix, end).filter(|_| end < first + LONGEST_TYPE) {
                end = longer;
            }
        }
        Some(end)
    }

    fn type_arguments_end(&self, opener: usize) -> Option<usize> {
        use Token::*;
        let mut depth = 0;
        for index in opener..opener + LONGEST_TYPE {
            match self.token(index)? {
                Less => depth += 1,
                _ if index == opener => return None,
                Greater => depth -= 1,
                ShiftRight => depth -= 2,
                Identifier | Comma | Dot | Question | LeftBracket | RightBracket | LeftParen | RightParen => {
                }
                other if other.is_type() => {}
                _ => return None,
            }
            if depth <= 0 {
                return (depth == 0).then_some(index + 1);
            }
        }
        None
    }
}
