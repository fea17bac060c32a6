//! MISSION_START, SCRIPT_START and their ends.

use scmc_dialects::Role;
use scmc_ir::{ActionKind, Diagnostic, ProgramKind, ScriptKind, Span, StmtKind};

use super::Lowering;
use crate::codes::SCRIPT_MARKS;
use crate::syntax::{Keyword, LineKind};

const MISSION: (Keyword, Keyword) = (Keyword::MissionStart, Keyword::MissionEnd);
const SCRIPT: (Keyword, Keyword) = (Keyword::ScriptStart, Keyword::ScriptEnd);

impl Lowering<'_> {
    pub(super) fn end_script(&mut self, span: Span) {
        let is_custom = self.context.program.kind == ProgramKind::Cleo
            && self.context.dialect.role(Role::TerminateCustom).is_some();
        let command = self.role(
            if is_custom {
                Role::TerminateCustom
            } else {
                Role::Terminate
            },
            "TERMINATE_THIS_SCRIPT",
            span,
        );
        let action = command.map_or(ActionKind::Invalid, |command| ActionKind::Command {
            command,
            args: Vec::new(),
        });
        self.push(StmtKind::Do(action.at(span)), span);
    }

    /// The marks that this file should have.
    fn expected_marks(&self) -> Option<(Keyword, Keyword)> {
        match (
            self.context.program.scripts[self.unit.script].kind,
            self.context.program.kind,
        ) {
            (ScriptKind::Main, ProgramKind::CleoMission)
            | (ScriptKind::Subscript | ScriptKind::Mission { .. }, _) => Some(MISSION),
            (ScriptKind::Main, ProgramKind::Cleo) | (ScriptKind::Streamed { .. }, _) => {
                Some(SCRIPT)
            }
            _ => None,
        }
    }

    /// The opening mark compiles to nothing, and Rockstar's streamed scripts have a mission's. So
    /// unless the older compilers' rules are asked for, only a missing end is worth a word.
    pub(super) fn check_marks(&mut self) {
        let (file, options) = (&self.unit.file, self.context.options);
        let is_demanding = options.pedantic || options.is_strict();
        // gta3sc does not count a constant as a statement.
        let is_constant = |kind| {
            matches!(
                kind,
                LineKind::Keyword(Keyword::ConstInt | Keyword::ConstFloat)
            )
        };
        let first_line = file
            .lines
            .iter()
            .find(|line| !line.kind.is_trivia() && !is_constant(line.kind))
            .map(|line| file.span(line));
        let marks = std::mem::take(&mut self.marks);
        let find = |keyword: Keyword| -> Vec<Span> {
            marks
                .iter()
                .filter(|mark| mark.0 == keyword)
                .map(|mark| mark.1)
                .collect()
        };
        let expected = self.expected_marks();
        let mut problems: Vec<(Span, String)> = Vec::new();
        let mut has_marks = false;
        for marks @ (opening, closing) in [MISSION, SCRIPT] {
            let (starts, ends) = (find(opening), find(closing));
            let (opening, closing) = (opening.text(), closing.text());
            has_marks |= !starts.is_empty();
            match (starts.first(), ends.first()) {
                (Some(&start), None) => {
                    problems.push((start, format!("this {opening} has no {closing}")))
                }
                _ if !is_demanding => continue,
                (None, Some(&end)) => {
                    problems.push((end, format!("this {closing} has no {opening}")))
                }
                (Some(&start), _) if Some(start) != first_line => {
                    problems.push((start, format!("{opening} has to be the first statement")))
                }
                (Some(&start), _) if options.is_strict() && expected != Some(marks) => {
                    problems.push((
                        start,
                        format!("{opening} does not belong in this kind of script"),
                    ));
                }
                _ => {}
            }
            problems.extend(
                starts
                    .iter()
                    .skip(1)
                    .map(|&span| (span, format!("this is a second {opening}"))),
            );
            problems.extend(
                ends.iter()
                    .skip(1)
                    .filter(|_| options.is_strict())
                    .map(|&span| (span, format!("this is a second {closing}"))),
            );
        }
        if let Some((opening, _)) = expected.filter(|_| is_demanding && !has_marks) {
            problems.push((
                Span::new(file.id, 0..0),
                format!("this file has to open with {}", opening.text()),
            ));
        }
        let severity = options.suspicion();
        self.diagnostics.extend(
            problems
                .into_iter()
                .map(|(span, message)| Diagnostic::new(severity, SCRIPT_MARKS, span, message)),
        );
    }
}
