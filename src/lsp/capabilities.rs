//! What the client and the server tell each other that they can do.

use gen_lsp_types::{
    CompletionOptions, PositionEncodingKind, RenameOptions, SemanticTokensOptions,
    ServerCapabilities, SignatureHelpOptions, TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde_json::Value;

use super::features;
use super::position::Unit;

#[derive(Clone, Copy, Default)]
pub(super) struct Client {
    pub unit: Unit,
    pub markdown: bool,
    pub snippets: bool,
    pub label_offsets: bool,
    pub nested_symbols: bool,
    pub versioned_edits: bool,
    pub file_renames: bool,
}

impl Client {
    /// Reads only what matters, so that a slip elsewhere in the long list costs nothing.
    pub fn with(capabilities: &Value) -> Self {
        let document = &capabilities["textDocument"];
        let edit = &capabilities["workspace"]["workspaceEdit"];
        let signature = &document["signatureHelp"]["signatureInformation"];
        let lists =
            |list: &Value, word: &str| list.as_array().is_some_and(|it| it.contains(&word.into()));
        let units = capabilities["general"]["positionEncodings"].as_array();
        let mut units = units.into_iter().flatten().filter_map(Value::as_str);
        Self {
            unit: units.find_map(Unit::named).unwrap_or_default(),
            markdown: lists(&document["hover"]["contentFormat"], "markdown"),
            snippets: document["completion"]["completionItem"]["snippetSupport"] == true,
            label_offsets: signature["parameterInformation"]["labelOffsetSupport"] == true,
            nested_symbols: document["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            versioned_edits: edit["documentChanges"] == true,
            file_renames: lists(&edit["resourceOperations"], "rename"),
        }
    }
}

pub(super) fn of_server(unit: Unit) -> ServerCapabilities {
    let each_of = |characters: &str| Some(characters.chars().map(String::from).collect());
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::Incremental),
        save: Some(true.into()),
        ..Default::default()
    };
    let rename = RenameOptions {
        prepare_provider: Some(true),
        ..Default::default()
    };
    let semantic_tokens = SemanticTokensOptions {
        legend: features::legend(),
        range: Some(true.into()),
        full: Some(true.into()),
        ..Default::default()
    };
    ServerCapabilities {
        position_encoding: Some(PositionEncodingKind::from(unit.name().to_owned())),
        text_document_sync: Some(sync.into()),
        completion_provider: Some(CompletionOptions {
            trigger_characters: each_of(".$@#'\""),
            ..Default::default()
        }),
        signature_help_provider: Some(SignatureHelpOptions {
            trigger_characters: each_of(" (,"),
            ..Default::default()
        }),
        hover_provider: Some(true.into()),
        definition_provider: Some(true.into()),
        references_provider: Some(true.into()),
        document_highlight_provider: Some(true.into()),
        rename_provider: Some(rename.into()),
        document_symbol_provider: Some(true.into()),
        workspace_symbol_provider: Some(true.into()),
        code_action_provider: Some(true.into()),
        inlay_hint_provider: Some(true.into()),
        semantic_tokens_provider: Some(semantic_tokens.into()),
        folding_range_provider: Some(true.into()),
        document_formatting_provider: Some(true.into()),
        document_range_formatting_provider: Some(true.into()),
        ..Default::default()
    }
}
