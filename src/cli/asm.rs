//! `scmc asm`

use std::path::{Path, PathBuf};

use clap::Args;

use super::Flags;
use super::console::Status;
use super::output::write_image;
use crate::Report;
use crate::pipeline::backend;
use crate::project::disk::{extension_of, read_named};
use crate::project::target::Target;

#[derive(Args)]
#[command(after_help = "Example:\n  scmc asm main.asm --game vc -o main.scm")]
pub(super) struct Arguments {
    /// What `scmc disasm` wrote, or a C file with scripts of Paper Mario
    listing: PathBuf,

    /// The compiled script; - is standard output
    #[arg(short, long, value_name = "BINARY")]
    output: PathBuf,

    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    (arguments.flags).run_beside(&arguments.listing, |options, inputs, console| {
        let (path, listing) = read_named(inputs, &arguments.listing)?;
        let dialect = Target::load(inputs, options, game_of(&path, &listing).as_deref())?.dialect;
        let machine = backend::load(&dialect, inputs, options)?;
        let (image, mut sources, mut diagnostics) =
            machine.assemble(&path, listing, inputs, &dialect);
        diagnostics.extend(machine.option_warnings(&mut sources));
        let report = Report::new(sources, diagnostics).with_levels(&options.levels()?);
        let Some(image) = image.filter(|_| !report.has_errors()) else {
            return Err(report);
        };
        console.report(&report);
        console.report(&write_image(&arguments.output, &image, inputs)?);
        Ok(())
    })
}

/// The game that a listing names near its top, or else the only one with files of its kind.
fn game_of(path: &Path, listing: &[u8]) -> Option<String> {
    let top = scmc_dialects::decode_text(&listing[..listing.len().min(4096)]);
    let mut words = top
        .split_whitespace()
        .skip_while(|word| !word.eq_ignore_ascii_case(".game"));
    let game = match words.nth(1) {
        Some(named) => named,
        None if top.contains(".adhoc-listing") => "gran-turismo",
        None if extension_of(path) == "c" => "paper-mario",
        None => return None,
    };
    Some(game.to_owned())
}
