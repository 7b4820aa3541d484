//! The state of a session: its phase, the open files, and when to check them next.

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use lsp_types::{MessageType, TextDocumentContentChangeEvent, TextDocumentSyncKind};
use serde::Deserialize;
use serde_json::{Value, json};

use super::diagnostics::Publisher;
use super::document::{Document, path_of};
use super::requests::{Client, Requests, TextDocument};
use super::transport::{self, ErrorCode, Failure, Message, parse_params};
use super::workspace::Workspace;
use crate::{lang, project};

/// How long after a keystroke the files are checked, unless another follows.
const TYPING_PAUSE: Duration = Duration::from_millis(120);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Phase {
    #[default]
    Starting,
    Running,
    ShutDown,
}

#[derive(Debug, Default)]
pub struct Server {
    phase: Phase,
    client: Client,
    workspace: Workspace,
    publisher: Publisher,
    check_due: Option<Instant>,
    /// The buffers opened or changed since the last check.
    edited: BTreeSet<PathBuf>,
    outgoing: Vec<Value>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct DocumentParams<Document = TextDocument> {
    text_document: Document,
    #[serde(default)]
    content_changes: Vec<TextDocumentContentChangeEvent>,
}

#[derive(Deserialize)]
struct OpenedDocument {
    #[serde(flatten)]
    identity: TextDocument,
    text: String,
}

impl Server {
    pub fn is_shut_down(&self) -> bool {
        self.phase == Phase::ShutDown
    }

    pub fn check_due(&self) -> Option<Instant> {
        self.check_due
    }

    pub fn take_outgoing(&mut self) -> Vec<Value> {
        std::mem::take(&mut self.outgoing)
    }

    /// Breaks when the editor says `exit`.
    pub fn handle(&mut self, message: Message) -> ControlFlow<()> {
        match message {
            Message::Request { id, method, params } => {
                let result = surviving_panics(|| self.answer(&method, params));
                self.outgoing.push(transport::response(id, result));
            }
            Message::Notification { method, .. } if method == "exit" => return ControlFlow::Break(()),
            Message::Notification { method, params } if self.phase == Phase::Running => {
                if let Err(failure) = self.notice(&method, params) {
                    self.log(&method, &failure);
                }
            }
            Message::Malformed { id, failure } => self.outgoing.push(transport::response(id, Err(failure))),
            Message::Notification { .. } | Message::Response => {}
        }
        ControlFlow::Continue(())
    }

    /// Publishes the diagnostics, if anything has changed since the last time.
    pub fn check(&mut self) {
        if self.check_due.take().is_none() {
            return;
        }
        let edited = std::mem::take(&mut self.edited);
        match surviving_panics(|| Ok(self.publisher.publish(&self.workspace, &edited))) {
            Ok(messages) => self.outgoing.extend(messages),
            Err(failure) => self.log("diagnostics", &failure),
        }
    }

    fn answer(&mut self, method: &str, params: Value) -> Result<Value, Failure> {
        match (self.phase, method) {
            (Phase::Starting, "initialize") => {
                (self.phase, self.client) = (Phase::Running, Client::new(&params["capabilities"]));
                Ok(introduction())
            }
            (Phase::Starting, _) => {
                Err(ErrorCode::ServerNotInitialized.because("'initialize' must come first"))
            }
            (Phase::Running, "initialize") => Err(ErrorCode::InvalidRequest.because("already initialized")),
            (Phase::Running, "shutdown") => {
                self.check();
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Running, _) => {
                Requests { workspace: &self.workspace, client: self.client }.answer(method, params)
            }
            (Phase::ShutDown, _) => Err(ErrorCode::InvalidRequest.because("the server is shut down")),
        }
    }

    fn notice(&mut self, method: &str, params: Value) -> Result<(), Failure> {
        let mut pause = Duration::ZERO;
        match method {
            "initialized" if self.client.watches_files => {
                self.outgoing.push(transport::request("client/registerCapability", file_watchers()));
            }
            "textDocument/didOpen" => {
                let opened = parse_params::<DocumentParams<OpenedDocument>>(params)?.text_document;
                self.edit(opened.identity, Document::new(opened.text));
            }
            "textDocument/didChange" => {
                self.change(parse_params(params)?)?;
                pause = TYPING_PAUSE;
            }
            "textDocument/didClose" => {
                let closed: DocumentParams = parse_params(params)?;
                self.workspace.close_buffer(&path_of(&closed.text_document.uri));
                self.workspace.forget_saved();
            }
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => self.workspace.forget_saved(),
            _ => return Ok(()),
        }
        self.check_due = Some(Instant::now() + pause);
        Ok(())
    }

    fn change(&mut self, params: DocumentParams) -> Result<(), Failure> {
        let uri = &params.text_document.uri;
        let Some(file) = self.workspace.buffer(&path_of(uri)) else {
            return Err(ErrorCode::InvalidParams.because(format_args!("{uri} is not open")));
        };
        let changes = params.content_changes.into_iter();
        let edited = changes.fold(file.document.clone(), |old, change| old.edited(change.range, change.text));
        self.edit(params.text_document, edited);
        Ok(())
    }

    fn edit(&mut self, identity: TextDocument, document: Document) {
        self.edited.insert(path_of(&identity.uri));
        self.workspace.set_buffer(identity.uri, identity.version, document);
    }

    /// Reports a failure that no reply can carry.
    fn log(&mut self, subject: &str, failure: &Failure) {
        let params =
            json!({ "type": MessageType::ERROR, "message": format!("{subject}: {}", failure.message) });
        self.outgoing.push(transport::notification("window/logMessage", params));
    }
}

/// A fault that one text brings out must not cost the user the server. Analysis keeps no state to spoil.
fn surviving_panics<T>(work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| {
        Err(ErrorCode::InternalError.because("mcs failed; its standard error says where"))
    })
}

fn introduction() -> Value {
    json!({
        "serverInfo": { "name": "mcs", "version": env!("CARGO_PKG_VERSION") },
        "capabilities": {
            "positionEncoding": "utf-16",
            "textDocumentSync": { "openClose": true, "change": TextDocumentSyncKind::FULL, "save": true },
            "hoverProvider": true,
            "definitionProvider": true,
            "documentSymbolProvider": true,
            "completionProvider": { "triggerCharacters": ["."] },
        },
    })
}

fn file_watchers() -> Value {
    let sources = lang::LANGUAGES.iter().flat_map(|language| language.extensions());
    let extensions = sources.chain([&project::EXTENSION]);
    let watchers: Value =
        extensions.map(|extension| json!({ "globPattern": format!("**/*.{extension}") })).collect();
    let method = "workspace/didChangeWatchedFiles";
    json!({ "registrations": [{ "id": method, "method": method, "registerOptions": { "watchers": watchers } }] })
}
