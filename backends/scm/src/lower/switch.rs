//! Switches, as a jump table or as a chain of comparisons.

use scmc_dialects::Role;
use scmc_ir::{
    Join, LessShape, Operand, Span, Stmt, StmtKind, Switch, SwitchShape, Type, Value, reaches_end,
};

use super::emitter::Emitter;
use super::operands::Arg;
use crate::codes;
use scmc_ir::analysis::Mark;

const PAIRS_IN_START: usize = 7;
const PAIRS_IN_CONTINUATION: usize = 9;

/// The cases that share a body.
struct Arm<'p> {
    values: Vec<&'p Operand>,
    is_default: bool,
    body: &'p [Stmt],
    start: Mark,
    span: Span,
}

fn is_code(stmt: &Stmt) -> bool {
    !matches!(stmt.kind, StmtKind::Note(_))
}

impl<'p> Emitter<'p> {
    pub fn switch(&mut self, it: &'p Switch) {
        let (arms, end) = (self.arms(it), self.fresh());
        self.switch_ends.push(end);
        let is_constant = |operand: &&Operand| {
            matches!(
                self.program.resolve(operand.value),
                Value::Int(..) | Value::Builtin(..) | Value::Model(_) | Value::ScriptNumber(_)
            )
        };
        if it.shape == SwitchShape::FallThrough
            && it.ty == Type::Int
            && self.has(Role::SwitchStart)
            && arms.iter().any(|arm| !arm.values.is_empty())
            && arms.iter().flat_map(|arm| &arm.values).all(is_constant)
        {
            self.with_scratch(|this| this.jump_table(it, &arms, end));
            for arm in &arms {
                self.place(arm.start);
                self.block(arm.body);
            }
        } else {
            self.chain(it, &arms, end);
        }
        self.switch_ends.pop();
        self.place(end);
    }

    fn arms(&mut self, it: &'p Switch) -> Vec<Arm<'p>> {
        let mut arms: Vec<Arm<'p>> = Vec::with_capacity(it.cases.len());
        for case in &it.cases {
            match arms.last_mut() {
                Some(arm)
                    if it.shape == SwitchShape::FallThrough && !arm.body.iter().any(is_code) =>
                {
                    arm.values.extend(&case.values);
                    arm.is_default |= case.is_default;
                    arm.body = &case.body;
                }
                _ => arms.push(Arm {
                    values: case.values.iter().collect(),
                    is_default: case.is_default,
                    body: &case.body,
                    start: self.fresh(),
                    span: case.span,
                }),
            }
        }
        arms
    }

    fn jump_table(&mut self, it: &Switch, arms: &[Arm<'p>], end: Mark) {
        let (subject, span) = (self.lower(&it.subject), self.span);
        let mut pairs = Vec::new();
        for arm in arms {
            for value in &arm.values {
                pairs.push((self.lower(value).int().unwrap_or(0), arm.start, value.span));
            }
        }
        if let Some(limit) = self.dialect.limits().switch_cases
            && let Some(&(_, _, excess)) = pairs.get(limit as usize)
        {
            let (count, title) = (pairs.len(), self.dialect.title());
            let message = format!("the switch has {count} cases, and {title} holds {limit}");
            let related = (excess, "the first that does not fit".to_owned());
            self.error(codes::TOO_MANY_CASES, span, message)
                .related
                .push(related);
        }
        // The game bisects the values.
        pairs.sort_by_key(|&(value, ..)| value);
        let default = arms.iter().find(|arm| arm.is_default);
        let mut args = vec![
            subject,
            Arg::Int(pairs.len() as i32),
            Arg::Int(default.is_some().into()),
            Arg::Label(default.map_or(end, |arm| arm.start), span),
        ];
        let mut pairs = pairs.into_iter();
        let (mut role, mut room) = (Role::SwitchStart, PAIRS_IN_START);
        while pairs.len() > 0 {
            for _ in 0..room {
                let (value, target, _) = pairs.next().unwrap_or((-1, end, span));
                args.extend([Arg::Int(value), Arg::Label(target, span)]);
            }
            self.emit_role(role, &args);
            args.clear();
            (role, room) = (Role::SwitchContinued, PAIRS_IN_CONTINUATION);
        }
    }

    /// Each arm's test stands before its body. A default that has no test comes last.
    fn chain(&mut self, it: &Switch, arms: &[Arm<'p>], end: Mark) {
        let default = arms.iter().position(|arm| arm.is_default);
        let untested = default.filter(|&index| arms[index].values.is_empty());
        let order: Vec<usize> = (0..arms.len())
            .filter(|&index| Some(index) != untested)
            .chain(untested)
            .collect();
        let shared_default = default.filter(|_| untested.is_none());
        for (position, &index) in order.iter().enumerate() {
            let (arm, next_test) = (&arms[index], self.fresh());
            let is_last = position + 1 == order.len() && shared_default.is_none();
            self.span = arm.span;
            if Some(index) != untested {
                self.test_arm(it, arm, next_test);
            }
            self.place(arm.start);
            if it.shape == SwitchShape::Chain {
                self.block(arm.body);
                if Some(index) != untested {
                    self.goto(end);
                }
            } else {
                let following = arms.get(index + 1).map_or(end, |next| next.start);
                self.open_body(arm.body, following, is_last);
            }
            self.place(next_test);
        }
        if let Some(index) = shared_default {
            self.goto(arms[index].start);
        }
    }

    /// A body that runs on into `following`, unless it jumps away.
    fn open_body(&mut self, body: &'p [Stmt], following: Mark, is_last: bool) {
        // In the Stories games' own scripts, the last case has no jump to the end.
        if is_last
            && self.encoding.is_packed
            && let Some(last) = body.iter().rposition(is_code)
            && body[last].kind == StmtKind::BreakSwitch
        {
            return self.block(&body[..last]);
        }
        self.block(body);
        let is_adjacent = is_last && self.switch_ends.last() == Some(&following);
        if !is_adjacent && reaches_end(body, true, self.dialect) {
            self.goto(following);
        }
    }

    fn test_arm(&mut self, it: &Switch, arm: &Arm<'p>, otherwise: Mark) {
        let shape = match it.shape {
            SwitchShape::FallThrough => LessShape::Swapped,
            SwitchShape::Chain => LessShape::Negated,
        };
        let room = self.dialect.limits().conditions.max(1) as usize;
        let mut lists = arm.values.chunks(room).peekable();
        while let Some(values) = lists.next() {
            if values.len() > 1 {
                self.announce_list(Join::Or, values.len());
            }
            for value in values {
                self.with_scratch(|this| {
                    let args = [this.lower(&it.subject), this.lower(value)];
                    this.equality(it.ty, args, shape, false);
                });
            }
            if lists.peek().is_none() {
                return self.goto_if_false(otherwise);
            }
            self.goto_if_true(arm.start);
        }
        self.goto(otherwise);
    }
}
