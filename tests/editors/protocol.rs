//! The protocol as the real binary speaks it.

use serde_json::{Value, json};

use crate::client::{Client, frame, range};

const GOOD: &str = "class P { static void Main() { } }";
const BAD: &str = "class P { static void Main() { nobody = 1; } }";

#[test]
fn the_exit_status_tells_whether_shutdown_came_first() {
    let shut_down = || {
        let mut client = Client::with_files(&[]);
        assert_eq!(client.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
        client
    };
    assert_eq!(shut_down().exit(), Some(0));
    assert_eq!(shut_down().hang_up(), Some(0));
    assert_eq!(Client::with_files(&[]).exit(), Some(1));
    assert_eq!(Client::with_files(&[]).hang_up(), Some(1));
    assert_eq!(Client::spawn().exit(), Some(1));
}

#[test]
fn requests_out_of_turn_are_refused() {
    let mut client = Client::spawn();
    let mut code = |method| client.request(method, json!({}))["error"]["code"].as_i64();
    assert_eq!(code("textDocument/hover"), Some(-32002));
    assert_eq!(code("initialize"), None);
    assert_eq!(code("initialize"), Some(-32600));
    assert_eq!(code("textDocument/rename"), Some(-32601));
    assert_eq!(code("textDocument/hover"), Some(-32602));
    assert_eq!(code("shutdown"), None);
    assert_eq!(code("textDocument/hover"), Some(-32600));
}

#[test]
fn malformed_messages_get_errors_and_the_server_goes_on() {
    let mut client = Client::with_files(&[]);
    let missing = json!({ "id": 9, "method": "textDocument/documentSymbol", "params": { "textDocument": { "uri": client.uri("Missing.cs") } } });
    for (bytes, id, code) in [
        (frame("{ not json"), Value::Null, -32700),
        (frame(b"\"\xFF\""), Value::Null, -32700),
        (frame(""), Value::Null, -32700),
        (frame("[".repeat(100_000)), Value::Null, -32700),
        (b"Content-Length: many\r\n\r\n{}".to_vec(), Value::Null, -32700),
        (frame("[1, 2]"), Value::Null, -32600),
        (frame(r#"{"id": 7}"#), json!(7), -32600),
        (frame(r#"{"id": [], "method": "shutdown"}"#), Value::Null, -32600),
        (frame(r#"{"id": 9007199254740991, "method": "$/unknown"}"#), json!(9007199254740991_i64), -32601),
        (frame(missing.to_string()), json!(9), -32602),
    ] {
        client.send_bytes(&bytes);
        let reply = client.wait_for(|_| true);
        assert_eq!((&reply["id"], &reply["error"]["code"]), (&id, &json!(code)), "{reply}");
    }
    client.notify("$/cancelRequest", json!({ "id": 1 }));
    client.notify("textDocument/didOpen", json!({ "textDocument": 5 }));
    assert_eq!(client.wait_for(|_| true)["method"], "window/logMessage");
    client.open("P.cs", BAD);
    assert_eq!(client.codes("P.cs"), "CS0103");
}

#[test]
fn a_frame_that_never_ends_is_the_end_of_the_input() {
    let mut client = Client::with_files(&[]);
    client.send_bytes(b"Content-Length: 999999999999999\r\n\r\n{");
    assert_eq!(client.hang_up(), Some(1));
}

#[test]
fn diagnostics_follow_the_buffer() {
    let mut client = Client::with_files(&[]);
    client.open("P.cs", "class P { static void Main() { int count = 1; Console.Write(cuont); } }");
    let shown = client.diagnostics("P.cs").into_iter().find(|one| one["code"] == "CS0103").unwrap();
    assert_eq!((&shown["range"], &shown["severity"]), (&range(0, 60, 65), &json!(1)));
    assert!(shown["message"].as_str().unwrap().contains("did you mean 'count'?"));
    client.change(
        "P.cs",
        json!([{ "range": range(0, 61, 63), "text": "o" }, { "range": range(0, 62, 62), "text": "u" }]),
    );
    assert_eq!(client.codes("P.cs"), "");
    client.change("P.cs", json!([{ "text": "class P { static void Main() { int unused; } }" }]));
    assert_eq!(client.diagnostics("P.cs")[0]["severity"], 2);
    client.tell("textDocument/didClose", "P.cs", "P.cs");
    assert_eq!(client.codes("P.cs"), "");
}

#[test]
fn a_burst_of_changes_is_not_checked_one_by_one() {
    const LAST: i64 = 200;
    let mut client = Client::with_files(&[]);
    client.open("P.cs", GOOD);
    let change = |version| {
        let changes = json!([{ "text": if version == LAST { BAD } else { "class" } }]);
        let params = json!({ "textDocument": { "uri": client.uri("P.cs"), "version": version }, "contentChanges": changes });
        frame(json!({ "method": "textDocument/didChange", "params": params }).to_string())
    };
    client.send_bytes(&(2..=LAST).flat_map(change).collect::<Vec<u8>>());
    let rounds =
        std::iter::repeat_with(|| client.wait_for(|_| true)).position(|one| one["params"]["version"] == LAST);
    assert!(rounds.unwrap() < LAST as usize / 2);
    assert_eq!(client.codes("P.cs"), "CS0103");
}

#[test]
fn positions_are_utf16_units_with_any_line_ending() {
    for ending in ["\n", "\r\n", "\r"] {
        let lines = [
            "class P { /* \u{2028} */",
            "static void Main() {",
            "/* 😀 */ string žába = \"😀\"; žába.Le",
            "} }",
        ];
        let mut client = Client::with_files(&[]);
        client.open("P.cs", &lines.join(ending));
        assert_eq!(client.diagnostics("P.cs")[0]["range"]["start"]["line"], 2);
        assert_eq!(client.ask("hover", "P.cs", 2, 30)["range"], range(2, 29, 33));
        assert_eq!(client.ask("definition", "P.cs", 2, 30)["range"], range(2, 16, 20));
        let items = client.ask("completion", "P.cs", 2, 999)["items"].take();
        let length = items.as_array().unwrap().iter().find(|item| item["label"] == "Length").unwrap();
        assert_eq!(length["textEdit"], json!({ "range": range(2, 34, 36), "newText": "Length" }));
        assert_eq!(client.ask("hover", "P.cs", 99, 0), Value::Null);
    }
}

#[test]
fn uris_come_back_as_the_editor_spelled_them() {
    let mut client = Client::with_files(&[]);
    let folder = client.uri("");
    for uri in
        [format!("{folder}úkol 1 [a].cs"), format!("{folder}%c3%bakol%202.cs"), "untitled:Untitled-1".into()]
    {
        client.open(&uri, BAD);
        assert_eq!(client.codes(&uri), "CS0103", "{uri}");
        assert_eq!(client.ask("definition", &uri, 0, 6)["uri"], uri);
    }
}

#[test]
fn answers_take_the_forms_that_the_editor_knows() {
    let text = "/// Adds <b>a</b> * b.\nclass P { int n; }";
    let mut plain = Client::with_files(&[("P.cs", text)]);
    assert_eq!(
        plain.ask("hover", "P.cs", 1, 6)["contents"],
        json!({ "kind": "plaintext", "value": "class P\n\nAdds a * b." })
    );
    let field = plain.ask("documentSymbol", "P.cs", 0, 0)[1].take();
    assert_eq!((&field["containerName"], &field["location"]["range"]), (&json!("P"), &range(1, 10, 16)));

    let mut rich = Client::start(json!({
        "textDocument": {
            "hover": { "contentFormat": ["markdown"] },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
        },
        "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } },
    }));
    assert!(
        rich.wait_for(|message| message["method"] == "client/registerCapability")
            .to_string()
            .contains("**/*.mcsproj")
    );
    rich.open("P.cs", text);
    assert_eq!(
        rich.ask("hover", "P.cs", 1, 6)["contents"]["value"],
        "```csharp\nclass P\n```\n\nAdds a \\* b."
    );
    assert_eq!(
        rich.ask("documentSymbol", "P.cs", 0, 0)[0]["children"][0]["selectionRange"],
        range(1, 14, 15)
    );
}
