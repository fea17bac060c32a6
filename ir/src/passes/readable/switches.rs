//! A switch in the shape that the syntax has.

use scmc_dialects::Dialect;

use super::idioms::Idiom;
use super::last_code;
use crate::model::build::{goto, new_label, place};
use crate::passes::reduce::flatten_switches::{merge_empty_cases, take_closing_break};
use crate::*;

pub(super) fn adopt(idiom: Idiom, it: &mut Switch, program: &mut Program, dialect: &Dialect) {
    match (it.shape, idiom) {
        (SwitchShape::FallThrough, Idiom::SannyBuilder) => as_chain(it, program, dialect),
        (SwitchShape::Chain, Idiom::Rockstar) if fits_a_table(it, program, dialect) => {
            it.shape = SwitchShape::FallThrough;
            for case in &mut it.cases {
                if last_code(&case.body) != Some(&StmtKind::BreakSwitch) {
                    case.body.push(StmtKind::BreakSwitch.at(Span::NONE));
                }
            }
        }
        _ => {}
    }
}

fn fits_a_table(it: &Switch, program: &Program, dialect: &Dialect) -> bool {
    let values = it.cases.iter().flat_map(|case| &case.values);
    let numbers: Option<Vec<i32>> = values
        .map(|it| program.int_value(it.value, dialect))
        .collect();
    numbers.is_some_and(|mut numbers| {
        numbers.sort_unstable();
        numbers.windows(2).all(|pair| pair[0] != pair[1])
            && (dialect.limits().switch_cases).is_none_or(|it| numbers.len() <= it as usize)
    }) && it.ty == Type::Int
}

/// A body that ran on into the next jumps there.
fn as_chain(it: &mut Switch, program: &mut Program, dialect: &Dialect) {
    merge_empty_cases(it);
    let mut runs_in = None;
    let count = it.cases.len();
    for (index, case) in it.cases.iter_mut().enumerate() {
        let runs_on = reaches_end(&case.body, true, dialect) && index + 1 < count;
        take_closing_break(&mut case.body);
        case.body.splice(..0, runs_in.take().map(place));
        if runs_on {
            case.body
                .push(goto(*runs_in.insert(new_label(program, "next_case"))));
        }
        if case.is_default {
            case.values.clear();
        }
    }
    it.shape = SwitchShape::Chain;
    it.cases.sort_by_key(|case| case.is_default);
}
