//! What the lexer gives: the tokens of a text, with their values and what lies between them.

use super::Token;
use super::ast::Literal;
use crate::il::Constant;
use crate::lang::common::{Lexeme, TokenClass};
use crate::source::Span;

/// Keeps the trees of one file, and the parser's stack, within any computer's memory.
pub(super) const MAX_TOKENS: usize = 4_000_000;
/// With the space around it.
const LEAST_USUAL_TOKEN_BYTES: usize = 2;

#[derive(Debug, Default)]
pub struct Tokens<'a> {
    pub lexemes: Vec<Lexeme<Token>>,
    /// The values of the literal tokens.
    pub literals: Vec<Literal<'a>>,
    pub comments: Vec<Span>,
    /// The `#region` and `#pragma` lines.
    pub directives: Vec<Span>,
    /// Whether some name is a word that can be a keyword.
    pub has_contextual_word: bool,
}

impl Tokens<'_> {
    /// With room for as many tokens as `source` probably has.
    pub fn with_room_for(source: Span) -> Self {
        let most = MAX_TOKENS.min(source.byte_count() / LEAST_USUAL_TOKEN_BYTES);
        Self { lexemes: Vec::with_capacity(most), literals: Vec::with_capacity(most / 8), ..Self::default() }
    }

    /// A keyword, or else a name.
    #[inline(always)]
    pub(super) fn word(&mut self, word: &[u8]) -> Token {
        self.has_contextual_word |= Token::contextual_keyword(word).is_some();
        Token::keyword(word).unwrap_or(Token::Identifier)
    }

    /// The tokens, comments and directives in source order, each by its class.
    pub fn classified(&self) -> Vec<(TokenClass, Span)> {
        let class = |token: Token| match token {
            Token::Identifier => TokenClass::Name,
            Token::Literal(index) => match self.literals[index as usize] {
                Literal::String(_) | Literal::Number(Constant::Char(_)) => TokenClass::Text,
                _ => TokenClass::Number,
            },
            Token::InterpolationStart
            | Token::InterpolationText(_)
            | Token::HoleFormat(_)
            | Token::InterpolationEnd => TokenClass::Text,
            _ if token.is_keyword() => TokenClass::Keyword,
            _ => TokenClass::Punctuation,
        };
        let mut classified: Vec<_> =
            self.lexemes.iter().map(|lexeme| (class(lexeme.token), lexeme.span)).collect();
        classified
            .extend(self.comments.iter().chain(&self.directives).map(|&span| (TokenClass::Comment, span)));
        classified.retain(|(_, span)| span.start < span.end);
        classified.sort_by_key(|&(_, span)| span);
        classified
    }
}
