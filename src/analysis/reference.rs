//! The reference of the base library, extracted from its source: for help, hover and docs/library.md.
//!
//! A `///` comment documents all the declarations below it, down to the next blank line.

use std::fmt::Write;
use std::sync::LazyLock;

use bumpalo::Bump;

use crate::diagnostics::ErrorList;
use crate::lang::library_sources;
use crate::lang::minicsharp::syntax::ast::{self, MemberKind, ModifierKind, TypeBody};
use crate::lang::minicsharp::syntax::{parse_file, tokenize};
use crate::source::{SourceFile, Span};

const INTRODUCTION: &str = "# The base library

These types need no `using`, and a program's own type hides one of the same name.
[Library behaviour](library-behaviour.md) covers formats, the terminal, files, and the differences from .NET.

This page is generated from the comments in `baselib/System`: `UPDATE_DOCS=1 cargo test --test library` writes it.
";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LibraryType {
    pub name: String,
    pub namespace: String,
    /// `static class Console`
    pub declaration: String,
    pub summary: String,
    pub members: Vec<LibraryMember>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LibraryMember {
    pub name: String,
    /// `static int Parse(string s)`
    pub signature: String,
    pub summary: String,
}

/// The types that a program can name, by namespace and then by name.
pub fn types() -> &'static [LibraryType] {
    static TYPES: LazyLock<Vec<LibraryType>> = LazyLock::new(|| {
        let mut types: Vec<LibraryType> = library_sources().library_files().filter_map(read_type).collect();
        types
            .sort_by(|first, second| (&first.namespace, &first.name).cmp(&(&second.namespace, &second.name)));
        types
    });
    &TYPES
}

/// The comment of the declaration at `position` in a file of the library; empty if it has none.
pub fn summary_at(file: &SourceFile, position: u32) -> String {
    let before = file.slice(Span::new(file.span().start, position));
    let above = before.rsplit('\n').skip(1).map(str::trim);
    let is_type_header = |line: &str| line.contains(" class ") || line.contains(" enum ");
    let paragraph =
        above.take_while(|line| line.starts_with("///") || !(line.is_empty() || is_type_header(line)));
    let mut comment: Vec<&str> = paragraph
        .skip_while(|line| !line.starts_with("///"))
        .map_while(|line| line.strip_prefix("/// "))
        .collect();
    comment.reverse();
    comment.join(" ")
}

/// The whole reference as one page.
pub fn markdown() -> String {
    let mut page = format!("{INTRODUCTION}\n| Namespace | Types |\n|---|---|\n");
    for namespace in types().chunk_by(|first, second| first.namespace == second.namespace) {
        let links: Vec<String> =
            namespace.iter().map(|ty| format!("[{}](#{})", ty.name, ty.name.to_lowercase())).collect();
        _ = writeln!(page, "| {} | {} |", namespace[0].namespace, links.join(", "));
    }
    for ty in types() {
        _ = write!(page, "\n## {}\n\n`{}`: {}\n", ty.name, ty.declaration, ty.summary);
        if !ty.members.is_empty() {
            page += "\n| Member | Meaning |\n|---|---|\n";
        }
        for group in ty.members.chunk_by(|first, second| first.summary == second.summary) {
            let signatures: Vec<String> =
                group.iter().map(|member| format!("`{}`", member.signature)).collect();
            let separator = if ty.declaration.starts_with("enum") { ", " } else { "<br>" };
            _ = writeln!(page, "| {} | {} |", signatures.join(separator), group[0].summary);
        }
    }
    page
}

fn read_type(file: &SourceFile) -> Option<LibraryType> {
    let folder = file.name().strip_prefix("baselib/")?.rsplit_once('/')?.0;
    let (arena, mut errors) = (Bump::new(), ErrorList::default());
    let tokens = folder.starts_with("System").then(|| tokenize(file, &arena, &mut errors))?;
    let &ast::Item::Type(ty) = parse_file(file, tokens, &arena, &mut errors).last()? else { return None };
    let name = Some(ty.name.text).filter(|_| is_visible(ty.modifiers))?;
    let (declaration, members) = match ty.body {
        TypeBody::Enum(values) => {
            let members = values.iter().map(|value| member(file, value.name, value.name.text.into()));
            (format!("enum {name}"), members.collect())
        }
        TypeBody::Class { base, members } => {
            let declaration = match base.map(|base| file.slice(base.span)) {
                Some("long") => format!("struct {name}"),
                Some(base) => format!("{}class {name} : {base}", shown(ty.modifiers)),
                None => format!("{}class {name}", shown(ty.modifiers)),
            };
            (declaration, members.iter().flat_map(|member| read_members(file, member)).collect())
        }
    };
    let summary = summary_at(file, ty.name.span.start);
    Some(LibraryType {
        name: name.into(),
        namespace: folder.replace('/', "."),
        declaration,
        summary,
        members,
    })
}

fn read_members(file: &SourceFile, syntax: &ast::Member<'_>) -> Vec<LibraryMember> {
    let modifiers = shown(syntax.modifiers);
    let result = |function: &ast::Function<'_>| function.result.map_or("void", |ty| file.slice(ty.span));
    let (name, signature) = match syntax.kind {
        // The compiler calls these for `new` and for operators, though a program cannot name them.
        MemberKind::Method(function) if function.name.text == "New" => {
            let signature = format!("{}({})", result(function), parameter_list(file, function.parameters));
            return vec![LibraryMember {
                name: result(function).into(),
                ..member(file, function.name, signature)
            }];
        }
        MemberKind::Method(function) if let Some(symbol) = operator_symbol(function.name.text) => {
            let parameters = parameter_list(file, function.parameters);
            let signature = format!("{} operator {symbol}({parameters})", result(function));
            return vec![LibraryMember {
                name: format!("operator {symbol}"),
                ..member(file, function.name, signature)
            }];
        }
        _ if !is_visible(syntax.modifiers) => return Vec::new(),
        MemberKind::Variables(declaration) => {
            let prefix = if declaration.is_constant { "const " } else { &modifiers };
            let signature = |name| format!("{prefix}{} {name}", file.slice(declaration.ty.span));
            return declaration
                .declarators
                .iter()
                .map(|one| member(file, one.name, signature(one.name.text)))
                .collect();
        }
        MemberKind::Method(function) => {
            let (name, parameters) = (function.name, parameter_list(file, function.parameters));
            (name, format!("{} {}({parameters})", result(function), name.text))
        }
        MemberKind::Constructor(function) => {
            (function.name, format!("{}({})", function.name.text, parameter_list(file, function.parameters)))
        }
        MemberKind::Property(property) => (property.name, property_signature(file, property)),
    };
    vec![member(file, name, modifiers + &signature)]
}

fn member(file: &SourceFile, name: ast::Name<'_>, signature: String) -> LibraryMember {
    LibraryMember { name: name.text.into(), signature, summary: summary_at(file, name.span.start) }
}

fn property_signature(file: &SourceFile, property: &ast::Property<'_>) -> String {
    let name = match property.parameters {
        [] => property.name.text.into(),
        parameters => format!("this[{}]", parameter_list(file, parameters)),
    };
    let public = property.accessors.iter().filter(|accessor| accessor.modifiers.is_empty());
    let accessors: Vec<&str> = public.map(|accessor| accessor.name.text).collect();
    format!("{} {name} {{ {}; }}", file.slice(property.ty.span), accessors.join("; "))
}

fn parameter_list(file: &SourceFile, parameters: &[&ast::Parameter<'_>]) -> String {
    let written = parameters.iter().map(|parameter| {
        let prefix = if parameter.is_params { "params " } else { parameter.passing.prefix() };
        format!("{prefix}{} {}", file.slice(parameter.ty.span), parameter.name.text)
    });
    written.collect::<Vec<String>>().join(", ")
}

fn is_visible(modifiers: &[ast::Modifier]) -> bool {
    modifiers.iter().any(|modifier| matches!(modifier.kind, ModifierKind::Public | ModifierKind::Protected))
}

/// The modifiers that matter to a caller, each with a space after it.
fn shown(modifiers: &[ast::Modifier]) -> String {
    use ModifierKind::{Abstract, Protected, Readonly, Static, Virtual};
    let kinds = modifiers.iter().map(|modifier| modifier.kind);
    let kept = kinds.filter(|kind| matches!(kind, Protected | Static | Readonly | Virtual | Abstract));
    kept.map(|kind| format!("{kind} ")).collect()
}

fn operator_symbol(method: &str) -> Option<&'static str> {
    Some(match method.strip_prefix("op_")? {
        "Addition" => "+",
        "Subtraction" | "UnaryNegation" => "-",
        "Multiply" => "*",
        "Division" => "/",
        "Equality" => "==",
        "Inequality" => "!=",
        "LessThan" => "<",
        "GreaterThan" => ">",
        "LessThanOrEqual" => "<=",
        "GreaterThanOrEqual" => ">=",
        _ => return None,
    })
}
