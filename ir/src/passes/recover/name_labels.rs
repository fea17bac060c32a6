//! Names for labels and scripts, after the SCRIPT_NAME of the code that they are in.

use scmc_dialects::{Dialect, Role};

use super::flat::command_in;
use crate::*;

/// [`name_labels`], for a caller that has the landmarks of each script.
pub(crate) fn name_labels_after(program: &mut Program, scripts: &[Landmarks]) {
    let mut roles: IdVec<LabelId, Option<Role>> = program.labels.ids().map(|_| None).collect();
    for &(label, role) in scripts.iter().flat_map(|it| &it.entries) {
        if roles[label] != Some(Role::StartScript) {
            roles[label] = Some(role);
        }
    }
    let mut unnamed_threads = 0;
    for (id, landmarks) in program.scripts.ids().zip(scripts) {
        let threads = landmarks.threads(&roles, &program.symbols);
        if let (ScriptKind::Mission { .. }, Some(name)) =
            (program.scripts[id].kind, &threads[0].name)
        {
            program.scripts[id].name = program.symbols.intern(name);
        }
        for (index, thread) in threads.into_iter().enumerate() {
            let name = thread.name.unwrap_or_else(|| {
                if index == 0 {
                    return identifier(&program.symbols[program.scripts[id].name]);
                }
                unnamed_threads += 1;
                format!("script{unnamed_threads}")
            });
            let mut counts = [0; 2];
            for label in thread.labels {
                let is_called = roles[label] == Some(Role::Gosub);
                let count = &mut counts[usize::from(is_called)];
                let text = if roles[label] == Some(Role::StartScript) {
                    format!("{name}_start")
                } else {
                    *count += 1;
                    format!("{name}{}_{count}", if is_called { "_sub" } else { "" })
                };
                program.labels[label].name = Some(program.symbols.intern(text));
            }
        }
    }
}

/// What one script has that labels are named after.
#[derive(Default)]
pub(crate) struct Landmarks {
    in_order: Vec<Landmark>,
    /// [`Role::StartScript`] where a thread starts, and [`Role::Gosub`] for a label that is called.
    entries: Vec<(LabelId, Role)>,
}

enum Landmark {
    Label(LabelId),
    ScriptName(Symbol),
}

impl Landmarks {
    pub fn of(body: &Block, dialect: &Dialect) -> Self {
        let mut found = Self::default();
        walk(body, &mut |stmt| {
            if let StmtKind::Label(label) = stmt.kind {
                found.in_order.push(Landmark::Label(label));
            } else if let Some(name) = script_name(stmt, dialect) {
                found.in_order.push(Landmark::ScriptName(name));
            }
            stmt.each_action(|action| found.add_entries(action, dialect));
        });
        found
    }

    #[inline]
    fn add_entries(&mut self, action: &Action, dialect: &Dialect) {
        use Role::*;
        let role = match action.kind {
            ActionKind::Command { command, .. } => match dialect.role_of(command) {
                Some(StartScript | LaunchSubscript | GosubFile) => StartScript,
                Some(Gosub | CleoCall | Call | CallNot) => Gosub,
                _ => return,
            },
            ActionKind::Call(_) => Gosub,
            _ => return,
        };
        action.each_operand(|operand| {
            if let Value::Label(label) = operand.value {
                self.entries.push((label, role));
            }
        });
    }

    fn threads(&self, roles: &IdVec<LabelId, Option<Role>>, symbols: &Symbols) -> Vec<Thread> {
        let (mut threads, mut last) = (Vec::new(), Thread::default());
        for landmark in &self.in_order {
            match *landmark {
                Landmark::Label(label) => {
                    if roles[label] == Some(Role::StartScript) {
                        threads.push(std::mem::take(&mut last));
                    }
                    last.labels.push(label);
                }
                Landmark::ScriptName(name) if last.name.is_none() && !symbols[name].is_empty() => {
                    last.name = Some(identifier(&symbols[name]));
                }
                Landmark::ScriptName(_) => {}
            }
        }
        threads.push(last);
        threads
    }
}

#[derive(Default)]
struct Thread {
    name: Option<String>,
    labels: Vec<LabelId>,
}

#[inline]
fn script_name(stmt: &Stmt, dialect: &Dialect) -> Option<Symbol> {
    match command_in(stmt)? {
        (
            command,
            &[
                Operand {
                    value: Value::Text(name, _),
                    ..
                },
            ],
        ) if dialect.role_of(command) == Some(Role::ScriptName) => Some(name),
        _ => None,
    }
}

fn identifier(name: &[u8]) -> String {
    let start = if name.first().is_some_and(u8::is_ascii_alphabetic) {
        ""
    } else {
        "s"
    };
    let plain = |&byte: &u8| {
        char::from(if is_word_byte(byte) {
            byte.to_ascii_lowercase()
        } else {
            b'_'
        })
    };
    start
        .chars()
        .chain(name.iter().take(20).map(plain))
        .collect()
}
