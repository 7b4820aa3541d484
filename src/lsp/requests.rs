//! Hover, definition, outline and completion: each is one call of analysis, in the protocol's terms.

use std::rc::Rc;

use lsp_types::{
    CompletionItem, CompletionItemKind, CompletionTextEdit, Documentation, MarkupContent, MarkupKind,
    Position, TextEdit,
};
use serde::Deserialize;
use serde_json::{Value, json};

use super::document::{Document, path_of};
use super::programs::Program;
use super::transport::{ErrorCode, Failure, parse_params};
use super::workspace::{File, Workspace};
use crate::analysis::{OutlineItem, Reach, SymbolKind};

/// What the editor has said that it can do.
#[derive(Clone, Copy, Debug, Default)]
pub struct Client {
    shows_markdown: bool,
    nests_symbols: bool,
    pub watches_files: bool,
}

impl Client {
    pub fn new(capabilities: &Value) -> Self {
        let formats = capabilities["textDocument"]["hover"]["contentFormat"].as_array();
        Self {
            shows_markdown: formats.is_some_and(|formats| formats.contains(&json!("markdown"))),
            nests_symbols: capabilities["textDocument"]["documentSymbol"]["hierarchicalDocumentSymbolSupport"]
                == true,
            watches_files: capabilities["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"] == true,
        }
    }
}

/// The URI stays text, because editors differ in what they escape and expect their own spelling back.
#[derive(Deserialize)]
pub struct TextDocument {
    pub uri: String,
    pub version: Option<i64>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Params<Cursor> {
    text_document: TextDocument,
    position: Cursor,
}

pub struct Requests<'a> {
    pub workspace: &'a Workspace,
    pub client: Client,
}

impl Requests<'_> {
    pub fn answer(&self, method: &str, params: Value) -> Result<Value, Failure> {
        let at_cursor = match method {
            "textDocument/hover" => Self::hover,
            "textDocument/definition" => Self::definition,
            "textDocument/completion" => Self::completion,
            "textDocument/documentSymbol" => {
                let params: Params<Option<Position>> = parse_params(params)?;
                return Ok(self.outline(&self.file(&params.text_document)?));
            }
            _ => return Err(ErrorCode::MethodNotFound.because(format_args!("mcs does not know '{method}'"))),
        };
        let params: Params<Position> = parse_params(params)?;
        let file = self.file(&params.text_document)?;
        Ok(at_cursor(self, &file, file.document.offset(params.position)).unwrap_or_default())
    }

    fn file(&self, TextDocument { uri, .. }: &TextDocument) -> Result<Rc<File>, Failure> {
        let file = self.workspace.file(&path_of(uri));
        file.map_err(|error| ErrorCode::InvalidParams.because(format_args!("cannot read {uri}: {error}")))
    }

    fn hover(&self, file: &Rc<File>, offset: usize) -> Option<Value> {
        let hover =
            Program::of(file, self.workspace, Reach::Needed).snapshot().hover(&file.name(), offset)?;
        let (kind, signature, documentation) = if self.client.shows_markdown {
            let signature = format!("```csharp\n{}\n```", hover.signature);
            (MarkupKind::Markdown, signature, hover.documentation.as_deref().map(escape_markdown))
        } else {
            (MarkupKind::PlainText, hover.signature, hover.documentation)
        };
        let value = std::iter::once(signature).chain(documentation).collect::<Vec<String>>().join("\n\n");
        Some(json!({ "contents": MarkupContent { kind, value }, "range": file.document.range(&hover.range) }))
    }

    fn definition(&self, file: &Rc<File>, offset: usize) -> Option<Value> {
        let program = Program::of(file, self.workspace, Reach::Needed);
        let place = program.snapshot().definition(&file.name(), offset)?;
        let target = program.file(&place.file)?;
        Some(json!({ "uri": self.workspace.uri(&target.path), "range": target.document.range(&place.range) }))
    }

    fn completion(&self, file: &Rc<File>, offset: usize) -> Option<Value> {
        let program = Program::of(file, self.workspace, Reach::Available);
        let completions = program.snapshot().completions(&file.name(), offset);
        let replaced = file.document.range(&completions.replaced);
        let items = completions.items.into_iter().enumerate().map(|(rank, completion)| CompletionItem {
            kind: Some(protocol_kinds(completion.kind).1),
            detail: Some(completion.detail),
            documentation: completion.documentation.map(Documentation::String),
            sort_text: Some(format!("{rank:06}")),
            text_edit: Some(CompletionTextEdit::Edit(TextEdit::new(replaced, completion.name.clone()))),
            label: completion.name,
            ..CompletionItem::default()
        });
        Some(json!({ "isIncomplete": false, "items": items.collect::<Vec<CompletionItem>>() }))
    }

    fn outline(&self, file: &Rc<File>) -> Value {
        let types = Program::of(file, self.workspace, Reach::Needed).snapshot().outline(&file.name());
        if self.client.nests_symbols {
            return types.iter().map(|item| nested_symbol(item, &file.document)).collect();
        }
        let uri = self.workspace.uri(&file.path);
        let flat = |item: &OutlineItem, container: &str| {
            let location = json!({ "uri": uri, "range": file.document.range(&item.range) });
            let kind = protocol_kinds(item.kind).0;
            json!({ "name": item.name, "kind": kind, "location": location, "containerName": container })
        };
        let with_members = types.iter().flat_map(|ty| {
            std::iter::once(flat(ty, "")).chain(ty.children.iter().map(|member| flat(member, &ty.name)))
        });
        with_members.collect()
    }
}

fn nested_symbol(item: &OutlineItem, document: &Document) -> Value {
    json!({
        "name": item.name,
        "detail": item.detail,
        "kind": protocol_kinds(item.kind).0,
        "range": document.range(&item.range),
        "selectionRange": document.range(&item.name_range),
        "children": item.children.iter().map(|child| nested_symbol(child, document)).collect::<Value>(),
    })
}

/// The protocol numbers the kinds in one way for outlines and in another for completion.
fn protocol_kinds(kind: SymbolKind) -> (lsp_types::SymbolKind, CompletionItemKind) {
    use lsp_types::{CompletionItemKind as Offered, SymbolKind as Listed};
    match kind {
        SymbolKind::Namespace => (Listed::NAMESPACE, Offered::MODULE),
        SymbolKind::Class => (Listed::CLASS, Offered::CLASS),
        SymbolKind::Enum => (Listed::ENUM, Offered::ENUM),
        SymbolKind::EnumMember => (Listed::ENUM_MEMBER, Offered::ENUM_MEMBER),
        SymbolKind::Constant => (Listed::CONSTANT, Offered::CONSTANT),
        SymbolKind::Field => (Listed::FIELD, Offered::FIELD),
        SymbolKind::Property => (Listed::PROPERTY, Offered::PROPERTY),
        SymbolKind::Method => (Listed::METHOD, Offered::METHOD),
        SymbolKind::Constructor => (Listed::CONSTRUCTOR, Offered::CONSTRUCTOR),
        SymbolKind::Variable => (Listed::VARIABLE, Offered::VARIABLE),
        SymbolKind::Keyword => (Listed::KEY, Offered::KEYWORD),
    }
}

/// Keeps a comment's text from turning into emphasis, links or HTML.
fn escape_markdown(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if r"\`*_[]<>#&~|".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}
