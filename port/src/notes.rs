//! What is copied as it is but wants a look: said once, at its first place, with a count.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use scmc_dialects::{Attribute, Command};
use scmc_ir::{Code, Diagnostic, Operand, Program, ProgramKind, Span, Value, VarId};

use crate::classes::copies;
use crate::pass::Pass;
use crate::signature::working;
use crate::{Rules, codes};

/// The tables' names for parameters. They say what a value is, where its type does not.
const EASTINGS: [&str; 7] = ["x", "x1", "leftBottomX", "fromX", "posX", "destX", "xCoord"];
const TEXT_KEYS: [&str; 8] = [
    "key",
    "text",
    "gxt",
    "msg",
    "templateKey",
    "header",
    "row",
    "title",
];
const ASSETS: [&str; 11] = [
    "zone",
    "infoZone",
    "modelName",
    "audio",
    "anim",
    "texture",
    "txd",
    "tableName",
    "garage",
    "ipl",
    "interior",
];

#[derive(Default)]
pub struct Notes(IndexMap<String, (&'static Code, Span, usize)>);

impl Notes {
    pub fn add(&mut self, code: &'static Code, message: String, span: Span) {
        self.0.entry(message).or_insert((code, span, 0)).2 += 1;
    }

    pub fn into_diagnostics(self) -> impl Iterator<Item = Diagnostic> {
        self.0.into_iter().map(|(message, (code, span, count))| {
            let message = match count {
                1 => message,
                _ => format!("{message} ({count} statements, of which this is the first)"),
            };
            Diagnostic::warning(code, span, message)
        })
    }
}

/// A CLEO script may have all its positions in variables. A main script gets the note anyway.
pub fn fixed_floats(program: &Program, rules: &Rules) -> FxHashSet<VarId> {
    if program.kind == ProgramKind::Main {
        return FxHashSet::default();
    }
    let is_fixed = |value: &Operand| matches!(program.resolve(value.value), Value::Float(number) if number != 0.0);
    let copies = copies(program, rules.from).into_iter();
    copies
        .filter_map(|(target, value)| is_fixed(&value).then_some(target))
        .collect()
}

impl Pass<'_> {
    pub(crate) fn note_world(&mut self, command: &Command, args: &[Operand]) {
        if self.rules.is_same_game() {
            return;
        }
        let (rules, from) = (self.rules, self.rules.from);
        for note in rules.notes.get(command.name).into_iter().flatten() {
            self.note(codes::LOOK_OVER, note.clone());
        }
        if working(rules.to, command.name).is_some_and(|it| rules.to.is_unconfirmed(it.id))
            && !rules.stand_ins.contains_key(&command.id)
            && !rules.commands.contains_key(command.name)
        {
            let (title, name) = (rules.to.title(), command.name);
            let message = format!("{title} lists {name}, but no handler for it is known");
            self.note(codes::LOOK_OVER, message);
        }
        let has = |attribute| from.has_attribute(command.id, attribute);
        for (index, arg) in args.iter().enumerate() {
            let name = from.param_name(command.id, index).unwrap_or_default();
            let is_among = |names: &[&str]| names.iter().any(|it| name.starts_with(it));
            let value = self.program.resolve(arg.value);
            let is_fixed = match value {
                Value::Var(place) => {
                    command.param(index).is_some_and(|it| !it.is_output)
                        && self
                            .fixed_floats
                            .contains(&self.program.owner_of(place.var))
                }
                _ => matches!(value, Value::Float(_)),
            };
            let (code, what) = match value {
                _ if is_fixed && EASTINGS.contains(&name) && !has(Attribute::OffTheMap) => {
                    (codes::COORDINATES, "coordinates are those of the map")
                }
                Value::Text(..) if is_among(&ASSETS) || has(Attribute::NamesAssets) => (
                    codes::ASSETS,
                    "names of zones, cutscenes, sounds and other files are those",
                ),
                Value::Text(_, scmc_ir::TextForm::Label) if is_among(&TEXT_KEYS) => {
                    (codes::TEXT_KEYS, "text keys are those")
                }
                _ => continue,
            };
            self.note(code, format!("{what} of {}", from.title()));
        }
    }
}
