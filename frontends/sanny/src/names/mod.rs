//! What each name stands for at a point in the source.

mod cells;
mod frame;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_ir::{ConstId, ForeignId, FunctionId, LabelId, Span, Symbol, VarId};

use crate::syntax::Term;
use crate::token::Name;

pub use cells::{Cells, Declared, Shape, cell_count};
pub use frame::{Frame, SharedNames};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binding<'a> {
    Local(VarId),
    Const(ConstId),
    /// A constant that names a variable or a class property, which is looked up afresh at each use.
    Alias(&'a Term),
    Function(FunctionId),
    Foreign(ForeignId),
    Imported {
        name: Symbol,
        module: Symbol,
    },
    Enum(usize),
    /// Its declaration had an error.
    Faulty,
}

/// The frames of the script and of the functions that are open in it, the innermost last.
#[derive(Clone, Default)]
pub struct Scopes<'a> {
    outer: Vec<Frame<'a>>,
    pub frame: Frame<'a>,
    pub enums: Vec<FxHashMap<Name, ConstId>>,
    /// Labels are visible everywhere.
    pub labels: FxHashMap<Name, LabelId>,
    /// The open blocks, the innermost last.
    blocks: Vec<OpenBlock<'a>>,
}

/// A local stays visible after its block, as in Sanny Builder, but another block may reuse its name.
#[derive(Clone, Default)]
struct OpenBlock<'a> {
    locals: FxHashSet<Name>,
    /// The locals of the blocks around it whose names it has taken.
    hidden: Vec<(Name, (Binding<'a>, Span))>,
}

impl<'a> Scopes<'a> {
    pub fn enter(&mut self, frame: Frame<'a>) {
        self.outer.push(std::mem::replace(&mut self.frame, frame));
        self.open_block();
    }

    pub fn leave(&mut self) {
        self.close_block();
        self.frame = self.outer.pop().unwrap_or_default();
    }

    pub fn open_block(&mut self) {
        self.blocks.push(OpenBlock::default());
    }

    pub fn close_block(&mut self) {
        let hidden = self.blocks.pop().into_iter().flat_map(|block| block.hidden);
        self.frame.locals.extend(hidden);
    }

    /// Frees a name for a new local of the innermost block. `false` if no other block had it.
    pub fn hide_local_of_other_block(&mut self, name: Name) -> bool {
        let Some((own, around)) = self.blocks.split_last_mut() else {
            return false;
        };
        if own.locals.contains(&name) {
            return false;
        }
        let Some(earlier) = self.frame.locals.remove(&name) else {
            return false;
        };
        if around.iter().any(|block| block.locals.contains(&name)) {
            own.hidden.push((name, earlier));
        }
        true
    }

    /// A local of an outer frame is not found: its slot means something else here.
    pub fn find(&self, name: Name) -> Option<Binding<'a>> {
        self.find_with_place(name).map(|(binding, _)| binding)
    }

    /// The same, with the name in its declaration.
    pub fn find_with_place(&self, name: Name) -> Option<(Binding<'a>, Span)> {
        let own = self
            .frame
            .locals
            .get(&name)
            .or_else(|| self.frame.shared.get(&name));
        own.or_else(|| {
            self.outer
                .iter()
                .rev()
                .find_map(|frame| frame.shared.get(&name))
        })
        .copied()
    }

    /// Where a function's surroundings declare a local of this name.
    pub fn outer_local(&self, name: Name) -> Option<Span> {
        self.outer
            .iter()
            .rev()
            .find_map(|frame| frame.locals.get(&name))
            .map(|&(_, span)| span)
    }

    /// Fails with the place of an earlier declaration in the same frame.
    pub fn bind(&mut self, name: Name, binding: Binding<'a>, span: Span) -> Result<(), Span> {
        let frame = &mut self.frame;
        if let Some(&(_, earlier)) = frame.locals.get(&name).or_else(|| frame.shared.get(&name)) {
            return Err(earlier);
        }
        let table = if matches!(binding, Binding::Local(_)) {
            if let Some(block) = self.blocks.last_mut() {
                block.locals.insert(name);
            }
            &mut frame.locals
        } else {
            &mut frame.shared
        };
        table.insert(name, (binding, span));
        Ok(())
    }

    /// If the frame has a constant of this name: changes it, and gives what it was.
    pub fn replace_constant(
        &mut self,
        name: Name,
        binding: Binding<'a>,
        span: Span,
    ) -> Option<(Binding<'a>, Span)> {
        let entry = self.frame.shared.get_mut(&name)?;
        matches!(entry.0, Binding::Const(_) | Binding::Alias(_))
            .then(|| std::mem::replace(entry, (binding, span)))
    }

    /// Where the visible names are declared.
    pub fn declarations(&self) -> impl Iterator<Item = Span> {
        let shared = self
            .outer
            .iter()
            .chain([&self.frame])
            .flat_map(|frame| frame.shared.values());
        self.frame
            .locals
            .values()
            .chain(shared)
            .map(|&(_, span)| span)
    }
}
