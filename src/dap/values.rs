//! Reads, writes and computes values at one level of a script's stack.

use scmc_dialects::{Type, decode_text};
use scmc_scm::binary::Cell;
use scmc_vm::Value;
use scmc_vm::scm::Level;

use super::expression::{Assignment, Expression, Operand, as_number};
use super::inspector::{Group, Inspector};
use super::variables::{self, Variable};

/// Of an array, in the line that stands for all of it.
const ELEMENTS_PREVIEWED: u32 = 8;

/// A variable, or one element of an array.
pub(super) struct Target {
    variable: Variable,
    index: Option<u32>,
}

impl Target {
    pub fn whole(variable: Variable) -> Self {
        Self {
            variable,
            index: None,
        }
    }

    pub fn element(array: &Variable, index: u32) -> Self {
        Self {
            variable: array.clone(),
            index: Some(index),
        }
    }

    /// In its list.
    pub fn name(&self) -> String {
        (self.index).map_or_else(|| self.variable.name.clone(), |index| format!("[{index}]"))
    }

    /// What means it in a watch, even if a local has a global's name.
    pub fn expression(&self) -> String {
        let name = &self.variable.name;
        let is_bare_global =
            matches!(self.variable.cells.cell, Cell::Global(_)) && !name.starts_with('$');
        let sign = if is_bare_global { "$" } else { "" };
        let index = self.index.map(|index| format!("[{index}]"));
        format!("{sign}{name}{}", index.unwrap_or_default())
    }

    pub fn holds_text(&self) -> bool {
        let is_text = matches!(self.variable.cells.ty, Some(Type::Text8 | Type::Text16));
        is_text || self.variable.points_at_text
    }

    fn single_index(&self) -> Result<u32, String> {
        let Variable { name, is_array, .. } = &self.variable;
        match self.index {
            None if *is_array => Err(format!("{name} is an array: write {name}[0]")),
            index => Ok(index.unwrap_or(0)),
        }
    }
}

/// A value as the client shows it.
#[derive(Default)]
pub(super) struct Shown {
    pub value: String,
    pub ty: String,
    /// For the elements of an array, and otherwise 0.
    pub reference: u32,
    pub length: Option<u32>,
}

impl Shown {
    pub fn plain(value: &Value) -> Self {
        let ty = match value {
            Value::Float(_) => "float",
            Value::Text(_) => "string",
            _ => "int",
        };
        Self {
            value: display(value),
            ty: ty.into(),
            ..Self::default()
        }
    }
}

/// A text is shown as its letters, where a trace has its bytes.
fn display(value: &Value) -> String {
    match value {
        Value::Text(bytes) => format!("\"{}\"", decode_text(bytes)),
        number => number.to_string(),
    }
}

impl Inspector<'_, '_, '_> {
    pub fn variable_named(&self, level: Level, name: &str) -> Result<Variable, String> {
        let (source, scope) = self.scope_at(level)?;
        let variable = variables::variable_named(source, scope, name);
        variable.ok_or_else(|| format!("there is no variable {name} here"))
    }

    pub fn target_of(&mut self, level: Level, operand: &Operand) -> Result<Target, String> {
        match operand {
            Operand::Literal(value) => Err(format!("{} is not a variable", display(value))),
            Operand::Name(name) => self.variable_named(level, name).map(Target::whole),
            Operand::Element { array, index } => {
                let array = self.variable_named(level, array)?;
                match self.value_of(level, index)? {
                    Value::Int(index @ 0..) if (index as u32) < array.cells.length => {
                        Ok(Target::element(&array, index as u32))
                    }
                    index => Err(format!("{} has no element {index}", array.name)),
                }
            }
        }
    }

    fn read(&mut self, level: Level, target: &Target) -> Result<Value, String> {
        let value = self
            .run
            .read(level, target.variable.cells, target.single_index()?);
        Ok(match value.ok_or("the variable is out of range")? {
            Value::Int(pointer) if target.variable.points_at_text => {
                let text = self.run.text_at(pointer as u32);
                text.map_or(Value::Int(pointer), Value::Text)
            }
            value => value,
        })
    }

    pub fn write(&mut self, level: Level, target: &Target, value: Value) -> Result<(), String> {
        // The machine would store the text's address, which is seldom what the user means.
        if matches!(value, Value::Text(_)) && !target.holds_text() {
            return Err(format!("{} does not hold a text", target.variable.name));
        }
        (self.run).write(level, target.variable.cells, target.single_index()?, value)
    }

    pub fn show(&mut self, level: Level, target: &Target) -> Result<Shown, String> {
        let Variable {
            cells, type_name, ..
        } = &target.variable;
        if target.single_index().is_ok() {
            return Ok(Shown {
                ty: type_name.clone(),
                ..Shown::plain(&self.read(level, target)?)
            });
        }
        let mut preview = Vec::new();
        for index in 0..cells.length.min(ELEMENTS_PREVIEWED) {
            preview.push(display(
                &self.read(level, &Target::element(&target.variable, index))?,
            ));
        }
        preview.extend((cells.length > ELEMENTS_PREVIEWED).then(|| "…".into()));
        Ok(Shown {
            value: format!("[{}]", preview.join(", ")),
            ty: format!("{type_name}[{}]", cells.length),
            reference: self.refer_to(level, Group::Elements(target.expression())),
            length: Some(cells.length),
        })
    }

    pub fn value_of(&mut self, level: Level, operand: &Operand) -> Result<Value, String> {
        match (self.target_of(level, operand), operand) {
            (Ok(target), _) => self.read(level, &target),
            (_, Operand::Literal(value)) => Ok(value.clone()),
            (Err(problem), Operand::Name(name)) => {
                let (source, _) = self.scope_at(level)?;
                variables::constant_named(source, name)
                    .or_else(|| variables::game_constant_named(source, name))
                    .ok_or(problem)
            }
            (Err(problem), _) => Err(problem),
        }
    }

    pub fn compute(&mut self, level: Level, expression: &Expression) -> Result<Value, String> {
        let first = self.value_of(level, &expression.first)?;
        match &expression.rest {
            Some((operator, second)) => operator.apply(&first, &self.value_of(level, second)?),
            None => Ok(first),
        }
    }

    /// A lone variable is shown with its own type, and an array with its elements.
    pub fn show_result(&mut self, level: Level, expression: &Expression) -> Result<Shown, String> {
        match self.target_of(level, &expression.first) {
            Ok(target) if expression.rest.is_none() => self.show(level, &target),
            _ => Ok(Shown::plain(&self.compute(level, expression)?)),
        }
    }

    pub fn assign(&mut self, level: Level, assignment: &Assignment) -> Result<Shown, String> {
        let target = self.target_of(level, &assignment.target)?;
        let value = self.compute(level, &assignment.value)?;
        self.write(level, &target, value)?;
        self.show(level, &target)
    }

    pub fn holds(&mut self, level: Level, condition: &Expression) -> Result<bool, String> {
        Ok(as_number(&self.compute(level, condition)?)? != 0.0)
    }
}
