//! The commands that name, start and end scripts.

use rustc_hash::FxHashMap;
use scmc_dialects::Role;
use scmc_ir::{
    Diagnostic, Operand, ProgramKind, ScriptKind, Severity, Span, Storage, Symbol, Type, Value,
};

use super::Checker;
use crate::codes::{DUPLICATE_SCRIPT_NAME, NOT_IN_CLEO, ROUTINE_CALL, UNEXPECTED_SLOT};

pub type ScriptNames = FxHashMap<Symbol, Span>;

impl Checker<'_> {
    pub(super) fn check_script_command(&mut self, role: Role, args: &[Operand], span: Span) {
        let kind = self.program.kind;
        let mut misplaced = |severity: Severity, message: &str| {
            self.diagnostics
                .push(Diagnostic::new(severity, NOT_IN_CLEO, span, message))
        };
        match (role, args.first().map(|arg| arg.value)) {
            (Role::StartScript, _) if kind != ProgramKind::Main => {
                misplaced(
                    Severity::Error,
                    "the game cannot start a script at a label of a CLEO script",
                );
            }
            (Role::Terminate, _)
                if kind == ProgramKind::Cleo
                    && self.dialect.role(Role::TerminateCustom).is_some() =>
            {
                misplaced(
                    self.options.suspicion(),
                    "a CLEO script has to end with TERMINATE_THIS_CUSTOM_SCRIPT",
                );
            }
            (Role::TerminateCustom, _) if kind != ProgramKind::Cleo => {
                misplaced(
                    self.options.suspicion(),
                    "only a .cs script ends this way; here it is TERMINATE_THIS_SCRIPT",
                );
            }
            (Role::ScriptName, Some(Value::Text(name, _))) => self.check_script_name(name, span),
            _ if self.options.has_switch(|strict| !strict.entity_tracking) => {}
            (Role::StartScript, Some(Value::Label(label))) => {
                match self.names.label_scopes[label] {
                    Some(scope) => {
                        self.pass_inputs(&args[1..], scope, self.options.suspicion(), false);
                    }
                    None if args.len() > 1 || self.options.is_strict() => {
                        let message = "the script at this label has no scope, and so no locals to receive arguments";
                        self.diagnostics.push(Diagnostic::new(
                            self.options.suspicion(),
                            ROUTINE_CALL,
                            args[0].span,
                            message,
                        ));
                    }
                    None => {}
                }
            }
            (Role::StartStreamedScript, Some(Value::ScriptNumber(script)))
                if !self.options.is_strict() =>
            {
                let own = self.program.scripts[script].scope;
                let first = self
                    .program
                    .scopes
                    .iter()
                    .find(|&(id, scope)| scope.script == script && id != own);
                if let Some((scope, _)) = first.filter(|_| {
                    matches!(
                        self.program.scripts[script].kind,
                        ScriptKind::Streamed { .. }
                    )
                }) {
                    self.pass_inputs(&args[1..], scope, Severity::Warning, false);
                }
            }
            _ => {}
        }
    }

    fn check_script_name(&mut self, name: Symbol, span: Span) {
        let first = *self.script_names.entry(name).or_insert(span);
        if first != span && !self.options.has_switch(|strict| !strict.script_name_check) {
            let message = format!(
                "another script is already named {}",
                self.program.symbols.show(name)
            );
            let found = Diagnostic::new(
                self.options.suspicion(),
                DUPLICATE_SCRIPT_NAME,
                span,
                message,
            );
            self.diagnostics.push(found.with_related(first, "here"));
        }
    }

    pub(super) fn check_expected_vars(&mut self) {
        let program = self.program;
        for (names, slot) in self
            .options
            .expected_vars
            .iter()
            .filter(|_| program.kind == ProgramKind::Main)
        {
            let global = |name: &String| {
                self.names
                    .meaning(program.symbols.find(name.to_ascii_uppercase())?)
                    .var
            };
            let (span, found) = match names.iter().find_map(global) {
                None => (Span::NONE, "there is no such global".to_owned()),
                Some(var) => {
                    let before = program.vars.as_slice()[..var.0 as usize]
                        .iter()
                        .filter(|it| matches!(it.storage, Storage::Global { .. }));
                    let cells = |ty: Type| match ty {
                        Type::Int | Type::Float => 1,
                        Type::Text8 => 2,
                        Type::Text16 => 4,
                    };
                    let actual = before.fold(2_u32, |slot, it| {
                        slot.saturating_add(cells(it.typing.ty) * it.length.unwrap_or(1))
                    });
                    if actual == *slot {
                        continue;
                    }
                    (program.vars[var].span, format!("it is in slot {actual}"))
                }
            };
            let message = format!(
                "CLEO scripts expect {} in slot {slot}, but {found}",
                names.join(" or ")
            );
            self.diagnostics
                .push(Diagnostic::warning(UNEXPECTED_SLOT, span, message));
        }
    }
}
