//! What a program holds, found while each script is at hand, so that passes can be skipped.

use crate::*;

#[derive(Clone, Default)]
pub struct Census {
    pub has_faulty_lines: bool,
    pub has_calls: bool,
    pub has_nameless_labels: bool,
    /// The scripts whose first instruction an operand names, with repeats.
    pub script_starts: Vec<ScriptId>,
    /// With repeats.
    pub texts: Vec<Symbol>,
    /// In order of use, with repeats.
    model_uses: Vec<Symbol>,
}

impl Census {
    /// Also hands each statement to `visit`, for what only one printer asks.
    pub fn of(body: &Block, program: &Program, mut visit: impl FnMut(&Stmt)) -> Self {
        let mut census = Self::default();
        walk_in_code_order(body, &mut |stmt| {
            census.add_statement(stmt, program);
            visit(stmt);
        });
        census
    }

    #[inline]
    fn add_statement(&mut self, stmt: &Stmt, program: &Program) {
        if let StmtKind::Label(label) = stmt.kind {
            self.has_nameless_labels |= program.labels[label].name.is_none();
        }
        stmt.each_action(|action| {
            self.has_faulty_lines |= matches!(action.kind, ActionKind::Invalid);
            self.has_calls |= matches!(action.kind, ActionKind::Call(_));
        });
        stmt.each_operand(|operand| {
            if !matches!(
                operand.value,
                Value::Int(..) | Value::Float(_) | Value::Var(_)
            ) {
                match program.resolve(operand.value) {
                    Value::Model(name) => self.model_uses.push(name),
                    Value::ScriptStart(id) => self.script_starts.push(id),
                    Value::Text(text, _) => self.texts.push(text),
                    _ => {}
                }
            }
        });
    }

    /// Adds that of the next script.
    pub fn add(&mut self, next: Self) {
        self.has_faulty_lines |= next.has_faulty_lines;
        self.has_calls |= next.has_calls;
        self.has_nameless_labels |= next.has_nameless_labels;
        self.script_starts.extend(next.script_starts);
        self.texts.extend(next.texts);
        self.model_uses.extend(next.model_uses);
    }

    /// As [`analysis::model_table`].
    pub fn model_table(&self, program: &Program) -> Vec<Symbol> {
        analysis::model_table_for(program, &self.model_uses)
    }
}
