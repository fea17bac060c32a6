//! Text variables, in a game that has none.
//!
//! Variables that are copied to or compared with each other form a family, which is lowered in one
//! of two ways. With CLEO, each becomes a buffer. But the game's own commands only read a text that
//! is written in place. So a family that they read, and that only holds the script's own texts,
//! holds the number of a text instead.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, OperandForm, TextVariables};

use super::cells::scope_of;
use super::code::place_of;
use super::detours::uses_of;
use super::{Fitter, text_buffers, text_numbers};
use crate::analysis::{Access, Cells, Placement, is_text};
use crate::*;

pub(super) fn has_any(program: &Program, dialect: &Dialect) -> bool {
    dialect.features().text_variables == TextVariables::None
        && (program.vars.iter()).any(|(_, var)| is_text(var.typing.ty))
}

#[derive(Clone, Default)]
pub(super) struct Family {
    pub vars: Vec<VarId>,
    /// Those that are stored into it.
    pub literals: Vec<Symbol>,
    /// It may hold a text that is none of those.
    pub is_open: bool,
    /// A command that takes no address reads it.
    pub is_read_in_place: bool,
}

pub(super) fn lower(program: &mut Program, fitter: &mut Fitter<'_>) {
    if !has_any(program, fitter.games.to) {
        return;
    }
    // A variable of one cell has no room for characters.
    let has_buffers = fitter.games.from.features().text_variables != TextVariables::Offset
        && fitter.memory.is_some_and(|it| it.format.is_some());
    let is_numbered = |it: &Family| !it.is_open && (it.is_read_in_place || !has_buffers);
    let families = Families::find(program, fitter);
    let (numbered, others): (Vec<Family>, Vec<Family>) =
        families.into_iter().partition(is_numbered);
    text_numbers::lower(program, fitter, numbered);
    let others: Vec<VarId> = others.into_iter().flat_map(|it| it.vars).collect();
    text_buffers::lower(program, fitter, &others, has_buffers);
}

/// Whether the operand at `index` can be the address of a text.
pub(super) fn takes_address(action: &Action, index: usize, dialect: &Dialect) -> bool {
    let Some(id) = command_of(action) else {
        return !matches!(action.kind, ActionKind::Opcode(_));
    };
    let command = dialect.command(id);
    let is_text_param =
        |it: &scmc_dialects::Param| it.takes_pointer || it.takes_text && !it.is_output;
    command.param(index).is_some_and(is_text_param)
        && dialect.misreading(id, index, OperandForm::Local).is_none()
}

struct Families<'p> {
    program: &'p Program,
    /// The index of each text variable's family.
    members: FxHashMap<VarId, usize>,
    families: Vec<Family>,
}

impl<'p> Families<'p> {
    fn find(program: &'p Program, fitter: &Fitter<'_>) -> Vec<Family> {
        let mut found = Self {
            program,
            members: FxHashMap::default(),
            families: Vec::new(),
        };
        for (id, _) in program.vars.iter().filter(|it| is_text(it.1.typing.ty)) {
            found.members.insert(id, found.families.len());
            found.families.push(Family {
                vars: vec![id],
                ..Family::default()
            });
        }
        let mut is_used: IdVec<VarId, bool> = program.vars.ids().map(|_| false).collect();
        each_stmt(program, |stmt| {
            stmt.each_operand(|it| {
                place_of(it, program)
                    .into_iter()
                    .for_each(|it| is_used[it.var] = true)
            });
            stmt.each_action(|action| found.action(action, fitter.games.to));
            if let StmtKind::Return(it) = &stmt.kind
                && !matches!(**it, Return::Condition(_))
            {
                stmt.each_operand(|it| found.change(it, |family| family.is_open = true));
            }
        });
        found.join_overlapping(&Placement::of(program, fitter.games.from), &is_used);
        found.families.retain(|it| !it.vars.is_empty());
        found.families
    }

    fn index_of(&self, operand: &Operand) -> Option<usize> {
        self.members
            .get(&place_of(operand, self.program)?.var)
            .copied()
    }

    fn change(&mut self, operand: &Operand, change: impl FnOnce(&mut Family)) {
        if let Some(index) = self.index_of(operand) {
            change(&mut self.families[index]);
        }
    }

    fn join(&mut self, one: usize, other: usize) {
        let mut pair = [one, other];
        pair.sort_by_key(|&it| self.families[it].vars.len());
        let [smaller, larger] = pair;
        if smaller == larger {
            return;
        }
        let gone = std::mem::take(&mut self.families[smaller]);
        self.members
            .extend(gone.vars.iter().map(|&it| (it, larger)));
        let kept = &mut self.families[larger];
        kept.vars.extend(gone.vars);
        kept.literals.extend(gone.literals);
        kept.is_open |= gone.is_open;
        kept.is_read_in_place |= gone.is_read_in_place;
    }

    fn action(&mut self, action: &Action, dialect: &Dialect) {
        let (left, right) = match &action.kind {
            ActionKind::Assign(it) => (&it.target, &it.value),
            ActionKind::Compare(it) => (&it.left, &it.right),
            _ => return self.arguments(action, dialect),
        };
        match (self.index_of(left), self.index_of(right)) {
            (Some(one), Some(other)) => self.join(one, other),
            (Some(target), None) if matches!(action.kind, ActionKind::Assign(_)) => {
                match self.program.resolve(right.value) {
                    Value::Text(text, _) => self.families[target].literals.push(text),
                    _ => self.families[target].is_open = true,
                }
            }
            _ => {}
        }
    }

    fn arguments(&mut self, action: &Action, dialect: &Dialect) {
        let mut index = 0;
        action.each_operand(|operand| {
            if let Some(family) = self.index_of(operand) {
                let access = uses_of(action, self.program, dialect).accesses[index];
                let is_query = super::memory::address_query(action, dialect).is_some();
                self.families[family].is_open |= access != Access::Read || is_query;
                self.families[family].is_read_in_place |= !takes_address(action, index, dialect);
            }
            index += 1;
        });
    }

    /// Two names for the same cells are one family. Any other overlap gets at the characters.
    fn join_overlapping(&mut self, placement: &Placement, is_used: &IdVec<VarId, bool>) {
        let program = self.program;
        let used = program.vars.ids().filter(|&it| is_used[it]);
        let mut vars: Vec<(Cells, VarId)> = used.map(|it| (placement.whole(it), it)).collect();
        // The locals of two scopes are taken to be apart.
        let area = |var: VarId| scope_of(&program.vars[var]);
        vars.sort_by_key(|&(cells, var)| (area(var), cells.first));
        for (index, &(cells, var)) in vars.iter().enumerate() {
            let is_near =
                |it: &&(Cells, VarId)| area(it.1) == area(var) && it.0.first < cells.end();
            let later = vars[index + 1..].iter().take_while(is_near);
            for &(other_cells, other) in later.filter(|it| it.0.overlaps(cells)) {
                let families = [var, other].map(|it| self.members.get(&it).copied());
                let is_same = cells == other_cells
                    && program.vars[var].typing.ty == program.vars[other].typing.ty;
                families
                    .iter()
                    .flatten()
                    .for_each(|&it| self.families[it].is_open |= !is_same);
                if let [Some(one), Some(other)] = families {
                    self.join(one, other);
                }
            }
        }
    }
}
