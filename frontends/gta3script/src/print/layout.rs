//! What the printed program would get wrong about its header or its file name, but for pins.

use scmc_dialects::Dialect;
use scmc_ir::analysis::GlobalSpace;
use scmc_ir::printing::escaped;
use scmc_ir::{Program, ProgramKind, Symbol, analysis, pins};

/// What the header of a main.scm counts.
pub struct Layout {
    space: GlobalSpace,
    mission_locals: u32,
}

impl Layout {
    /// To be taken before any pass changes the program.
    pub fn of(program: &Program, dialect: &Dialect) -> Option<Self> {
        (program.kind == ProgramKind::Main).then(|| Self {
            space: analysis::next_slots(program, dialect).1,
            mission_locals: analysis::mission_locals(program, dialect),
        })
    }

    /// `models` is the header's table, and `in_use` the one that the printed program would get.
    pub fn pins(
        &self,
        printed: &Program,
        models: &[Symbol],
        in_use: &[Symbol],
        dialect: &Dialect,
    ) -> Vec<String> {
        let mut lines = pins::header_pins(printed);
        let (space, mut own) = (self.space, analysis::next_slots(printed, dialect).1);
        if space.shared_cells > 0 && own.shared_cells == 0 {
            lines.push(format!(
                "shared_globals {} {}",
                space.permanent_end, space.shared_cells
            ));
            own = space;
        }
        let (wanted, needed) = (
            printed.pins.global_cells.unwrap_or(space.cells()),
            own.cells(),
        );
        lines.extend((wanted != needed).then(|| pins::global_cells_pin(wanted, needed)));
        if self.mission_locals != analysis::mission_locals(printed, dialect)
            && printed.pins.mission_locals.is_none()
            && dialect.limits().streamed_scripts > 0
        {
            lines.push(format!("mission_locals {}", self.mission_locals));
        }
        if models != in_use {
            let pin = |(entry, &name): (u32, &Symbol)| {
                format!("model {entry} {}", escaped(&printed.symbols[name]))
            };
            lines.extend((1..).zip(models).map(pin));
        }
        lines
    }
}

/// For a CLEO script.
pub fn extension_pin(program: &Program, dialect: &Dialect) -> Option<String> {
    let usual: &[u8] = if program.kind == ProgramKind::Cleo {
        dialect.cleo_kind().script_extension().as_bytes()
    } else {
        b"cm"
    };
    let name = &program.symbols[program.pins.extension?];
    (pins::is_extension(name) && !name.eq_ignore_ascii_case(usual))
        .then(|| format!("extension {}", escaped(name)))
}
