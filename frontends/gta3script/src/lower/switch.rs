//! SWITCH, CASE and DEFAULT.

use rustc_hash::FxHashMap;
use scmc_dialects::Role;
use scmc_ir::{
    Block, Case, Diagnostic, Operand, Span, Stmt, StmtKind, Switch, SwitchShape, Type, Value,
    VarId, codes,
};

use super::Lowering;
use super::blocks::{Frame, Open};
use super::operand::{INT_LITERAL, INT_VARIABLE};
use crate::syntax::{Keyword, Line};

pub struct OpenSwitch {
    subject: Operand,
    /// The last one's body is the block being filled.
    cases: Vec<Case>,
    /// Where each value was first seen. `None` is the DEFAULT.
    seen: FxHashMap<Option<i32>, Span>,
    last_heading: Span,
}

fn has_code(stmt: &Stmt) -> bool {
    !matches!(stmt.kind, StmtKind::Note(_))
}

impl Lowering<'_> {
    pub(super) fn open_switch(&mut self, line: &Line) {
        let span = self.unit.file.span(line);
        self.diagnostics.extend(self.context.options.switched_off(
            |strict| strict.switch,
            "-fswitch",
            "SWITCH",
            span,
        ));
        if self.context.dialect.role(Role::SwitchStart).is_none()
            && self.context.dialect.role(Role::Call).is_none()
        {
            self.extension("SWITCH for this game", span);
        }
        let subject = self
            .unit
            .file
            .args(line)
            .next()
            .and_then(|arg| self.argument(arg, &INT_VARIABLE).ok());
        // After an error, the first timer stands in, so that the cases are still checked.
        let subject = subject.unwrap_or(Value::var(VarId(0)).at(span));
        self.open_block(
            Open::Switch(OpenSwitch {
                subject,
                cases: Vec::new(),
                seen: FxHashMap::default(),
                last_heading: span,
            }),
            span,
        );
    }

    pub(super) fn start_case(&mut self, line: &Line, is_default: bool) {
        let span = self.unit.file.span(line);
        let value = self
            .unit
            .file
            .args(line)
            .next()
            .and_then(|arg| self.argument(arg, &INT_LITERAL).ok());
        if self.return_to(Keyword::EndSwitch).is_none() {
            return;
        }
        let Some(Frame {
            open: Open::Switch(mut switch),
            span: switch_span,
            mut outer,
        }) = self.frames.pop()
        else {
            return;
        };
        if switch.cases.is_empty() || self.block.iter().rev().any(has_code) {
            let body = std::mem::take(&mut self.block);
            outer.extend(self.end_case(&mut switch, body));
            switch.cases.push(Case {
                values: Vec::new(),
                is_default: false,
                body: Vec::new(),
                span,
            });
        }
        switch.last_heading = span;
        let number = value.and_then(|value| {
            self.context
                .program
                .int_value(value.value, self.context.dialect)
        });
        if is_default || number.is_some() {
            let first = *switch.seen.entry(number).or_insert(span);
            if first != span {
                let what = number.map_or("a DEFAULT".to_owned(), |number| {
                    format!("a CASE for {number}")
                });
                let error = Diagnostic::error(
                    codes::BAD_SWITCH,
                    span,
                    format!("this SWITCH already has {what}"),
                );
                self.report(error.with_related(first, "here"));
            } else if let Some(case) = switch.cases.last_mut() {
                case.is_default |= is_default;
                case.values.extend(value);
            }
        }
        self.frames.push(Frame {
            open: Open::Switch(switch),
            span: switch_span,
            outer,
        });
    }

    /// Gives `body` to the last case. Before the first CASE there is none, and it is handed back.
    fn end_case(&mut self, switch: &mut OpenSwitch, mut body: Block) -> Block {
        let Some(case) = switch.cases.last_mut() else {
            for stmt in body.iter().filter(|stmt| has_code(stmt)) {
                self.report(Diagnostic::error(
                    codes::MISPLACED,
                    stmt.span,
                    "this comes before the first CASE, so it would never run",
                ));
            }
            scmc_ir::walk_mut(&mut body, &mut |stmt| {
                if stmt.kind == StmtKind::BreakSwitch {
                    stmt.kind = StmtKind::Do(scmc_ir::ActionKind::Invalid.at(stmt.span));
                }
            });
            return body;
        };
        let falls_through = body
            .iter()
            .rfind(|stmt| has_code(stmt))
            .is_some_and(|last| last.kind != StmtKind::BreakSwitch);
        if falls_through && self.context.options.is_strict() {
            self.report(Diagnostic::error(
                codes::BAD_SWITCH,
                switch.last_heading,
                "gta3sc needs a BREAK at the end of this case",
            ));
        }
        case.body = body;
        Vec::new()
    }

    pub(super) fn finish_switch(&mut self, mut switch: OpenSwitch, last_body: Block) -> StmtKind {
        let before = self.end_case(&mut switch, last_body);
        self.block.extend(before);
        let most = self.context.dialect.limits().conditions as usize;
        if self.context.options.is_strict()
            && self.context.dialect.role(Role::SwitchStart).is_none()
            && switch.cases.iter().any(|case| case.values.len() > most)
        {
            let message =
                format!("without a jump table, gta3sc lets at most {most} values share a body");
            self.report(Diagnostic::error(
                codes::BAD_SWITCH,
                switch.subject.span,
                message,
            ));
        }
        StmtKind::Switch(Box::new(Switch {
            ty: Type::Int,
            subject: switch.subject,
            cases: switch.cases,
            shape: SwitchShape::FallThrough,
        }))
    }
}
