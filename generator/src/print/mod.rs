//! What the two printers share. Each spells out in simpler terms what its syntax lacks.

mod gta3script;
mod sanny;

use crate::tree::*;
use crate::{Commands, Value};
pub use gta3script::Frames;

/// The global that holds the number of the started function, counted from 1, until it ends.
const RUNNING: &str = "running";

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

impl Program {
    fn starts_scripts(&self) -> bool {
        self.functions.iter().any(|it| it.kind.is_started())
    }
}

impl Commands {
    fn observing(&self, ty: Type) -> &str {
        match ty {
            Type::Int => &self.observe_int,
            Type::Float => &self.observe_float,
            Type::Text => &self.observe_text,
        }
    }
}

impl Variable {
    /// As both syntaxes write it after the name.
    fn bracketed_length(self) -> String {
        self.length.map(|it| format!("[{it}]")).unwrap_or_default()
    }
}

/// How a syntax writes values.
#[derive(Clone, Copy)]
struct Spelling {
    global_prefix: &'static str,
    /// On both sides of a literal text.
    quote: &'static str,
    has_numbered_locals: bool,
}

impl Spelling {
    fn name(self, name: Name) -> String {
        match name {
            Name::Global(index) => format!("{}gen{index}", self.global_prefix),
            Name::Local(index) if self.has_numbered_locals => format!("{index}@"),
            Name::Local(index) => format!("v{index}"),
        }
    }

    fn place(self, place: &Place) -> String {
        let name = self.name(place.name);
        match &place.subscript {
            None => name,
            Some(subscript) => format!("{name}[{}]", self.value(subscript)),
        }
    }

    fn value(self, expr: &Expr) -> String {
        match expr {
            Expr::Literal(Value::Int(value)) => value.to_string(),
            Expr::Literal(Value::Float(value)) => format!("{value:?}"),
            Expr::Literal(Value::Text(text)) => format!("{0}{text}{0}", self.quote),
            Expr::Place(place) => self.place(place),
            // `-1@` is a timer in some games.
            Expr::Negate(operand) if self.has_numbered_locals => {
                format!("-({})", self.value(operand))
            }
            Expr::Negate(operand) => format!("-{}", self.term(operand)),
            Expr::Complement(operand) => format!("~{}", self.term(operand)),
            Expr::Binary(operator, operands) => {
                let left = self.binding(&operands[0], operator.precedence());
                let right = self.binding(&operands[1], operator.precedence() + 1);
                format!("{left} {} {right}", operator.sign())
            }
            Expr::Call(call, _) => self.call(call),
        }
    }

    /// In parentheses, unless its operator has at least this precedence.
    fn binding(self, expr: &Expr, least: u8) -> String {
        match expr {
            Expr::Binary(operator, _) if operator.precedence() < least => self.term(expr),
            _ => self.value(expr),
        }
    }

    /// In parentheses, if it has an operator.
    fn term(self, expr: &Expr) -> String {
        match expr {
            Expr::Literal(_) | Expr::Place(_) | Expr::Call(..) => self.value(expr),
            _ => format!("({})", self.value(expr)),
        }
    }

    fn call(self, call: &Call) -> String {
        format!(
            "fn{}({})",
            call.function,
            self.values(&call.args).join(", ")
        )
    }

    fn values(self, exprs: &[Expr]) -> Vec<String> {
        exprs.iter().map(|it| self.value(it)).collect()
    }

    fn places(self, places: &[Place]) -> Vec<String> {
        places.iter().map(|it| self.place(it)).collect()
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

    /// As in C.
    fn precedence(self) -> u8 {
        match self {
            Self::Or => 1,
            Self::Xor => 2,
            Self::And => 3,
            Self::ShiftLeft | Self::ShiftRight => 4,
            Self::Add | Self::AddTimed | Self::Subtract | Self::SubtractTimed => 5,
            Self::Multiply | Self::Divide | Self::Remainder => 6,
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
