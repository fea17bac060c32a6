//! What a user may type in a watch, a breakpoint's condition or the debug console: one value, or
//! two with an operator between them. The console also takes assignments.

use std::cmp::Ordering;

use scmc_vm::Value;

/// Each stands before those that it starts with.
const OPERATORS: [(&str, Operator); 12] = [
    ("==", Operator::Equal),
    ("<>", Operator::NotEqual),
    ("!=", Operator::NotEqual),
    ("<=", Operator::AtMost),
    (">=", Operator::AtLeast),
    ("<", Operator::Less),
    (">", Operator::Greater),
    ("=", Operator::Equal),
    ("+", Operator::Add),
    ("-", Operator::Subtract),
    ("*", Operator::Multiply),
    ("/", Operator::Divide),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operator {
    Equal,
    NotEqual,
    AtMost,
    AtLeast,
    Less,
    Greater,
    Add,
    Subtract,
    Multiply,
    Divide,
}

#[derive(Clone)]
pub(super) enum Operand {
    Literal(Value),
    Name(String),
    Element { array: String, index: Box<Operand> },
}

#[derive(Clone)]
pub(super) struct Expression {
    pub first: Operand,
    pub rest: Option<(Operator, Operand)>,
}

impl Expression {
    pub fn parse(text: &str) -> Result<Self, String> {
        Self::read(text.trim()).ok_or_else(|| {
            "write a variable or a value, or two with an operator, as in `counts[i] > 3`".into()
        })
    }

    fn read(mut text: &str) -> Option<Self> {
        let first = take_operand(&mut text)?;
        if text.is_empty() {
            return Some(Self { first, rest: None });
        }
        let operator = take_operator(&mut text)?;
        let rest = Some((operator, take_operand(&mut text)?));
        text.is_empty().then_some(Self { first, rest })
    }
}

/// `a = b`, `a = b + c` or `a += b`.
pub(super) struct Assignment {
    pub target: Operand,
    pub value: Expression,
}

impl Assignment {
    pub fn read(text: &str) -> Option<Self> {
        let mut text = text.trim();
        let target = take_operand(&mut text)?;
        let is_compound = text.starts_with(['+', '-', '*', '/']);
        let operator = is_compound.then(|| take_operator(&mut text)).flatten();
        let mut value = Expression::read(text.strip_prefix('=')?.trim_start())?;
        if let Some(operator) = operator {
            let amount = value.rest.is_none().then_some(value.first)?;
            value = Expression {
                first: target.clone(),
                rest: Some((operator, amount)),
            };
        }
        Some(Self { target, value })
    }
}

fn take_operator(text: &mut &str) -> Option<Operator> {
    let &(sign, operator) = OPERATORS.iter().find(|(sign, _)| text.starts_with(sign))?;
    *text = text[sign.len()..].trim_start();
    Some(operator)
}

fn take_operand(text: &mut &str) -> Option<Operand> {
    let operand = take_word(text)?;
    let (Operand::Name(array), Some(inside)) = (&operand, text.strip_prefix('[')) else {
        return Some(operand);
    };
    *text = inside.trim_start();
    let (array, index) = (array.clone(), Box::new(take_word(text)?));
    *text = text.strip_prefix(']')?.trim_start();
    Some(Operand::Element { array, index })
}

/// A text in either kind of quotes, a number or a name.
fn take_word(text: &mut &str) -> Option<Operand> {
    if let Some(quote) = text.chars().next().filter(|it| "\"'".contains(*it)) {
        let (inside, rest) = text[1..].split_once(quote)?;
        *text = rest.trim_start();
        return Some(Operand::Literal(Value::Text(inside.into())));
    }
    let sign = usize::from(text.starts_with('-'));
    let is_in_word = |it: char| it.is_alphanumeric() || "_$@.#".contains(it);
    let length = text.len() - text[sign..].trim_start_matches(is_in_word).len();
    let (word, rest) = text.split_at(length);
    *text = rest.trim_start();
    match number_of(word) {
        Some(number) => Some(Operand::Literal(number)),
        None => (sign == 0 && !word.is_empty()).then(|| Operand::Name(word.into())),
    }
}

fn number_of(word: &str) -> Option<Value> {
    let word = word.to_ascii_lowercase();
    match word.as_str() {
        "true" => Some(Value::Int(1)),
        "false" => Some(Value::Int(0)),
        _ if word.starts_with("0x") => {
            let bits = u32::from_str_radix(&word[2..], 16).ok()?;
            Some(Value::Int(bits as i32))
        }
        _ if word.contains('.') => word.parse().ok().map(Value::Float),
        _ => word.parse().ok().map(Value::Int),
    }
}

impl Operator {
    /// A comparison gives 1 or 0.
    pub fn apply(self, left: &Value, right: &Value) -> Result<Value, String> {
        let order = match (left, right) {
            (Value::Text(left), Value::Text(right)) => Some(left.cmp(right)),
            _ => as_number(left)?.partial_cmp(&as_number(right)?),
        };
        let holds = match self {
            Self::Equal => order.is_some_and(Ordering::is_eq),
            Self::NotEqual => !order.is_some_and(Ordering::is_eq),
            Self::AtMost => order.is_some_and(Ordering::is_le),
            Self::AtLeast => order.is_some_and(Ordering::is_ge),
            Self::Less => order.is_some_and(Ordering::is_lt),
            Self::Greater => order.is_some_and(Ordering::is_gt),
            _ => return self.calculate(left, right),
        };
        Ok(Value::Int(holds.into()))
    }

    fn calculate(self, left: &Value, right: &Value) -> Result<Value, String> {
        if let (&Value::Int(left), &Value::Int(right)) = (left, right) {
            return Ok(Value::Int(match self {
                Self::Add => left.wrapping_add(right),
                Self::Subtract => left.wrapping_sub(right),
                Self::Multiply => left.wrapping_mul(right),
                _ if right == 0 => return Err("division by zero".into()),
                _ => left.wrapping_div(right),
            }));
        }
        let (left, right) = (as_number(left)? as f32, as_number(right)? as f32);
        Ok(Value::Float(match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            _ => left / right,
        }))
    }
}

pub(super) fn as_number(value: &Value) -> Result<f64, String> {
    match *value {
        Value::Int(int) => Ok(int.into()),
        Value::Float(float) => Ok(float.into()),
        _ => Err(format!("{value} is not a number")),
    }
}
