//! Words and quoted strings as text.

use scmc_dialects::{Param, ParamKind};
use scmc_ir::{Diagnostic, Symbol, TextForm, Type, Value, VarId};

use super::Lowering;
use super::faults::Fault;
use super::operand::takes_type;
use crate::codes::NAME_AS_TEXT;
use crate::syntax::{Arg, TokenKind};

impl Lowering<'_> {
    pub(super) fn quoted(&self, text: Symbol, param: &Param) -> Result<Value, Fault> {
        let is_label = matches!(param.kind, ParamKind::TextLabel | ParamKind::TextLabel16);
        if is_label && self.context.options.is_strict() {
            return Err(Fault::Quoted);
        }
        let symbols = &self.unit.file.symbols;
        let upper = || symbols.find(symbols[text].to_ascii_uppercase());
        self.text(
            if param.keeps_case {
                text
            } else {
                upper().unwrap_or(text)
            },
            param,
        )
    }

    pub(super) fn text(&self, text: Symbol, param: &Param) -> Result<Value, Fault> {
        let longest_string = if self.context.options.is_strict() {
            127
        } else {
            255
        };
        let (form, most) = match param.kind {
            ParamKind::TextLabel => (TextForm::Label, 7),
            ParamKind::TextLabel16 => (TextForm::String, 15),
            ParamKind::Buffer => (TextForm::Buffer, 127),
            ParamKind::String => (TextForm::String, longest_string),
            ParamKind::Any if param.takes_text => (TextForm::String, longest_string),
            _ => return Err(Fault::WrongType(Type::Text8)),
        };
        let length = self.unit.file.symbols[text].len();
        match (param.takes_literal, length <= most) {
            (false, _) => Err(Fault::NeedsVariable),
            (true, false) => Err(Fault::TooLong { length, most }),
            (true, true) => Ok(Value::Text(self.unit.symbol(text), form)),
        }
    }

    /// The name with its subscript, if it has one.
    pub(super) fn whole_word(&self, arg: Arg, name: Symbol) -> Symbol {
        let whole = |_| {
            self.unit.file.symbols.find(
                self.written(arg.span)
                    .trim_start_matches('&')
                    .to_ascii_uppercase(),
            )
        };
        arg.subscript.and_then(whole).unwrap_or(name)
    }

    /// Text that was probably meant as something else, or that only CLEO can read.
    pub(super) fn check_text(&mut self, arg: Arg, param: &Param) {
        let options = self.context.options;
        if matches!(arg.kind, TokenKind::String(_)) && param.kind != ParamKind::Buffer {
            self.diagnostics.extend(options.switched_off(
                |strict| strict.cleo,
                "-fcleo",
                "a quoted string here",
                arg.span,
            ));
            self.extension("quoted strings here", arg.span);
        }
        let Some(name) = arg.bare_name() else { return };
        let is_meant = |var: VarId| {
            let ty = self.context.program.vars[var].typing.ty;
            if options.is_strict() {
                options.has_switch(|strict| strict.warn_text_label_conflict)
            } else {
                takes_type(param, ty, false)
            }
        };
        let written = self.written(arg.span);
        let warning = |what: &str| {
            let message = format!("this is the text {written}, not the {what} of that name");
            Diagnostic::warning(NAME_AS_TEXT, arg.span, message)
        };
        let warning = if self.var_named(name).is_some_and(is_meant) {
            warning("variable")
                .with_help(format!("write ${written} for the variable"))
                .with_fix(arg.span, format!("${written}"))
        } else if param.kind == ParamKind::Any && self.constant(name, None, true).is_some() {
            warning("constant").with_help("put the constant in a variable, and pass that")
        } else {
            return;
        };
        self.report(warning);
    }
}
