//! Commands by name or by number, and calls and returns.

use scmc_dialects::{CommandId, Param, ParamKind, Role};
use scmc_ir::{Action, Call, Callee, Operand, ProgramKind, ScriptKind, Value, source_text};

use super::names::is_name;
use super::{Line, Printer, push};
use crate::lower::ANY;
use crate::syntax::Keyword;

impl Printer<'_> {
    /// The commands that name a file. For any other, nothing is appended.
    pub(super) fn launch(&self, line: &mut Line, action: &Action) -> Option<()> {
        let id = self.files.launched(action, self.program, self.dialect)?;
        let mut label = None;
        let word = match self.program.scripts[id].kind {
            ScriptKind::Extension => {
                action.each_operand(|it| label = Some(*it));
                Keyword::GosubFile
            }
            ScriptKind::Mission {
                exclusive: true, ..
            } if !self.files.are_declared => Keyword::LoadExclusiveMission,
            ScriptKind::Mission { .. } => Keyword::LoadMission,
            ScriptKind::Streamed { .. } => Keyword::RegisterStreamedScript,
            _ => Keyword::LaunchMission,
        };
        push(line, word.text());
        if let Some(label) = label {
            line.push(b' ');
            self.argument(
                line,
                &label,
                &Param {
                    kind: ParamKind::Label,
                    ..ANY
                },
            );
        }
        line.push(b' ');
        push(line, &self.files.names[id]);
        Some(())
    }

    pub(super) fn command(&self, line: &mut Line, id: CommandId, args: &[Operand]) {
        let command = self.dialect.command(id);
        let first = args.first().map(|it| it.value);
        let is_total = matches!(
            command.role,
            Some(
                Role::SetProgressTotal
                    | Role::SetMissionTotal
                    | Role::SetCollectableTotal
                    | Role::SetRespectTotal
            )
        );
        if matches!(first, Some(Value::Label(label)) if self.facts.cutscene_ends.contains(&label)) {
            return push(line, Keyword::SkipCutsceneStart.text());
        }
        let total = first.filter(|_| is_total).and_then(|it| self.number(it));
        if total.is_some_and(|it| it != 0) && source_text(self.sources, args[0].span) == b"0" {
            return push(line, format!("{} 0", command.name));
        }
        let is_refused = total == Some(0) && self.facts.counts_totals
            || command.role == Some(Role::StartScript) && self.program.kind != ProgramKind::Main;
        if is_refused
            || !self
                .facts
                .has_own_name(&command, args.is_empty(), self.dialect)
        {
            return self.by_number(line, command.opcode, command.is_variadic(), args, Some(id));
        }
        // With a raw first argument, the compiler leaves these to the author.
        let is_special = matches!(
            command.role,
            Some(Role::CleoCall | Role::CleoReturn | Role::Call | Role::CallNot)
        ) || command.role == Some(Role::Goto)
            && !matches!(first, Some(Value::Label(_)));
        push(line, command.name);
        for (index, arg) in args.iter().enumerate() {
            line.push(b' ');
            match command.param(index) {
                Some(param) if index > 0 || !is_special => self.argument(line, arg, param),
                _ => self.raw(line, arg),
            }
        }
    }

    pub(super) fn by_number(
        &self,
        line: &mut Line,
        number: u16,
        is_variadic: bool,
        args: &[Operand],
        command: Option<CommandId>,
    ) {
        let word = if is_variadic {
            Keyword::OpcodeList
        } else {
            Keyword::Opcode
        };
        let name = command
            .or_else(|| self.with_tables.commands_with_opcode(number).next())
            .map(|it| self.with_tables.command(it).name)
            .filter(|it| is_name(it.as_bytes()));
        let name = name.map(|it| format!(" /* {it} */")).unwrap_or_default();
        push(line, format!("{} 0x{number:04X}{name}", word.text()));
        self.passed(line, args);
    }

    fn has_native_call(&self) -> bool {
        self.dialect.role(Role::CleoCall).is_none()
    }

    pub(super) fn call(&self, line: &mut Line, call: &Call) -> Option<()> {
        let Callee::Routine(Operand {
            value: Value::Label(label),
            ..
        }) = call.callee
        else {
            return None;
        };
        let word = if self.has_native_call() {
            Keyword::Call
        } else {
            Keyword::CleoCall
        };
        push(
            line,
            format!("{} {} 0", word.text(), self.names.labels[label]),
        );
        self.passed(line, &call.args);
        self.passed(line, &call.results);
        Some(())
    }

    pub(super) fn routine_return(&self, line: &mut Line, values: &[Operand]) {
        let word = if self.has_native_call() {
            Keyword::CallReturn
        } else {
            Keyword::CleoReturn
        };
        push(line, word.text());
        push(line, " 0");
        self.passed(line, values);
    }
}
