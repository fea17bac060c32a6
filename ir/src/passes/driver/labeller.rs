//! New labels for passes that work on several scripts at once. Each script numbers its own from the
//! end of the table, and is renumbered when the counts of the scripts before it are known.

use std::borrow::Cow;

use super::per_script::{edit_scripts, put_bodies, take_bodies};
use crate::model::build::new_label;
use crate::parallel::{map_each, side_by_side};
use crate::*;

/// Makes the labels of one script.
pub struct Labeller<'p> {
    /// Without the scripts' bodies, and without the new labels.
    pub(crate) program: &'p Program,
    names: Vec<Cow<'static, str>>,
}

impl Labeller<'_> {
    /// Printers make the name unique.
    pub(crate) fn label(&mut self, name: impl Into<Cow<'static, str>>) -> LabelId {
        self.names.push(name.into());
        LabelId::from_index(self.program.labels.len() + self.names.len() - 1)
    }
}

/// Until it has been applied to every script, their new labels clash.
#[must_use]
pub struct Renumbering {
    first_new: u32,
    shifts: IdVec<ScriptId, u32>,
}

impl Renumbering {
    /// Once for each script.
    pub fn apply_to(&self, script: ScriptId, body: &mut Block) {
        let shift = self.shifts.get(script).copied().unwrap_or(0);
        if shift == 0 {
            return;
        }
        let renumber = |label: &mut LabelId| {
            if label.0 >= self.first_new {
                label.0 += shift;
            }
        };
        walk_mut(body, &mut |stmt| match &mut stmt.kind {
            StmtKind::Label(label) | StmtKind::Goto(label) => renumber(label),
            _ => stmt.each_operand_mut(|operand| {
                if let Value::Label(label) = &mut operand.value {
                    renumber(label);
                }
            }),
        });
    }

    /// Renumbers all scripts at once, and leaves nothing for [`Self::apply_to`] to do.
    pub fn apply(&mut self, program: &mut Program) {
        edit_scripts(program, |_, script, body| self.apply_to(script, body));
        self.shifts = IdVec::default();
    }

    /// Renumbers all scripts while `work` reads the program, which has no bodies meanwhile.
    pub fn apply_beside<R: Send>(
        self,
        program: &mut Program,
        work: impl FnOnce(&Program) -> R + Send,
    ) -> R {
        let mut bodies = take_bodies(program);
        let scripts = program.scripts.ids().zip(&mut bodies).collect();
        let renumber = || map_each(program, scripts, |(id, body)| self.apply_to(id, body));
        let (result, _) = side_by_side(program, || work(program), renumber);
        put_bodies(program, bodies);
        result
    }
}

/// The renumbering is left to the caller, who may have other work for the same visit.
pub fn edit_with_labels<R: Send>(
    program: &mut Program,
    edit: impl Fn(&Program, ScriptId, &mut Block, &mut Labeller<'_>) -> R + Sync,
) -> (Vec<R>, Renumbering) {
    let edited = edit_scripts(program, |program, script, body| {
        let names = Vec::new();
        let mut labeller = Labeller { program, names };
        (edit(program, script, body, &mut labeller), labeller.names)
    });
    let first_new = program.labels.next_id().0;
    let (mut results, mut shifts) = (Vec::new(), IdVec::default());
    for (result, names) in edited {
        let shift = program.labels.next_id().0 - first_new;
        shifts.push(if names.is_empty() { 0 } else { shift });
        for name in names {
            new_label(program, &name);
        }
        results.push(result);
    }
    (results, Renumbering { first_new, shifts })
}
