//! An argument, a result or an output whose declared type is not the one that is needed.

use crate::lints::Context;
use crate::lints::uses::{Content, Effect, LOWEST_ADDRESS, Party, Use};
use crate::*;

#[inline]
pub(in crate::lints) fn check(context: Context, used: Use, found: &mut Vec<Diagnostic>) {
    let (wanted, is_output) = match used.effect {
        _ if matches!(used.party, Party::Operation | Party::Format) => return,
        Effect::Needs(wanted) => (wanted, false),
        Effect::Gets {
            promised: Some(wanted),
            ..
        } => (wanted, true),
        _ => return,
    };
    let value = context.program.resolve(used.operand.value);
    let Some(own) = context.content_of(value).filter(|&it| it != wanted) else {
        return;
    };
    let is_variable = matches!(value, Value::Var(_));
    // The other machines convert between integers and floats by themselves.
    if is_variable && !context.dialect.is_gta() || is_output && !is_variable {
        return;
    }
    let is_number = |it| !matches!(it, Content::Text | Content::TextOrAddress);
    let is_reused = is_variable && used.is_by_number && is_number(own) && is_number(wanted);
    if is_reused || fits(context, value, own, wanted, used.party) {
        return;
    }
    let subject = match used.party {
        _ if is_output => "the result",
        Party::Return => "the result",
        _ => "the parameter",
    };
    found.push(match is_output {
        true => mismatch(context, used.operand, own, wanted, subject).with_help(format!(
            "store it in a variable that holds {}",
            describe(wanted)
        )),
        false => mismatch(context, used.operand, own, wanted, subject),
    });
}

pub(super) fn fits(
    context: Context,
    value: Value,
    own: Content,
    wanted: Content,
    party: Party,
) -> bool {
    use Content::*;
    let number = context.program.int_value(value, context.dialect);
    let is_hexadecimal = matches!(value, Value::Int(_, Radix::Hexadecimal));
    match (own, wanted) {
        (Int | Handle(_) | TextOrAddress, Int | Handle(_)) | (Float, Float) => true,
        (Text | TextOrAddress, Text | TextOrAddress) => true,
        // Both zeros have the same bits, and in hexadecimal an integer is meant as a float's.
        (Int, Float) => number == Some(0) || is_hexadecimal,
        (Float, Int | Handle(_)) => value == Value::Float(0.0),
        // CLEO hands text over as its address.
        (Text, Int) => match party {
            Party::Extension => true,
            Party::Function | Party::Return => matches!(value, Value::Var(_)),
            _ => false,
        },
        (Int, TextOrAddress) => !number.is_some_and(|it| (1..LOWEST_ADDRESS).contains(&it)),
        (Int, Text) => matches!(value, Value::Var(_)) && !context.has_text_variables(),
        _ => false,
    }
}

impl Context<'_> {
    /// Where text takes no cells of its own, an integer stands for it.
    fn has_text_variables(self) -> bool {
        self.dialect.features().text_variables == scmc_dialects::TextVariables::Inline
    }
}

pub(super) fn describe(content: Content) -> &'static str {
    match content {
        Content::Int => "an integer",
        Content::Handle(_) => "a handle",
        Content::Float => "a float",
        Content::Text | Content::TextOrAddress => "text",
    }
}

/// For an operand that is `own`, where `subject` is `wanted`.
pub(super) fn mismatch(
    context: Context,
    operand: &Operand,
    own: Content,
    wanted: Content,
    subject: &str,
) -> Diagnostic {
    let value = context.program.resolve(operand.value);
    let this = match value {
        Value::Var(_) => context.quote(operand),
        _ => "this".to_owned(),
    };
    let message = format!(
        "{this} is {}, but {subject} is {}",
        describe(own),
        describe(wanted)
    );
    let warning = Diagnostic::warning(codes::TYPE_MISMATCH, operand.span, message)
        .with_help(cure(context, value, own, wanted));
    match respelled(context, operand, wanted) {
        Some(number) => warning.with_fix(operand.span, number),
        None => warning,
    }
}

/// The same number as a literal of the other type. `None` for a name or a calculation.
fn respelled(context: Context, operand: &Operand, wanted: Content) -> Option<String> {
    let written = str::from_utf8(source_text(context.sources, operand.span)).ok()?;
    let (whole, fraction) = written.split_once('.').unwrap_or((written, ""));
    let whole: i32 = whole.parse().ok()?;
    match wanted {
        Content::Float if fraction.is_empty() => Some(format!("{whole}.0")),
        Content::Int if fraction.bytes().all(|it| it == b'0') => Some(whole.to_string()),
        _ => None,
    }
}

pub(super) fn cure(context: Context, value: Value, own: Content, wanted: Content) -> String {
    use Content::*;
    match (value, own, wanted) {
        (_, _, Text | TextOrAddress) => "write text in quotes, or use a string variable".to_owned(),
        (_, Text | TextOrAddress, _) => {
            "write a number, or use a variable that holds one".to_owned()
        }
        (_, Handle(_), _) | (_, _, Handle(_)) => "check the order of the arguments".to_owned(),
        (Value::Var(_), ..) => {
            "the game does not convert it: use =# first, or declare it with the other type"
                .to_owned()
        }
        (Value::Float(_), ..) => "the game does not convert it: write a whole number".to_owned(),
        _ => match context.program.int_value(value, context.dialect) {
            Some(whole) => format!("the game does not convert it: write {whole}.0"),
            None => "the game does not convert it: write a float".to_owned(),
        },
    }
}
