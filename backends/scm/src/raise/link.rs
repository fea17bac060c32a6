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
use crate::binary::{DecodeError, map_units, side_by_side};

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

    let (labels, values) = side_by_side(
        binary,
        || Labels::join(input, &units),
        || join_values(program, input, &units),
    );
    let nameless = Label {
        name: None,
        span: Span::NONE,
    };
    program.labels = std::iter::repeat_n(nameless, labels.count as usize).collect();
    let slips = units
        .iter()
        .flat_map(|it| it.slips.iter().cloned())
        .collect();
    let unlinked = units.into_iter().zip(labels.by_unit).zip(values).collect();
    let bodies = map_units(binary, unlinked, |index, ((unit, own), (vars, texts))| {
        let mut placed: Vec<_> = labels.placed[index]
            .iter()
            .map(|(&at, &it)| (at, it))
            .collect();
        placed.sort_unstable_by_key(|&(at, _)| at);
        let ids = Ids {
            labels: own,
            vars,
            texts,
        };
        (unit.statements).with_labels(&placed, |stmt| ids.renumber(stmt))
    });
    for (script, body) in program.scripts.as_mut_slice().iter_mut().zip(bodies) {
        script.body = body;
    }
    Linked {
        expected,
        exports: labels.exports,
        slips,
    }
}

/// The program's variables and texts, by those of each unit.
fn join_values(
    program: &mut Program,
    input: &Input<'_, '_>,
    units: &[RaisedUnit],
) -> Vec<(Vec<VarId>, Vec<Symbol>)> {
    let mut variables = Variables::new(input.binary, input.dialect, program);
    let join = |(script, unit): (ScriptId, &RaisedUnit)| {
        let shapes = unit.names.vars.in_order.iter();
        let vars = shapes
            .map(|&it| variables.declare(program, script, it))
            .collect();
        let texts = unit.names.texts.iter();
        (
            vars,
            texts.map(|(_, it)| program.symbols.intern(it)).collect(),
        )
    };
    (0..).map(ScriptId).zip(units).map(join).collect()
}

/// The program's labels, numbered in the order of their first use.
struct Labels {
    count: u32,
    /// Those that stand in each unit, by offset.
    placed: Vec<FxHashMap<u32, LabelId>>,
    /// By the ids that each unit gave them.
    by_unit: Vec<Vec<LabelId>>,
    exports: Vec<OuterCall>,
}

impl Labels {
    fn join(input: &Input<'_, '_>, units: &[RaisedUnit]) -> Self {
        let table_for = |it: &RaisedUnit| {
            FxHashMap::with_capacity_and_hasher(it.names.labels.in_order.len(), FxBuildHasher)
        };
        let mut placed: Vec<FxHashMap<u32, LabelId>> = units.iter().map(table_for).collect();
        let mut count = 0;
        let mut label_at = |(unit, offset): Target| {
            *placed[unit as usize].entry(offset).or_insert_with(|| {
                count += 1;
                LabelId(count - 1)
            })
        };
        let exports = input.binary.exports.iter().filter_map(|it| {
            let target = input.target(0, (it.offset as i32).wrapping_neg());
            let label = label_at(target.filter(|&it| input.can_have_label(it))?);
            Some((label, it.inputs.len(), it.outputs.len()))
        });
        let exports = exports.collect();
        let targets = units.iter().map(|it| it.names.labels.in_order.iter());
        let by_unit = targets
            .map(|it| it.copied().map(&mut label_at).collect())
            .collect();
        Self {
            count,
            placed,
            by_unit,
            exports,
        }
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
