//! A text form of a binary that keeps every byte. The syntax is described in docs/reference/listings.md.

mod assembler;
mod directives;
mod linker;
mod operand_text;
mod preamble;
mod printer;
mod words;

use std::path::Path;

use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Marked, SourceFile, SourceMap};

pub(crate) use self::operand_text::print as print_operand;
use crate::Image;
use crate::binary::{Binary, DecodeError, Location, discover, fitting_games};

const VERSION: u32 = 1;

/// Lists a main.scm or a script with no header. Control that reaches bytes which are no
/// instruction is an error.
pub fn disassemble(
    main: &[u8],
    script_img: Option<&[u8]>,
    dialect: &Dialect,
) -> Result<String, DecodeError> {
    let (listing, faults) = disassemble_leniently(main, script_img, dialect)?;
    faults.into_iter().next().map_or(Ok(listing), Err)
}

/// Lists such bytes as data instead, and gives the faults with the listing.
pub fn disassemble_leniently(
    main: &[u8],
    script_img: Option<&[u8]>,
    dialect: &Dialect,
) -> Result<(String, Vec<DecodeError>), DecodeError> {
    let (listing, faults) = disassemble_marked(main, script_img, dialect)?;
    Ok((listing.text, faults))
}

/// As [`disassemble_leniently`], with the place of each instruction.
pub fn disassemble_marked(
    main: &[u8],
    script_img: Option<&[u8]>,
    dialect: &Dialect,
) -> Result<(Marked<Location>, Vec<DecodeError>), DecodeError> {
    let binary = Binary::read(main, script_img, dialect);
    let binary = binary.map_err(|error| error.suggesting_game(main, dialect))?;
    let mut map = discover(&binary, dialect);
    if let Some(first) = map.faults.first_mut() {
        *first = first.clone().suggesting_game(main, dialect);
    }
    let listing = printer::print(&binary, &map, script_img, dialect)?;
    Ok((listing, map.faults))
}

pub fn assemble(
    path: &Path,
    listing: Vec<u8>,
    dialect: &Dialect,
) -> (Option<Image>, SourceMap, Vec<Diagnostic>) {
    let mut sources = SourceMap::default();
    let file = sources.push(SourceFile::new(path.to_owned(), listing));
    let (image, diagnostics) = assembler::assemble(file, sources[file].text(), dialect);
    let is_sound = !diagnostics.iter().any(Diagnostic::is_error);
    (is_sound.then_some(image), sources, diagnostics)
}

impl DecodeError {
    /// Names the game as the likely cause, if the file reads as another one's.
    #[must_use]
    pub fn suggesting_game(self, file: &[u8], dialect: &Dialect) -> Self {
        let games = fitting_games(file);
        match games.first() {
            Some(game) if games.iter().all(|it| it.game() != dialect.game()) => {
                let (title, id) = (game.title(), game.id());
                self.with_help(format!("it reads as a script of {title}: try --game {id}"))
            }
            _ => self,
        }
    }
}
