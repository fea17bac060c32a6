//! The protocol: the life of a session, and which code answers which method.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};

use serde::Deserialize;
use serde_json::{Value, json};

use super::features::{self, Client, Cursor, Publisher};
use super::position::{Position, Unit};
use super::project::{Change, Workspace};
use super::uri;
use crate::transport::{self, Incoming};

const PARSE_ERROR: i32 = -32700;
const INVALID_REQUEST: i32 = -32600;
const METHOD_NOT_FOUND: i32 = -32601;
const INVALID_PARAMS: i32 = -32602;
const INTERNAL_ERROR: i32 = -32603;
const NOT_INITIALIZED: i32 = -32002;
const CANCELLED: i32 = -32800;
const REFUSED: i32 = -32803;

type Failure = (i32, String);

#[derive(Default)]
pub(super) struct Server {
    workspace: Workspace,
    publisher: Publisher,
    client: Client,
    is_initialized: bool,
    pub is_shut_down: bool,
    pub has_exited: bool,
}

fn field<'v, T: Deserialize<'v>>(params: &'v Value, path: &str) -> Result<T, Failure> {
    T::deserialize(params.pointer(path).unwrap_or(&Value::Null))
        .map_err(|error| (INVALID_PARAMS, format!("{}: {error}", &path[1..])))
}

/// A fault in scmc costs one answer, not the session.
fn guarded<T>(work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err((INTERNAL_ERROR, "internal error in scmc".into())))
}

impl Server {
    /// `waiting` are the messages that have come after this one.
    pub fn handle(&mut self, message: Incoming, waiting: &VecDeque<Incoming>) {
        let message = match message {
            Ok(message) => message,
            Err(cause) => return self.respond(&Value::Null, Err((PARSE_ERROR, cause))),
        };
        let (id, params) = (&message["id"], &message["params"]);
        let cancels = |it: &Value| it["method"] == "$/cancelRequest" && it["params"]["id"] == *id;
        let outcome = match message["method"].as_str() {
            Some(method) if id.is_null() => {
                let outcome = guarded(|| self.notice(method, params));
                return self.log(method, outcome);
            }
            Some(_) if waiting.iter().flatten().any(cancels) => {
                Err((CANCELLED, "the request was cancelled".into()))
            }
            Some(method) => guarded(|| self.answer(method, params)),
            None if message.get("result").or(message.get("error")).is_some() => return,
            None => Err((INVALID_REQUEST, "the message has no method".into())),
        };
        self.respond(id, outcome);
    }

    /// Brings the client's diagnostics up to date.
    pub fn publish(&mut self) {
        if self.is_shut_down {
            return;
        }
        let outcome = guarded(|| {
            self.workspace.update();
            for params in self.publisher.changes(&mut self.workspace) {
                self.notify("textDocument/publishDiagnostics", params);
            }
            self.workspace.free_old_results();
            Ok(())
        });
        self.log("diagnostics", outcome);
    }

    pub fn look_at_disk(&mut self) {
        self.workspace.look_at_disk();
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        self.has_exited |= transport::write(&message).is_err();
    }

    fn notify(&mut self, method: &str, params: Value) {
        let mut message = json!({ "method": method });
        message["params"] = params;
        self.send(message);
    }

    fn respond(&mut self, id: &Value, outcome: Result<Value, Failure>) {
        let mut response = json!({ "id": id });
        match outcome {
            Ok(result) => response["result"] = result,
            Err((code, message)) => response["error"] = json!({"code": code, "message": message}),
        }
        self.send(response);
    }

    fn log(&mut self, subject: &str, outcome: Result<(), Failure>) {
        if let Err((_, cause)) = outcome {
            let params = json!({"type": 1, "message": format!("{subject}: {cause}")});
            self.notify("window/logMessage", params);
        }
    }

    fn notice(&mut self, method: &str, params: &Value) -> Result<(), Failure> {
        let workspace = &mut self.workspace;
        let uri = || field::<&str>(params, "/textDocument/uri");
        let version = params["textDocument"]["version"].as_i64();
        match method {
            "exit" => self.has_exited = true,
            _ if !self.is_initialized || self.is_shut_down => {}
            "textDocument/didOpen" => {
                let language = params["textDocument"]["languageId"].as_str();
                let text = field(params, "/textDocument/text")?;
                workspace.open(uri()?, language.unwrap_or_default(), version, text);
            }
            "textDocument/didChange" => {
                let changes: Vec<Change> = field(params, "/contentChanges")?;
                let changed = workspace.change(uri()?, version, changes);
                changed.ok_or((INVALID_PARAMS, "the document is not open".into()))?;
            }
            "textDocument/didSave" => workspace.save(uri()?),
            "textDocument/didClose" => workspace.close(uri()?),
            "workspace/didChangeWatchedFiles" => workspace.look_at_disk(),
            "workspace/didChangeConfiguration" => {
                let outcome = workspace.configure(&params["settings"]);
                outcome.map_err(|cause| (INVALID_PARAMS, cause))?;
            }
            _ => {}
        }
        Ok(())
    }

    fn answer(&mut self, method: &str, params: &Value) -> Result<Value, Failure> {
        let invalid = |cause: &str| Err((INVALID_REQUEST, cause.into()));
        match method {
            _ if self.is_shut_down => invalid("the server is shut down"),
            "initialize" if self.is_initialized => invalid("the server is initialized already"),
            "initialize" => Ok(self.initialize(params)),
            _ if !self.is_initialized => Err((NOT_INITIALIZED, "initialize comes first".into())),
            "shutdown" => {
                self.is_shut_down = true;
                Ok(Value::Null)
            }
            _ => self.query(method, params),
        }
    }

    fn query(&mut self, method: &str, params: &Value) -> Result<Value, Failure> {
        type Feature<'f> = &'f dyn Fn(Cursor) -> Result<Option<Value>, Failure>;
        let refused = |cause| (REFUSED, cause);
        let name = method.strip_prefix("textDocument/").unwrap_or_default();
        let feature: Feature = match name {
            "completion" => &|at| Ok(features::completion(at)),
            "signatureHelp" => &|at| Ok(features::signature_help(at)),
            "hover" => &|at| Ok(features::hover(at)),
            "definition" => &|at| Ok(features::definition(at)),
            "documentSymbol" => &|at| Ok(Some(features::outline(at))),
            "references" => &|at| {
                let with_declaration = params["context"]["includeDeclaration"] != false;
                Ok(features::references(at, with_declaration))
            },
            "prepareRename" => &|at| features::prepare_rename(at).map(Some).map_err(refused),
            "rename" => &|at| {
                let edit = features::rename(at, field(params, "/newName")?);
                edit.map(Some).map_err(refused)
            },
            _ => return Err((METHOD_NOT_FOUND, format!("there is no method {method}"))),
        };
        let uri = field(params, "/textDocument/uri")?;
        let position = match name {
            "documentSymbol" => Position::default(),
            _ => field(params, "/position")?,
        };
        if name == "rename" {
            self.workspace.look_at_disk();
        }
        self.workspace.update();
        let Some((analysis, file)) = self.workspace.analysis_of(uri) else {
            return Ok(Value::Null);
        };
        let cursor = Cursor {
            workspace: &self.workspace,
            client: self.client,
            analysis,
            file,
            offset: analysis.texts.offset(file, position),
        };
        Ok(feature(cursor)?.unwrap_or_default())
    }

    fn initialize(&mut self, params: &Value) -> Value {
        let list = |path: &str| params.pointer(path).and_then(Value::as_array).into_iter();
        let offered = list("/capabilities/general/positionEncodings").flatten();
        let unit = (offered.filter_map(Value::as_str).find_map(Unit::named)).unwrap_or_default();
        let folders = list("/workspaceFolders").flatten().map(|it| &it["uri"]);
        let roots = (folders
            .chain([&params["rootUri"]])
            .filter_map(Value::as_str))
        .map(uri::to_path)
        .collect();
        self.workspace = Workspace::new(roots, unit);
        self.client = Client::with(&params["capabilities"]);
        self.is_initialized = true;
        let outcome = self.workspace.configure(&params["initializationOptions"]);
        let outcome = outcome.map_err(|cause| (INVALID_PARAMS, cause));
        self.log("initializationOptions", outcome);
        json!({
            "serverInfo": {"name": "scmc", "version": env!("CARGO_PKG_VERSION")},
            "capabilities": {
                "positionEncoding": unit.name(),
                "textDocumentSync": {"openClose": true, "change": 2, "save": {}},
                "completionProvider": {"triggerCharacters": [".", "$", "@", "#"]},
                "signatureHelpProvider": {"triggerCharacters": [" ", "(", ","]},
                "hoverProvider": true,
                "definitionProvider": true,
                "referencesProvider": true,
                "renameProvider": {"prepareProvider": true},
                "documentSymbolProvider": true,
            },
        })
    }
}
