//! The name that everything is printed with.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{ConstantId, Dialect, Naming};
use scmc_ir::analysis::slot_of;
use scmc_ir::printing::{Namespace, Wanted};
use scmc_ir::{
    ConstId, ForeignId, FunctionId, IdVec, LabelId, Program, Storage, Symbol, Value, VarId,
    analysis, is_identifier, is_word_byte, parallel,
};
use scmc_modes::Mode;

use super::declarations::{Frame, Plan, frame_of};
use super::mentions::Mention;
use crate::token::Keyword;

pub struct Names {
    /// Empty for a variable that is written as a number. A global's has no `$`.
    pub vars: IdVec<VarId, String>,
    /// The name of the unused cells before a local.
    pub gaps: FxHashMap<VarId, String>,
    pub constants: IdVec<ConstId, String>,
    /// The game's constants that the source has to declare, in order of first use.
    pub builtins: Vec<(String, i32)>,
    pub builtin_indices: FxHashMap<ConstantId, usize>,
    pub functions: IdVec<FunctionId, String>,
    pub foreigns: IdVec<ForeignId, String>,
    /// The functions of modules, by name and module.
    pub imports: Vec<((Symbol, Symbol), String)>,
    pub labels: IdVec<LabelId, String>,
    /// Every word that stands for a value somewhere.
    pub taken: Namespace,
}

/// How the language itself writes one of the game's constants.
pub fn own_spelling(id: ConstantId, dialect: &Dialect) -> Option<String> {
    let constant = dialect.constant(id);
    let is_model = dialect
        .default_model(constant.name.as_bytes())
        .is_some_and(|it| dialect.constant(it).value == constant.value);
    match (constant.name, constant.value) {
        ("TRUE", 1) | ("FALSE", 0) => Some(constant.name.to_ascii_lowercase()),
        (name, _) => (is_model && name.bytes().all(is_word_byte)).then(|| format!("#{name}")),
    }
}

impl Names {
    pub fn choose(
        program: &Program,
        dialect: &Dialect,
        mode: &Mode,
        plan: &Plan,
        mentions: &[Mention],
        has_nameless_labels: bool,
    ) -> Self {
        let is_reserved = |name: &str| {
            let name = name.as_bytes();
            Keyword::of(&name.to_ascii_lowercase()).is_some()
                || dialect.find_command(name, Naming::SannyLibrary).is_some()
                || mode.keyword(name).is_some()
                || mode.constant(name).is_some()
                || mode.class(name).is_some()
                || mode.enumeration(name).is_some()
        };
        let wanted = |name: Symbol| Wanted::of(&program.symbols[name], is_identifier);
        let mut shared = Namespace::default();
        let mut claim = |names: &mut dyn Iterator<Item = Symbol>| {
            shared.claim_all(&names.map(wanted).collect::<Vec<Wanted>>(), is_reserved)
        };
        let functions: IdVec<FunctionId, String> =
            claim(&mut program.functions.as_slice().iter().map(|it| it.name))
                .into_iter()
                .collect();
        let (used, imports) = game_names(program, dialect, mentions);
        let import_names = claim(&mut imports.iter().map(|&(name, _)| name));
        let mut names = Self {
            vars: program.vars.ids().map(|_| String::new()).collect(),
            gaps: FxHashMap::default(),
            taken: Namespace::default(),
            foreigns: claim(&mut program.foreigns.as_slice().iter().map(|it| it.name))
                .into_iter()
                .collect(),
            constants: claim(&mut program.constants.as_slice().iter().map(|it| it.name))
                .into_iter()
                .collect(),
            builtins: Vec::new(),
            builtin_indices: FxHashMap::default(),
            imports: imports.into_iter().zip(import_names).collect(),
            labels: IdVec::default(),
            functions,
        };
        let functions = names.functions.clone();
        (names.labels, ()) = parallel::side_by_side(
            program,
            || labels(program, functions.as_slice(), has_nameless_labels),
            || {
                names.name_builtins(&used, dialect, &mut shared, &is_reserved);
                names.name_globals(program, dialect, plan);
                names.name_locals(program, plan, shared, &is_reserved);
            },
        );
        names
    }

    fn name_builtins(
        &mut self,
        used: &[ConstantId],
        dialect: &Dialect,
        shared: &mut Namespace,
        is_reserved: &impl Fn(&str) -> bool,
    ) {
        let mut known = FxHashMap::default();
        for constant in used.iter().map(|&id| dialect.constant(id)) {
            let index = *known
                .entry((constant.name, constant.value))
                .or_insert_with(|| {
                    let name = shared.claim(
                        &Wanted::of(constant.name.as_bytes(), is_identifier).name,
                        is_reserved,
                    );
                    self.builtins.push((name, constant.value));
                    self.builtins.len() - 1
                });
            self.builtin_indices.insert(constant.id, index);
        }
    }

    fn name_globals(&mut self, program: &Program, dialect: &Dialect, plan: &Plan) {
        let (mut ids, mut wanted) = (Vec::new(), Vec::new());
        for (id, var) in program.vars.iter().filter(|&(id, _)| plan.owners[id] == id) {
            let (Storage::Global { saved, .. }, Some(name)) = (var.storage, var.name) else {
                continue;
            };
            let name = &program.symbols[name];
            let name = name.strip_prefix(b"$").unwrap_or(name);
            let mut name = Wanted::of(name, |it| {
                it.iter().all(|&it| is_word_byte(it)) && !it.iter().all(u8::is_ascii_digit)
            });
            // In the games that save only some globals, an underscore marks those.
            if dialect.features().saved_globals && saved != name.name.starts_with('_') {
                name = Wanted::made(format!("{}{}", if saved { "_" } else { "n" }, name.name));
            }
            ids.push(id);
            wanted.push(name);
        }
        for (id, name) in ids
            .into_iter()
            .zip(Namespace::default().claim_all(&wanted, |_| false))
        {
            self.vars[id] = name;
        }
    }

    /// A constant that names a cell lasts to the end of the program, so scopes share it where they can.
    fn name_locals(
        &mut self,
        program: &Program,
        plan: &Plan,
        mut shared: Namespace,
        is_reserved: &impl Fn(&str) -> bool,
    ) {
        let mut aliases = FxHashMap::default();
        let mut frames: FxHashMap<Frame, (Vec<VarId>, Vec<Wanted>)> = FxHashMap::default();
        for (id, var) in program.vars.iter().filter(|&(id, _)| plan.owners[id] == id) {
            let wanted = var
                .name
                .map(|it| Wanted::of(&program.symbols[it], is_identifier));
            match (var.storage, wanted) {
                (Storage::Local { scope, .. }, wanted) if plan.in_order.contains_key(&id) => {
                    let (ids, names) = frames.entry(frame_of(program, scope)).or_default();
                    ids.push(id);
                    names.push(wanted.unwrap_or_else(|| {
                        Wanted::made(format!("arg_{}", slot_of(var).unwrap_or(0)))
                    }));
                }
                (Storage::Local { .. } | Storage::Address(_), Some(Wanted { name, .. })) => {
                    let cell = slot_of(var).ok_or(id);
                    let key = (
                        name.to_ascii_lowercase(),
                        cell,
                        Some(var.typing.ty).filter(|&it| analysis::is_text(it)),
                    );
                    self.vars[id] = aliases
                        .entry(key)
                        .or_insert_with(|| shared.claim(&name, is_reserved))
                        .clone();
                }
                _ => {}
            }
        }
        for (ids, wanted) in frames.into_values() {
            let (mut own, is_taken) = (Namespace::default(), |name: &str| {
                is_reserved(name) || shared.contains(name)
            });
            for (id, name) in ids.into_iter().zip(own.claim_all(&wanted, is_taken)) {
                self.vars[id] = name;
                if plan.in_order[&id] > 0 {
                    let first = slot_of(&program.vars[id]).unwrap_or(0) - plan.in_order[&id];
                    self.gaps
                        .insert(id, own.claim(&format!("unused_{first}"), is_taken));
                }
            }
        }
        self.vars
            .as_slice()
            .iter()
            .for_each(|name| shared.insert(name));
        self.taken = shared;
    }
}

/// A function's name is a label too.
fn labels(program: &Program, functions: &[String], has_nameless: bool) -> IdVec<LabelId, String> {
    let mut taken = Namespace::default();
    functions.iter().for_each(|name| taken.insert(name));
    taken.claim_some_labels(program, has_nameless, |it| {
        it.iter().all(|&it| is_word_byte(it))
    })
}

/// The game's constants and the functions of modules that the program uses.
fn game_names(
    program: &Program,
    dialect: &Dialect,
    mentions: &[Mention],
) -> (Vec<ConstantId>, Vec<(Symbol, Symbol)>) {
    let declared = program
        .constants
        .as_slice()
        .iter()
        .filter_map(|it| match it.value {
            Value::Builtin(id, _) => Some(Mention::Builtin(id)),
            _ => None,
        });
    let (mut constants, mut imports) = (Vec::new(), Vec::new());
    let (mut seen, mut seen_imports) = (FxHashSet::default(), FxHashSet::default());
    for mention in declared.chain(mentions.iter().copied()) {
        match mention {
            Mention::Builtin(id) if seen.insert(id) && own_spelling(id, dialect).is_none() => {
                constants.push(id)
            }
            Mention::Import { name, module } if seen_imports.insert((name, module)) => {
                imports.push((name, module))
            }
            _ => {}
        }
    }
    (constants, imports)
}
