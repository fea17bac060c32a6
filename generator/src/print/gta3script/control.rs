//! Tests, loops and switches. Most loops become labels and jumps.

use super::{Printer, SPELLING, operand};
use crate::Value;
use crate::tree::*;

/// How to leave a loop or go to its next round.
pub(super) struct OpenLoop {
    number: usize,
    /// BREAK and CONTINUE do it.
    is_structured: bool,
    switches_inside: usize,
}

impl Printer<'_> {
    pub(super) fn condition(&self, condition: &Condition) -> String {
        let (text, is_opposite) = match &condition.check {
            Check::Call(call) => (self.call(call), false),
            Check::Compare(left, relation, right) => {
                let is_equality = matches!(relation, Relation::Equal | Relation::NotEqual);
                let sign = if is_equality { "=" } else { relation.sign() };
                // A text variable has to come first.
                let (left, right) = match left.ty() == Type::Text && left.is_literal() {
                    true => (right, left),
                    false => (left, right),
                };
                let text = format!("{} {sign} {}", SPELLING.value(left), operand(right));
                (text, *relation == Relation::NotEqual)
            }
        };
        if condition.is_negated == is_opposite {
            text
        } else {
            format!("NOT {text}")
        }
    }

    pub(super) fn test(&mut self, keyword: &str, test: &Test) {
        let mut word = format!("{keyword}{}", if test.is_inverted { "NOT" } else { "" });
        for condition in &test.conditions {
            self.lines
                .push(format!("{word} {}", self.condition(condition)));
            word = if test.is_or { "OR" } else { "AND" }.to_owned();
        }
    }

    pub(super) fn leave(&self, keyword: &str, label: &str) -> String {
        let open = self
            .loops
            .last()
            .expect("the generator only jumps inside a loop");
        match open.is_structured && (open.switches_inside == 0 || keyword == "CONTINUE") {
            true => keyword.to_owned(),
            false => format!("GOTO {label}{}", open.number),
        }
    }

    pub(super) fn any_loop(&mut self, kind: &Loop, body: &[Stmt]) {
        self.loops_made += 1;
        let number = self.loops_made;
        let (top, again) = (format!("top{number}"), format!("again{number}:"));
        let (opening, closing) = match kind {
            Loop::While(test) => {
                self.test("WHILE", test);
                (Vec::new(), vec!["ENDWHILE".to_owned()])
            }
            Loop::For {
                counter,
                first: 0,
                last: Expr::Literal(Value::Int(last)),
                step: 1,
            } => (
                vec![format!("REPEAT {} {}", last + 1, SPELLING.place(counter))],
                vec!["ENDREPEAT".to_owned()],
            ),
            Loop::For {
                counter,
                first,
                last,
                step,
            } => {
                let (counter, last) = (SPELLING.place(counter), SPELLING.value(last));
                let past = if *step < 0 { "<" } else { ">" };
                let test = format!("IF {counter} {past} {last} GOTO done{number}");
                (
                    vec![format!("{counter} = {first}"), format!("{top}:"), test],
                    vec![again, format!("{counter} += {step}"), format!("GOTO {top}")],
                )
            }
            Loop::Forever => (vec![format!("{top}:")], vec![again, format!("GOTO {top}")]),
            Loop::Until(_) => (vec![format!("{top}:")], vec![again]),
        };
        let is_structured = closing[0].starts_with("END");
        opening.iter().for_each(|line| self.lines.push(line));
        self.loops.push(OpenLoop {
            number,
            is_structured,
            switches_inside: 0,
        });
        self.block(body);
        self.loops.pop();
        closing.iter().for_each(|line| self.lines.push(line));
        if let Loop::Until(test) = kind {
            self.test(
                "IF",
                &Test {
                    is_inverted: !test.is_inverted,
                    ..test.clone()
                },
            );
            self.lines.push(format!("    GOTO {top}"));
            self.lines.push("ENDIF");
        }
        self.lines.push(format!("done{number}:"));
    }

    pub(super) fn switch(&mut self, subject: &Expr, cases: &[Case]) {
        self.lines
            .push(format!("SWITCH {}", SPELLING.value(subject)));
        self.loops.iter_mut().for_each(|it| it.switches_inside += 1);
        for case in cases {
            if case.values.is_empty() {
                self.lines.push("DEFAULT");
            }
            case.values
                .iter()
                .for_each(|value| self.lines.push(format!("CASE {value}")));
            self.block(&case.body);
            if !case.falls_through {
                self.lines.push("    BREAK");
            }
        }
        self.loops.iter_mut().for_each(|it| it.switches_inside -= 1);
        self.lines.push("ENDSWITCH");
    }
}
