//! A switch as the game's jump table, or as a chain of comparisons.

use scmc_dialects::{Dialect, Role};

use super::{Operations, Term};
use crate::model::build::bare_test;
use crate::*;

const PAIRS_IN_START: usize = 7;
const PAIRS_IN_CONTINUATION: usize = 9;

/// The cases that share a body.
#[non_exhaustive]
pub struct Arm<'s> {
    pub values: Vec<Operand>,
    pub is_default: bool,
    pub body: &'s [Stmt],
    pub span: Span,
}

pub fn shares_next_body(shape: SwitchShape, body: &[Stmt]) -> bool {
    shape == SwitchShape::FallThrough && !body.iter().any(is_code)
}

pub fn arms(it: &Switch) -> Vec<Arm<'_>> {
    let mut arms: Vec<Arm<'_>> = Vec::with_capacity(it.cases.len());
    for case in &it.cases {
        match arms.last_mut() {
            Some(arm) if shares_next_body(it.shape, arm.body) => {
                arm.values.extend(&case.values);
                arm.is_default |= case.is_default;
                arm.body = &case.body;
            }
            _ => arms.push(Arm {
                values: case.values.clone(),
                is_default: case.is_default,
                body: &case.body,
                span: case.span,
            }),
        }
    }
    arms
}

pub fn is_jump_table(it: &Switch, program: &Program, dialect: &Dialect) -> bool {
    let values = || it.cases.iter().flat_map(|case| &case.values);
    it.shape == SwitchShape::FallThrough
        && it.ty == Type::Int
        && dialect.role(Role::SwitchStart).is_some()
        && !super::is_portable_script(program, dialect)
        && values().next().is_some()
        && values().all(|it| analysis::is_int_constant(it.value, program))
}

/// Each of `entries` is a case's number, its value and its address.
pub fn jump_table<Out: Operations>(
    subject: Out::Term,
    mut entries: Vec<(i32, [Out::Term; 2])>,
    default: Option<Out::Term>,
    end: Out::Term,
    out: &mut Out,
) {
    // The game bisects the values.
    entries.sort_by_key(|&(number, _)| number);
    let (count, has_default) = (entries.len() as i32, default.is_some().into());
    let mut args = vec![
        subject,
        Term::int(count),
        Term::int(has_default),
        default.unwrap_or(end),
    ];
    let mut pairs = entries.into_iter().map(|(_, pair)| pair);
    let (mut role, mut room) = (Role::SwitchStart, PAIRS_IN_START);
    while pairs.len() > 0 {
        let unused = std::iter::repeat([Term::int(-1), end]);
        args.extend(pairs.by_ref().chain(unused).take(room).flatten());
        out.command(role, std::mem::take(&mut args), false);
        (role, room) = (Role::SwitchContinued, PAIRS_IN_CONTINUATION);
    }
}

/// Each arm's test stands before its body. A default that has no test comes last.
#[non_exhaustive]
pub struct Chain {
    /// In the order of the code.
    pub links: Vec<Link>,
    /// A default that shares its body with a case, and is jumped to after the last test.
    pub shared_default: Option<usize>,
}

#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Link {
    pub arm: usize,
    pub is_tested: bool,
    /// How many of the body's statements are kept. A closing `break` may not be.
    pub length: usize,
    /// The arm to jump to after the body. One past the last stands for the end.
    pub next: Option<usize>,
}

impl Chain {
    pub fn of(shape: SwitchShape, arms: &[Arm<'_>], dialect: &Dialect) -> Self {
        let default = arms.iter().position(|arm| arm.is_default);
        let untested = default.filter(|&index| arms[index].values.is_empty());
        let shared_default = default.filter(|_| untested.is_none());
        let tested = (0..arms.len()).filter(|&index| Some(index) != untested);
        let link = |(position, arm): (usize, usize)| {
            let (body, is_tested) = (arms[arm].body, Some(arm) != untested);
            let is_last = position + 1 == arms.len() && shared_default.is_none();
            let closing_break = (body.iter().rposition(is_code))
                .filter(|&at| body[at].kind == StmtKind::BreakSwitch);
            let (length, next) = match (shape, closing_break) {
                (SwitchShape::Chain, _) => (body.len(), is_tested.then_some(arms.len())),
                (_, Some(at)) if is_last && dialect.last_case_runs_to_end() => (at, None),
                _ => {
                    let is_adjacent = is_last && arm + 1 == arms.len();
                    let runs_on = !is_adjacent && reaches_end(body, true, dialect);
                    (body.len(), runs_on.then_some(arm + 1))
                }
            };
            Link {
                arm,
                is_tested,
                length,
                next,
            }
        };
        let links = tested.chain(untested).enumerate().map(link).collect();
        Self {
            links,
            shared_default,
        }
    }
}

/// The tests of which one holds if the subject is among `values`. All but the last are inverted,
/// and jump to the body.
pub fn case_tests(it: &Switch, values: &[Operand], dialect: &Dialect) -> Vec<Test> {
    let equals = |&right: &Operand| {
        let compare = Compare {
            op: CompareOp::Equal,
            ty: it.ty,
            left: it.subject,
            right,
            shape: match it.shape {
                SwitchShape::FallThrough => LessShape::Swapped,
                SwitchShape::Chain => LessShape::Negated,
            },
        };
        ActionKind::Compare(Box::new(compare)).at(right.span)
    };
    let lists = values.chunks(dialect.limits().conditions.max(1) as usize);
    let mut tests: Vec<Test> = lists
        .map(|it| bare_test(it.iter().map(equals).collect()))
        .collect();
    tests
        .iter_mut()
        .rev()
        .skip(1)
        .for_each(|it| it.inverted = true);
    tests
}
