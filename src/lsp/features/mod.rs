//! The answers to requests, as the protocol's JSON.

mod addresses;
mod completion;
mod diagnostics;
mod hover;
mod navigation;
mod rename;

use scmc_ir::FileId;
use serde_json::Value;

use super::names::{Analysis, Declaration, Token};
use super::project::Workspace;
pub(super) use completion::completion;
pub(super) use diagnostics::Publisher;
pub(super) use hover::{hover, signature_help};
pub(super) use navigation::{definition, outline, references};
pub(super) use rename::{prepare_rename, rename};

/// What the client has said that it can take.
#[derive(Clone, Copy, Default)]
pub(super) struct Client {
    markdown: bool,
    label_offsets: bool,
    nested_symbols: bool,
    versioned_edits: bool,
    file_renames: bool,
}

impl Client {
    pub fn with(capabilities: &Value) -> Self {
        let document = &capabilities["textDocument"];
        let edit = &capabilities["workspace"]["workspaceEdit"];
        let signature = &document["signatureHelp"]["signatureInformation"];
        let lists =
            |list: &Value, word: &str| list.as_array().is_some_and(|it| it.contains(&word.into()));
        Self {
            markdown: lists(&document["hover"]["contentFormat"], "markdown"),
            label_offsets: signature["parameterInformation"]["labelOffsetSupport"] == true,
            nested_symbols: document["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            versioned_edits: edit["documentChanges"] == true,
            file_renames: lists(&edit["resourceOperations"], "rename"),
        }
    }
}

/// The place that a request is about.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub workspace: &'a Workspace,
    pub client: Client,
    pub analysis: &'a Analysis,
    pub file: FileId,
    pub offset: u32,
}

impl<'a> Cursor<'a> {
    fn token(self) -> Option<Token> {
        self.analysis.scan(self.file).at(self.offset)
    }

    fn declaration(self) -> Option<&'a Declaration> {
        self.analysis.resolve(self.file, self.token()?)
    }

    fn is_in_comment(self) -> bool {
        self.analysis.scan(self.file).is_in_comment(self.offset)
    }
}
