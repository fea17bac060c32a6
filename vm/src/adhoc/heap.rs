//! Values, and the arrays that they refer to.

use scmc_adhoc::binary::{Frame, Sym};
use scmc_dialects::CommandId;

use crate::FaultKind::Limit;
use crate::outcome::Step;

/// Live arrays and their elements, together.
const MOST_CELLS: usize = 1 << 20;

#[derive(Clone, Copy, Debug)]
pub(super) enum Item<'a> {
    Nil,
    Void,
    Bool(bool),
    Int(i32),
    Float(f32),
    Text(&'a [u8]),
    Array(usize),
    /// With the array of its parameters' defaults.
    Function(&'a Frame, usize),
    Native(CommandId),
    Sleep,
    /// `toInt` or `toFloat` of a number, which only has to be called.
    IntResult(i32),
    FloatResult(f32),
    Place(Place),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Place {
    /// Among the locals of all open calls.
    Local(usize),
    Static(Sym),
    Element(usize, usize),
}

impl Item<'_> {
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Nil => "nil",
            Self::Void => "void",
            Self::Bool(_) => "a boolean",
            Self::Int(_) => "an integer",
            Self::Float(_) => "a float",
            Self::Text(_) => "text",
            Self::Array(_) => "an array",
            Self::Place(_) => "a reference",
            _ => "a function",
        }
    }

    pub fn is_true(&self) -> bool {
        match *self {
            Self::Nil | Self::Void | Self::Bool(false) | Self::Int(0) => false,
            Self::Float(value) => value != 0.0,
            _ => true,
        }
    }

    fn array(&self) -> Option<usize> {
        match *self {
            Self::Array(id) | Self::Function(_, id) | Self::Place(Place::Element(id, _)) => {
                Some(id)
            }
            _ => None,
        }
    }
}

/// Collected by marking, because counted references would leak cycles and drop long chains
/// recursively.
#[derive(Default)]
pub(super) struct Heap<'a> {
    pub arrays: Vec<Vec<Item<'a>>>,
    free: Vec<usize>,
    cells: usize,
}

impl<'a> Heap<'a> {
    pub fn add(&mut self, items: Vec<Item<'a>>) -> usize {
        self.cells += 1 + items.len();
        let id = self.free.pop().unwrap_or_else(|| {
            self.arrays.push(Vec::new());
            self.arrays.len() - 1
        });
        self.arrays[id] = items;
        id
    }

    pub fn append(&mut self, id: usize, item: Item<'a>) {
        self.cells += 1;
        self.arrays[id].push(item);
    }

    pub fn is_full(&self) -> bool {
        self.cells > 2 * MOST_CELLS
    }

    pub fn collect(&mut self, roots: impl Iterator<Item = Item<'a>>) -> Step {
        let mut is_live = vec![false; self.arrays.len()];
        let mut waiting: Vec<usize> = roots.filter_map(|it| it.array()).collect();
        self.cells = 0;
        while let Some(id) = waiting.pop() {
            if !std::mem::replace(&mut is_live[id], true) {
                self.cells += 1 + self.arrays[id].len();
                waiting.extend(self.arrays[id].iter().filter_map(Item::array));
            }
        }
        self.free = (0..is_live.len()).filter(|&id| !is_live[id]).collect();
        self.free
            .iter()
            .for_each(|&id| self.arrays[id] = Vec::new());
        if self.cells > MOST_CELLS {
            return Err(Limit.because(format!(
                "the script's arrays hold more than {MOST_CELLS} values"
            )));
        }
        Ok(())
    }
}
