//! The names that one stretch of a project declares.

use std::collections::HashSet;

use scmc_dialects::Dialect;
use scmc_ir::{Program, Span, Symbol, Type, Value, VarId};

use super::layout::is_declared;

#[derive(Default)]
pub(super) struct Names {
    /// Those that other scripts may use, each with what they would rely on.
    shared: HashSet<(String, Meaning)>,
    locals: HashSet<String>,
    scripts: usize,
}

#[derive(PartialEq, Eq, Hash)]
enum Meaning {
    Label,
    Global(Shape),
    /// With the bits of its value, if that is a number.
    Constant(Option<u32>),
    Function {
        params: Vec<Shape>,
        results: usize,
    },
    Foreign {
        params: usize,
    },
}

#[derive(PartialEq, Eq, Hash)]
struct Shape {
    ty: Type,
    length: Option<u32>,
}

impl Names {
    pub fn of(program: &Program, dialect: &Dialect, stretch: Span) -> Self {
        let name_inside = |name: Option<Symbol>, span: Span| {
            let is_inside =
                span.file == stretch.file && stretch.range().contains(&span.range().start);
            Some(
                program
                    .symbols
                    .show(name.filter(|_| is_inside)?)
                    .to_lowercase(),
            )
        };
        let shape = |&var: &VarId| Shape {
            ty: program.vars[var].typing.ty,
            length: program.vars[var].length,
        };
        let mut names = Self {
            scripts: program.scripts.len(),
            ..Self::default()
        };
        let mut share = |name, span, meaning| {
            (names.shared).extend(name_inside(name, span).map(|it| (it, meaning)));
        };
        for label in program.labels.as_slice() {
            share(label.name, label.span, Meaning::Label);
        }
        for (id, var) in program.vars.iter() {
            if !program.is_global(id) {
                names.locals.extend(name_inside(var.name, var.span));
            } else if is_declared(var) {
                share(var.name, var.span, Meaning::Global(shape(&id)));
            }
        }
        for constant in program.constants.as_slice() {
            let bits = match constant.value {
                Value::Float(number) => Some(number.to_bits()),
                value => program.int_value(value, dialect).map(i32::cast_unsigned),
            };
            share(Some(constant.name), constant.span, Meaning::Constant(bits));
        }
        for function in program.functions.as_slice() {
            let meaning = Meaning::Function {
                params: function.params.iter().map(shape).collect(),
                results: function.results.values().len(),
            };
            share(Some(function.name), function.span, meaning);
        }
        for foreign in program.foreigns.as_slice() {
            let params = foreign.params.len();
            share(
                Some(foreign.name),
                foreign.span,
                Meaning::Foreign { params },
            );
        }
        names
    }

    /// Whether other scripts still find all that they found `before`.
    pub fn serve_as(&self, before: &Self) -> bool {
        self.scripts == before.scripts && self.shared.is_superset(&before.shared)
    }

    /// Of an operand, as it is written.
    pub fn is_local(&self, operand: &str) -> bool {
        let name = operand.split(['[', '(']).next().unwrap_or_default();
        name.ends_with('@') || self.locals.contains(&name.to_lowercase())
    }
}
