//! The commands that the editor completes and explains.

use scmc_dialects::{Dialect, Naming};
use serde::{Deserialize, Serialize};

use crate::script::Syntax;

#[derive(Deserialize)]
pub(crate) struct Request {
    game: String,
    syntax: Syntax,
}

#[derive(Serialize)]
pub(crate) struct Command {
    name: String,
    signature: String,
    summary: Option<&'static str>,
}

pub(crate) fn answer(request: &Request) -> Vec<Command> {
    let Some(game) = Dialect::builtin(&request.game) else {
        return Vec::new();
    };
    let describe = |command: scmc_dialects::Command<'_>| {
        let name = match request.syntax {
            Syntax::Gta3script => command.name.to_owned(),
            Syntax::Sanny => (game.command_name(command.id, Naming::SannyLibrary)).to_lowercase(),
        };
        Command {
            signature: scmc_ir::hints::signature(&game, command.id).replacen(
                command.name,
                &name,
                1,
            ),
            summary: scmc::command_summary(&game, &command),
            name,
        }
    };
    let available = game.commands().filter(|it| game.is_available(it.id));
    available.map(describe).collect()
}
