//! Skips method bodies, which are then parsed one at a time, and the library's only if a program reaches them.

use memchr::{memchr2, memchr3};

use super::Token;
use super::lexer::Lexer;

impl Lexer<'_, '_> {
    /// Whether the `{` ahead follows a parameter list, `get` or `set`.
    pub fn opens_body(&self) -> bool {
        let mut before = self.tokens.lexemes.iter().rev().map(|lexeme| lexeme.token);
        match (before.next(), before.next()) {
            (Some(Token::RightParen), _) => true,
            (Some(Token::Identifier), Some(earlier)) => {
                matches!(earlier, Token::LeftBrace | Token::DeferredBlock | Token::Semicolon)
                    || earlier.is_modifier()
            }
            _ => false,
        }
    }

    pub fn deferred_block(&mut self) {
        let start = self.position();
        self.skip(block_length(self.rest.as_bytes()));
        self.push(Token::DeferredBlock, start);
    }
}

/// Counts braces outside quotes and comments. This is only a good guess, which parsing the block proves.
fn block_length(text: &[u8]) -> usize {
    let (mut rest, mut depth, mut next_common) = (text, 0_usize, 0);
    loop {
        // One search finds three bytes. That for the rare marks stops at the next common one.
        let done = text.len() - rest.len();
        if next_common < done {
            next_common = done + memchr3(b'{', b'}', b'"', rest).unwrap_or(rest.len());
        }
        let mark =
            memchr3(b'\'', b'/', b'#', &text[done..next_common]).map_or(next_common, |rare| done + rare);
        rest = match &text[mark..] {
            [] => return text.len(),
            [b'}', ..] if depth == 1 => return mark + 1,
            [brace @ (b'{' | b'}'), after @ ..] => {
                depth = if *brace == b'{' { depth + 1 } else { depth - 1 };
                after
            }
            [b'"', inside @ ..] if matches!(text[..mark], [.., b'@'] | [.., b'@', b'$']) => {
                after_verbatim(inside)
            }
            [quote @ (b'"' | b'\''), inside @ ..] => after_quoted(inside, *quote),
            [b'/', b'/', line @ ..] | [b'#', line @ ..] => {
                &line[memchr2(b'\n', b'\r', line).unwrap_or(line.len())..]
            }
            [b'/', b'*', inside @ ..] => {
                inside.windows(2).position(|pair| pair == b"*/").map_or(&[], |end| &inside[end + 2..])
            }
            [_, after @ ..] => after,
        };
    }
}

fn after_quoted(mut inside: &[u8], quote: u8) -> &[u8] {
    loop {
        inside = match inside {
            [b'\\', _, rest @ ..] => rest,
            [other, rest @ ..] if *other != quote => rest,
            _ => return inside.get(1..).unwrap_or_default(),
        };
    }
}

fn after_verbatim(mut inside: &[u8]) -> &[u8] {
    loop {
        inside = match inside {
            [b'"', b'"', rest @ ..] => rest,
            [other, rest @ ..] if *other != b'"' => rest,
            _ => return inside.get(1..).unwrap_or_default(),
        };
    }
}

#[cfg(test)]
mod tests {
    use super::block_length;

    #[test]
    fn braces_in_quotes_and_comments_do_not_count() {
        let blocks = [
            "{ { a / b; } }",
            r#"{ "}\"}" '}' '\'' '"' }"#,
            r#"{ @"\" @"}""\" $@"{a}\" @$"{a}\" $"{a}}}" }"#,
            "{ // don't }\r /* } */ #region it's }\n }",
        ];
        for block in blocks {
            assert_eq!(block_length(format!("{block} }}").as_bytes()), block.len(), "{block}");
        }
    }

    #[test]
    fn an_open_block_takes_the_rest() {
        for text in ["{", "{ \"\\", "{ @\"", "{ /*", "{ //", "{ /", "{ '"] {
            assert_eq!(block_length(text.as_bytes()), text.len(), "{text}");
        }
    }
}
