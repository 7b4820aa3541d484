//! Reads types of the base library when a program first needs them.
//!
//! The file `baselib/System/Text/StringBuilder.cs` declares `System.Text.StringBuilder`, so
//! nothing has to be parsed to know which types exist. Naming a type parses its first line, and
//! most methods and properties are parsed only when their name is looked up.

use bumpalo::Bump;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::outline::Outline;
use super::type_table::Stage;
use super::{Analyzer, MemberId, Type, TypeTable};
use crate::lang::common::errors::internal;
use crate::lang::minicsharp::syntax::{self, ast};
use crate::source::{SourceFile, SourceMap, Span};

/// The sources of a type's members that are not declared yet, by name.
type Waiting<'a> = FxHashMap<&'a str, SmallVec<[Span; 2]>>;

pub struct Library<'a> {
    files: FxHashMap<&'a str, &'a SourceFile>,
    waiting: FxHashMap<Type, Waiting<'a>>,
}

impl<'a> Library<'a> {
    pub fn new(sources: &'a SourceMap) -> Self {
        let files = sources.library_files().map(|file| (split_path(file).1, file)).collect();
        Self { files, waiting: FxHashMap::default() }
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
    let path = &file.name()["baselib/".len()..file.name().len() - ".cs".len()];
    path.rsplit_once('/').unwrap_or(("", path))
}

impl<'a> Analyzer<'a> {
    /// The library's type of that name, even an internal one or one that the program hides.
    pub fn library_type(&mut self, name: &str) -> Option<Type> {
        if let Some(&known) = self.types.library_names.get(name) {
            return Some(known);
        }
        let declaration = self.parse_library_type(name, &[])?;
        let namespace = self.arena.alloc_str(&split_path(self.library.files[name]).0.replace('/', "."));
        let ty = self.declare_type(declaration, namespace, true);
        self.resolve_base(ty);
        Some(ty)
    }

    /// The names of all the library's types, in no order.
    pub fn library_type_names(&self) -> Vec<&'a str> {
        self.library.type_names().collect()
    }

    /// The type as if it had only these members.
    fn parse_library_type(&mut self, name: &str, members: &[Span]) -> Option<&'a ast::TypeDeclaration<'a>> {
        let file = *self.library.files.get(name)?;
        let outline = Outline::new(file)?;
        let parts = [&[outline.header], members, &[outline.end]].concat();
        match syntax::parse_declarations(file, &parts, self.arena) {
            Some([ast::Item::Type(declaration)]) => Some(declaration),
            _ => {
                self.report(internal(outline.header, "a type of the library does not parse"));
                None
            }
        }
    }

    /// Brings a library type through the first two passes, but for the members that wait for a lookup.
    pub fn complete(&mut self, ty: Type) {
        let (info, name) = (&self.types[ty], self.types[ty].name);
        if !info.in_library || info.stage != Stage::Named {
            return;
        }
        let file = self.library.files.get(name).filter(|_| self.types.as_array(ty).is_none());
        if let Some(outline) = file.and_then(|file| Outline::new(file)) {
            let (mut needed, mut waiting) = (Vec::new(), Waiting::default());
            for (member, span) in outline.members(name) {
                // An editor offers every member.
                match member.filter(|_| self.index.is_none()) {
                    Some(member) => waiting.entry(member).or_default().push(span),
                    None => needed.push(span),
                }
            }
            self.library.waiting.extend((!waiting.is_empty()).then_some((ty, waiting)));
            if let Some(declaration) = self.parse_library_type(name, &needed) {
                self.types[ty].declaration = Some(declaration);
                self.types[ty].modifiers = self.type_modifiers(declaration);
            }
        }
        self.analyze_members_declarations(ty);
        self.analyze_declaration(ty);
    }

    /// Completes `ty`, and declares its waiting members of that name, or all if no name is given.
    pub fn complete_with(&mut self, ty: Type, name: Option<&str>) {
        if !self.types[ty].in_library {
            return;
        }
        self.complete(ty);
        let owner = if self.types.as_array(ty).is_some() { Type::ARRAY } else { ty };
        let Some(waiting) = self.library.waiting.get_mut(&owner) else { return };
        let mut wanted: SmallVec<[Span; 2]> = match name {
            Some(name) => waiting.remove(name).unwrap_or_default(),
            None => waiting.drain().flat_map(|(_, spans)| spans).collect(),
        };
        wanted.sort_unstable();
        if !wanted.is_empty()
            && let Some(declaration) = self.parse_library_type(self.types[owner].name, &wanted)
            && let ast::TypeBody::Class { members, .. } = declaration.body
        {
            members.iter().for_each(|member| self.declare_member(owner, member));
        }
    }

    /// The member of a library type that the compiler itself relies on, by its parameter types.
    pub(super) fn library_member(&mut self, ty: Type, name: &str, parameters: &[Type]) -> MemberId {
        let find = |types: &TypeTable<'a>| {
            let mut named = types[ty].members.iter().copied().filter(|&id| types[id].name == name);
            named.find(|&id| types[id].parameters.iter().map(|p| &p.ty).eq(parameters))
        };
        let found = find(&self.types).or_else(|| {
            let declared_name = name.strip_prefix("get_").unwrap_or(name);
            self.complete_with(ty, Some(declared_name));
            find(&self.types)
        });
        found.unwrap_or_else(|| unreachable!("the base library declares {}.{name}", self.types[ty].name))
    }
}
