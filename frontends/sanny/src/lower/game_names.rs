//! The name of one of the game's functions, variables or fields, in quotes, in place of its number.

use scmc_dialects::address_book::{Entry, Kind};
use scmc_ir::analysis::declaration_fault;
use scmc_ir::{Diagnostic, Foreign, Operand, Span, Symbol, TextForm, Value, codes, game_names};

use super::Lowerer;

impl Lowerer<'_> {
    /// For an operand that has to be an integer. Anything but such a name stays as it is.
    pub(super) fn as_game_number(&mut self, operand: Operand) -> Operand {
        let Value::Text(text, TextForm::String) = self.program.resolve(operand.value) else {
            return operand;
        };
        let name = self.program.symbols.show(text).into_owned();
        if !self.may_look_up() || !game_names::is_meant(self.dialect, &name) {
            return operand;
        }
        self.extension(operand.span, game_names::FEATURE);
        let value = game_names::value(self.dialect, &name, operand.span);
        let value = value.map_or_else(|error| self.report(error), Some);
        value.unwrap_or(Value::int(0)).at(operand.span)
    }

    /// Finding the nearest names reads the whole book, and past this many errors nobody reads them.
    fn may_look_up(&self) -> bool {
        const MOST_ERRORS: usize = 100;
        let mut latest = self.diagnostics.iter().rev().take(MOST_ERRORS);
        self.diagnostics.len() < MOST_ERRORS || latest.any(|it| it.code != codes::UNKNOWN_GAME_NAME)
    }

    /// The address of the function of that name which the declaration fits.
    pub(super) fn address_by_name(
        &mut self,
        foreign: &Foreign,
        name: Symbol,
        span: Span,
    ) -> Option<Value> {
        self.extension(span, game_names::FEATURE);
        let (dialect, name) = (
            &self.dialect.clone(),
            self.program.symbols.show(name).into_owned(),
        );
        let entries = self
            .may_look_up()
            .then(|| game_names::entries(dialect, &name, span))?;
        let entries = entries.map_or_else(|error| self.report(error), Some)?;
        let fault_of = |entry: &Entry| match entry.kind {
            Kind::Function => declaration_fault(foreign, entry.signature?),
            _ => Some("is not a function".to_owned()),
        };
        let mut fitting = entries.clone();
        fitting.retain(|it| fault_of(it).is_none());
        if fitting.iter().any(|it| it.signature.is_some()) {
            fitting.retain(|it| it.signature.is_some());
        }
        match &fitting[..] {
            [only] => Some(game_names::number_of(only)),
            [] => {
                let (title, first) = (dialect.title(), &entries[0]);
                let message = format!("in {title}, {} {}", first.name, fault_of(first)?);
                let theirs: Vec<String> = entries.iter().map(|it| format!("`{it}`")).collect();
                let help = format!(
                    "the game has {}, and the source declares `{}`",
                    theirs.join(" and "),
                    self.declaration_line(foreign.span)
                );
                self.report(
                    Diagnostic::error(codes::OTHER_SIGNATURE, span, message).with_help(help),
                )
            }
            several => self.report(game_names::ambiguous(dialect, several, span)),
        }
    }

    fn declaration_line(&self, name: Span) -> String {
        let rest = &self.sources[name.file].text()[name.start as usize..];
        let end = rest.iter().position(|byte| b"\r\n/".contains(byte));
        String::from_utf8_lossy(rest[..end.unwrap_or(rest.len())].trim_ascii()).into_owned()
    }
}
