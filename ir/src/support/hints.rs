//! The diagnostics about commands that both frontends give in the same words.

use scmc_dialects::{CommandId, Dialect, Naming, ParamKind, Support};

use crate::{Code, Diagnostic, Span, codes};

/// Says which games have the command, or else suggests a similar one.
pub fn unknown_command(dialect: &Dialect, name: &str, span: Span) -> Diagnostic {
    let error = Diagnostic::error(
        codes::UNKNOWN_COMMAND,
        span,
        format!("{} has no command {name}", dialect.title()),
    );
    if let Some(games) = games_with_command(name) {
        if !dialect.is_gta() {
            return gta_command(dialect, codes::UNKNOWN_COMMAND, name, span).with_label(games);
        }
        return error.with_label(games);
    }
    let commands = dialect
        .commands()
        .filter(|command| dialect.is_available(command.id))
        .map(|command| command.name);
    error.suggesting(
        name,
        commands.chain(dialect.alternators().map(|id| dialect.alternator_name(id))),
    )
}

/// As [`unknown_command`], but with no hint after many errors, since finding one reads every table.
pub fn unknown_command_after(
    errors: usize,
    dialect: &Dialect,
    name: &str,
    span: Span,
) -> Diagnostic {
    const MOST_HINTS: usize = 100;
    if errors < MOST_HINTS {
        return unknown_command(dialect, name, span);
    }
    let message = format!("{} has no command {name}", dialect.title());
    Diagnostic::error(codes::UNKNOWN_COMMAND, span, message)
}

/// The error for a command that has a number, but that the target would not run.
pub fn unavailable_command(
    dialect: &Dialect,
    command: CommandId,
    span: Span,
) -> Option<Diagnostic> {
    if dialect.is_available(command) {
        return None;
    }
    let command = dialect.command(command);
    if !dialect.is_gta() && games_with_command(command.name).is_some() {
        let code = codes::UNAVAILABLE_COMMAND;
        return Some(gta_command(dialect, code, command.name, span));
    }
    let error = |message: String| Diagnostic::error(codes::UNAVAILABLE_COMMAND, span, message);
    Some(
        match command
            .since_cleo
            .filter(|_| command.support != Support::Missing)
        {
            Some(version) => error(format!("{} needs CLEO {version}", command.name))
                .with_help(format!("build with --cleo {version}")),
            None => Diagnostic {
                label: games_with_command(command.name),
                ..error(format!(
                    "{} does not implement {}",
                    dialect.title(),
                    command.name
                ))
            },
        },
    )
}

/// The warning that takes the place of [`unavailable_command`]'s error, for a command that a plugin
/// or another platform of the same game runs.
pub fn command_runs_elsewhere(dialect: &Dialect, id: CommandId, span: Span) -> Option<Diagnostic> {
    let command = dialect.command(id);
    if command.support != Support::Missing {
        return None;
    }
    let (name, title) = (command.name, dialect.title());
    if let Some(plugin) = dialect.plugin_of(id) {
        let message = format!("{title} only runs {name} with the {plugin} plugin");
        return Some(Diagnostic::warning(codes::RUNS_ELSEWHERE, span, message));
    }
    let runs_it = |other: &Dialect| {
        let same_number = other.commands_with_opcode(command.opcode);
        (same_number.map(|it| other.command(it)))
            .any(|it| it.name == name && it.extension.is_none() && other.is_available(it.id))
    };
    let platform = Dialect::builtin_ids()
        .filter(|it| it.split('-').next() == Some(dialect.game()) && *it != dialect.id())
        .filter_map(Dialect::builtin)
        .find(runs_it)?;
    let message = format!("{title} crashes if it reaches {name}");
    let label = format!("a command of --game {}", platform.id());
    Some(Diagnostic::warning(codes::RUNS_ELSEWHERE, span, message).with_label(label))
}

fn gta_command(dialect: &Dialect, code: &'static Code, name: &str, span: Span) -> Diagnostic {
    let title = dialect.title();
    let message = format!("{name} is a GTA command, and this source is built for {title}");
    Diagnostic::error(code, span, message).with_help(format!(
        "declare the functions of {title} in a table for --commands"
    ))
}

fn games_with_command(name: &str) -> Option<String> {
    games_with(|game| {
        let has_command = game
            .commands_named(name.as_bytes(), Naming::Gta3script)
            .any(|id| game.is_available(id));
        has_command || game.find_alternator(name.as_bytes()).is_some()
    })
}

/// "only in Vice City and San Andreas", or `None` if no game qualifies.
pub fn games_with(has: impl Fn(&Dialect) -> bool) -> Option<String> {
    let titles: Vec<String> = Dialect::games()
        .filter(|game| has(game))
        .map(|game| game.title().to_owned())
        .collect();
    Some(match titles.split_last()? {
        (only, []) => format!("only in {only}"),
        (last, others) => format!("only in {} and {last}", others.join(", ")),
    })
}

/// The command's name, then a word for each parameter.
pub fn signature(dialect: &Dialect, id: CommandId) -> String {
    let command = dialect.command(id);
    let mut text = command.name.to_owned();
    for (index, param) in command.params.iter().enumerate() {
        let kind = match param.kind {
            ParamKind::Int | ParamKind::Constant => "int",
            ParamKind::Float => "float",
            ParamKind::Label => "label",
            ParamKind::TextLabel
            | ParamKind::TextLabel16
            | ParamKind::String
            | ParamKind::Buffer => "text",
            ParamKind::Any => "value",
        };
        let name = dialect
            .param_name(id, index)
            .filter(|name| !name.is_empty())
            .unwrap_or(kind);
        text.extend([" ", name, if param.is_variadic { "…" } else { "" }]);
    }
    text
}
