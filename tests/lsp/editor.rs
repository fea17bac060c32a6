//! A small client with a folder of files. In a text, `|` marks the cursor.

use std::collections::BTreeMap;
use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::connection::{Connection, uri_of};

pub struct Editor {
    pub server: Connection,
    pub folder: TempDir,
    pub capabilities: Value,
    /// By URI.
    pub diagnostics: BTreeMap<String, Vec<Value>>,
    buffers: BTreeMap<String, String>,
    version: u32,
    cursor: Value,
}

impl Editor {
    pub fn new(files: &[(&str, &str)]) -> Self {
        let edits = json!({"documentChanges": true, "resourceOperations": ["rename"]});
        let document = json!({
            "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
            "completion": {"completionItem": {"snippetSupport": true}},
        });
        let capabilities = json!({"workspace": {"workspaceEdit": edits}, "textDocument": document});
        Self::with(files, json!({ "capabilities": capabilities }))
    }

    pub fn for_game(game: &str) -> Self {
        Self::new(&[("scmc.yaml", game)])
    }

    pub fn with(files: &[(&str, &str)], mut params: Value) -> Self {
        let mut editor = Self {
            server: Connection::start(),
            folder: tempfile::Builder::new()
                .prefix("мой mod")
                .tempdir()
                .unwrap(),
            capabilities: Value::Null,
            diagnostics: BTreeMap::new(),
            buffers: BTreeMap::new(),
            version: 0,
            cursor: Value::Null,
        };
        for (name, text) in files {
            editor.write(name, text);
        }
        params["rootUri"] = uri_of(editor.folder.path()).into();
        editor.capabilities = editor.request("initialize", params)["result"]["capabilities"].take();
        editor.notify("initialized", json!({}));
        editor
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    pub fn uri(&self, name: &str) -> String {
        match name.contains(':') {
            true => name.to_owned(),
            false => uri_of(&self.folder.path().join(name)),
        }
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.server.send(None, method, params);
    }

    pub fn until(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            let message = self.server.receive();
            if message["method"] == "textDocument/publishDiagnostics" {
                let params = &message["params"];
                let list = params["diagnostics"].as_array().unwrap().clone();
                self.diagnostics
                    .insert(params["uri"].as_str().unwrap().into(), list);
            }
            if is_wanted(&message) {
                return message;
            }
        }
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.server.send(Some(1), method, params);
        self.until(|it| it["id"] == 1)
    }

    /// Opens a document or replaces its text, and waits for the diagnostics.
    pub fn set(&mut self, name: &str, marked: &str) -> &mut Self {
        let before = marked.split('|').next().unwrap();
        self.set_with_cursor(name, &marked.replace('|', ""), before)
    }

    /// As [`Self::set`], for a text without a cursor.
    pub fn open(&mut self, name: &str, text: &str) -> &mut Self {
        self.set_with_cursor(name, text, "")
    }

    pub fn close(&mut self, name: &str) {
        let uri = self.uri(name);
        self.buffers.remove(&uri);
        self.notify(
            "textDocument/didClose",
            json!({"textDocument": {"uri": uri}}),
        );
    }

    /// Waits for the diagnostics of a whole check, which a request about all files needs too.
    pub fn settle_project(&mut self) -> &mut Self {
        self.request("workspace/symbol", json!({"query": "no such name"}));
        self
    }

    fn set_with_cursor(&mut self, name: &str, text: &str, before: &str) -> &mut Self {
        let uri = self.uri(name);
        let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
        let position = json!({"line": before.matches('\n').count(), "character": column});
        self.cursor = json!({"textDocument": {"uri": uri}, "position": position});
        if self.buffers.insert(uri.clone(), text.to_owned()).is_some() {
            return self.change(name, json!([{ "text": text }]));
        }
        self.version += 1;
        let language = if name.ends_with(".txt") {
            "sanny"
        } else {
            "gta3script"
        };
        let document =
            json!({"uri": uri, "languageId": language, "version": self.version, "text": text});
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        self.settle()
    }

    pub fn change(&mut self, name: &str, changes: Value) -> &mut Self {
        self.version += 1;
        let document = json!({"uri": self.uri(name), "version": self.version});
        let params = json!({"textDocument": document, "contentChanges": changes});
        self.notify("textDocument/didChange", params);
        self.settle()
    }

    fn settle(&mut self) -> &mut Self {
        let version = self.version;
        self.until(|it| it["params"]["version"] == version);
        self
    }

    pub fn until_published(&mut self, name: &str) {
        let uri = self.uri(name);
        self.until(|it| it["params"]["uri"] == *uri);
    }

    pub fn ask(&mut self, method: &str) -> Value {
        self.ask_with(method, json!({}))
    }

    /// `more` is added to the document and the position.
    pub fn ask_with(&mut self, method: &str, more: Value) -> Value {
        let mut response = self.try_with(method, more);
        assert_eq!(response["error"], Value::Null);
        response["result"].take()
    }

    pub fn try_with(&mut self, method: &str, more: Value) -> Value {
        let mut params = self.cursor.clone();
        params
            .as_object_mut()
            .unwrap()
            .extend(more.as_object().unwrap().clone());
        self.request(&format!("textDocument/{method}"), params)
    }

    pub fn hover(&mut self) -> String {
        let hover = self.ask("hover");
        hover["contents"]["value"]
            .as_str()
            .unwrap_or_default()
            .to_owned()
    }

    /// The completion with this label, or null.
    pub fn completion(&mut self, label: &str) -> Value {
        let items = self.ask("completion");
        let mut items = items.as_array().into_iter().flatten();
        items
            .find(|it| it["label"] == label)
            .cloned()
            .unwrap_or_default()
    }

    /// The text that was last set.
    pub fn text(&self) -> &str {
        &self.buffers[self.cursor["textDocument"]["uri"].as_str().unwrap()]
    }

    /// That text after some edits. Columns count as bytes.
    pub fn edited(&self, edits: &Value) -> String {
        let mut text = self.text().to_owned();
        let offset = |position: &Value| {
            let [line, column] =
                ["line", "character"].map(|it| position[it].as_u64().unwrap() as usize);
            let mut lines = self.text().split_inclusive('\n');
            let line_start: usize = lines.by_ref().take(line).map(str::len).sum();
            let units = lines.next().unwrap_or_default().encode_utf16().take(column);
            line_start + String::from_utf16_lossy(&units.collect::<Vec<_>>()).len()
        };
        for edit in edits.as_array().unwrap().iter().rev() {
            let range = offset(&edit["range"]["start"])..offset(&edit["range"]["end"]);
            text.replace_range(range, edit["newText"].as_str().unwrap());
        }
        text
    }

    /// The title of each quick fix in the document, and the text after it.
    pub fn fixes(&mut self) -> Vec<(String, String)> {
        let range =
            json!({"start": {"line": 0, "character": 0}, "end": {"line": 999, "character": 0}});
        let actions = self.ask_with(
            "codeAction",
            json!({"range": range, "context": {"diagnostics": []}}),
        );
        let outcome = |action: &Value| {
            let edits = &action["edit"]["documentChanges"][0]["edits"];
            (
                action["title"].as_str().unwrap().to_owned(),
                self.edited(edits),
            )
        };
        actions.as_array().unwrap().iter().map(outcome).collect()
    }

    /// `file line:column`, from 0.
    pub fn place(&self, uri: &Value, range: &Value) -> String {
        let root = uri_of(self.folder.path()) + "/";
        let name = uri.as_str().unwrap().trim_start_matches(&root);
        format!(
            "{name} {}:{}",
            range["start"]["line"], range["start"]["character"]
        )
    }

    pub fn places(&mut self, method: &str) -> Vec<String> {
        let found = self.ask(method);
        let found = found.as_array().into_iter().flatten();
        found
            .map(|it| self.place(&it["uri"], &it["range"]))
            .collect()
    }

    pub fn problems(&self) -> Vec<String> {
        let mut places = Vec::new();
        for (uri, list) in &self.diagnostics {
            places.extend(
                list.iter()
                    .map(|it| self.place(&uri.as_str().into(), &it["range"])),
            );
        }
        places
    }

    pub fn message(&self, name: &str) -> &str {
        self.diagnostics[&self.uri(name)][0]["message"]
            .as_str()
            .unwrap()
    }

    /// The list of changes, or the reason for refusing.
    pub fn rename(&mut self, name: &str) -> Result<Vec<String>, String> {
        let mut params = self.cursor.clone();
        params["newName"] = name.into();
        let response = self.request("textDocument/rename", params);
        if let Some(cause) = response["error"]["message"].as_str() {
            return Err(cause.to_owned());
        }
        let mut changes = Vec::new();
        for change in response["result"]["documentChanges"].as_array().unwrap() {
            for edit in change["edits"].as_array().into_iter().flatten() {
                let place = self.place(&change["textDocument"]["uri"], &edit["range"]);
                changes.push(format!("{place} {}", edit["newText"].as_str().unwrap()));
            }
            let moved = change["newUri"]
                .as_str()
                .and_then(|it| it.rsplit('/').next());
            changes.extend(moved.map(|it| format!("move to {it}")));
        }
        Ok(changes)
    }
}
