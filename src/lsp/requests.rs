//! Which feature answers which request.

use std::ops::RangeInclusive;

use gen_lsp_types::json_rpc::{Error, Id, ResponseObject};
use gen_lsp_types::{self as lsp, ErrorCodes, LspErrorCodes, LspRequestMethod, Request};
use scmc_ir::Span;
use serde::Deserialize;
use serde_json::Value;

use super::capabilities::Client;
use super::features::{self, Cursor};
use super::project::{Draft, Workspace};

pub(super) fn failure(code: ErrorCodes, message: impl Into<String>) -> Error {
    Error {
        code,
        message: message.into(),
        data: None,
    }
}

pub(super) fn failure_of_request(code: LspErrorCodes, message: impl Into<String>) -> Error {
    failure(ErrorCodes::Custom(code.into()), message)
}

/// One part of a message's parameters. Clients leave out others that the protocol asks for.
pub(super) fn field<'v, T: Deserialize<'v>>(params: &'v Value, path: &str) -> Result<T, Error> {
    T::deserialize(params.pointer(path).unwrap_or(&Value::Null)).map_err(|error| {
        failure(
            ErrorCodes::InvalidParams,
            format!("{}: {error}", &path[1..]),
        )
    })
}

/// What an answer takes.
pub(super) enum Need {
    /// The document's text alone.
    Text,
    /// The meaning of some of its lines. The user is waiting.
    Lines(RangeInclusive<usize>),
    /// The same, for what an editor asks by itself after each edit.
    LinesAtLeisure(RangeInclusive<usize>),
    Project,
}

impl Need {
    pub fn of(method: &LspRequestMethod, params: &Value) -> Self {
        use LspRequestMethod::*;
        let line = |path| field::<usize>(params, path).ok();
        let lines = |first, last| line(first).unwrap_or(0)..=line(last).unwrap_or(usize::MAX);
        match method {
            TextDocumentFormatting | TextDocumentRangeFormatting => Self::Text,
            TextDocumentCompletion
            | TextDocumentSignatureHelp
            | TextDocumentHover
            | TextDocumentDefinition => Self::Lines(lines("/position/line", "/position/line")),
            TextDocumentDocumentHighlight
            | TextDocumentDocumentSymbol
            | TextDocumentFoldingRange
            | TextDocumentCodeAction
            | TextDocumentInlayHint
            | TextDocumentSemanticTokensFull
            | TextDocumentSemanticTokensRange => {
                Self::LinesAtLeisure(lines("/range/start/line", "/range/end/line"))
            }
            _ => Self::Project,
        }
    }
}

pub(super) struct Query<'a> {
    pub workspace: &'a Workspace,
    /// Answers in the place of the whole project.
    pub draft: Option<&'a Draft>,
    pub client: Client,
    pub id: Id,
    pub params: &'a Value,
}

impl<'a> Query<'a> {
    pub fn answer(&self, method: LspRequestMethod) -> Result<ResponseObject, Error> {
        use LspRequestMethod::*;
        let params = self.params;
        let refused = |cause| failure_of_request(LspErrorCodes::RequestFailed, cause);
        Ok(match method {
            TextDocumentCompletion => {
                self.reply::<lsp::CompletionRequest>(self.cursor()?.and_then(features::completion))
            }
            TextDocumentSignatureHelp => self.reply::<lsp::SignatureHelpRequest>(
                self.cursor()?.and_then(features::signature_help),
            ),
            TextDocumentHover => {
                self.reply::<lsp::HoverRequest>(self.cursor()?.and_then(features::hover))
            }
            TextDocumentDefinition => {
                self.reply::<lsp::DefinitionRequest>(self.cursor()?.and_then(features::definition))
            }
            TextDocumentReferences => {
                let with_declaration = field(params, "/context/includeDeclaration").unwrap_or(true);
                let found = self
                    .cursor()?
                    .and_then(|at| features::references(at, with_declaration));
                self.reply::<lsp::ReferencesRequest>(found)
            }
            TextDocumentDocumentHighlight => self.reply::<lsp::DocumentHighlightRequest>(
                self.cursor()?.and_then(features::highlights),
            ),
            TextDocumentPrepareRename => {
                let name = self.cursor()?.map(features::prepare_rename).transpose();
                self.reply::<lsp::PrepareRenameRequest>(name.map_err(refused)?)
            }
            TextDocumentRename => {
                let name = field(params, "/newName")?;
                let edit = self
                    .cursor()?
                    .map(|at| features::rename(at, name))
                    .transpose();
                self.reply::<lsp::RenameRequest>(edit.map_err(refused)?)
            }
            TextDocumentDocumentSymbol => {
                self.reply::<lsp::DocumentSymbolRequest>(self.document()?.map(features::outline))
            }
            WorkspaceSymbol => {
                let found = features::workspace_symbols(self.workspace, field(params, "/query")?);
                self.reply::<lsp::WorkspaceSymbolRequest>(Some(found))
            }
            TextDocumentFoldingRange => {
                self.reply::<lsp::FoldingRangeRequest>(self.document()?.map(features::folds))
            }
            TextDocumentCodeAction => {
                self.reply::<lsp::CodeActionRequest>(self.in_range(features::quick_fixes)?)
            }
            TextDocumentInlayHint => {
                self.reply::<lsp::InlayHintRequest>(self.in_range(features::inlay_hints)?)
            }
            TextDocumentSemanticTokensFull | TextDocumentSemanticTokensRange => {
                self.reply::<lsp::SemanticTokensRequest>(self.in_range(features::semantic_tokens)?)
            }
            TextDocumentFormatting | TextDocumentRangeFormatting => {
                let buffer = self.workspace.buffer(field(params, "/textDocument/uri")?);
                let (options, range) = (field(params, "/options")?, field(params, "/range")?);
                let edits =
                    buffer.map(|it| features::format(it, &options, range, self.client.unit));
                self.reply::<lsp::DocumentFormattingRequest>(edits.transpose().map_err(refused)?)
            }
            _ => {
                let message = format!("there is no method {method}");
                return Err(failure(ErrorCodes::MethodNotFound, message));
            }
        })
    }

    fn reply<R: Request>(&self, result: R::Result) -> ResponseObject {
        ResponseObject::from_success::<R>(self.id.clone(), result)
    }

    /// At the document's start. `None` if the compiler has not read it.
    fn document(&self) -> Result<Option<Cursor<'a>>, Error> {
        let found = match self.draft {
            Some(draft) => draft.analysis(&self.workspace.store),
            None => (self.workspace).analysis_of(field(self.params, "/textDocument/uri")?),
        };
        Ok(found.map(|(analysis, file)| Cursor {
            workspace: self.workspace,
            client: self.client,
            analysis,
            file,
            offset: 0,
        }))
    }

    fn cursor(&self) -> Result<Option<Cursor<'a>>, Error> {
        let (document, position) = (self.document()?, field(self.params, "/position")?);
        Ok(document.map(|it| Cursor {
            offset: it.analysis.texts.offset(it.file, position),
            ..it
        }))
    }

    /// A request without a range is about the whole document.
    fn in_range<T>(&self, feature: fn(Cursor, Span) -> T) -> Result<Option<T>, Error> {
        let range: Option<lsp::Range> = field(self.params, "/range")?;
        Ok(self.document()?.map(|at| {
            let span = range.map(|it| at.analysis.texts.span(at.file, it));
            feature(at, span.unwrap_or(at.analysis.whole(at.file)))
        }))
    }
}
