//! Code without blocks, as a decoder gives it, in a form that can be indexed.

use rustc_hash::{FxBuildHasher, FxHashMap};
use scmc_dialects::{CommandId, Dialect, Role};

use crate::analysis::twin_role;
use crate::*;

pub(crate) struct Flat {
    /// Without the labels.
    pub items: Vec<Stmt>,
    /// The label before each item, and the one at the end.
    pub labels: Vec<Option<LabelId>>,
    pub roles: Vec<Option<Role>>,
    positions: FxHashMap<LabelId, u32>,
}

impl Flat {
    pub fn new(mut items: Block, dialect: &Dialect) -> Self {
        let mut labels = Vec::with_capacity(items.len() + 1);
        let mut roles = Vec::with_capacity(items.len());
        let mut positions = FxHashMap::with_capacity_and_hasher(items.len() / 4, FxBuildHasher);
        let mut waiting = None;
        items.retain(|stmt| {
            if let (&StmtKind::Label(label), None) = (&stmt.kind, waiting) {
                positions.insert(label, labels.len() as u32);
                waiting = Some(label);
                return false;
            }
            labels.push(waiting.take());
            roles.push(match &stmt.kind {
                StmtKind::Goto(_) => Some(Role::Goto),
                StmtKind::Return(_) => Some(Role::Return),
                _ => command_in(stmt).and_then(|(command, _)| twin_role(command, dialect)),
            });
            true
        });
        labels.push(waiting);
        Self {
            items,
            labels,
            roles,
            positions,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.labels == [None]
    }

    #[inline]
    pub fn position(&self, value: Value) -> Option<usize> {
        match value {
            Value::Label(label) => self.positions.get(&label).map(|&at| at as usize),
            _ => None,
        }
    }

    #[inline]
    pub fn action(&self, at: usize) -> Option<&Action> {
        match &self.items.get(at)?.kind {
            StmtKind::Do(action) => Some(action),
            _ => None,
        }
    }

    /// The arguments of a command in this role that is not negated.
    #[inline]
    pub fn args(&self, at: usize, role: Role) -> Option<&[Operand]> {
        let is_plain = *self.roles.get(at)? == Some(role) && !self.action(at)?.negated;
        Some(command_in(&self.items[at]).filter(|_| is_plain)?.1)
    }

    /// Where the item leads, if it is a `goto` within this code.
    #[inline]
    pub fn goto_target(&self, at: usize) -> Option<usize> {
        match self.items[at].kind {
            StmtKind::Goto(label) => self.position(Value::Label(label)),
            _ => None,
        }
    }

    /// Every place within this code that the item names.
    pub fn each_target(&self, at: usize, mut visit: impl FnMut(usize)) {
        self.goto_target(at).into_iter().for_each(&mut visit);
        self.items[at].each_operand(|it| self.position(it.value).into_iter().for_each(&mut visit));
    }

    /// It picks one of several ways on.
    #[inline]
    pub fn is_branch(&self, at: usize) -> bool {
        use Role::*;
        matches!(
            self.roles[at],
            Some(GotoIfFalse | GotoIfTrue | SwitchStart | SwitchContinued)
        )
    }

    /// The next item only runs if something jumps to it.
    #[inline]
    pub fn ends_flow(&self, at: usize) -> bool {
        self.roles[at].is_some_and(ends_flow)
    }

    #[inline]
    pub fn take(&mut self, at: usize) -> Stmt {
        std::mem::replace(&mut self.items[at], StmtKind::Break.at(Span::NONE))
    }

    /// Appends the label before an item, unless that has been done.
    #[inline]
    pub fn place_label(&mut self, at: usize, block: &mut Block) {
        if let Some(label) = self.labels[at].take() {
            block.push(StmtKind::Label(label).at(Span::NONE));
        }
    }
}

#[inline]
pub(crate) fn command_in(stmt: &Stmt) -> Option<(CommandId, &[Operand])> {
    match &stmt.kind {
        StmtKind::Do(Action {
            kind: ActionKind::Command { command, args },
            ..
        }) => Some((*command, args)),
        _ => None,
    }
}

pub(crate) fn int_in(operand: &Operand) -> Option<i32> {
    match operand.value {
        Value::Int(value, _) => Some(value),
        _ => None,
    }
}

pub(crate) fn is_var(operand: &Operand) -> bool {
    matches!(operand.value, Value::Var(_))
}
