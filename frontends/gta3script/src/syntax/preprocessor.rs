//! `#ifdef`, `#ifndef`, `#else` and `#endif`.

use scmc_ir::{Diagnostic, Span};

use super::lexer::is_blank;
use crate::codes;

#[derive(Default)]
pub struct Preprocessor {
    open: Vec<Branch>,
}

struct Branch {
    span: Span,
    is_reachable: bool,
    is_taken: bool,
}

impl Preprocessor {
    pub fn is_active(&self) -> bool {
        self.open
            .last()
            .is_none_or(|branch| branch.is_reachable && branch.is_taken)
    }

    /// `code` is what follows the `#`, in upper case. `written` starts at the same place.
    pub fn directive(
        &mut self,
        code: &[u8],
        written: &[u8],
        span: Span,
        defines: &[String],
    ) -> Option<Diagnostic> {
        let error = |message: String| Some(Diagnostic::error(codes::PREPROCESSOR, span, message));
        // Unlike every other name, a defined one keeps its case.
        let cased: Vec<u8> = code
            .iter()
            .zip(written)
            .map(|(&code, &byte)| if is_blank(code) { b' ' } else { byte })
            .collect();
        let cased = String::from_utf8_lossy(&cased);
        let mut words = cased.split_ascii_whitespace();
        let directive = words.next()?.to_ascii_lowercase();
        let names: Vec<&str> = words.collect();
        let is_open = !self.open.is_empty();
        match directive.as_str() {
            "ifdef" | "ifndef" => {
                if let Some(name) = names.first() {
                    let is_taken =
                        defines.iter().any(|defined| defined == name) == (directive == "ifdef");
                    self.open.push(Branch {
                        span,
                        is_reachable: self.is_active(),
                        is_taken,
                    });
                }
                return if names.len() == 1 {
                    None
                } else {
                    error(format!("#{directive} takes one name"))
                };
            }
            "else" => self
                .open
                .last_mut()
                .into_iter()
                .for_each(|branch| branch.is_taken ^= true),
            "endif" => drop(self.open.pop()),
            _ => {
                return error(format!("there is no directive #{directive}")).map(|error| {
                    error.with_help("the directives are #ifdef, #ifndef, #else and #endif")
                });
            }
        }
        match (is_open, names.is_empty()) {
            (false, _) => error(format!("this #{directive} has no #ifdef")),
            (true, false) => error(format!("nothing may follow #{directive}")),
            (true, true) => None,
        }
    }

    pub fn finish(self) -> impl Iterator<Item = Diagnostic> {
        let unclosed = |branch: Branch| {
            Diagnostic::error(codes::PREPROCESSOR, branch.span, "this has no #endif")
        };
        self.open.into_iter().map(unclosed)
    }
}
