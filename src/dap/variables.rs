//! The variables and constants that a source has at one place.

use std::collections::HashSet;

use scmc_dialects::Type;
use scmc_ir::{Program, Refinement, ScopeId, Storage, VarId};
use scmc_scm::binary::Cell;
use scmc_vm::Value;
use scmc_vm::scm::NamedVariable;

use crate::run::Source;

#[derive(Clone, Debug)]
pub(super) struct Variable {
    pub name: String,
    pub cells: NamedVariable,
    pub is_array: bool,
    /// An integer that holds the address of a text.
    pub points_at_text: bool,
    /// Of one element.
    pub type_name: String,
}

impl Variable {
    /// `$12`, `3@`, `TIMERA` or `TIMERB`.
    pub fn in_slot(name: &str) -> Option<Self> {
        let mut cells = NamedVariable::in_slot(name)?;
        if matches!(cells.cell, Cell::Timer(_)) {
            cells.ty = Some(Type::Int);
        }
        Some(Self {
            name: name.into(),
            cells,
            is_array: false,
            points_at_text: false,
            type_name: type_name(cells.ty).into(),
        })
    }

    fn of(source: &Source, id: VarId) -> Self {
        let (var, cells) = (&source.program.vars[id], source.variable(id));
        let name = match (var.name, cells.cell) {
            (Some(name), Cell::Global(_)) if source.is_sanny => format!("${}", source.name(name)),
            (Some(name), _) => source.name(name),
            (None, Cell::Local(slot)) => format!("{slot}@"),
            (None, Cell::Global(offset)) => format!("${}", offset / 4),
            (None, Cell::Timer(timer)) => TIMERS[usize::from(timer) % 2].into(),
        };
        Self {
            name,
            cells,
            is_array: var.length.is_some(),
            points_at_text: var.typing.refinement == Refinement::TextPointer,
            type_name: match var.typing.refinement {
                Refinement::Class(class) => source.name(class),
                Refinement::TextPointer => "string".into(),
                _ => type_name(cells.ty).into(),
            },
        }
    }
}

const TIMERS: [&str; 2] = ["TIMERA", "TIMERB"];

fn type_name(ty: Option<Type>) -> &'static str {
    match ty {
        Some(Type::Int) => "int",
        Some(Type::Float) => "float",
        Some(Type::Text8) => "text8",
        Some(Type::Text16) => "text16",
        None => "any",
    }
}

pub(super) fn timers() -> Vec<Variable> {
    TIMERS.into_iter().filter_map(Variable::in_slot).collect()
}

pub(super) fn locals(source: &Source, scope: ScopeId) -> Vec<Variable> {
    distinct(source, local_ids(&source.program, scope))
}

pub(super) fn globals(source: &Source) -> Vec<Variable> {
    distinct(source, global_ids(&source.program))
}

fn local_ids(program: &Program, wanted: ScopeId) -> impl Iterator<Item = VarId> {
    program.vars.iter().map(|(id, _)| id).filter(move |&id| {
        let storage = &program.vars[program.owner_of(id)].storage;
        matches!(*storage, Storage::Local { scope, .. } if scope == wanted)
    })
}

fn global_ids(program: &Program) -> impl Iterator<Item = VarId> {
    let ids = program.vars.iter().map(|(id, _)| id);
    ids.filter(|&id| program.is_global(id))
}

/// In the order of the source, each name once.
fn distinct(source: &Source, ids: impl Iterator<Item = VarId>) -> Vec<Variable> {
    let mut names = HashSet::new();
    ids.map(|id| Variable::of(source, id))
        .filter(|variable| names.insert(variable.name.clone()))
        .collect()
}

/// A local hides a global, unless the name starts with `$`.
pub(super) fn variable_named(source: &Source, scope: ScopeId, written: &str) -> Option<Variable> {
    let (program, slot) = (&source.program, Variable::in_slot(written));
    let plain = written.trim_start_matches('$').as_bytes();
    let is_meant = |&id: &VarId| match program.vars[id].name {
        Some(name) => program.symbols[name].eq_ignore_ascii_case(plain),
        None => (slot.as_ref()).is_some_and(|it| it.cells.cell == source.variable(id).cell),
    };
    let locals = local_ids(program, scope).filter(|_| !written.starts_with('$'));
    let found = locals.chain(global_ids(program)).find(is_meant);
    found.map(|id| Variable::of(source, id)).or(slot)
}

pub(super) fn constant_named(source: &Source, written: &str) -> Option<Value> {
    let mut constants = source.program.constants.iter();
    let (_, constant) =
        constants.find(|(_, it)| source.name(it.name).eq_ignore_ascii_case(written))?;
    match constant.value {
        scmc_ir::Value::Int(int, _) => Some(Value::Int(int)),
        scmc_ir::Value::Float(float) => Some(Value::Float(float)),
        scmc_ir::Value::Text(text, _) => Some(Value::Text(source.program.symbols[text].to_vec())),
        _ => None,
    }
}

/// A model, or a constant that has one value in all its groups.
pub(super) fn game_constant_named(source: &Source, written: &str) -> Option<Value> {
    let dialect = &source.dialect;
    if let Some(model) = written.strip_prefix('#') {
        let model = dialect.default_model(model.as_bytes())?;
        return Some(Value::Int(dialect.constant(model).value));
    }
    let mut constants = dialect.constants_named(written.as_bytes());
    let value = constants.next()?.value;
    constants
        .all(|it| it.value == value)
        .then_some(Value::Int(value))
}
