//! Why an argument does not fit, and how to say so.
//!
//! A fault is cheap to make, because an alternator tries its commands in turn.

use scmc_dialects::{Param, ParamKind};
use scmc_ir::analysis::is_text;
use scmc_ir::{Diagnostic, FixKind, ProgramKind, Span, Symbol, Type, VarId, codes, hints};

use super::{Context, Lowering, Reported};
use crate::codes::BAD_NAME;
use crate::syntax::{Arg, TokenKind};

/// Looking for a similar name takes time, and past this many errors nobody reads the hints.
const MOST_SUGGESTIONS: usize = 50;

#[derive(Clone, Copy)]
pub enum Fault {
    OutOfRange,
    BadName,
    UnknownName,
    UnknownLabel,
    WrongType(Type),
    NeedsVariable,
    WrongStorage,
    Quoted,
    Unquoted,
    TooLong { length: usize, most: usize },
    NoSubscript,
    NotAnArray,
    BadSubscript,
    UnknownSubscript(Symbol),
    PastTheEnd { index: i32, length: u32 },
}

pub fn describe(ty: Type) -> &'static str {
    match ty {
        Type::Int => "an integer",
        Type::Float => "a float",
        Type::Text8 => "text",
        Type::Text16 => "long text",
    }
}

/// For an error about the integer `value`.
pub fn as_float(error: Diagnostic, value: i32) -> Diagnostic {
    let (span, float) = (error.span, format!("{value}.0"));
    error
        .with_help(format!("write {float}"))
        .with_fix(span, float)
}

fn describe_param(param: &Param) -> &'static str {
    match param.kind {
        ParamKind::Int | ParamKind::Constant => "an integer",
        ParamKind::Float => "a float",
        ParamKind::Label => "a label",
        ParamKind::TextLabel => "a text label",
        ParamKind::TextLabel16 => "a long text label",
        ParamKind::String | ParamKind::Buffer => "text",
        ParamKind::Any => "a number",
    }
}

impl Lowering<'_> {
    pub(super) fn may_suggest(&self) -> bool {
        self.diagnostics.len() < MOST_SUGGESTIONS
    }

    pub(super) fn report_fault(&mut self, fault: Fault, arg: Arg, param: &Param) -> Reported {
        let written = self.written(arg.span);
        let error = |code, message: String| Diagnostic::error(code, arg.span, message);
        let subscript = |message: String| error(codes::BAD_SUBSCRIPT, message);
        let diagnostic = match fault {
            Fault::OutOfRange => error(
                codes::BAD_NUMBER,
                format!("{written} does not fit in 32 bits"),
            ),
            Fault::BadName => error(
                BAD_NAME,
                format!("gta3sc does not take {written} as a name"),
            ),
            Fault::UnknownName => match arg.kind {
                TokenKind::Name(name, ..) => self.unknown_name(name, arg.span, param.kind),
                _ => error(codes::UNKNOWN_NAME, format!("{written} is not a name")),
            },
            Fault::UnknownSubscript(name) => self.unknown_name(name, arg.span, ParamKind::Int),
            Fault::UnknownLabel => {
                let program = self.context.program;
                let labels = program
                    .labels
                    .iter()
                    .take_while(|_| self.may_suggest())
                    .filter_map(|(_, label)| label.name);
                error(codes::UNKNOWN_LABEL, format!("there is no label {written}"))
                    .suggesting(&written, labels.map(|name| program.symbols.show(name)))
            }
            Fault::WrongType(found) => {
                let mismatch = error(
                    codes::TYPE_MISMATCH,
                    format!(
                        "{written} is {}, but {} is needed",
                        describe(found),
                        describe_param(param)
                    ),
                );
                match (arg.kind, param.kind) {
                    (TokenKind::Int(value, _), ParamKind::Float) => as_float(mismatch, value),
                    _ => mismatch,
                }
            }
            Fault::NeedsVariable => error(
                codes::NEEDS_VARIABLE,
                format!("a variable is needed here, not {written}"),
            ),
            Fault::WrongStorage => {
                let wanted = match (param.takes_global, param.takes_local) {
                    (true, _) => "a global",
                    (_, true) => "a local",
                    _ => "a literal or a constant",
                };
                error(
                    codes::NEEDS_VARIABLE,
                    format!("{wanted} is needed here, and {written} is not one"),
                )
            }
            Fault::Quoted => error(
                codes::TYPE_MISMATCH,
                "a text label is written without quotes".to_owned(),
            ),
            Fault::Unquoted => error(
                codes::TYPE_MISMATCH,
                "this text is written in quotes".to_owned(),
            ),
            Fault::TooLong { length, most } => error(
                codes::TEXT_TOO_LONG,
                format!("this text has {length} characters, and {most} fit here"),
            ),
            Fault::NoSubscript => subscript(format!("{written} is an array"))
                .with_help(format!("name an element, such as {written}[0]"))
                .with_fix(arg.span, format!("{written}[0]")),
            Fault::NotAnArray => subscript("this variable is not an array".to_owned()),
            Fault::BadSubscript => subscript(
                "a subscript is an integer, an integer constant or a plain integer variable"
                    .to_owned(),
            ),
            Fault::PastTheEnd { index, length } => subscript(format!(
                "this array has elements 0 to {}, and none at {index}",
                length - 1
            )),
        };
        self.report(diagnostic)
    }

    /// Adds `=#` as a fix to the error that `target = value` has just got, if that is the cure.
    pub(super) fn offer_conversion(&mut self, ty: Type, target: Span, value: Arg) {
        let sign = target.gap_to(value.span);
        let is_number = |it: VarId| !is_text(self.context.program.vars[it].typing.ty);
        if let TokenKind::Name(name, ..) = value.kind
            && !is_text(ty)
            && self.var_named(name).is_some_and(is_number)
            && self.written(sign).trim() == "="
            && let Some(error) = self
                .diagnostics
                .pop_if(|it| it.code == codes::TYPE_MISMATCH)
        {
            self.report(error.with_fix(sign, " =# "));
        }
    }

    /// Offers to declare the name as a variable, where one can be declared.
    fn with_declarations(&self, error: Diagnostic, name: Span, wanted: ParamKind) -> Diagnostic {
        let keyword = match (self.scope, self.context.program.kind) {
            (Some(_), _) => "LVAR",
            (None, ProgramKind::Main) => "VAR",
            (None, _) => return error,
        };
        let likeliest_first = match wanted {
            ParamKind::Float => ["FLOAT", "INT"],
            _ => ["INT", "FLOAT"],
        };
        likeliest_first.iter().fold(error, |error, ty| {
            let line = format!("{keyword}_{ty} {}", self.written(name));
            error.with_fix_of(FixKind::AddAbove, name, line)
        })
    }

    fn unknown_name(&self, name: Symbol, span: Span, wanted: ParamKind) -> Diagnostic {
        let Context {
            program,
            names,
            dialect,
            ..
        } = *self.context;
        let text = self.unit.file.symbols.show(name);
        let error = Diagnostic::error(
            codes::UNKNOWN_NAME,
            span,
            format!("there is no variable or constant {text}"),
        );
        if !self.may_suggest() {
            return error;
        }

        if let Some(games) =
            hints::games_with(|other| other.constants_named(text.as_bytes()).next().is_some())
        {
            return error.with_label(games);
        }
        let scopes = program
            .scopes
            .iter()
            .filter(|(_, scope)| scope.script == self.unit.script);
        if let Some(local) = scopes
            .filter_map(|(scope, _)| names.var(self.unit.symbol(name), Some(scope)))
            .next()
        {
            return error.with_related(
                program.vars[local].span,
                "this local belongs to another scope",
            );
        }
        let globals = program.vars.ids().filter(|&var| program.is_global(var));
        let locals = self
            .scope
            .into_iter()
            .flat_map(|scope| names.scopes[scope].locals.iter().copied());
        let declared = globals
            .chain(locals)
            .filter_map(|var| program.vars[var].name)
            .chain(program.constants.iter().map(|(_, it)| it.name));
        // The span may also hold a sigil, or the array that the name is a subscript of.
        let written = self.context.sources[span.file].text()[span.range()].to_ascii_uppercase();
        let bytes = &self.unit.file.symbols[name];
        let start = span.range().start + memchr::memmem::rfind(&written, bytes).unwrap_or(0);
        let name_span = Span::new(span.file, start..span.range().end.min(start + bytes.len()));
        let builtin = dialect.constants().map(|constant| constant.name.into());
        let error = match program.kind {
            ProgramKind::Main => {
                error.with_help("declare it, or if it is a level model, pass --data-dir or --ide")
            }
            _ => error,
        };
        let error = self.with_declarations(error, name_span, wanted);
        error.suggesting_at(
            name_span.start,
            &text,
            declared
                .map(|name| program.symbols.show(name))
                .chain(builtin),
        )
    }
}
