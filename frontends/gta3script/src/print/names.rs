//! The name that each variable, constant and label is printed with.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::Dialect;
use scmc_ir::printing::{Namespace, Wanted};
use scmc_ir::{ConstId, IdVec, LabelId, Program, ScopeId, Storage, Symbol, VarId};

use crate::syntax::{Keyword, number};

pub struct Names {
    pub vars: IdVec<VarId, String>,
    pub constants: IdVec<ConstId, String>,
    pub labels: IdVec<LabelId, String>,
    /// The names of all variables, which hide some of the game's constants.
    pub taken_by_vars: Namespace,
    pub taken_by_constants: Namespace,
}

/// Whether the lexer reads the word as one name wherever it stands.
pub fn is_name(word: &[u8]) -> bool {
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b"_@&.$?".contains(byte);
    word.first()
        .is_some_and(|&it| it.is_ascii_alphanumeric() || it == b'_')
        && word.iter().all(is_plain)
        && number::read(&word.to_ascii_uppercase(), false).is_none()
}

impl Names {
    pub fn choose(program: &Program, dialect: &Dialect) -> Self {
        let wanted = |name: Symbol| {
            let is_file = |word: &[u8]| word.to_ascii_lowercase().ends_with(b".sc");
            Wanted::of(&program.symbols[name], |word| {
                is_name(word) && !word[0].is_ascii_digit() && !is_file(word)
            })
        };
        let words = Keyword::ALL
            .iter()
            .filter(|it| !it.is_command())
            .map(|it| it.text());
        let reserved: FxHashSet<&str> = words.chain(["TIMERA", "TIMERB"]).collect();
        let is_reserved = |name: &str| reserved.contains(name.to_ascii_uppercase().as_str());

        // A constant may restate one of the game's, but not hide it.
        let constants: Vec<Wanted> = program
            .constants
            .as_slice()
            .iter()
            .map(|constant| {
                let (wanted, value) = (
                    wanted(constant.name),
                    program.int_value(constant.value, dialect),
                );
                let hides = dialect
                    .constants_named(wanted.name.as_bytes())
                    .any(|it| Some(it.value) != value);
                if hides {
                    Wanted::made(format!("{}_2", wanted.name))
                } else {
                    wanted
                }
            })
            .collect();
        let mut taken_by_constants = Namespace::default();
        let constants = taken_by_constants
            .claim_all(&constants, is_reserved)
            .into_iter()
            .collect();

        let mut groups: FxHashMap<Option<ScopeId>, (Vec<VarId>, Vec<Wanted>)> =
            FxHashMap::default();
        let mut vars: IdVec<VarId, String> = program.vars.ids().map(|_| String::new()).collect();
        for (id, var) in program.vars.iter() {
            let scope = match var.storage {
                Storage::Timer(timer) => {
                    vars[id] = ["TIMERA", "TIMERB"][usize::from(timer > 0)].to_owned();
                    continue;
                }
                Storage::Local { scope, .. } => Some(scope),
                _ => None,
            };
            if let Some(name) = var.name {
                let (ids, names) = groups.entry(scope).or_default();
                ids.push(id);
                names.push(wanted(name));
            }
        }
        let (mut globals, mut taken_by_vars) = (Namespace::default(), Namespace::default());
        let first = groups.remove_entry(&None);
        for (scope, (ids, wanted)) in first.into_iter().chain(groups) {
            let is_taken = |name: &str| is_reserved(name) || taken_by_constants.contains(name);
            let names = match scope {
                None => globals.claim_all(&wanted, is_taken),
                Some(_) => Namespace::default()
                    .claim_all(&wanted, |name| is_taken(name) || globals.contains(name)),
            };
            for (id, name) in ids.into_iter().zip(names) {
                taken_by_vars.insert(&name);
                vars[id] = name;
            }
        }

        let labels = program
            .labels
            .as_slice()
            .iter()
            .map(|label| match label.name {
                Some(name) => Wanted::of(&program.symbols[name], |word| {
                    is_name(word) && !word.to_ascii_lowercase().ends_with(b".sc")
                }),
                None => Wanted::made("label".to_owned()),
            });
        let labels = Namespace::default().claim_all(&labels.collect::<Vec<Wanted>>(), |_| false);
        Self {
            vars,
            constants,
            labels: labels.into_iter().collect(),
            taken_by_vars,
            taken_by_constants,
        }
    }
}
