//! The life of a session: its start and its end, and the client's notifications.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};

use gen_lsp_types::json_rpc::{Error, Id, RequestObject, ResponseObject};
use gen_lsp_types::{
    ErrorCodes, InitializeRequest, InitializeResult, LogMessageNotification, LogMessageParams,
    LspErrorCodes, LspNotificationMethod, LspRequestMethod, MessageType, Notification,
    PublishDiagnosticsNotification, ServerInfo, ShutdownRequest,
};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::capabilities::{self, Client};
use super::features::Publisher;
use super::project::Workspace;
use super::requests::{Need, Query, failure, failure_of_request, field};
use super::uri;
use crate::transport::{self, Incoming};

#[derive(Default)]
pub(super) struct Server {
    workspace: Workspace,
    publisher: Publisher,
    client: Client,
    /// The requests that wait for a whole check.
    postponed: Vec<Value>,
    is_initialized: bool,
    pub is_shut_down: bool,
    pub has_exited: bool,
}

/// A fault in scmc costs one answer, not the session.
fn guarded<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err(failure(ErrorCodes::InternalError, "internal error in scmc")))
}

impl Server {
    /// `waiting` are the messages that have come after this one.
    pub fn handle(&mut self, message: Incoming, waiting: &VecDeque<Incoming>) {
        let message = match message {
            Ok(message) => message,
            Err(cause) => {
                let error = failure(ErrorCodes::ParseError, cause);
                return self.send(&ResponseObject::from_error(Id::Null, error));
            }
        };
        let (id, params) = (Id::deserialize(&message["id"]), &message["params"]);
        let id = id.unwrap_or(Id::Null);
        let cancels = |it: &Value| {
            it["method"] == LspNotificationMethod::CancelRequest.as_str()
                && it["params"]["id"] == message["id"]
        };
        let outcome = match message["method"].as_str() {
            Some(method) if id == Id::Null => {
                let outcome = guarded(|| self.notice(method.into(), params));
                return self.log(method, outcome);
            }
            Some(_) if waiting.iter().flatten().any(cancels) => Err(failure_of_request(
                LspErrorCodes::RequestCancelled,
                "the request was cancelled",
            )),
            Some(method) => {
                match guarded(|| self.answer(id.clone(), method.into(), params)).transpose() {
                    Some(outcome) => outcome,
                    None => return self.postponed.push(message),
                }
            }
            None if message.get("result").or(message.get("error")).is_some() => return,
            None => Err(failure(
                ErrorCodes::InvalidRequest,
                "the message has no method",
            )),
        };
        self.send(&outcome.unwrap_or_else(|error| ResponseObject::from_error(id, error)));
    }

    /// Brings the client's diagnostics up to date, and answers what has waited for that.
    pub fn catch_up(&mut self) {
        if self.is_shut_down {
            return;
        }
        let outcome = guarded(|| {
            self.workspace.catch_up();
            self.publish();
            Ok(())
        });
        self.log("diagnostics", outcome);
        if !self.workspace.is_busy() {
            for request in std::mem::take(&mut self.postponed) {
                self.handle(Ok(request), &VecDeque::new());
            }
        }
    }

    /// Whether [`Self::catch_up`] will have more to do, even if no message comes.
    pub fn is_busy(&self) -> bool {
        !self.is_shut_down && (self.workspace.is_busy() || !self.postponed.is_empty())
    }

    fn publish(&mut self) {
        for params in self.publisher.changes(&mut self.workspace) {
            self.notify::<PublishDiagnosticsNotification>(params);
        }
        self.workspace.free_old_results();
    }

    /// The client asks again, if it still wants to know.
    fn give_up_postponed(&mut self, is_outdated: impl Fn(&Value) -> bool) {
        let outdated: Vec<Value> = (self.postponed.extract_if(.., |it| is_outdated(it))).collect();
        for request in outdated {
            let id = Id::deserialize(&request["id"]).unwrap_or(Id::Null);
            let error = failure_of_request(LspErrorCodes::ContentModified, "the text has changed");
            self.send(&ResponseObject::from_error(id, error));
        }
    }

    pub fn look_at_disk(&mut self) {
        self.workspace.look_at_disk();
    }

    fn send(&mut self, message: &impl Serialize) {
        self.has_exited |= transport::write(message).is_err();
    }

    fn notify<N: Notification>(&mut self, params: N::Params) {
        self.send(&RequestObject::from_notification::<N>(params));
    }

    fn log(&mut self, subject: &str, outcome: Result<(), Error>) {
        if let Err(error) = outcome {
            let message = format!("{subject}: {}", error.message);
            self.notify::<LogMessageNotification>(LogMessageParams::new(
                MessageType::Error,
                message,
            ));
        }
    }

    fn notice(&mut self, method: LspNotificationMethod, params: &Value) -> Result<(), Error> {
        use LspNotificationMethod::*;
        let workspace = &mut self.workspace;
        let uri = || field::<&str>(params, "/textDocument/uri");
        let version = field(params, "/textDocument/version").ok();
        match method {
            Exit => self.has_exited = true,
            _ if !self.is_initialized || self.is_shut_down => {}
            TextDocumentDidOpen => {
                let language = field(params, "/textDocument/languageId").unwrap_or_default();
                workspace.open(
                    uri()?,
                    language,
                    version,
                    field(params, "/textDocument/text")?,
                );
            }
            TextDocumentDidChange => {
                let changed = workspace.change(uri()?, version, field(params, "/contentChanges")?);
                changed.ok_or(failure(
                    ErrorCodes::InvalidParams,
                    "the document is not open",
                ))?;
                let edited = uri()?;
                self.give_up_postponed(|it| it["params"]["textDocument"]["uri"] == edited);
            }
            TextDocumentDidSave => workspace.save(uri()?),
            TextDocumentDidClose => workspace.close(uri()?),
            WorkspaceDidChangeWatchedFiles => workspace.look_at_disk(),
            WorkspaceDidChangeConfiguration => self.configure(&params["settings"])?,
            _ => {}
        }
        Ok(())
    }

    fn configure(&mut self, settings: &Value) -> Result<(), Error> {
        let outcome = self.workspace.configure(settings);
        outcome.map_err(|cause| failure(ErrorCodes::InvalidParams, cause))
    }

    /// `None` if the answer has to wait.
    fn answer(
        &mut self,
        id: Id,
        method: LspRequestMethod,
        params: &Value,
    ) -> Result<Option<ResponseObject>, Error> {
        use LspRequestMethod::{Initialize, Shutdown};
        let invalid = |cause: &str| Err(failure(ErrorCodes::InvalidRequest, cause));
        match method {
            _ if self.is_shut_down => invalid("the server is shut down"),
            Initialize if self.is_initialized => invalid("the server is initialized already"),
            Initialize => {
                let result = self.initialize(params);
                Ok(Some(ResponseObject::from_success::<InitializeRequest>(
                    id, result,
                )))
            }
            _ if !self.is_initialized => Err(failure(
                ErrorCodes::ServerNotInitialized,
                "initialize comes first",
            )),
            Shutdown => {
                self.is_shut_down = true;
                self.give_up_postponed(|_| true);
                Ok(Some(ResponseObject::from_success::<ShutdownRequest>(
                    id,
                    (),
                )))
            }
            _ => self.query(id, method, params),
        }
    }

    fn query(
        &mut self,
        id: Id,
        method: LspRequestMethod,
        params: &Value,
    ) -> Result<Option<ResponseObject>, Error> {
        if method == LspRequestMethod::TextDocumentRename {
            self.workspace.look_at_disk();
        }
        let need = Need::of(&method, params);
        let uri = field(params, "/textDocument/uri").unwrap_or_default();
        let mut draft = None;
        if let Need::Lines(lines) | Need::LinesAtLeisure(lines) = &need {
            self.workspace.catch_up();
            self.publish();
            draft = self.workspace.draft_of(uri, lines);
        }
        match need {
            _ if draft.is_some() => {}
            Need::Text => {}
            Need::LinesAtLeisure(_) if self.workspace.is_busy() => return Ok(None),
            _ => {
                self.workspace.update();
                self.publish();
            }
        }
        let query = Query {
            workspace: &self.workspace,
            draft: draft.as_deref(),
            client: self.client,
            id,
            params,
        };
        query.answer(method).map(Some)
    }

    fn initialize(&mut self, params: &Value) -> InitializeResult {
        let folders = params["workspaceFolders"].as_array().into_iter().flatten();
        let roots = folders.map(|it| &it["uri"]).chain([&params["rootUri"]]);
        let roots: Vec<String> = roots.filter_map(Value::as_str).map(str::to_owned).collect();
        self.client = Client::with(&params["capabilities"]);
        self.workspace = Workspace::new(
            roots.iter().map(|it| uri::to_path(it)).collect(),
            self.client.unit,
        );
        self.workspace.store.root_uris = roots;
        self.is_initialized = true;
        let outcome = self.configure(&params["initializationOptions"]);
        self.log("initializationOptions", outcome);
        InitializeResult {
            capabilities: capabilities::of_server(self.client.unit),
            server_info: Some(ServerInfo {
                name: "scmc".to_owned(),
                version: Some(env!("CARGO_PKG_VERSION").to_owned()),
            }),
        }
    }
}
