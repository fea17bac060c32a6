//! Which of an alternator's commands takes the given operands.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::{AlternatorId, ArgClass, ArgForm, CommandId, Dialect, Param, ParamKind, Type};

/// Recent picks for two operands. An entry has a key in its high half, and in its low half 0 for no
/// command or else one more than the command's id.
#[derive(Default)]
pub(crate) struct PickMemo(OnceLock<Box<[AtomicU64; PickMemo::SIZE]>>);

impl PickMemo {
    const SIZE: usize = 1024;

    #[inline]
    fn get_or(&self, key: u32, find: impl FnOnce() -> Option<CommandId>) -> Option<CommandId> {
        let entries =
            (self.0).get_or_init(|| Box::new([const { AtomicU64::new(u64::MAX) }; Self::SIZE]));
        let entry = &entries[(key.wrapping_mul(0x9E37_79B9) >> 16) as usize % Self::SIZE];
        let known = entry.load(Ordering::Relaxed);
        if (known >> 32) as u32 == key {
            return (known as u32).checked_sub(1).map(CommandId);
        }
        let found = find();
        let value = found.map_or(0, |it| it.0 + 1);
        entry.store(u64::from(key) << 32 | u64::from(value), Ordering::Relaxed);
        found
    }
}

/// A copy of a dialect may be changed, so it starts afresh.
impl Clone for PickMemo {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Dialect {
    /// The available alternative that suits the operands best; of equals, the first.
    ///
    /// A named constant prefers a [`ParamKind::Constant`] parameter and otherwise counts as a
    /// literal. A text literal fits any text parameter, and a text variable prefers its own size.
    #[inline]
    pub fn pick(&self, alternator: AlternatorId, args: &[ArgClass]) -> Option<CommandId> {
        let &[left, right] = args else {
            return self.best_alternative(alternator, args);
        };
        let code = |it: ArgClass| (it.ty as u32) << 4 | it.form as u32;
        let key = u32::from(alternator.0) << 16 | code(left) << 8 | code(right);
        (self.picks).get_or(key, || self.best_alternative(alternator, args))
    }

    fn best_alternative(&self, alternator: AlternatorId, args: &[ArgClass]) -> Option<CommandId> {
        let mut best: Option<(u32, CommandId)> = None;
        for &id in self.alternatives(alternator) {
            match total_cost(self.tables.params(id), args) {
                Some(0) if self.is_available(id) => return Some(id),
                Some(cost)
                    if best.is_none_or(|(least, _)| cost < least) && self.is_available(id) =>
                {
                    best = Some((cost, id));
                }
                _ => {}
            }
        }
        best.map(|(_, id)| id)
    }
}

#[inline]
fn total_cost(params: &[Param], args: &[ArgClass]) -> Option<u32> {
    let variadic = params.last().filter(|param| param.is_variadic);
    if args.len() + usize::from(variadic.is_some()) < params.len() {
        return None;
    }
    let mut total = 0;
    for (index, &arg) in args.iter().enumerate() {
        total += cost(params.get(index).or(variadic)?, arg)?;
    }
    Some(total)
}

/// How badly an operand suits a parameter: 0 is best, and `None` does not fit.
#[inline]
fn cost(param: &Param, arg: ArgClass) -> Option<u32> {
    let (is_allowed, is_variable) = match arg.form {
        ArgForm::Literal | ArgForm::Constant => (param.takes_literal, false),
        ArgForm::Global => (param.takes_global, true),
        ArgForm::Local => (param.takes_local, true),
    };
    if !is_allowed {
        return None;
    }
    let is_constant = arg.form == ArgForm::Constant;
    match (param.kind, arg.ty) {
        (ParamKind::Int | ParamKind::Label, Type::Int) => Some(is_constant.into()),
        (ParamKind::Constant, Type::Int) if !is_variable => Some((!is_constant).into()),
        (ParamKind::Float, Type::Float) => Some(0),
        (ParamKind::TextLabel, Type::Text16) | (ParamKind::TextLabel16, Type::Text8)
            if is_variable =>
        {
            // The wrong size for a target would overwrite its neighbour, so that weighs most.
            Some(if param.takes_literal { 1 } else { 8 })
        }
        (
            ParamKind::TextLabel | ParamKind::TextLabel16 | ParamKind::String | ParamKind::Buffer,
            ty,
        ) => match ty {
            Type::Text8 | Type::Text16 => Some(0),
            Type::Int if param.takes_pointer => Some(2),
            _ => None,
        },
        (ParamKind::Any, Type::Int | Type::Float) => Some(2),
        (ParamKind::Any, _) if param.takes_text => Some(2),
        _ => None,
    }
}
