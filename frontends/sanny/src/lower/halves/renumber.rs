//! From the ids of a draft to those of the program.

use scmc_ir::{
    ActionKind, Block, Callee, Const, LabelId, Note, Program, Refinement, Stmt, StmtKind,
    Subscript, Symbol, Value, VarId, walk_mut,
};

use super::{Counts, Draft};
use crate::names::Shape;

pub(super) struct Renumbering {
    /// What the draft has copied keeps its ids.
    copied: Counts,
    symbols: Vec<Symbol>,
    vars: Vec<VarId>,
    /// The draft's labels from this one on follow those of the program.
    first_label: u32,
    first_new_label: u32,
}

impl Renumbering {
    /// Adds the draft's symbols to the program. Its variables are still to be added, in order.
    pub fn new(draft: &Draft, program: &mut Program) -> Self {
        let added = draft.program.symbols.iter().skip(draft.copied.symbols);
        Self {
            copied: draft.copied,
            symbols: added
                .map(|(_, text)| program.symbols.intern(text))
                .collect(),
            vars: Vec::new(),
            first_label: draft.halfway.labels as u32,
            first_new_label: program.labels.next_id().0,
        }
    }

    pub fn add_var(&mut self, var: VarId) {
        self.vars.push(var);
    }

    pub fn var(&self, var: VarId) -> VarId {
        let added = (var.0 as usize).checked_sub(self.copied.vars);
        added.map_or(var, |index| self.vars[index])
    }

    pub fn symbol(&self, symbol: Symbol) -> Symbol {
        let added = symbol.index().checked_sub(self.copied.symbols);
        added.map_or(symbol, |index| self.symbols[index])
    }

    fn label(&self, label: LabelId) -> LabelId {
        let added = label.0.checked_sub(self.first_label);
        added.map_or(label, |index| LabelId(self.first_new_label + index))
    }

    pub fn shape(&self, mut shape: Shape) -> Shape {
        if let Refinement::Class(class) = &mut shape.typing.refinement {
            *class = self.symbol(*class);
        }
        shape
    }

    pub fn constant(&self, constant: &Const) -> Const {
        let mut constant = constant.clone();
        constant.name = self.symbol(constant.name);
        self.value(&mut constant.value);
        constant
    }

    pub fn block(&self, block: &mut Block) {
        walk_mut(block, &mut |stmt| self.statement(stmt));
    }

    fn statement(&self, stmt: &mut Stmt) {
        stmt.each_operand_mut(|operand| self.value(&mut operand.value));
        stmt.each_action_mut(|action| {
            if let ActionKind::Call(call) = &mut action.kind
                && let Callee::Imported { name, .. } = &mut call.callee
            {
                *name = self.symbol(*name);
            }
        });
        match &mut stmt.kind {
            StmtKind::Label(label) | StmtKind::Goto(label) => *label = self.label(*label),
            StmtKind::Note(Note::Vars(vars)) => vars.iter_mut().for_each(|it| *it = self.var(*it)),
            StmtKind::Note(Note::Import { name, .. }) => *name = self.symbol(*name),
            _ => {}
        }
    }

    #[inline]
    fn value(&self, value: &mut Value) {
        match value {
            Value::Var(place) => {
                place.var = self.var(place.var);
                if let Subscript::Var(index) = &mut place.subscript {
                    *index = self.var(*index);
                }
            }
            Value::Text(text, _) | Value::Model(text) => *text = self.symbol(*text),
            Value::Label(label) => *label = self.label(*label),
            _ => {}
        }
    }
}
