//! Finds where `using`, `namespace`, `internal` and `sealed` are keywords; elsewhere they are names.

use super::Token;
use crate::lang::common::Lexeme;
use crate::source::SourceFile;

/// Such a word is a keyword when it starts a declaration, another word follows it, and it does not
/// name a type, which could stand there too.
pub fn mark_keywords(file: &SourceFile, lexemes: &mut [Lexeme<Token>]) {
    let keyword = |lexeme: &Lexeme<Token>| {
        let word = (lexeme.token == Token::Identifier).then(|| file.slice(lexeme.span))?;
        Token::contextual_keyword(word).filter(|&token| token != Token::Extern || file.in_library())
    };
    let declarations = lexemes.windows(2).filter(|pair| matches!(pair[0].token, Token::Class | Token::Enum));
    let type_names: Vec<Token> = declarations.filter_map(|pair| keyword(&pair[1])).collect();
    let mut starts_declaration = true;
    for index in 1..lexemes.len() {
        let (current, next) = (lexemes[index - 1], lexemes[index].token);
        let word_follows =
            next == Token::Identifier || (next.is_keyword() && !matches!(next, Token::Is | Token::As));
        if starts_declaration
            && word_follows
            && let Some(token) = keyword(&current)
            && (next != Token::Identifier || !type_names.contains(&token))
        {
            lexemes[index - 1].token = token;
        }
        let token = lexemes[index - 1].token;
        starts_declaration = token.is_modifier()
            || matches!(
                token,
                Token::LeftBrace | Token::RightBrace | Token::Semicolon | Token::DeferredBlock
            );
    }
}
