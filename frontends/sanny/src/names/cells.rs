//! Variables that need no declaration, and the types that they are given along the way.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use scmc_ir::{Program, Refinement, ScopeId, Span, Storage, Type, Typing, Var, VarId};

use crate::token::{Cell, Name};

/// How the cells of a variable are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub typing: Typing,
    pub length: Option<u32>,
}

impl Shape {
    pub const UNTYPED: Shape = Shape {
        typing: Typing {
            ty: Type::Int,
            refinement: Refinement::Untyped,
        },
        length: None,
    };

    pub fn of(var: &Var) -> Self {
        Self {
            typing: var.typing,
            length: var.length,
        }
    }
}

impl From<Type> for Shape {
    fn from(ty: Type) -> Self {
        Self {
            typing: ty.into(),
            length: None,
        }
    }
}

pub fn cell_count(ty: Type, length: Option<u32>) -> u32 {
    let size: u32 = match ty {
        Type::Int | Type::Float => 1,
        Type::Text8 => 2,
        Type::Text16 => 4,
    };
    size.saturating_mul(length.unwrap_or(1))
}

/// The latest declaration of each cell.
pub type Declared = FxHashMap<Cell, Shape>;

#[derive(Default)]
pub struct Cells {
    pub declared: Declared,
    /// With the scope, for a local.
    pub owners: FxHashMap<(Cell, Option<ScopeId>), VarId>,
    /// The globals that the code uses, in order of first use, with the cells of the widest use.
    pub used: IndexMap<VarId, u32, FxBuildHasher>,
    /// The slots that `Alloc` has given.
    pub allocated: FxHashMap<Name, u32>,
    /// The globals whose first use is a raw array, which gives them their size.
    pub made_by_raw_array: Vec<Cell>,
    pub timers: [Option<VarId>; 2],
    views: FxHashMap<(VarId, Type, Option<u32>), Vec<VarId>>,
}

impl Cells {
    /// A copy with the variables, and without what the code has done with them.
    pub fn for_draft(&self) -> Self {
        Self {
            declared: self.declared.clone(),
            owners: self.owners.clone(),
            timers: self.timers,
            views: self.views.clone(),
            ..Self::default()
        }
    }

    /// A declaration is not a use.
    pub fn note_use(&mut self, program: &Program, var: VarId) {
        if program.is_global(var) {
            let cells = cell_count(program.vars[var].typing.ty, program.vars[var].length);
            self.note_width(program.owner_of(var), cells);
        }
    }

    pub fn note_width(&mut self, owner: VarId, cells: u32) {
        let widest = self.used.entry(owner).or_default();
        *widest = cells.max(*widest);
    }

    /// The cells of `var`, read as `shape`.
    pub fn view(&mut self, program: &mut Program, var: VarId, shape: Shape, span: Span) -> VarId {
        let owner = program.owner_of(var);
        if Shape::of(&program.vars[owner]) == shape {
            return owner;
        }
        let views = self
            .views
            .entry((owner, shape.typing.ty, shape.length))
            .or_default();
        if let Some(&view) = views
            .iter()
            .find(|&&view| program.vars[view].typing == shape.typing)
        {
            return view;
        }
        let Shape { typing, length } = shape;
        let name = program.vars[owner].name;
        let view = program.vars.push(Var {
            name,
            typing,
            length,
            storage: Storage::View(owner),
            span,
        });
        views.push(view);
        view
    }
}
