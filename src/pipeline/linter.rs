//! Runs the checks for mistakes, and leaves out those that do not apply to this build.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Program, SourceMap, Span, codes, lints};

use super::{Frontend, Pipeline, text_keys};
use crate::project::text_keys::TextKeys;

/// Apart from the pipeline, so that it can run while the backend does.
pub(super) struct Linter {
    /// The codes of warnings that would be false here.
    silenced: Vec<&'static str>,
    /// What a frontend has said already, as it does under `--pedantic`.
    reported: FxHashSet<(Span, &'static str)>,
    text_keys: Option<Arc<TextKeys>>,
}

/// Those of a run's warnings that an error on any line would have hidden.
#[derive(Clone)]
pub(crate) struct FlowWarnings(Arc<FxHashSet<(Span, &'static str)>>);

impl FlowWarnings {
    fn new(warnings: &[Diagnostic]) -> Self {
        Self(Arc::new(
            warnings.iter().map(|it| (it.span, it.code.id)).collect(),
        ))
    }

    pub fn has(&self, diagnostic: &Diagnostic) -> bool {
        self.0.contains(&(diagnostic.span, diagnostic.code.id))
    }
}

impl Pipeline {
    pub(super) fn linter(&self, reported: &[Diagnostic]) -> Linter {
        let mut silenced = Vec::new();
        if self.code_page.is_some() {
            silenced.push(lints::codes::UTF8_TEXT.id);
        }
        // GTA3script refuses a wrong type, unless RAW or OPCODE says that it is meant.
        if matches!(self.frontend, Frontend::Gta3script(_)) {
            silenced.push(codes::TYPE_MISMATCH.id);
        }
        Linter {
            silenced,
            reported: reported.iter().map(|it| (it.span, it.code.id)).collect(),
            text_keys: self.text_keys.clone(),
        }
    }
}

impl Linter {
    /// For the program as the frontend left it.
    pub fn run(
        self,
        program: &Program,
        dialect: &Dialect,
        sources: &SourceMap,
        flow_warnings: &mut Option<FlowWarnings>,
    ) -> Vec<Diagnostic> {
        let found = lints::lint_apart(program, dialect, sources);
        *flow_warnings = found.of_flow.as_deref().map(FlowWarnings::new);
        let mut mistakes = found.plain;
        mistakes.extend(found.of_flow.into_iter().flatten());
        mistakes.retain(|it| {
            !self.silenced.contains(&it.code.id) && !self.reported.contains(&(it.span, it.code.id))
        });
        if let Some(keys) = &self.text_keys {
            mistakes.extend(text_keys::check(program, dialect, sources, keys));
        }
        mistakes
    }
}
