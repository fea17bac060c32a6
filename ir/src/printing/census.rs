//! What a program holds, found while each script is at hand, so that passes can be skipped.

use crate::*;

#[derive(Clone, Default)]
pub struct Census {
    pub has_faulty_lines: bool,
    pub has_calls: bool,
    pub has_nameless_labels: bool,
    /// The scripts whose first instruction an operand names, with repeats.
    pub script_starts: Vec<ScriptId>,
    /// In order of use, with repeats.
    model_uses: Vec<Symbol>,
}

impl Census {
    pub fn of(body: &Block, program: &Program) -> Self {
        let mut census = Self {
            model_uses: pins::model_uses_in(body, program),
            ..Self::default()
        };
        walk(body, &mut |stmt| {
            if let StmtKind::Label(label) = stmt.kind {
                census.has_nameless_labels |= program.labels[label].name.is_none();
            }
            stmt.each_action(|action| match action.kind {
                ActionKind::Invalid => census.has_faulty_lines = true,
                ActionKind::Call(_) => census.has_calls = true,
                _ => {}
            });
            stmt.each_operand(|operand| {
                if let Value::ScriptStart(_) | Value::Const(..) | Value::Foreign(_) = operand.value
                    && let Value::ScriptStart(id) = program.resolve(operand.value)
                {
                    census.script_starts.push(id);
                }
            });
        });
        census
    }

    /// Adds that of the next script.
    pub fn add(&mut self, next: Self) {
        self.has_faulty_lines |= next.has_faulty_lines;
        self.has_calls |= next.has_calls;
        self.has_nameless_labels |= next.has_nameless_labels;
        self.script_starts.extend(next.script_starts);
        self.model_uses.extend(next.model_uses);
    }

    /// As [`pins::model_table`].
    pub fn model_table(&self, program: &Program) -> Vec<Symbol> {
        pins::model_table_for(program, &self.model_uses)
    }
}
