//! The totals that the compiler counts, such as the number of missions.

use scmc_dialects::Role;
use scmc_ir::{ActionKind, Block, Diagnostic, FileId, Operand, Span, Value, walk_mut};

use super::Checker;
use crate::codes::COUNTED_TOTAL;

const SETTERS: [Role; 4] = [
    Role::SetProgressTotal,
    Role::SetMissionTotal,
    Role::SetCollectableTotal,
    Role::SetRespectTotal,
];

/// In the order of [`SETTERS`].
#[derive(Default)]
pub struct Totals {
    counts: [i32; SETTERS.len()],
    /// The files that set a total.
    setting_files: Vec<FileId>,
}

fn index_of(setter: Role) -> Option<usize> {
    SETTERS.iter().position(|&role| role == setter)
}

impl Checker<'_> {
    pub(super) fn count_towards_totals(&mut self, role: Role, args: &[Operand], span: Span) {
        let argument = || {
            args.first()
                .and_then(|arg| self.program.int_value(arg.value, self.dialect))
        };
        let (setter, amount) = match role {
            Role::AddProgress => (Role::SetProgressTotal, argument()),
            Role::AddRespect => (Role::SetRespectTotal, argument()),
            Role::PassMission | Role::PassOddJob => (Role::SetMissionTotal, Some(1)),
            Role::CreateCollectable => (Role::SetCollectableTotal, Some(1)),
            _ => {
                return self
                    .totals
                    .setting_files
                    .extend(index_of(role).map(|_| span.file));
            }
        };
        match (index_of(setter), amount) {
            (Some(index), Some(amount)) => {
                self.totals.counts[index] = self.totals.counts[index].wrapping_add(amount)
            }
            _ => self.diagnostics.push(Diagnostic::warning(
                COUNTED_TOTAL,
                span,
                "the total leaves this out, because its amount is not a constant",
            )),
        }
    }

    pub(super) fn fill_in_totals(&mut self, bodies: &mut [Block]) {
        let files = std::mem::take(&mut self.totals.setting_files);
        let mut first_settings = [None; SETTERS.len()];
        let sets_a_total = |body: &&mut Block| {
            body.first()
                .is_some_and(|stmt| files.contains(&stmt.span.file))
        };
        for body in bodies.iter_mut().filter(sets_a_total) {
            walk_mut(body, &mut |stmt| {
                stmt.each_action_mut(|action| {
                    if let ActionKind::Command { command, args } = &mut action.kind
                        && let Some(index) = self.dialect.command(*command).role.and_then(index_of)
                        && let [total] = &mut args[..]
                    {
                        let first = *first_settings[index].get_or_insert(action.span);
                        self.fill_in(total, self.totals.counts[index], action.span, first);
                    }
                });
            });
        }
    }

    fn fill_in(&mut self, total: &mut Operand, count: i32, span: Span, first: Span) {
        let is_strict = self.options.is_strict();
        let report = |message: String| {
            Diagnostic::new(self.options.suspicion(), COUNTED_TOTAL, span, message)
        };
        let found = match self.program.int_value(total.value, self.dialect) {
            _ if is_strict && first != span => {
                report("this total is set twice".to_owned()).with_related(first, "first here")
            }
            Some(0) => return total.value = Value::int(count),
            _ if is_strict => report(format!("gta3sc needs 0 here, and fills in {count}")),
            Some(written) if written != count => report(format!(
                "this total is {written}, but the project adds up to {count}"
            ))
            .with_help("write 0 to have it counted")
            .with_fix(total.span, "0"),
            _ => return,
        };
        self.diagnostics.push(found);
    }
}
