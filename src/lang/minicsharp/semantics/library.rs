//! Reads types of the base library when a program first needs them.
//!
//! The file `baselib/System/Text/StringBuilder.cs` declares `System.Text.StringBuilder`, so
//! nothing has to be parsed to know which types exist.

use bumpalo::Bump;
use rustc_hash::{FxHashMap, FxHashSet};

use super::type_table::Stage;
use super::{Analyzer, MemberId, Type};
use crate::lang::minicsharp::syntax::{self, ast};
use crate::source::{SourceFile, SourceMap};

pub struct Library<'a> {
    files: FxHashMap<&'a str, &'a SourceFile>,
}

impl<'a> Library<'a> {
    pub fn new(sources: &'a SourceMap) -> Self {
        Self { files: sources.library_files().map(|file| (split_path(file).1, file)).collect() }
    }

    pub fn type_names(&self) -> impl Iterator<Item = &'a str> {
        self.files.keys().copied()
    }

    /// Judged by the text, so that no file has to be parsed.
    pub fn public_type_names(&self) -> impl Iterator<Item = &'a str> {
        let is_internal = |file: &SourceFile| file.text().lines().any(|line| line.starts_with("internal "));
        self.files.iter().filter(move |(_, file)| !is_internal(file)).map(|(&name, _)| name)
    }

    pub fn namespaces(&self, arena: &'a Bump) -> FxHashSet<&'a str> {
        let folders: FxHashSet<&str> = self.files.values().map(|file| split_path(file).0).collect();
        let system = folders.into_iter().filter(|folder| folder.starts_with("System"));
        system.map(|folder| &*arena.alloc_str(&folder.replace('/', "."))).collect()
    }
}

/// The folder under baselib/, and the name of the type.
fn split_path(file: &SourceFile) -> (&str, &str) {
    let path = file.name().trim_start_matches("baselib/").trim_end_matches(".cs");
    path.rsplit_once('/').unwrap_or(("", path))
}

impl<'a> Analyzer<'a> {
    /// The library's type of that name, even an internal one or one that the program hides.
    pub fn library_type(&mut self, name: &str) -> Option<Type> {
        if let Some(&known) = self.types.library_names.get(name) {
            return Some(known);
        }
        let (declaration, namespace) = self.parse_library_type(name)?;
        let ty = self.declare_type(declaration, namespace, true);
        self.resolve_base(ty);
        Some(ty)
    }

    /// The names of all the library's types, in no order.
    pub fn library_type_names(&self) -> Vec<&'a str> {
        self.library.type_names().collect()
    }

    fn parse_library_type(&mut self, name: &str) -> Option<(&'a ast::TypeDeclaration<'a>, &'a str)> {
        let file = *self.library.files.get(name)?;
        let tokens = syntax::tokenize(file, self.arena, &mut self.errors);
        let items = syntax::parse_file(file, tokens, self.arena, &mut self.errors);
        let Some(&ast::Item::Type(declaration)) = items.last() else { return None };
        Some((declaration, self.arena.alloc_str(&split_path(file).0.replace('/', "."))))
    }

    /// Brings a library type through the first two passes, so that its members can be looked up.
    pub fn complete(&mut self, ty: Type) {
        let info = &self.types[ty];
        if !info.in_library || info.stage != Stage::Named {
            return;
        }
        if ty < Type::NULL
            && let Some((declaration, _)) = self.parse_library_type(info.name)
        {
            self.types[ty].declaration = Some(declaration);
            self.types[ty].modifiers = self.type_modifiers(declaration);
        }
        self.analyze_members_declarations(ty);
        self.analyze_declaration(ty);
    }

    /// The member of a library type that the compiler itself relies on, by its parameter types.
    pub(super) fn library_member(&mut self, ty: Type, name: &str, parameters: &[Type]) -> MemberId {
        self.complete(ty);
        let mut named = self.types[ty].members.iter().copied().filter(|&id| self.types[id].name == name);
        let found = named.find(|&id| self.types[id].parameters.iter().map(|p| &p.ty).eq(parameters));
        found.unwrap_or_else(|| unreachable!("the base library declares {}.{name}", self.types[ty].name))
    }

    pub(super) fn parse_body(&mut self, body: ast::Body<'a>) -> Option<&'a ast::Statement<'a>> {
        match body {
            ast::Body::Block(block) => Some(block),
            ast::Body::Deferred(span) => {
                syntax::parse_deferred_block(self.sources.file(span)?, span, self.arena, &mut self.errors)
            }
            ast::Body::Missing => None,
        }
    }
}
