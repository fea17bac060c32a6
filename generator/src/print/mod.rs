//! What the two printers share. Each spells out in simpler terms what its syntax lacks.

mod gta3script;
mod sanny;

use crate::Number;
use crate::tree::{Name, Operand, Operator, Place, Relation, Subscript};

#[derive(Default)]
struct Lines {
    text: String,
    depth: usize,
}

impl Lines {
    fn push(&mut self, line: impl AsRef<str>) {
        self.text.extend(std::iter::repeat_n("    ", self.depth));
        self.text.extend([line.as_ref().trim_end(), "\n"]);
    }
}

/// How a syntax writes operands.
struct Spelling {
    global_prefix: &'static str,
}

impl Spelling {
    fn name(&self, name: Name) -> String {
        match name {
            Name::Global(index) => format!("{}gen{index}", self.global_prefix),
            Name::Local(index) => format!("v{index}"),
        }
    }

    fn place(&self, place: Place) -> String {
        let name = self.name(place.name);
        match place.subscript {
            Subscript::None => name,
            Subscript::Fixed(index) => format!("{name}[{index}]"),
            Subscript::By(index) => format!("{name}[{}]", self.name(index)),
        }
    }

    fn operand(&self, operand: Operand) -> String {
        match operand {
            Operand::Literal(Number::Int(value)) => value.to_string(),
            Operand::Literal(Number::Float(value)) => format!("{value:?}"),
            Operand::Place(place) => self.place(place),
        }
    }

    fn operands(&self, operands: &[Operand]) -> Vec<String> {
        operands.iter().map(|&it| self.operand(it)).collect()
    }

    fn places(&self, places: &[Place]) -> Vec<String> {
        places.iter().map(|&it| self.place(it)).collect()
    }
}

impl Operator {
    fn sign(self) -> &'static str {
        match self {
            Self::Add | Self::AddTimed => "+",
            Self::Subtract | Self::SubtractTimed => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::And => "&",
            Self::Or => "|",
            Self::Xor => "^",
            Self::ShiftLeft => "<<",
            Self::ShiftRight => ">>",
        }
    }

    fn in_place(self) -> String {
        let is_timed = matches!(self, Self::AddTimed | Self::SubtractTimed);
        format!("{}={}", self.sign(), if is_timed { "@" } else { "" })
    }
}

impl Relation {
    fn sign(self) -> &'static str {
        match self {
            Self::Equal => "==",
            Self::NotEqual => "<>",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
        }
    }
}
