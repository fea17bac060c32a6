//! Errors and warnings, as data. Rendering them is the command line's job.

use crate::Span;

/// A kind of problem. Its id never changes and is never reused.
#[derive(Debug, PartialEq, Eq)]
pub struct Code {
    pub id: &'static str,
    /// The cause and the cure, for someone who has just read the message.
    pub explanation: &'static str,
}

/// Declares a crate's codes, and `ALL`, which lists them.
#[macro_export]
macro_rules! codes {
    ($($name:ident = $id:literal, $explanation:literal;)*) => {
        $(
            #[doc = $explanation]
            pub const $name: &$crate::Code = &$crate::Code { id: $id, explanation: $explanation };
        )*
        pub const ALL: &[&$crate::Code] = &[$($name),*];
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Warning,
    Error,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub code: &'static Code,
    /// One sentence, in lower case and with no full stop.
    pub message: String,
    pub span: Span,
    /// A few words to print under the span.
    pub label: Option<String>,
    /// Other places that matter: [`Self::notes`], such as an earlier declaration, and [`Self::fixes`].
    pub related: Vec<(Span, String)>,
    pub help: Option<String>,
}

impl Diagnostic {
    pub fn new(
        severity: Severity,
        code: &'static Code,
        span: Span,
        message: impl Into<String>,
    ) -> Self {
        Self {
            severity,
            code,
            message: message.into(),
            span,
            label: None,
            related: Vec::new(),
            help: None,
        }
    }

    pub fn error(code: &'static Code, span: Span, message: impl Into<String>) -> Self {
        Self::new(Severity::Error, code, span, message)
    }

    pub fn warning(code: &'static Code, span: Span, message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, code, span, message)
    }

    #[must_use]
    pub fn with_label(mut self, label: impl Into<String>) -> Self {
        self.label = Some(label.into());
        self
    }

    #[must_use]
    pub fn with_related(mut self, span: Span, text: impl Into<String>) -> Self {
        self.related.push((span, text.into()));
        self
    }

    #[must_use]
    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.drop_fixes();
        self.help = Some(help.into());
        self
    }

    /// Adds "did you mean …?" if one of the candidates is close to `written`.
    #[must_use]
    pub fn suggesting<S: AsRef<str>>(
        self,
        written: &str,
        candidates: impl IntoIterator<Item = S>,
    ) -> Self {
        match nearest(written, candidates) {
            Some(name) => (self.with_help(format!("did you mean {}?", name.as_ref())))
                .with_name_fix(written, name.as_ref()),
            None => self,
        }
    }

    /// As [`Self::suggesting`], where `written` starts at `start` and is only a part of the span.
    #[must_use]
    pub fn suggesting_at<S: AsRef<str>>(
        self,
        start: u32,
        written: &str,
        candidates: impl IntoIterator<Item = S>,
    ) -> Self {
        let span = self.span;
        let name = Span::new(span.file, start as usize..start as usize + written.len());
        let narrowed = Self { span: name, ..self };
        Self {
            span,
            ..narrowed.suggesting(written, candidates)
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// The candidate that `written` is most likely a slip for, ignoring case.
pub fn nearest<S: AsRef<str>>(written: &str, candidates: impl IntoIterator<Item = S>) -> Option<S> {
    // Comparing takes time that grows with the square of the length.
    const LONGEST: usize = 128;
    if written.len() > LONGEST {
        return None;
    }
    let written = written.to_ascii_uppercase();
    let allowed = (written.len() / 3).min(3);
    let letters = letter_set(&written);
    candidates
        .into_iter()
        // An edit changes the set of letters by at most two, which is far cheaper to test.
        .filter(|name| {
            name.as_ref().len().abs_diff(written.len()) <= allowed
                && (letter_set(name.as_ref()) ^ letters).count_ones() as usize <= 2 * allowed
        })
        .map(|name| {
            (
                strsim::osa_distance(&written, &name.as_ref().to_ascii_uppercase()),
                name,
            )
        })
        .filter(|(distance, _)| *distance <= allowed)
        .min_by(|a, b| (a.0, a.1.as_ref()).cmp(&(b.0, b.1.as_ref())))
        .map(|(_, name)| name)
}

fn letter_set(name: &str) -> u64 {
    name.bytes()
        .fold(0, |set, byte| set | 1 << (byte.to_ascii_uppercase() % 64))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_near_miss_is_suggested() {
        assert_eq!(nearest("wiat", ["GOTO", "WAIT", "WHILE"]), Some("WAIT"));
        assert_eq!(nearest("sleep", ["GOTO", "WAIT"]), None);
    }
}
