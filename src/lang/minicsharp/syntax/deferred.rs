//! Skips the method bodies of the base library, which are parsed only if a program reaches them.

use super::Token;
use super::lexer::Lexer;

impl Lexer<'_, '_> {
    /// Whether the `{` ahead follows a parameter list, `get` or `set`.
    pub fn opens_body(&self) -> bool {
        let mut before = self.tokens.lexemes.iter().rev().map(|lexeme| lexeme.token);
        match (before.next(), before.next()) {
            (Some(Token::RightParen), _) => true,
            (Some(Token::Identifier), Some(earlier)) => {
                matches!(earlier, Token::LeftBrace | Token::DeferredBlock) || earlier.is_modifier()
            }
            _ => false,
        }
    }

    /// Skips a block of the base library, which has no verbatim strings and no block comments.
    pub fn deferred_block(&mut self) {
        let (start, bytes) = (self.position(), self.rest.as_bytes());
        let (mut length, mut depth) = (1, 1);
        while depth > 0 && length < bytes.len() {
            let closer = match bytes[length] {
                quote @ (b'"' | b'\'') => Some(quote),
                b'/' if bytes[length + 1] == b'/' => Some(b'\n'),
                other => {
                    depth += i32::from(other == b'{') - i32::from(other == b'}');
                    None
                }
            };
            length += 1;
            if let Some(closer) = closer {
                while bytes[length] != closer {
                    length += if bytes[length] == b'\\' { 2 } else { 1 };
                }
                length += 1;
            }
        }
        self.skip(length);
        self.push(Token::DeferredBlock, start);
    }
}
