//! Completion: reads from the tokens what is being typed, and gets the program analysed around it.

use std::ops::Range;

use super::model::{Model, Subject};
use super::unfinished::finish_statement;
use super::{Snapshot, SymbolKind};
use crate::il::TypeId;
use crate::lang::common::Lexeme;
use crate::lang::minicsharp::syntax::Token;
use crate::source::Span;

/// Analysis sees this typed at the cursor. It makes a name of nothing, and of the keyword `in` of `index`.
const NEXT_LETTER: char = '_';

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Completions {
    /// The part of the name that is typed before the cursor.
    pub replaced: Range<usize>,
    /// Everything that can stand here, the nearest first. The editor filters it by what is typed.
    pub items: Vec<Completion>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completion {
    pub name: String,
    pub kind: SymbolKind,
    /// The signature.
    pub detail: String,
    pub documentation: Option<String>,
}

impl Snapshot {
    /// After a dot the members, and elsewhere the names in scope and the keywords.
    pub fn completions(&self, file: &str, offset: usize) -> Completions {
        let mut typed = self.clone();
        let Some((_, text)) = typed.files.iter_mut().find(|(name, _)| name == file) else {
            return Completions::default();
        };
        let offset = text.floor_char_boundary(offset);
        text.insert(offset, NEXT_LETTER);
        let completions = typed.ask(file, |subject| {
            let site = Site::new(subject, subject.position(offset))?;
            let items = site.wants_known_name().then(|| site.complete()).flatten().unwrap_or_default();
            Some(Completions { replaced: subject.file.range(site.name()).start..offset, items })
        });
        completions.unwrap_or(Completions { replaced: offset..offset, items: Vec::new() })
    }
}

/// The name that is being typed, among the tokens of its file.
struct Site<'a> {
    subject: Subject<'a>,
    lexemes: Vec<Lexeme<Token>>,
    /// The index of the name.
    at: usize,
}

impl<'a> Site<'a> {
    /// None in a comment or a string.
    fn new(subject: Subject<'a>, position: u32) -> Option<Self> {
        let lexemes = subject.tokens().lexemes;
        let at = lexemes.partition_point(|lexeme| lexeme.span.end <= position);
        let name = lexemes.get(at)?;
        (name.token == Token::Identifier && name.span.start <= position).then_some(Self {
            subject,
            lexemes,
            at,
        })
    }

    fn name(&self) -> Span {
        self.lexemes[self.at].span
    }

    fn before(&self) -> &[Lexeme<Token>] {
        &self.lexemes[..self.at]
    }

    /// Not so where a new name is being declared, nor within a number.
    fn wants_known_name(&self) -> bool {
        let file = self.subject.file;
        match *self.before() {
            [.., Lexeme { token: Token::Literal(_), span }, Lexeme { token: Token::Dot, .. }] => {
                let is_whole_number = file.slice(span).bytes().all(|byte| byte.is_ascii_digit());
                !is_whole_number || !file.slice(self.name()).starts_with(NEXT_LETTER)
            }
            [.., Lexeme { token, span }] if file.line_of(span.start) == file.line_of(self.name().start) => {
                use Token::{Class, Enum, Identifier, Literal, Void};
                let is_type = TypeId::PREDEFINED.iter().any(|names| names.1 == file.slice(span));
                !is_type && !matches!(token, Identifier | Literal(_) | Void | Class | Enum)
            }
            _ => true,
        }
    }

    /// Tries the text as it stands, and if that does not parse, with its statement finished.
    fn complete(&self) -> Option<Vec<Completion>> {
        let mut model = self.subject.analyze(self.lexemes.clone());
        match self.offers(&mut model) {
            Some(offers) if model.is_well_formed => Some(offers),
            guess => {
                let finished = finish_statement(self.subject.file, &self.lexemes, self.at + 1);
                self.offers(&mut self.subject.analyze(finished)).or(guess)
            }
        }
    }

    fn offers(&self, model: &mut Model<'a>) -> Option<Vec<Completion>> {
        let position = self.name().start;
        match self.before().last().map(|lexeme| lexeme.token) {
            Some(Token::Dot) => {
                let is_base = matches!(self.before(), [.., Lexeme { token: Token::Base, .. }, _]);
                let members = model.members_ending_at(self.name().end, is_base);
                members.or_else(|| model.namespace_members(&self.qualifier(), position))
            }
            Some(Token::New | Token::Is | Token::As) => Some(model.type_names()),
            _ => Some(model.names_in_scope(position)),
        }
    }

    /// The `A.B` of `A.B.name`.
    fn qualifier(&self) -> String {
        let parts = self.before().rchunks_exact(2).map_while(|pair| {
            (pair[0].token == Token::Identifier && pair[1].token == Token::Dot)
                .then(|| self.subject.file.slice(pair[0].span))
        });
        let mut parts: Vec<&str> = parts.collect();
        parts.reverse();
        parts.join(".")
    }
}
