//! A small editor that talks to the real `mcs lsp`, in a folder of its own.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;

/// Only so that a server that never answers fails the test.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Client {
    server: Child,
    messages: Receiver<Value>,
    folder: TempDir,
    /// The last list published for each URI.
    published: BTreeMap<String, Value>,
    version: i64,
}

impl Client {
    /// Starts the server, but does not initialise it.
    pub fn spawn() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mcs"));
        let mut server =
            command.args(["lsp", "--stdio"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        std::thread::spawn(move || {
            std::iter::from_fn(|| read(&mut output)).try_for_each(|one| sender.send(one))
        });
        let folder = tempfile::Builder::new().prefix("žluťoučký kůň #1 ").tempdir().unwrap();
        Self { server, messages, folder, published: BTreeMap::new(), version: 0 }
    }

    pub fn start(capabilities: Value) -> Self {
        let mut client = Self::spawn();
        assert!(client.request("initialize", json!({ "capabilities": capabilities }))["result"].is_object());
        client.notify("initialized", json!({}));
        client
    }

    pub fn with_files(files: &[(&str, &str)]) -> Self {
        let client = Self::start(json!({}));
        files.iter().for_each(|(name, text)| client.save(name, text));
        client
    }

    pub fn save(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }

    /// A name with a scheme is a URI already.
    pub fn uri(&self, name: &str) -> String {
        if name.contains(':') {
            name.into()
        } else {
            url::Url::from_file_path(self.folder.path().join(name)).unwrap().into()
        }
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) {
        self.server.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send_bytes(&frame(json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string()));
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let request = json!({ "jsonrpc": "2.0", "id": method, "method": method, "params": params });
        self.send_bytes(&frame(request.to_string()));
        self.wait_for(|message| message["id"] == method)
    }

    /// The result of a request about a position.
    pub fn ask(&mut self, method: &str, name: &str, line: u32, character: u32) -> Value {
        let position = json!({ "line": line, "character": character });
        let params = json!({ "textDocument": { "uri": self.uri(name) }, "position": position });
        let response = self.request(&format!("textDocument/{method}"), params);
        response.get("result").unwrap_or_else(|| panic!("{response}")).clone()
    }

    pub fn wait_for(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            let message = self.messages.recv_timeout(PATIENCE).expect("the server answers");
            if message["method"] == "textDocument/publishDiagnostics" {
                let params = &message["params"];
                self.published.insert(params["uri"].as_str().unwrap().into(), params["diagnostics"].clone());
            }
            if is_wanted(&message) {
                return message;
            }
        }
    }

    /// Opens a buffer, and waits until it is checked.
    pub fn open(&mut self, name: &str, text: &str) {
        self.version += 1;
        let document =
            json!({ "uri": self.uri(name), "languageId": "csharp", "version": self.version, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        self.wait_until_checked();
    }

    pub fn open_saved(&mut self, name: &str) {
        self.open(name, &std::fs::read_to_string(self.folder.path().join(name)).unwrap());
    }

    pub fn change(&mut self, name: &str, changes: Value) {
        self.version += 1;
        let document = json!({ "uri": self.uri(name), "version": self.version });
        self.notify("textDocument/didChange", json!({ "textDocument": document, "contentChanges": changes }));
        self.wait_until_checked();
    }

    /// Tells of an event that must change the diagnostics of `affected`, and waits for them.
    pub fn tell(&mut self, method: &str, name: &str, affected: &str) {
        self.notify(method, json!({ "textDocument": { "uri": self.uri(name) } }));
        let uri = self.uri(affected);
        self.wait_for_round(|params| params["uri"] == uri);
    }

    fn wait_until_checked(&mut self) {
        let version = self.version;
        self.wait_for_round(|params| params["version"] == version);
    }

    /// A round of diagnostics is sent as a whole, so any reply comes after the last of it.
    fn wait_for_round(&mut self, is_of_the_round: impl Fn(&Value) -> bool) {
        self.wait_for(|message| is_of_the_round(&message["params"]));
        self.request("test/ping", Value::Null);
    }

    pub fn diagnostics(&self, name: &str) -> Vec<Value> {
        self.published.get(&self.uri(name)).map_or(Vec::new(), |list| list.as_array().unwrap().clone())
    }

    /// The codes of a file's diagnostics, with spaces between.
    pub fn codes(&self, name: &str) -> String {
        let list = self.diagnostics(name);
        list.iter().map(|one| one["code"].as_str().unwrap()).collect::<Vec<&str>>().join(" ")
    }

    /// Closes the server's input, and gives its exit status.
    pub fn hang_up(mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }

    /// Says `exit` with the input still open, and gives the exit status.
    pub fn exit(mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        let _input = self.server.stdin.take();
        self.hang_up()
    }
}

pub fn frame(body: impl AsRef<[u8]>) -> Vec<u8> {
    [format!("Content-Length: {}\r\n\r\n", body.as_ref().len()).as_bytes(), body.as_ref()].concat()
}

pub fn range(line: u32, start: u32, end: u32) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}

fn read(output: &mut BufReader<ChildStdout>) -> Option<Value> {
    let header = output.lines().next()?.unwrap();
    let mut body =
        vec![0; "\r\n".len() + header.strip_prefix("Content-Length: ").unwrap().parse::<usize>().unwrap()];
    output.read_exact(&mut body).unwrap();
    Some(serde_json::from_slice(&body).unwrap())
}
