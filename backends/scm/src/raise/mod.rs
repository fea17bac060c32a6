//! Bytes to IR, the mirror of `lower`. Each instruction first becomes one statement. The IR's passes
//! then find the variables, functions and blocks.

mod code;
mod detect;
mod expected;
mod header;
mod link;
mod module;
mod names;
mod operands;
mod ordinary;
mod slips;
mod statements;
mod variables;

use scmc_dialects::{Dialect, Role};
use scmc_ir::{Program, ProgramKind, ScopeKind, passes};

pub use self::detect::{detect_games, mobile_variant};
pub use self::expected::Expected;
pub(crate) use self::slips::discover_with_slips;
use crate::binary::{Binary, DecodeError};

/// How much to recover. Each level has all that the next one has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    /// Functions and foreign calls.
    #[default]
    Functions,
    /// Blocks, expressions and the names of constants.
    Blocks,
    /// Labels, jumps and commands.
    Jumps,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct RaiseOptions {
    pub detail: Detail,
    /// A script with no header is run as a mission.
    pub is_mission: bool,
}

#[derive(Debug)]
pub struct Raised {
    pub program: Program,
    /// What the program should build to.
    pub expected: Expected,
    /// Where control reaches bytes that are no instruction. The program holds them as data.
    pub faults: Vec<DecodeError>,
    /// The same, where the script is at fault and the rest of it is read soundly.
    pub slips: Vec<DecodeError>,
}

/// Reads a main.scm or a script with no header.
pub fn raise(
    main: &[u8],
    script_img: Option<&[u8]>,
    dialect: &Dialect,
    options: RaiseOptions,
) -> Result<Raised, DecodeError> {
    raise_with(main, script_img, dialect, options, false)
}

/// As [`raise`]. With `names_handles` it also does the work of [`passes::name_handles`], which
/// would take longer by itself.
pub fn raise_with(
    main: &[u8],
    script_img: Option<&[u8]>,
    dialect: &Dialect,
    options: RaiseOptions,
    names_handles: bool,
) -> Result<Raised, DecodeError> {
    let binary = Binary::read(main, script_img, dialect)
        .map_err(|error| error.suggesting_game(main, dialect))?;
    let (mut map, mut slips) = discover_with_slips(&binary, dialect);
    if let Some(first) = map.faults.first_mut() {
        *first = first.clone().suggesting_game(main, dialect);
    }
    let kind = match binary.header {
        Some(_) => ProgramKind::Main,
        None if options.is_mission => ProgramKind::CleoMission,
        None => ProgramKind::Cleo,
    };
    let mut program = header::outline(&binary, kind);
    let input = code::Input::new(&binary, &map, dialect, options.detail);
    let link::Linked {
        expected,
        exports,
        slips: stale_jumps,
    } = link::fill_scripts(&mut program, &input);
    slips.extend(stale_jumps);

    let has_functions = options.detail == Detail::Functions;
    let functions = passes::recover_scopes(&mut program, dialect, &exports, has_functions);
    let wanted = passes::Recovery {
        blocks: options.detail != Detail::Jumps,
        foreign_calls: has_functions,
        handle_names: names_handles,
    };
    let models = passes::recover_source(&mut program, dialect, wanted, |program| {
        module::export_functions(program, &binary, &exports, &functions, dialect)
    });
    if let Some(header) = &binary.header {
        header::pin(&mut program, header, &models, dialect);
    }
    if !keeps_call_shifts(&program, &expected, dialect) {
        let detail = Detail::Blocks;
        let options = RaiseOptions { detail, ..options };
        return raise_with(main, script_img, dialect, options, names_handles);
    }
    Ok(Raised {
        program,
        expected,
        faults: map.faults,
        slips,
    })
}

/// The game's own CALL holds the number of locals that its caller has. That follows from all the
/// code that shares the caller's frame, so only a build shows whether it comes out as in the file.
fn keeps_call_shifts(program: &Program, expected: &Expected, dialect: &Dialect) -> bool {
    let has_routines = program
        .scopes
        .as_slice()
        .iter()
        .any(|it| it.kind != ScopeKind::Script);
    if !has_routines || dialect.role(Role::Call).is_none() {
        return true;
    }
    let (image, _) = crate::build(program, dialect, &crate::Options::default());
    image.is_some_and(|it| expected.first_difference(&it, dialect).is_none())
}
