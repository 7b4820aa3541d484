//! Hover and go to definition, which both ask what the name under the cursor means.

use std::ops::Range;

use super::model::{Model, Subject};
use super::unfinished::finish_statement;
use super::{Place, Snapshot};
use crate::il::TypeId;
use crate::lang::minicsharp::semantics::{MemberId, MemberKind, Symbol};
use crate::lang::minicsharp::syntax::Token;
use crate::source::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hover {
    /// The name that is explained.
    pub range: Range<usize>,
    /// A line in the style of MiniC# source.
    pub signature: String,
    /// Plain text.
    pub documentation: Option<String>,
}

impl Snapshot {
    pub fn hover(&self, file: &str, offset: usize) -> Option<Hover> {
        self.ask(file, |subject| {
            let (mut model, span, symbol) = resolve(subject, offset)?;
            let description = model.describe(symbol);
            let range = subject.file.range(span);
            Some(Hover { range, signature: description.detail, documentation: description.documentation })
        })
    }

    /// Where the name at `offset` is declared; none if that is in the base library.
    pub fn definition(&self, file: &str, offset: usize) -> Option<Place> {
        self.ask(file, |subject| {
            let (model, _, symbol) = resolve(subject, offset)?;
            Place::new(model.declaration(symbol), subject.sources)
        })
    }
}

/// The word at `offset`, or the one that ends there, with its meaning.
fn resolve(subject: Subject<'_>, offset: usize) -> Option<(Model<'_>, Span, Symbol<'_>)> {
    let (lexemes, position) = (subject.tokens().lexemes, subject.position(offset));
    let index = lexemes.iter().position(|lexeme| {
        lexeme.span.touches(position) && (lexeme.token == Token::Identifier || lexeme.token.is_keyword())
    })?;
    let (span, next) = (lexemes[index].span, lexemes.get(index + 1));
    let word = subject.file.slice(span);
    let attempt = |lexemes| {
        let mut model = subject.analyze(lexemes);
        let symbol = model.symbol_at(span).or_else(|| model.meaning_of_keyword(word, span, next?.span))?;
        Some((model, span, symbol))
    };
    // Recovery may have dropped the statement, or taken `a.` and the next line for a declaration.
    let kept = index + 1 + usize::from(next.is_some_and(|next| next.token == Token::LeftParen));
    attempt(lexemes.clone()).or_else(|| attempt(finish_statement(subject.file, &lexemes, kept)))
}

impl<'a> Model<'a> {
    fn symbol_at(&self, span: Span) -> Option<Symbol<'a>> {
        self.declared_at(span).or_else(|| {
            // The last is the most exact: `new Point()` names the class, and then one of its constructors.
            let here = self.index.occurrences.iter().rev().filter(|(place, _)| *place == span);
            match here.map(|&(_, symbol)| symbol).find(|&symbol| self.is_written(symbol))? {
                Symbol::Member(id) => Some(Symbol::Member(self.nearest_override(id, span))),
                other => Some(other),
            }
        })
    }

    fn declared_at(&self, span: Span) -> Option<Symbol<'a>> {
        let ty = self.type_around(span.start)?;
        let members = self.analyzer.types[ty].members.iter().map(|&id| Symbol::Member(id));
        std::iter::once(Symbol::Type(ty)).chain(members).find(|&symbol| self.declaration(symbol) == span)
    }

    fn is_written(&self, symbol: Symbol<'a>) -> bool {
        !matches!(symbol, Symbol::Member(id) if matches!(self.analyzer.types[id].kind, MemberKind::Constructor(None)))
    }

    /// Lookup finds the virtual member, but a reader of `dog.Speak()` means the override in `Dog`.
    fn nearest_override(&self, id: MemberId, span: Span) -> MemberId {
        let types = &self.analyzer.types;
        let access = self.index.member_accesses.iter().find(|access| access.span.end == span.end);
        let receiver = access.map(|access| access.ty).or_else(|| self.type_around(span.start));
        let classes =
            receiver.filter(|_| types[id].is_virtual()).into_iter().flat_map(|ty| types.ancestry(ty));
        let mut namesakes = classes.filter_map(|ty| types[ty].by_name.get(types[id].name)).flatten().copied();
        let overrides =
            |other: MemberId| types[other].is_override() && types[other].has_same_parameters(&types[id]);
        namesakes.find(|&other| other == id || overrides(other)).unwrap_or(id)
    }

    /// The type that a word stands for without naming it.
    fn meaning_of_keyword(&mut self, word: &str, span: Span, next: Span) -> Option<Symbol<'a>> {
        Some(Symbol::Type(match word {
            "this" => self.type_around(span.start)?,
            "base" => self.analyzer.types[self.type_around(span.start)?].base?,
            "var" => match self.symbol_at(next)? {
                Symbol::Local(local) => local.ty,
                _ => return None,
            },
            _ => self.analyzer.library_type(TypeId::PREDEFINED.iter().find(|names| names.1 == word)?.0)?,
        }))
    }
}
