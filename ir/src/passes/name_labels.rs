//! Names for labels and scripts, after the SCRIPT_NAME of the code that they are in.

use scmc_dialects::{Dialect, Role};

use super::edit::each_stmt;
use super::flat::command_in;
use crate::printing::is_word_byte;
use crate::*;

/// A thread starts at `name_start`, a called label is `name_sub_1`, and any other is `name_1`. A
/// streamed script keeps its name, which the header holds. Printers make the names unique.
pub fn name_labels(program: &mut Program, dialect: &Dialect) {
    let mut roles: IdVec<LabelId, Option<Role>> = program.labels.ids().map(|_| None).collect();
    each_stmt(program, |stmt| {
        stmt.each_action(|action| {
            let role = match action.kind {
                ActionKind::Command { command, .. } => dialect.command(command).role,
                ActionKind::Call(_) => Some(Role::Gosub),
                _ => None,
            };
            action.each_operand(|operand| match (operand.value, role) {
                (
                    Value::Label(label),
                    Some(Role::StartScript | Role::LaunchSubscript | Role::GosubFile),
                ) => roles[label] = Some(Role::StartScript),
                (
                    Value::Label(label),
                    Some(Role::Gosub | Role::CleoCall | Role::Call | Role::CallNot),
                ) => drop(roles[label].get_or_insert(Role::Gosub)),
                _ => {}
            });
        });
    });

    let mut unnamed_threads = 0;
    for id in program.scripts.ids() {
        let script = &program.scripts[id];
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
        if let (ScriptKind::Mission { .. }, Some(name)) = (script.kind, &threads[0].name) {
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
