//! The locals of one script or function: named, numbered and temporary.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;
use scmc_ir::{
    Diagnostic, FunctionId, Program, ScopeId, Slot, Span, Storage, Type, Value, Var, VarId,
};

use super::{Binding, cell_count};
use crate::codes::SHARED_LOCAL;
use crate::token::Name;

/// Each with the name in its declaration.
pub type SharedNames<'a> = FxHashMap<Name, (Binding<'a>, Span)>;

#[derive(Clone)]
pub struct Frame<'a> {
    pub scope: ScopeId,
    pub function: Option<FunctionId>,
    /// How many loops are open.
    pub loops: u32,
    /// How many temporaries hold a value.
    pub live_temporaries: usize,
    /// 1 after a use of TIMERA, and 2 after one of TIMERB.
    pub timers_used: u32,
    /// The timers' slots, if named locals run from 0 to past them. The backend would start above.
    pub skipped: Option<Range<u32>>,
    pub(super) locals: FxHashMap<Name, (Binding<'a>, Span)>,
    /// What inner functions and later scripts see too.
    pub shared: SharedNames<'a>,
    /// By first slot.
    named: BTreeMap<u32, VarId>,
    next_slot: u32,
    /// The first use of each `n@`, and the most cells that a use covers.
    numbered: BTreeMap<u32, (Span, u32)>,
    /// The variables that own the temporaries' cells, which one statement leaves to the next.
    reusable: Vec<VarId>,
}

impl Default for Frame<'_> {
    fn default() -> Self {
        Self::new(ScopeId(0), None, 0)
    }
}

impl Frame<'_> {
    pub fn new(scope: ScopeId, function: Option<FunctionId>, first_slot: u32) -> Self {
        Self {
            scope,
            function,
            loops: 0,
            live_temporaries: 0,
            timers_used: 0,
            skipped: None,
            locals: FxHashMap::default(),
            shared: FxHashMap::default(),
            named: BTreeMap::new(),
            next_slot: first_slot,
            numbered: BTreeMap::new(),
            reusable: Vec::new(),
        }
    }

    /// Starts the next script, which keeps the constants and functions.
    pub fn restart(&mut self, scope: ScopeId, first_slot: u32) {
        *self = Self {
            shared: std::mem::take(&mut self.shared),
            ..Self::new(scope, None, first_slot)
        };
    }

    pub fn next_local(&mut self, cells: u32) -> Storage {
        let slot = self.skipped.as_ref().map_or(Slot::Next, |timers| {
            if self.next_slot < timers.end && self.next_slot.saturating_add(cells) > timers.start {
                self.next_slot = timers.end;
            }
            Slot::Fixed(self.next_slot)
        });
        Storage::Local {
            scope: self.scope,
            slot,
        }
    }

    /// One past the last named or numbered local.
    pub fn top(&self) -> u32 {
        let numbered = self
            .numbered
            .iter()
            .map(|(slot, (_, cells))| slot.saturating_add(*cells));
        numbered.fold(
            if self.named.is_empty() {
                0
            } else {
                self.next_slot
            },
            u32::max,
        )
    }

    pub fn add_named(&mut self, id: VarId, var: &Var) {
        self.named.insert(self.next_slot, id);
        self.next_slot = self
            .next_slot
            .saturating_add(cell_count(var.typing.ty, var.length));
    }

    pub fn named_at(&self, slot: u32) -> Option<VarId> {
        self.named.get(&slot).copied()
    }

    pub fn use_numbered(&mut self, slot: u32, cells: u32, span: Span) {
        let (_, most) = self.numbered.entry(slot).or_insert((span, cells));
        *most = cells.max(*most);
    }

    /// A cell that is free until the statement ends.
    pub fn temporary(&mut self, program: &mut Program, ty: Type, span: Span) -> VarId {
        self.live_temporaries += 1;
        match self.reusable.get(self.live_temporaries - 1) {
            Some(&owner) => program.vars.push(unnamed(ty, Storage::View(owner), span)),
            None => {
                let owner = self.lasting_temporary(program, ty, span);
                self.reusable.push(owner);
                owner
            }
        }
    }

    /// If `value` is a temporary: how many are live when it is the newest.
    pub fn live_up_to(&self, program: &Program, value: Value) -> Option<usize> {
        let Value::Var(place) = value else {
            return None;
        };
        let owner = program.owner_of(place.var);
        Some(self.reusable.iter().position(|&it| it == owner)? + 1)
    }

    /// A cell that nothing else uses.
    pub fn lasting_temporary(&mut self, program: &mut Program, ty: Type, span: Span) -> VarId {
        let storage = Storage::Local {
            scope: self.scope,
            slot: Slot::Next,
        };
        program.vars.push(unnamed(ty, storage, span))
    }

    /// Reports the numbered locals that lie in a named one.
    pub fn report_shared_cells(&self, program: &Program, diagnostics: &mut Vec<Diagnostic>) {
        for (&slot, &(span, cells)) in &self.numbered {
            let Some((&first, &named)) = self.named.range(..slot.saturating_add(cells)).next_back()
            else {
                continue;
            };
            let var = &program.vars[named];
            if let Some(name) = var
                .name
                .filter(|_| first.saturating_add(cell_count(var.typing.ty, var.length)) > slot)
            {
                let name = program.symbols.show(name);
                let warning = Diagnostic::warning(
                    SHARED_LOCAL,
                    span,
                    format!("{slot}@ shares its cell with `{name}`"),
                );
                let warning = warning
                    .with_related(var.span, format!("`{name}` starts at {first}@"))
                    .with_help(format!(
                        "use the name, or a number from {}@ up",
                        self.next_slot
                    ));
                diagnostics.push(match first == slot && var.length.is_none() {
                    true => warning.with_fix(span, name),
                    false => warning,
                });
            }
        }
    }
}

fn unnamed(ty: Type, storage: Storage, span: Span) -> Var {
    Var {
        name: None,
        typing: ty.into(),
        length: None,
        storage,
        span,
    }
}
