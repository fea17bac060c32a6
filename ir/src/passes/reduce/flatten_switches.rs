//! A switch in the other shape, as the game's jump table, or as one `if` after another.

use scmc_dialects::{Dialect, OperandEncoding, Role};

use crate::model::build::{bare_test, goto, in_role, int, place, when};
use crate::passes::driver::labeller::Labeller;
use crate::passes::driver::rewrite::rewrite_in;
use crate::*;

/// `models` is the program's [`analysis::model_table`], whose entries a jump table is sorted by.
pub fn flatten_switches_in(
    body: &mut Block,
    labeller: &mut Labeller<'_>,
    dialect: &Dialect,
    models: &[Symbol],
    can_say: impl Fn(&Program, &Switch) -> bool,
) {
    let program = labeller.program;
    let is_refused =
        |stmt: &Stmt| matches!(&stmt.kind, StmtKind::Switch(it) if !can_say(program, it));
    rewrite_in(body, &is_refused, &mut |stmt, block| {
        let StmtKind::Switch(mut it) = stmt.kind else {
            return block.push(stmt);
        };
        let mut end = End(None);
        if it.shape == SwitchShape::FallThrough {
            merge_empty_cases(&mut it);
        }
        let is_table = is_table(program, dialect, &it);
        if it.shape == SwitchShape::FallThrough && !is_table {
            close_cases(dialect, &mut it);
        }
        for case in &mut it.cases {
            end.replace_breaks(labeller, &mut case.body);
        }
        if is_table {
            let end = end.label(labeller);
            jump_table(labeller, dialect, models, *it, end, stmt.span, block);
        } else if can_say(program, &it) {
            block.push(StmtKind::Switch(it).at(stmt.span));
        } else {
            comparisons(labeller, dialect, *it, &mut end, block);
        }
        block.extend(end.0.map(place));
    });
}

struct End(Option<LabelId>);

impl End {
    fn label(&mut self, labeller: &mut Labeller<'_>) -> LabelId {
        *self.0.get_or_insert_with(|| labeller.label("end_switch"))
    }

    fn replace_breaks(&mut self, labeller: &mut Labeller<'_>, body: &mut Block) {
        for stmt in body {
            match stmt.kind {
                StmtKind::BreakSwitch => stmt.kind = StmtKind::Goto(self.label(labeller)),
                StmtKind::Switch(_) | StmtKind::Function(_) => {}
                _ => stmt.each_block_mut(|inner| self.replace_breaks(labeller, inner)),
            }
        }
    }
}

fn merge_empty_cases(it: &mut Switch) {
    it.cases.dedup_by(|case, earlier| {
        let is_empty = !earlier.body.iter().any(is_code);
        if is_empty {
            earlier.values.append(&mut case.values);
            earlier.is_default |= case.is_default;
            earlier.body.append(&mut case.body);
        }
        is_empty
    });
}

fn is_table(program: &Program, dialect: &Dialect, it: &Switch) -> bool {
    let is_number = |value: &Operand| {
        program.int_value(value.value, dialect).is_some()
            || matches!(value.value, Value::Model(_) | Value::ScriptNumber(_))
    };
    it.shape == SwitchShape::FallThrough
        && it.ty == Type::Int
        && dialect.role(Role::SwitchStart).is_some()
        && it.cases.iter().flat_map(|case| &case.values).all(is_number)
}

/// Removes the `break` that ends a body, if one does.
pub fn take_closing_break(body: &mut Block) -> bool {
    let last = body.iter().rposition(is_code);
    let closing = last.filter(|&at| body[at].kind == StmtKind::BreakSwitch);
    closing.map(|at| body.remove(at)).is_some()
}

/// Makes a chain of a switch in which every case ends in `break`.
fn close_cases(dialect: &Dialect, it: &mut Switch) {
    let is_packed = dialect.features().operands == OperandEncoding::Packed;
    let count = it.cases.len();
    let is_closed = |(index, case): (usize, &Case)| {
        let last = case.body.iter().rfind(|stmt| is_code(stmt));
        if case.is_default {
            index + 1 == count && case.values.is_empty()
        } else {
            last.is_some_and(|it| it.kind == StmtKind::BreakSwitch)
        }
    };
    if !it.cases.iter().enumerate().all(is_closed) {
        return;
    }
    it.shape = SwitchShape::Chain;
    for case in it
        .cases
        .iter_mut()
        .filter(|case| is_packed || !case.is_default)
    {
        take_closing_break(&mut case.body);
    }
    // In the Stories games the last case has no jump to the end, as only a default has none in a chain.
    if let Some(last) = it
        .cases
        .last_mut()
        .filter(|case| is_packed && !case.is_default)
    {
        let test = equals_any(
            it.ty,
            it.subject,
            &std::mem::take(&mut last.values),
            LessShape::Swapped,
        );
        last.body = vec![when(test, std::mem::take(&mut last.body), last.span)];
        last.is_default = true;
    }
}

fn equals_any(ty: Type, subject: Operand, values: &[Operand], shape: LessShape) -> Test {
    let equals = |&right: &Operand| {
        let compare = Compare {
            op: CompareOp::Equal,
            ty,
            left: subject,
            right,
            shape,
        };
        ActionKind::Compare(Box::new(compare)).at(right.span)
    };
    bare_test(values.iter().map(equals).collect())
}

fn case_label(labeller: &mut Labeller<'_>, dialect: &Dialect, case: &Case) -> LabelId {
    let number = case
        .values
        .first()
        .and_then(|it| labeller.program.int_value(it.value, dialect));
    let name = match number {
        Some(number @ 0..) => format!("case_{number}"),
        _ if case.is_default => "case_default".to_owned(),
        _ => "case".to_owned(),
    };
    labeller.label(name)
}

fn jump_table(
    labeller: &mut Labeller<'_>,
    dialect: &Dialect,
    models: &[Symbol],
    it: Switch,
    end: LabelId,
    span: Span,
    block: &mut Block,
) {
    const PAIRS_IN_START: usize = 7;
    const PAIRS_IN_CONTINUATION: usize = 9;
    let address = |label| Value::Label(label).at(Span::NONE);
    let starts: Vec<LabelId> = it
        .cases
        .iter()
        .map(|case| case_label(labeller, dialect, case))
        .collect();
    let arms = || it.cases.iter().zip(starts.iter().copied());
    let mut pairs: Vec<[Operand; 2]> = arms()
        .flat_map(|(case, start)| {
            case.values
                .iter()
                .map(move |&value| [value, address(start)])
        })
        .collect();
    let program = labeller.program;
    pairs.sort_by_cached_key(|[value, _]| match program.resolve(value.value) {
        Value::Model(name) => models
            .iter()
            .position(|&it| analysis::model_symbol(program, it) == name)
            .map(|at| -1 - at as i32),
        Value::ScriptNumber(script) => Some(program.script_number(script)),
        value => program.int_value(value, dialect),
    });
    let default = arms()
        .find(|(case, _)| case.is_default)
        .map(|(_, start)| start);
    let mut args = vec![
        it.subject,
        int(pairs.len()),
        int(default.is_some().into()),
        address(default.unwrap_or(end)),
    ];
    let (mut pairs, mut role, mut room) = (pairs.into_iter(), Role::SwitchStart, PAIRS_IN_START);
    while !args.is_empty() || pairs.len() > 0 {
        let spare = std::iter::repeat([Value::int(-1).at(Span::NONE), address(end)]);
        args.extend(pairs.by_ref().chain(spare).take(room).flatten());
        block.push(
            in_role(dialect, role, std::mem::take(&mut args))
                .at(span)
                .into(),
        );
        (role, room) = (Role::SwitchContinued, PAIRS_IN_CONTINUATION);
    }
    for (case, start) in it.cases.into_iter().zip(starts) {
        block.push(StmtKind::Label(start).at(case.span));
        block.extend(case.body);
    }
}

/// Each case's test stands before its body, and a default that has no test comes last.
fn comparisons(
    labeller: &mut Labeller<'_>,
    dialect: &Dialect,
    it: Switch,
    end: &mut End,
    block: &mut Block,
) {
    let Switch {
        ty,
        subject,
        mut cases,
        shape,
    } = it;
    let room = dialect.limits().conditions.max(1) as usize;
    let is_untested = |case: &Case| case.is_default && case.values.is_empty();
    let falls_on =
        |case: &Case| shape == SwitchShape::FallThrough && reaches_end(&case.body, true, dialect);
    let is_shared = |case: &Case| case.is_default && !case.values.is_empty();
    let starts: Vec<Option<LabelId>> = (cases.iter().enumerate())
        .map(|(index, case)| {
            let is_entered = index > 0 && falls_on(&cases[index - 1])
                || is_shared(case)
                || case.values.len() > room;
            is_entered.then(|| case_label(labeller, dialect, case))
        })
        .collect();
    let shared_default = cases
        .iter()
        .position(is_shared)
        .and_then(|index| starts[index]);
    let last = cases
        .iter()
        .position(is_untested)
        .or(cases.len().checked_sub(1));
    let last = last.filter(|_| shared_default.is_none());
    let count = cases.len();
    let mut untested = Vec::new();
    for (index, case) in cases.iter_mut().enumerate() {
        let is_packed = dialect.features().operands == OperandEncoding::Packed;
        let closing = case.body.iter().rposition(is_code);
        let closing = closing.filter(|&at| {
            end.0
                .is_some_and(|end| case.body[at].kind == StmtKind::Goto(end))
        });
        if shape == SwitchShape::Chain && !is_untested(case) {
            case.body.push(goto(end.label(labeller)));
        } else if let Some(at) = closing
            .filter(|_| shape == SwitchShape::FallThrough && is_packed && Some(index) == last)
        {
            case.body.remove(at);
        } else if falls_on(case) && (Some(index) != last || index + 1 < count) {
            let following = starts.get(index + 1).copied().flatten();
            case.body
                .push(goto(following.unwrap_or_else(|| end.label(labeller))));
        }
        let body: Block = starts[index]
            .map(place)
            .into_iter()
            .chain(case.body.drain(..))
            .collect();
        let less = if shape == SwitchShape::Chain {
            LessShape::Negated
        } else {
            LessShape::Swapped
        };
        let mut tests: Vec<Test> = case
            .values
            .chunks(room)
            .map(|it| equals_any(ty, subject, it, less))
            .collect();
        match tests.pop() {
            Some(test) => {
                for (mut earlier, &start) in tests.into_iter().zip(starts[index].iter().cycle()) {
                    earlier.inverted = true;
                    super::flatten_tests::jump_unless(
                        labeller, dialect, earlier, start, case.span, block,
                    );
                }
                block.push(when(test, body, case.span));
            }
            None if case.is_default => untested = body,
            None => {
                let next = labeller.label("next_case");
                block.extend([goto(next)].into_iter().chain(body).chain([place(next)]));
            }
        }
    }
    block.extend(untested);
    block.extend(shared_default.map(goto));
}
