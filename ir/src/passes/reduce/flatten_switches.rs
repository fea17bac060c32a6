//! A switch in the other shape, as the game's jump table, or as one `if` after another.

use scmc_dialects::Dialect;

use super::flatten_tests::jump_unless;
use super::steps::Steps;
use crate::model::build::{goto, place, when};
use crate::passes::driver::labeller::Labeller;
use crate::passes::driver::rewrite::rewrite_in;
use crate::plan::Chain;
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
        merge_empty_cases(&mut it);
        let is_table = plan::is_jump_table(&it, program, dialect);
        if it.shape == SwitchShape::FallThrough && !is_table {
            close_cases(dialect, &mut it);
        }
        let chain = Chain::of(it.shape, &plan::arms(&it), dialect);
        for case in &mut it.cases {
            end.replace_breaks(labeller, &mut case.body);
        }
        if is_table {
            let end = end.label(labeller);
            jump_table(labeller, dialect, models, *it, end, stmt.span, block);
        } else if can_say(program, &it) {
            block.push(StmtKind::Switch(it).at(stmt.span));
        } else {
            comparisons(labeller, dialect, *it, &chain, &mut end, block);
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

pub(crate) fn merge_empty_cases(it: &mut Switch) {
    it.cases.dedup_by(|case, earlier| {
        let is_empty = plan::shares_next_body(it.shape, &earlier.body);
        if is_empty {
            earlier.values.append(&mut case.values);
            earlier.is_default |= case.is_default;
            earlier.body.append(&mut case.body);
        }
        is_empty
    });
}

/// Removes the `break` that ends a body, if one does.
pub fn take_closing_break(body: &mut Block) -> bool {
    let last = body.iter().rposition(is_code);
    let closing = last.filter(|&at| body[at].kind == StmtKind::BreakSwitch);
    closing.map(|at| body.remove(at)).is_some()
}

/// Makes a chain of a switch in which every case ends in `break`.
fn close_cases(dialect: &Dialect, it: &mut Switch) {
    let ends_open = dialect.last_case_runs_to_end();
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
    // In a chain, only a default can do without the jump to the end.
    let open_case = it.cases.last().filter(|case| ends_open && !case.is_default);
    let mut tests = open_case.map_or(Vec::new(), |case| {
        plan::case_tests(it, &case.values, dialect)
    });
    if tests.len() > 1 {
        return;
    }
    it.shape = SwitchShape::Chain;
    for case in it
        .cases
        .iter_mut()
        .filter(|case| ends_open || !case.is_default)
    {
        take_closing_break(&mut case.body);
    }
    if let (Some(test), Some(last)) = (tests.pop(), it.cases.last_mut()) {
        last.body = vec![when(test, std::mem::take(&mut last.body), last.span)];
        (last.values, last.is_default) = (Vec::new(), true);
    }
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
    let program = labeller.program;
    let address = |label| Value::Label(label).at(Span::NONE);
    let number = |value: Operand| match program.resolve(value.value) {
        Value::Model(name) => (models.iter())
            .position(|&it| analysis::model_symbol(program, it) == name)
            .map(|at| -1 - at as i32),
        Value::ScriptNumber(script) => Some(program.script_number(script)),
        value => program.int_value(value, dialect),
    };
    let (mut starts, mut entries, mut default) = (Vec::new(), Vec::new(), None);
    for case in &it.cases {
        let start = case_label(labeller, dialect, case);
        let entry = |&value: &Operand| (number(value).unwrap_or(0), [value, address(start)]);
        entries.extend(case.values.iter().map(entry));
        default = default.or(case.is_default.then(|| address(start)));
        starts.push(start);
    }
    let mut steps = Steps::new(program, dialect, span);
    plan::jump_table(it.subject, entries, default, address(end), &mut steps);
    block.extend(steps.actions.into_iter().map(Stmt::from));
    for (case, start) in it.cases.into_iter().zip(starts) {
        block.push(StmtKind::Label(start).at(case.span));
        block.extend(case.body);
    }
}

/// Each case is an arm of the chain by now.
fn comparisons(
    labeller: &mut Labeller<'_>,
    dialect: &Dialect,
    mut it: Switch,
    chain: &Chain,
    end: &mut End,
    block: &mut Block,
) {
    let cases = it.cases.iter();
    let mut tests: Vec<Vec<Test>> = cases
        .map(|case| plan::case_tests(&it, &case.values, dialect))
        .collect();
    let mut is_entered: Vec<bool> = tests.iter().map(|tests| tests.len() > 1).collect();
    for arm in (chain.links.iter().filter_map(|link| link.next)).chain(chain.shared_default) {
        is_entered
            .get_mut(arm)
            .into_iter()
            .for_each(|it| *it = true);
    }
    let starts: Vec<Option<LabelId>> = (it.cases.iter().zip(is_entered))
        .map(|(case, is_entered)| is_entered.then(|| case_label(labeller, dialect, case)))
        .collect();
    for link in &chain.links {
        let (case, start) = (&mut it.cases[link.arm], starts[link.arm]);
        let mut body = std::mem::take(&mut case.body);
        if link.length < body.len() {
            body.remove(link.length);
        }
        if let Some(next) = link.next {
            let next = starts.get(next).copied().flatten();
            body.push(goto(next.unwrap_or_else(|| end.label(labeller))));
        }
        body.splice(..0, start.map(place));
        match tests[link.arm].pop() {
            Some(last) => {
                for (earlier, &start) in tests[link.arm].iter().zip(start.iter().cycle()) {
                    jump_unless(labeller, dialect, earlier, start, case.span, block);
                }
                block.push(when(last, body, case.span));
            }
            None if link.is_tested => {
                let next = labeller.label("next_case");
                block.extend([goto(next)].into_iter().chain(body).chain([place(next)]));
            }
            None => block.extend(body),
        }
    }
    block.extend(chain.shared_default.and_then(|arm| starts[arm]).map(goto));
}
