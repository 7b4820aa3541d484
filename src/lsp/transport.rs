//! JSON-RPC messages in `Content-Length` frames.
//!
//! The usual crates end the session at a malformed message. Here it becomes an error to reply with.

use std::io::{self, BufRead, Read, Write};

use serde_json::{Value, json};

const LENGTH_HEADER: &str = "content-length:";

#[derive(Debug)]
pub enum Message {
    Request {
        id: Value,
        method: String,
        params: Value,
    },
    Notification {
        method: String,
        params: Value,
    },
    /// The editor's answer to a request of the server's.
    Response,
    /// The id is null if none could be read.
    Malformed {
        id: Value,
        failure: Failure,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum ErrorCode {
    ParseError = -32700,
    InvalidRequest = -32600,
    MethodNotFound = -32601,
    InvalidParams = -32602,
    InternalError = -32603,
    ServerNotInitialized = -32002,
}

/// Why a request has no result.
#[derive(Debug)]
pub struct Failure {
    code: ErrorCode,
    pub message: String,
}

impl ErrorCode {
    pub fn because(self, reason: impl ToString) -> Failure {
        Failure { code: self, message: reason.to_string() }
    }
}

pub fn parse_params<Params: serde::de::DeserializeOwned>(params: Value) -> Result<Params, Failure> {
    serde_json::from_value(params).map_err(|error| ErrorCode::InvalidParams.because(error))
}

pub fn response(id: Value, result: Result<Value, Failure>) -> Value {
    match result {
        Ok(result) => json!({ "jsonrpc": "2.0", "id": id, "result": result }),
        Err(Failure { code, message }) => {
            json!({ "jsonrpc": "2.0", "id": id, "error": { "code": code as i32, "message": message } })
        }
    }
}

pub fn notification(method: &str, params: Value) -> Value {
    json!({ "jsonrpc": "2.0", "method": method, "params": params })
}

/// A request whose answer does not matter, so its method can serve as its id.
pub fn request(method: &str, params: Value) -> Value {
    json!({ "jsonrpc": "2.0", "id": method, "method": method, "params": params })
}

pub fn write(output: &mut impl Write, message: &Value) -> io::Result<()> {
    let body = message.to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

/// The next message; none at the end of the input.
pub fn read(input: &mut impl BufRead) -> Option<Message> {
    let unreadable = |reason: String| Message::Malformed {
        id: Value::Null,
        failure: ErrorCode::ParseError.because(reason),
    };
    let Some(length) = read_header(input)? else {
        return Some(unreadable("the header has no valid Content-Length".into()));
    };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok().filter(|&count| count as u64 == length)?;
    Some(serde_json::from_slice(&body).map_or_else(|error| unreadable(error.to_string()), classify))
}

/// The length that the next header gives, if it gives one.
fn read_header(input: &mut impl BufRead) -> Option<Option<u64>> {
    let (mut length, mut has_begun) = (None, false);
    for line in input.split(b'\n') {
        let line = String::from_utf8_lossy(&line.ok()?).trim().to_ascii_lowercase();
        if line.is_empty() && has_begun {
            return Some(length);
        }
        has_begun = !line.is_empty();
        // What stands before the name is left over from a frame of the wrong length.
        if let Some((_, number)) = line.rsplit_once(LENGTH_HEADER) {
            length = number.trim().parse().ok();
        }
    }
    None
}

fn classify(message: Value) -> Message {
    let invalid =
        |id, reason: &str| Message::Malformed { id, failure: ErrorCode::InvalidRequest.because(reason) };
    let Value::Object(mut fields) = message else {
        return invalid(Value::Null, "a message must be a JSON object");
    };
    let params = fields.remove("params").unwrap_or_default();
    match (fields.remove("id"), fields.remove("method")) {
        (_, None) if fields.contains_key("result") || fields.contains_key("error") => Message::Response,
        (Some(id), _) if !id.is_number() && !id.is_string() => {
            invalid(Value::Null, "an id must be a number or a string")
        }
        (Some(id), Some(Value::String(method))) => Message::Request { id, method, params },
        (None, Some(Value::String(method))) => Message::Notification { method, params },
        (id, _) => invalid(id.unwrap_or_default(), "the message names no method"),
    }
}
