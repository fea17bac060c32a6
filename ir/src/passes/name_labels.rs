//! Names for labels and scripts, after the SCRIPT_NAME of the code that they are in.

use scmc_dialects::{Dialect, Role};

use super::flat::command_in;
use super::per_script::{gather, map_scripts};
use crate::printing::is_word_byte;
use crate::*;

/// A thread starts at `name_start`, a called label is `name_sub_1`, and any other is `name_1`. A
/// streamed script keeps its name, which the header holds. Printers make the names unique.
pub fn name_labels(program: &mut Program, dialect: &Dialect) {
    let roles = label_roles(program, dialect);
    let scripts = map_scripts(program, |script| {
        let mut threads = vec![Thread::default()];
        walk(&script.body, &mut |stmt| {
            if let StmtKind::Label(label) = stmt.kind {
                threads.extend((roles[label] == Some(Role::StartScript)).then(Thread::default));
                threads
                    .last_mut()
                    .into_iter()
                    .for_each(|it| it.labels.push(label));
            } else if let Some(thread) = threads.last_mut().filter(|it| it.name.is_none()) {
                thread.name = script_name(stmt, &program.symbols, dialect);
            }
        });
        threads
    });
    let mut unnamed_threads = 0;
    for (id, threads) in program.scripts.ids().zip(scripts) {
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

/// [`Role::StartScript`] where a thread starts, and else [`Role::Gosub`] for a label that is called.
fn label_roles(program: &Program, dialect: &Dialect) -> IdVec<LabelId, Option<Role>> {
    use Role::*;
    let uses = gather(program, |stmt, found| {
        stmt.each_action(|action| {
            let role = match action.kind {
                ActionKind::Command { command, .. } => match dialect.command(command).role {
                    Some(StartScript | LaunchSubscript | GosubFile) => StartScript,
                    Some(Gosub | CleoCall | Call | CallNot) => Gosub,
                    _ => return,
                },
                ActionKind::Call(_) => Gosub,
                _ => return,
            };
            action.each_operand(|operand| {
                if let Value::Label(label) = operand.value {
                    found.push((label, role));
                }
            });
        });
    });
    let mut roles: IdVec<LabelId, Option<Role>> = program.labels.ids().map(|_| None).collect();
    for (label, role) in uses {
        if roles[label] != Some(StartScript) {
            roles[label] = Some(role);
        }
    }
    roles
}

#[derive(Default)]
struct Thread {
    name: Option<String>,
    labels: Vec<LabelId>,
}

fn script_name(stmt: &Stmt, symbols: &Symbols, dialect: &Dialect) -> Option<String> {
    match command_in(stmt)? {
        (
            command,
            &[
                Operand {
                    value: Value::Text(name, _),
                    ..
                },
            ],
        ) if dialect.command(command).role == Some(Role::ScriptName)
            && !symbols[name].is_empty() =>
        {
            Some(identifier(&symbols[name]))
        }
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
