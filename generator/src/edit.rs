//! Taking things out: the faulty statements of a new program, and all that a failure does not need.

use crate::Value;
use crate::tree::*;
use crate::walk::{Part, Walk};

/// Picks one of the edits that a program allows, by its number.
struct Choice {
    to_skip: usize,
    is_made: bool,
}

impl Choice {
    fn is_next(&mut self) -> bool {
        let is_next = !self.is_made && self.to_skip == 0;
        self.to_skip = self.to_skip.saturating_sub(1);
        self.is_made |= is_next;
        is_next
    }

    fn among(&mut self, count: usize) -> Option<usize> {
        (0..count).find(|_| self.is_next())
    }
}

impl Program {
    /// A program for which `fails` still holds, and which no single edit makes simpler.
    #[must_use]
    pub fn shrink(&self, mut fails: impl FnMut(&Self) -> bool) -> Self {
        let edits = [
            Self::remove_function,
            Self::remove_statement,
            Self::remove_function,
            Self::simplify,
            Self::remove_variable,
        ];
        let (mut smallest, mut has_shrunk) = (self.clone(), true);
        while std::mem::take(&mut has_shrunk) {
            for edit in edits {
                let mut number = 0;
                while let Some(candidate) = smallest.edited(edit, number) {
                    if candidate.evaluate().is_ok() && fails(&candidate) {
                        (smallest, has_shrunk) = (candidate, true);
                    } else {
                        number += 1;
                    }
                }
            }
        }
        smallest
    }

    fn edited(&self, edit: fn(&mut Self, &mut Choice), number: usize) -> Option<Self> {
        let mut program = self.clone();
        let mut choice = Choice {
            to_skip: number,
            is_made: false,
        };
        edit(&mut program, &mut choice);
        choice.is_made.then_some(program)
    }

    /// A function's last statement is its way out, and gives way to one that cannot fault.
    pub(crate) fn remove_faults(&mut self) {
        while let Err(culprit) = self.evaluate().map_err(std::ptr::from_ref) {
            let is_culprit = |stmt: &Stmt| std::ptr::eq(stmt, culprit);
            let ends_in_it = |it: &&mut Function| it.body.last().is_some_and(is_culprit);
            if let Some(function) = self.functions.iter_mut().find(ends_in_it) {
                function.end_plainly();
                continue;
            }
            let mut is_removed = false;
            Walk(&mut |part| {
                if let Part::Block(block, _) = part
                    && !is_removed
                    && let Some(index) = block.iter().position(is_culprit)
                {
                    block.remove(index);
                    is_removed = true;
                }
            })
            .program(self);
        }
    }

    /// From the end of each block, since a statement needs the earlier ones more than the later.
    fn remove_statement(&mut self, choice: &mut Choice) {
        Walk(&mut |part| {
            if let Part::Block(block, kept) = part
                && let Some(from_end) = choice.among(block.len() - kept)
            {
                block.remove(block.len() - kept - 1 - from_end);
            }
        })
        .program(self);
    }

    fn simplify(&mut self, choice: &mut Choice) {
        for function in &mut self.functions {
            let calls_at_end = matches!(
                function.body.last(),
                Some(Stmt::Forward(_) | Stmt::ReturnWhether(_))
            );
            if calls_at_end && choice.is_next() {
                function.end_plainly();
            }
        }
        Walk(&mut |part| match part {
            Part::Block(block, _) => unwrap_branch(block, choice),
            Part::Test(test) if test.conditions.len() > 1 => {
                if let Some(index) = choice.among(test.conditions.len()) {
                    test.conditions.remove(index);
                }
            }
            Part::Value(expr) => {
                let mut simpler = simpler_than(expr);
                if let Some(index) = choice.among(simpler.len()) {
                    *expr = simpler.swap_remove(index);
                }
            }
            _ => {}
        })
        .program(self);
    }

    fn remove_function(&mut self, choice: &mut Choice) {
        let mut unused: Vec<usize> = (0..self.functions.len()).collect();
        self.each_callee(|callee| unused.retain(|it| it != callee));
        let Some(removed) = choice.among(unused.len()).map(|it| unused[it]) else {
            return;
        };
        self.functions.remove(removed);
        if let Some(inner) = self.functions[..removed].last_mut() {
            inner.is_nested = false;
        }
        self.each_callee(|callee| *callee -= usize::from(*callee > removed));
    }

    fn each_callee(&mut self, mut visit: impl FnMut(&mut usize)) {
        Walk(&mut |part| {
            if let Part::Call(call) = part {
                visit(&mut call.function);
            }
        })
        .program(self);
    }

    fn remove_variable(&mut self, choice: &mut Choice) {
        let mut bodies = vec![&mut self.body];
        bodies.extend(self.functions.iter_mut().map(|it| &mut it.body));
        remove_unused(&mut self.globals, 0, Name::Global, &mut bodies, choice);
        let main = &mut [&mut self.body];
        remove_unused(&mut self.locals, 0, Name::Local, main, choice);
        for it in &mut self.functions {
            let body = &mut [&mut it.body];
            remove_unused(&mut it.locals, it.params, Name::Local, body, choice);
        }
    }
}

impl Function {
    fn end_plainly(&mut self) {
        self.body.pop();
        self.body.push(match self.kind {
            FunctionKind::Logical => Stmt::ReturnBool(true),
            _ => Stmt::Return(self.results.iter().copied().map(plain_literal).collect()),
        });
    }
}

/// It serves as a subscript, a divisor and a shift.
fn plain_literal(ty: Type) -> Expr {
    Expr::Literal(match ty {
        Type::Int => Value::Int(1),
        Type::Float => Value::Float(1.0),
        Type::Text => Value::Text("A"),
    })
}

fn simpler_than(expr: &Expr) -> Vec<Expr> {
    let mut simpler = match expr {
        Expr::Literal(_) => return Vec::new(),
        Expr::Negate(operand) | Expr::Complement(operand) => vec![(**operand).clone()],
        Expr::Binary(_, operands) => operands.to_vec(),
        Expr::Place(_) | Expr::Call(..) => Vec::new(),
    };
    simpler.insert(0, plain_literal(expr.ty()));
    simpler
}

/// Puts a branch in the place of its `if` or `switch`.
fn unwrap_branch(block: &mut Block, choice: &mut Choice) {
    for index in 0..block.len() {
        if matches!(block[index], Stmt::If(..) | Stmt::Switch(..)) {
            let mut branches = block[index].blocks();
            if let Some(chosen) = choice.among(branches.len()) {
                let branch = std::mem::take(branches[chosen]);
                block.splice(index..=index, branch);
                return;
            }
        }
    }
}

fn remove_unused(
    variables: &mut Vec<Variable>,
    kept: usize,
    name: fn(usize) -> Name,
    bodies: &mut [&mut Block],
    choice: &mut Choice,
) {
    let mut each_name = |visit: &mut dyn FnMut(&mut Name)| {
        for body in &mut *bodies {
            Walk(&mut |part| {
                if let Part::Name(it) = part {
                    visit(it);
                }
            })
            .block(body, 0);
        }
    };
    let mut unused: Vec<usize> = (kept..variables.len()).collect();
    each_name(&mut |used| unused.retain(|&it| name(it) != *used));
    if let Some(removed) = choice.among(unused.len()).map(|it| unused[it]) {
        let later = removed + 1..variables.len();
        variables.remove(removed);
        each_name(&mut |used| {
            if let Some(index) = later.clone().find(|&it| name(it) == *used) {
                *used = name(index - 1);
            }
        });
    }
}
