//! Raises each unit by itself, then joins their labels, variables and texts in one program.

use rustc_hash::{FxBuildHasher, FxHashMap};
use scmc_ir::passes::OuterCall;
use scmc_ir::{
    Label, LabelId, Program, ScriptId, Span, Stmt, StmtKind, Subscript, Symbol, Value, VarId,
};

use super::Expected;
use super::code::{Input, RaisedUnit, raise_unit};
use super::names::Target;
use super::variables::Variables;
use crate::binary::{DecodeError, map_units};

pub struct Linked {
    pub expected: Expected,
    pub exports: Vec<OuterCall>,
    pub slips: Vec<DecodeError>,
}

/// The program's ids, by those of one unit.
struct Ids {
    labels: Vec<LabelId>,
    vars: Vec<VarId>,
    texts: Vec<Symbol>,
}

/// Gives each script of the outline the statements of its unit.
pub fn fill_scripts(program: &mut Program, input: &Input<'_, '_>) -> Linked {
    let binary = input.binary;
    let mut expected = Expected::of(binary);
    let units = map_units(binary, expected.units_mut(), |unit, copy| {
        raise_unit(input, unit, copy)
    });

    let mut variables = Variables::new(binary, input.dialect, program);
    let table_for = |it: &RaisedUnit| {
        FxHashMap::with_capacity_and_hasher(it.names.labels.in_order.len(), FxBuildHasher)
    };
    let mut labels: Vec<FxHashMap<u32, LabelId>> = units.iter().map(table_for).collect();
    let mut label_at = |program: &mut Program, (unit, offset): Target| {
        let new = || {
            program.labels.push(Label {
                name: None,
                span: Span::NONE,
            })
        };
        *labels[unit as usize].entry(offset).or_insert_with(new)
    };
    let exports = binary.exports.iter().filter_map(|it| {
        let target = input.target(0, (it.offset as i32).wrapping_neg());
        let label = label_at(program, target.filter(|&it| input.can_have_label(it))?);
        Some((label, it.inputs.len(), it.outputs.len()))
    });
    let (exports, mut slips, mut unlinked) = (exports.collect(), Vec::new(), Vec::new());
    for (script, unit) in (0..).map(ScriptId).zip(units) {
        let (targets, shapes) = (unit.names.labels.in_order, unit.names.vars.in_order);
        let ids = Ids {
            labels: targets
                .into_iter()
                .map(|it| label_at(program, it))
                .collect(),
            vars: shapes
                .into_iter()
                .map(|it| variables.declare(program, script, it))
                .collect(),
            texts: unit
                .names
                .texts
                .iter()
                .map(|(_, it)| program.symbols.intern(it))
                .collect(),
        };
        slips.extend(unit.slips);
        unlinked.push((unit.statements, ids));
    }

    let bodies = map_units(binary, unlinked, |unit, (statements, ids)| {
        let mut labels: Vec<_> = labels[unit]
            .iter()
            .map(|(&at, &label)| (at, label))
            .collect();
        labels.sort_unstable_by_key(|&(at, _)| at);
        statements.with_labels(&labels, |stmt| ids.renumber(stmt))
    });
    for (script, body) in program.scripts.as_mut_slice().iter_mut().zip(bodies) {
        script.body = body;
    }
    Linked {
        expected,
        exports,
        slips,
    }
}

impl Ids {
    #[inline]
    fn renumber(&self, stmt: &mut Stmt) {
        if let StmtKind::Goto(label) = &mut stmt.kind {
            *label = self.labels[label.0 as usize];
        }
        stmt.each_operand_mut(|operand| match &mut operand.value {
            Value::Label(label) => *label = self.labels[label.0 as usize],
            Value::Text(text, _) => *text = self.texts[text.index()],
            Value::Var(place) => {
                place.var = self.vars[place.var.0 as usize];
                if let Subscript::Var(index) = &mut place.subscript {
                    *index = self.vars[index.0 as usize];
                }
            }
            _ => {}
        });
    }
}
