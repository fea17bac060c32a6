//! How a project is read.

use scmc_ir::{Diagnostic, ProgramKind, Severity, Span, codes};

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Without it, a file that opens with SCRIPT_START or MISSION_START is CLEO's.
    pub kind: Option<ProgramKind>,
    /// The names that `#ifdef` finds.
    pub defines: Vec<String>,
    /// Rejects what Rockstar's compiler would.
    pub pedantic: bool,
    /// Keeps comments and blank lines in the IR.
    pub keep_comments: bool,
    /// Keeps the words of the lines that `#ifdef` hides. Only an index has a use for them.
    pub keep_hidden_code: bool,
    /// Reads the source as gta3sc does, and rejects what it rejects.
    pub strict: Option<Strictness>,
    /// Warns unless, for each entry, a global with one of these names has this slot.
    pub expected_vars: Vec<(Vec<String>, u32)>,
}

/// gta3sc's language switches.
#[derive(Clone, Debug, Default)]
pub struct Strictness {
    pub entity_tracking: bool,
    pub script_name_check: bool,
    pub constant_checks: bool,
    pub relax_not: bool,
    pub switch: bool,
    pub arrays: bool,
    pub constants: bool,
    pub break_continue: bool,
    pub underscore_idents: bool,
    pub text_label_vars: bool,
    pub streamed_scripts: bool,
    pub skip_cutscene: bool,
    pub cleo: bool,
    pub warn_text_label_conflict: bool,
}

impl Options {
    pub(crate) fn is_strict(&self) -> bool {
        self.strict.is_some()
    }

    /// Whether gta3sc's rules apply, with this switch on.
    pub(crate) fn has_switch(&self, switch: impl Fn(&Strictness) -> bool) -> bool {
        self.strict.as_ref().is_some_and(switch)
    }

    /// The error for a feature whose gta3sc switch is off.
    pub(crate) fn switched_off(
        &self,
        switch: impl Fn(&Strictness) -> bool,
        flag: &str,
        what: &str,
        span: Span,
    ) -> Option<Diagnostic> {
        self.has_switch(|strict| !switch(strict)).then(|| {
            Diagnostic::error(
                crate::codes::SWITCHED_OFF,
                span,
                format!("{what} is switched off"),
            )
            .with_help(format!("pass {flag}, or use `scmc build`"))
        })
    }

    /// The error, if one is wanted, for something that Rockstar's compiler does not have.
    pub(crate) fn extension(&self, what: &str, span: Span) -> Option<Diagnostic> {
        self.pedantic.then(|| {
            Diagnostic::error(
                codes::EXTENSION,
                span,
                format!("Rockstar's compiler does not have {what}"),
            )
        })
    }

    /// For what both older compilers reject although the game would run it.
    pub(crate) fn suspicion(&self) -> Severity {
        if self.pedantic || self.is_strict() {
            Severity::Error
        } else {
            Severity::Warning
        }
    }
}
