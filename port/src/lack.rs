//! Why something cannot be ported.

use scmc_ir::Code;

use crate::Question;

/// A diagnostic that still needs its place.
#[derive(Clone)]
pub struct Lack {
    pub code: &'static Code,
    pub message: String,
    pub help: Option<String>,
    /// `None` if only a change of the source can mend it.
    pub question: Option<Question>,
}

impl Lack {
    pub fn new(code: &'static Code, message: String) -> Self {
        Self {
            code,
            message,
            help: None,
            question: None,
        }
    }

    pub fn with_help(self, help: impl Into<Option<String>>) -> Self {
        let help = help.into();
        Self { help, ..self }
    }

    pub fn asking(self, question: impl Into<Option<Question>>) -> Self {
        let question = question.into();
        Self { question, ..self }
    }
}
