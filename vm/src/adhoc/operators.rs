//! Operators, in the spellings of version 12 and of the earlier ones. Integers wrap, and division
//! truncates.

use std::cmp::Ordering;

use super::execute::unsupported_on;
use super::heap::Item;
use crate::FaultKind::DivisionByZero;
use crate::outcome::Step;
use crate::scm::{same_everywhere, truncate};

fn compare(name: &[u8], order: Option<Ordering>) -> Option<bool> {
    Some(match name {
        b"__eq__" | b"==" => order.is_some_and(Ordering::is_eq),
        b"__ne__" | b"!=" => order.is_none_or(Ordering::is_ne),
        b"__lt__" | b"<" => order.is_some_and(Ordering::is_lt),
        b"__le__" | b"<=" => order.is_some_and(Ordering::is_le),
        b"__gt__" | b">" => order.is_some_and(Ordering::is_gt),
        b"__ge__" | b">=" => order.is_some_and(Ordering::is_ge),
        _ => return None,
    })
}

fn on_ints<'a>(name: &[u8], left: i32, right: i32) -> Step<Option<Item<'a>>> {
    Ok(Some(Item::Int(match name {
        b"__div__" | b"/" | b"__mod__" | b"%" if right == 0 => {
            return Err(DivisionByZero.because(format!("division by zero: {left} is divided by 0")));
        }
        b"__add__" | b"+" => left.wrapping_add(right),
        b"__sub__" | b"-" => left.wrapping_sub(right),
        b"__mul__" | b"*" => left.wrapping_mul(right),
        b"__div__" | b"/" => left.wrapping_div(right),
        b"__mod__" | b"%" => left.wrapping_rem(right),
        b"__pow__" | b"**" if right >= 0 => left.wrapping_pow(right as u32),
        b"__and__" | b"&" => left & right,
        b"__or__" | b"|" => left | right,
        b"__xor__" | b"^" => left ^ right,
        b"__lshift__" | b"<<" => left.wrapping_shl(right as u32),
        b"__rshift__" | b">>" => left.wrapping_shr(right as u32),
        _ => return Ok(compare(name, Some(left.cmp(&right))).map(Item::Bool)),
    })))
}

fn on_floats<'a>(name: &[u8], left: f32, right: f32) -> Option<Item<'a>> {
    Some(Item::Float(same_everywhere(match name {
        b"__add__" | b"+" => left + right,
        b"__sub__" | b"-" => left - right,
        b"__mul__" | b"*" => left * right,
        b"__div__" | b"/" => left / right,
        b"__mod__" | b"%" => left % right,
        _ => return compare(name, left.partial_cmp(&right)).map(Item::Bool),
    })))
}

/// Mixed operands are a fault, so that a missing conversion cannot go unseen.
pub(super) fn binary<'a>(name: &[u8], left: Item<'a>, right: Item<'a>) -> Step<Item<'a>> {
    let is_equality = matches!(name, b"__eq__" | b"==" | b"__ne__" | b"!=");
    let equality =
        |is_same: bool| compare(name, is_same.then_some(Ordering::Equal)).map(Item::Bool);
    let result = match (left, right) {
        (Item::Int(left), Item::Int(right)) => on_ints(name, left, right)?,
        (Item::Float(left), Item::Float(right)) => on_floats(name, left, right),
        (Item::Bool(left), Item::Bool(right)) if is_equality => equality(left == right),
        (Item::Nil, other) | (other, Item::Nil) if is_equality => {
            equality(matches!(other, Item::Nil))
        }
        _ => None,
    };
    result.ok_or_else(|| unsupported_on(name, &format!("{} and {}", left.kind(), right.kind())))
}

pub(super) fn unary<'a>(name: &[u8], value: Item<'a>) -> Step<Item<'a>> {
    Ok(match (name, value) {
        (b"__not__" | b"!", _) => Item::Bool(!value.is_true()),
        (b"__invert__" | b"~", Item::Int(value)) => Item::Int(!value),
        (b"__uminus__" | b"-@", Item::Int(value)) => Item::Int(value.wrapping_neg()),
        (b"__uminus__" | b"-@", Item::Float(value)) => Item::Float(-value),
        (b"__uplus__" | b"+@", Item::Int(_) | Item::Float(_)) => value,
        _ => return Err(unsupported_on(name, value.kind())),
    })
}

/// `++` and `--`.
pub(super) fn count<'a>(name: &[u8], cell: &mut Item<'a>) -> Step<Item<'a>> {
    let (old, step, gives_old) = match (name, *cell) {
        (b"__pre_incr__" | b"++@", Item::Int(old)) => (old, 1, false),
        (b"__pre_decr__" | b"--@", Item::Int(old)) => (old, -1, false),
        (b"__post_incr__" | b"@++", Item::Int(old)) => (old, 1, true),
        (b"__post_decr__" | b"@--", Item::Int(old)) => (old, -1, true),
        _ => return Err(unsupported_on(name, cell.kind())),
    };
    *cell = Item::Int(old.wrapping_add(step));
    Ok(if gives_old { Item::Int(old) } else { *cell })
}

pub(super) fn method<'a>(name: &[u8], value: Item<'a>) -> Step<Item<'a>> {
    Ok(match (name, value) {
        (b"toInt", Item::Int(value)) => Item::IntResult(value),
        (b"toInt", Item::Float(value)) => Item::IntResult(truncate(value)),
        (b"toFloat", Item::Int(value)) => Item::FloatResult(value as f32),
        (b"toFloat", Item::Float(value)) => Item::FloatResult(value),
        _ => return Err(unsupported_on(name, value.kind())),
    })
}
