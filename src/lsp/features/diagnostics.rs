//! Keeping the client's errors and warnings in step with the projects'.

use std::collections::BTreeMap;
use std::path::Path;

use gen_lsp_types::{
    self as lsp, DiagnosticRelatedInformation, DiagnosticSeverity, Position,
    PublishDiagnosticsParams, Range,
};
use scmc_ir::{Diagnostic, Span};

use crate::lsp::project::{Check, Message, ProjectResult, Store, Texts, Workspace};
use crate::lsp::uri::{self, Key};

/// The wrong game makes an error of every other line, and an editor slows down under them.
const MOST_IN_A_FILE: usize = 500;

/// For what has no place of its own.
const FIRST_LINE: Range = Range {
    start: Position {
        line: 0,
        character: 0,
    },
    end: Position {
        line: 1,
        character: 0,
    },
};

type ByUri = BTreeMap<String, Vec<lsp::Diagnostic>>;

#[derive(Default)]
pub(in crate::lsp) struct Publisher {
    published: ByUri,
}

impl Publisher {
    /// A notification for each file whose list has changed, and for each that was edited.
    pub fn changes(&mut self, workspace: &mut Workspace) -> Vec<PublishDiagnosticsParams> {
        if !std::mem::take(&mut workspace.has_news) {
            return Vec::new();
        }
        // The editor keeps its lists until a whole check brings news.
        let Some(results) = workspace.results() else {
            return Vec::new();
        };
        let current = of_projects(&results, &workspace.store);
        let edited = std::mem::take(&mut workspace.edited);
        let store = &workspace.store;
        let open = |key| store.buffers.get(key).map(|it| &it.uri);
        let edited: Vec<&String> = edited.iter().filter_map(open).collect();
        let differs = |uri: &&String| current.get(*uri) != self.published.get(*uri);
        let gone = (self.published.keys()).filter(|uri| !current.contains_key(*uri));
        // A client may take two spellings for one file, so lists are cleared before others are set.
        let changed = gone.chain(current.keys().filter(differs));
        let changed = changed.filter(|uri| !edited.contains(uri));
        let notification = |uri: &String| {
            let buffer = store.buffers.get(&Key::of(&uri::to_path(uri)));
            PublishDiagnosticsParams {
                uri: uri.clone().into(),
                version: buffer.filter(|it| it.uri == *uri).and_then(|it| it.version),
                diagnostics: current.get(uri).cloned().unwrap_or_default(),
            }
        };
        let changes = changed
            .chain(edited.iter().copied())
            .map(notification)
            .collect();
        self.published = current;
        changes
    }
}

fn of_projects(results: &[ProjectResult], store: &Store) -> ByUri {
    let mut all = ByUri::new();
    for result in results {
        let found = match result.left_out_by {
            Some(main) => left_out(result.check, main, store),
            None => of_project(result.check, &result.messages, store),
        };
        // Two projects may share a file, and its faults.
        for (uri, mut list) in found {
            let known = all.entry(uri).or_default();
            list.retain(|it| !known.contains(it));
            known.extend(list);
        }
    }
    all
}

fn entry_uri(check: &Check, store: &Store) -> String {
    store.uri_of(&check.entry).to_string()
}

fn note(severity: DiagnosticSeverity, message: String) -> lsp::Diagnostic {
    lsp::Diagnostic {
        range: FIRST_LINE,
        severity: Some(severity),
        source: Some("scmc".to_owned()),
        message: message.into(),
        ..Default::default()
    }
}

/// Checked alone, such a file would have an error for each global that it uses.
fn left_out(check: &Check, main: &Path, store: &Store) -> ByUri {
    let main = main.file_name().unwrap_or_default().display();
    let message =
        format!("this file is not checked, because the project of {main} does not name it");
    [(
        entry_uri(check, store),
        vec![note(DiagnosticSeverity::Information, message)],
    )]
    .into()
}

fn of_project(check: &Check, messages: &[Message], store: &Store) -> ByUri {
    let texts = &check.findings.texts;
    let mut by_file: BTreeMap<_, Vec<Message>> = BTreeMap::new();
    for &message in messages {
        let span = message.diagnostic.span;
        let file = is_placed(texts, span).then_some(span.file);
        by_file.entry(file).or_default().push(message);
    }
    let mut found = ByUri::new();
    for (file, mut diagnostics) in by_file {
        let uri = file.map_or_else(|| entry_uri(check, store), |it| texts.uri(it).to_string());
        let (list, count) = (found.entry(uri).or_default(), diagnostics.len());
        if count > MOST_IN_A_FILE {
            diagnostics = crate::report::fair_share(&diagnostics, MOST_IN_A_FILE).0;
            let message = format!("{MOST_IN_A_FILE} of this file's {count} problems are shown");
            list.push(note(DiagnosticSeverity::Information, message));
        }
        list.extend(
            diagnostics
                .iter()
                .map(|it| convert(it.diagnostic, it.texts)),
        );
    }
    // A fault in scmc.yaml or a table would otherwise look like a script without errors.
    if !check.holds(&Key::of(&check.entry))
        && let Some(first) = check.findings.diagnostics.first()
        && let Some(source) = texts.sources.get(first.span.file)
    {
        let (path, cause) = (source.path.display(), &first.message);
        let message = format!("this file is not checked, because of {path}: {cause}");
        (found.entry(entry_uri(check, store)).or_default())
            .push(note(DiagnosticSeverity::Error, message));
    }
    found
}

fn is_placed(texts: &Texts, span: Span) -> bool {
    texts.sources.get(span.file).is_some()
}

pub(super) fn convert(diagnostic: &Diagnostic, texts: &Texts) -> lsp::Diagnostic {
    let parts = [
        Some(&diagnostic.message),
        diagnostic.label.as_ref(),
        diagnostic.help.as_ref(),
    ];
    let parts: Vec<&str> = parts.into_iter().flatten().map(String::as_str).collect();
    let severity = match diagnostic.is_error() {
        true => DiagnosticSeverity::Error,
        false => DiagnosticSeverity::Warning,
    };
    let mut converted = note(severity, parts.join("\n"));
    converted.code = Some(diagnostic.code.id.to_owned().into());
    if is_placed(texts, diagnostic.span) {
        converted.range = texts.range(diagnostic.span);
    }
    let related: Vec<_> = (diagnostic.notes())
        .filter(|(span, _)| is_placed(texts, *span))
        .map(|(span, text)| DiagnosticRelatedInformation::new(texts.location(*span), text.clone()))
        .collect();
    converted.related_information = Some(related).filter(|it| !it.is_empty());
    converted
}
