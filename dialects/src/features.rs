//! What a game's script machine can do, and how much of it.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Features {
    pub machine: Machine,
    pub header: HeaderLayout,
    /// The byte after the jump that opens main.scm.
    pub header_marker: u8,
    pub operands: OperandEncoding,
    pub text_literals: TextLiterals,
    pub text_variables: TextVariables,
    /// Float literals are stored as 16-bit sixteenths.
    pub fixed_point_floats: bool,
    /// An array can be subscripted by a variable.
    pub indexed_arrays: bool,
    /// ANDOR holds the number of conditions, not that number minus one.
    pub andor_counts_from_one: bool,
    /// Rockstar's compiler writes ANDOR before a single condition too.
    pub andor_before_one_condition: bool,
    /// In GTA3script a label just before `{` belongs to that scope.
    pub label_precedes_scope: bool,
    /// Only the globals that the header lists survive loading a save.
    pub saved_globals: bool,
    /// The globals that missions declare share one area.
    pub shared_mission_globals: bool,
    /// CLEO's call saves the compare flag and the open AND/OR list. CLEO 5 also saves the GOSUB stack.
    pub cleo_call_saves_state: bool,
}

/// Which backend emits for the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Machine {
    /// The GTA games.
    Scm,
    /// Paper Mario.
    Evt,
    /// Gran Turismo.
    Adhoc,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum HeaderLayout {
    /// Globals, models and missions.
    Basic,
    /// Those, then streamed scripts and two more segments.
    Streamed,
    /// Two sizes before the image, and a list of saved globals.
    Prefixed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum OperandEncoding {
    /// A type byte, then the value.
    Tagged,
    /// The type byte holds the variable's number, and floats lose their zero bytes.
    Packed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum TextLiterals {
    /// Eight bytes with no type byte.
    Bare,
    /// A type byte, then 8, 16 or a counted number of bytes.
    Tagged,
    /// A type byte, the text and a zero. The type byte moves the packed variable ranges up by one.
    Terminated,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum TextVariables {
    None,
    /// The characters fill two or four cells.
    Inline,
    /// One cell holds the script offset of a literal.
    Offset,
}

/// `None` means that the game has no fixed limit, or that none is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Limits {
    pub main_size: Option<u32>,
    pub mission_size: Option<u32>,
    pub missions: Option<u32>,
    pub exclusive_missions: u32,
    pub streamed_scripts: u32,
    /// Entries of the header's model table, the blank one included.
    pub models: Option<u32>,
    pub running_scripts: Option<u32>,
    /// `missions`, `models` and `running_scripts` are unconfirmed, so passing them only warns.
    pub counts_are_estimates: bool,
    /// Without the two cells that the header takes.
    pub global_cells: u32,
    /// The timers follow the locals.
    pub locals: u32,
    pub first_mission_local: u32,
    /// One past the last local that a mission may use.
    pub mission_locals_end: u32,
    /// The cells that all live CALL frames share.
    pub frame_cells: Option<u32>,
    pub gosub_depth: u32,
    pub conditions: u32,
    pub switch_cases: Option<u32>,
    pub array_length: u32,
    pub script_arguments: u32,
}
