//! Finds where `using`, `namespace`, `internal` and `sealed` are keywords; elsewhere they are names.

use super::{Token, Tokens};
use crate::lang::common::Lexeme;
use crate::source::SourceFile;

/// Such a word is a keyword when another word follows it, as none can follow a name,
/// and it does not name a type, which could stand there too.
pub fn mark_keywords(file: &SourceFile, tokens: &mut Tokens<'_>) {
    if !tokens.has_contextual_word {
        return;
    }
    let lexemes = &mut tokens.lexemes;
    let keyword = |lexeme: &Lexeme<Token>| {
        let word = (lexeme.token == Token::Identifier).then(|| file.slice(lexeme.span))?;
        Token::contextual_keyword(word.as_bytes())
            .filter(|&token| token != Token::Extern || file.in_library())
    };
    let declarations = lexemes.windows(2).filter(|pair| matches!(pair[0].token, Token::Class | Token::Enum));
    let type_names: Vec<Token> = declarations.filter_map(|pair| keyword(&pair[1])).collect();
    for index in 0..lexemes.len().saturating_sub(1) {
        let Some(token) = keyword(&lexemes[index]) else { continue };
        let next = lexemes[index + 1].token;
        let word_follows = match next {
            Token::Identifier => !type_names.contains(&token),
            _ => next.is_keyword() && !matches!(next, Token::Is | Token::As | Token::In),
        };
        if word_follows {
            lexemes[index].token = token;
        }
    }
}
