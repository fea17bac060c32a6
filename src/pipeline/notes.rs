//! What the author of a script that built should know: the plugins that its players need.

use std::collections::{BTreeMap, BTreeSet};

use scmc_dialects::{Command, CommandId, Dialect, Naming};
use scmc_ir::{ActionKind, Program, command_of, parallel};

/// Of each plugin's commands, a note names this many.
const MOST_NAMED: usize = 3;

pub(crate) fn of(program: &Program, dialect: &Dialect) -> Vec<String> {
    if dialect.cleo().is_none() {
        return Vec::new();
    }
    let all_uses = parallel::gather(program, |stmt, uses| {
        stmt.each_action(|action| {
            let is_named = matches!(action.kind, ActionKind::Command { .. });
            let command = command_of(action)
                .filter(|&it| dialect.is_extension(it) || dialect.is_restored(it));
            uses.extend(command.map(|it| (it, is_named)));
        });
    });
    // The commands that are not the game's own, and whether the source ever writes their names.
    let mut uses: BTreeMap<CommandId, bool> = BTreeMap::new();
    for (id, is_named) in all_uses {
        *uses.entry(id).or_default() |= is_named;
    }
    let mut notes = Vec::new();
    let mut plugins: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for (id, is_named) in uses {
        let command = dialect.command(id);
        if let Some(plugin) = dialect.plugin_of(id) {
            plugins.entry(plugin).or_default().insert(command.name);
        }
        notes.extend(is_named.then(|| shared_name(&command, dialect)).flatten());
    }
    notes.extend(plugins.iter().map(|(plugin, names)| {
        let named: Vec<&str> = names.iter().copied().take(MOST_NAMED).collect();
        let more = match names.len() - named.len() {
            0 => String::new(),
            count => format!(" and {count} more"),
        };
        format!(
            "players need the {plugin} plugin, for {}{more}",
            named.join(", ")
        )
    }));
    notes
}

/// Says which was taken, where a newer CLEO has a command under the name of a plugin's.
fn shared_name(taken: &Command, dialect: &Dialect) -> Option<String> {
    let mut others = (dialect.commands_named(taken.name.as_bytes(), Naming::Gta3script))
        .map(|it| dialect.command(it))
        .filter(|it| it.opcode != taken.opcode && it.since_cleo != taken.since_cleo);
    let is_plugins = |command: &Command| dialect.plugin_of(command.id).is_some();
    let other = others.find(|it| it.extension.is_some() && is_plugins(it) != is_plugins(taken))?;
    let describe = |command: &Command| {
        let owner = match dialect.plugin_of(command.id) {
            Some(plugin) => plugin.to_owned(),
            None => format!("CLEO {}", command.since_cleo?),
        };
        Some(format!("{:04X} of {owner}", command.opcode))
    };
    // If a table of the user's has decided, --cleo changes nothing.
    let is_newest = taken.since_cleo > other.since_cleo;
    (is_newest || !dialect.is_available(other.id)).then_some(())?;
    Some(format!(
        "{} was built as {}; --cleo {} gives {}",
        taken.name,
        describe(taken)?,
        other.since_cleo?,
        describe(&other)?
    ))
}
