//! The games to choose from.

use scmc_dialects::Dialect;
use serde::Serialize;

#[derive(Serialize)]
pub(crate) struct Game {
    id: String,
    title: String,
    group: Group,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Group {
    Gta,
    /// A GTA game on another platform.
    Variant,
    Other,
}

pub(crate) fn all() -> Vec<Game> {
    let game = |dialect: Dialect| Game {
        id: dialect.id().to_owned(),
        title: dialect.title().to_owned(),
        group: if !dialect.is_gta() {
            Group::Other
        } else if dialect.id() == dialect.game() {
            Group::Gta
        } else {
            Group::Variant
        },
    };
    let dialects = Dialect::builtin_ids().filter_map(Dialect::builtin);
    dialects.map(game).collect()
}
