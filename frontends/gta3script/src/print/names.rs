//! The name that each variable, constant and label is printed with.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;
use scmc_ir::printing::{Namespace, Wanted};
use scmc_ir::{ConstId, IdVec, LabelId, Program, ScopeId, Storage, Symbol, VarId, parallel};

use crate::syntax::{Keyword, number};

pub struct Names {
    pub vars: IdVec<VarId, String>,
    pub constants: IdVec<ConstId, String>,
    pub labels: IdVec<LabelId, String>,
    /// The names of all variables, which hide some of the game's constants.
    pub taken_by_vars: Namespace,
    pub taken_by_constants: Namespace,
    /// Whether the game has a constant or a model with the name of each variable.
    pub has_namesake: IdVec<VarId, bool>,
}

/// Whether the lexer reads the word as one name wherever it stands.
pub fn is_name(word: &[u8]) -> bool {
    let is_plain = |byte: &u8| {
        byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'@' | b'&' | b'.' | b'$' | b'?')
    };
    word.first()
        .is_some_and(|&it| it.is_ascii_alphanumeric() || it == b'_')
        && word.iter().all(is_plain)
        && (!word[0].is_ascii_digit() || number::read(&word.to_ascii_uppercase(), false).is_none())
}

fn is_file(word: &[u8]) -> bool {
    matches!(word, [.., b'.', b's' | b'S', b'c' | b'C'])
}

impl Names {
    pub fn choose(program: &Program, dialect: &Dialect, has_nameless_labels: bool) -> Self {
        let (labels, names) = parallel::side_by_side(
            program,
            || {
                Namespace::default().claim_some_labels(program, has_nameless_labels, |word| {
                    is_name(word) && !is_file(word)
                })
            },
            || Self::without_labels(program, dialect),
        );
        Self { labels, ..names }
    }

    fn without_labels(program: &Program, dialect: &Dialect) -> Self {
        let wanted = |name: Symbol| {
            Wanted::of(&program.symbols[name], |word| {
                is_name(word) && !word[0].is_ascii_digit() && !is_file(word)
            })
        };
        let words = Keyword::ALL
            .iter()
            .filter(|it| !it.is_command())
            .map(|it| it.text());
        let mut reserved = Namespace::default();
        words
            .chain(["TIMERA", "TIMERB"])
            .for_each(|it| reserved.insert(it));
        let is_reserved = |name: &str| reserved.contains(name);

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

        let has_namesake = |name: &String| {
            let name = name.as_bytes();
            !name.is_empty()
                && (dialect.constants_named(name).next().is_some() || dialect.is_level_model(name))
        };
        Self {
            has_namesake: vars.as_slice().iter().map(has_namesake).collect(),
            vars,
            constants,
            labels: IdVec::default(),
            taken_by_vars,
            taken_by_constants,
        }
    }
}
