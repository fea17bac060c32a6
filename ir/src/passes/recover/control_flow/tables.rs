//! Jump tables, if they are as a switch would write them.

use scmc_dialects::{Dialect, Role};

use crate::passes::recover::flat::{Flat, int_in};
use crate::*;

pub struct JumpTable {
    pub subject: Operand,
    /// Each value with where it leads, and `None` for the default, in the order of those places.
    pub cases: Vec<(usize, Option<Operand>)>,
    pub end: usize,
}

impl JumpTable {
    pub fn at(flat: &Flat, start: usize, dialect: &Dialect) -> Option<Self> {
        let [subject, count, has_default, default, first_pairs @ ..] =
            flat.args(start, Role::SwitchStart)?
        else {
            return None;
        };
        let count = usize::try_from(int_in(count)?).ok().filter(|&it| {
            dialect
                .limits()
                .switch_cases
                .is_none_or(|limit| it <= limit as usize)
        })?;
        let (mut pairs, mut body) = (first_pairs.to_vec(), start + 1);
        while pairs.len() < 2 * count {
            pairs.extend(
                flat.args(body, Role::SwitchContinued)
                    .filter(|_| flat.labels[body].is_none())?,
            );
            body += 1;
        }
        let pairs = pairs
            .chunks_exact(2)
            .map(|pair| Some((int_in(&pair[0])?, flat.position(pair[1].value)?)));
        let pairs = pairs.collect::<Option<Vec<(i32, usize)>>>()?;
        let (used, spare) = pairs.split_at(count);
        let default = flat.position(default.value)?;

        let mut cases: Vec<_> = used
            .iter()
            .map(|&(value, at)| (at, Some(Value::int(value).at(Span::NONE))))
            .collect();
        let stated_end = match int_in(has_default)? {
            0 => Some(default),
            1 => {
                cases.push((default, None));
                spare.first().map(|&(_, at)| at)
            }
            _ => return None,
        };
        cases.sort_by_key(|&(at, _)| at);
        let (first, last) = (cases.first()?.0, cases.last()?.0);
        // A full table with a default does not say where it ends, but a `break` does.
        let last_break = || {
            flat.goto_target(last.checked_sub(1)?)
                .filter(|&it| it >= last)
        };
        let end = stated_end.or_else(last_break).unwrap_or(last);
        let is_regular = first == body
            && last <= end
            && used.is_sorted_by(|a, b| a.0 < b.0)
            && spare.iter().all(|&it| it == (-1, end));
        is_regular.then_some(Self {
            subject: *subject,
            cases,
            end,
        })
    }
}
