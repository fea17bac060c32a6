//! What the variables are known to hold at one point of a script.

use scmc_ir::Span;
use scmc_ir::analysis::{Area, Cells};

use super::books::Pointer;
use crate::lack::Lack;

/// Keeps the work on a line constant. A pointer is used within a few lines.
const MOST_KNOWN: usize = 64;

/// A number as the source writes it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Literal {
    pub span: Span,
    pub number: u32,
}

/// Literals, with the numbers that they need in the target.
pub type Edits = Vec<(Literal, u32)>;

#[derive(Clone)]
pub enum Held<'r> {
    /// Only its use shows whether it is an address, an offset or neither.
    Number(Literal),
    /// The edits are only made once the pointer is used.
    Pointer(Pointer<'r>, Edits),
    /// The address of the script's own memory.
    Own,
    /// A pointer into the game's memory that has no counterpart.
    Lost(Lack),
}

impl Held<'_> {
    fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(one), Self::Number(other)) => one == other,
            (Self::Pointer(one, _), Self::Pointer(other, _)) => one == other,
            (Self::Own, Self::Own) => true,
            _ => false,
        }
    }
}

#[derive(Clone, Default)]
pub struct Known<'r>(Vec<(Cells, Held<'r>)>);

impl<'r> Known<'r> {
    pub fn get(&self, cells: Cells) -> Option<Held<'r>> {
        let found = self.0.iter().find(|it| it.0 == cells);
        found.map(|it| it.1.clone())
    }

    pub fn set(&mut self, cells: Cells, held: Option<Held<'r>>) {
        self.0.retain(|it| !it.0.overlaps(cells));
        if let Some(held) = held.filter(|_| cells.count == 1) {
            if self.0.len() == MOST_KNOWN {
                self.0.remove(0);
            }
            self.0.push((cells, held));
        }
    }

    pub fn forget_all(&mut self) {
        self.0.clear();
    }

    pub fn forget_globals(&mut self) {
        self.0.retain(|it| it.0.area != Area::Globals);
    }

    /// Where two ways through the code join.
    pub fn join(&mut self, other: &Self) {
        self.0.retain_mut(|(cells, held)| {
            let theirs = other.get(*cells);
            match (held, theirs) {
                (Held::Lost(_), _) => true,
                (held, Some(lost @ Held::Lost(_))) => {
                    *held = lost;
                    true
                }
                (held, Some(theirs)) if held.is_same(&theirs) => {
                    if let (Held::Pointer(_, edits), Held::Pointer(_, mut more)) = (held, theirs) {
                        more.retain(|it| !edits.contains(it));
                        edits.append(&mut more);
                    }
                    true
                }
                _ => false,
            }
        });
    }
}
