//! How much of each of the game's limits a binary takes.

use scmc_dialects::{Dialect, Role};

use crate::binary::{
    Binary, Cell, DecodeError, Decoder, Header, Operand, Unit, UnitId, UnitMap, until_zero,
};
use crate::raise::discover_with_slips;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Usage {
    pub name: String,
    pub used: u32,
    /// `None` where the game has no fixed limit.
    pub limit: Option<u32>,
    pub unit: &'static str,
}

/// The totals, then each mission and streamed script. A mission that `mission_names` does not name
/// goes by its SCRIPT_NAME.
pub fn measure(
    main: &[u8],
    script_img: Option<&[u8]>,
    dialect: &Dialect,
    is_mission: bool,
    mission_names: &[(u32, String)],
) -> Result<Vec<Usage>, DecodeError> {
    let binary = Binary::read(main, script_img, dialect)
        .map_err(|error| error.suggesting_game(main, dialect))?;
    let (map, _) = discover_with_slips(&binary, dialect);
    if let Some(fault) = map.faults.first() {
        return Err(fault.clone().suggesting_game(main, dialect));
    }
    let limits = dialect.limits();
    let units: Vec<(&Unit<'_>, Contents)> = binary
        .units
        .iter()
        .zip(&map.units)
        .map(|(unit, map)| (unit, contents(unit, map, dialect)))
        .collect();
    let most_locals = |of_missions: bool| {
        let picked = units
            .iter()
            .filter(|(unit, _)| matches!(unit.id, UnitId::Mission(_)) == of_missions);
        picked.map(|(_, it)| it.locals).max().unwrap_or(0)
    };
    let main_size = binary.units[0].bytes.len();
    let Some(header) = &binary.header else {
        let locals = if is_mission {
            limits.mission_locals_end
        } else {
            limits.locals
        };
        return Ok(vec![
            row(
                "code",
                main_size,
                limits.mission_size.filter(|_| is_mission),
                "bytes",
            ),
            row("locals", most_locals(false), Some(locals), "cells"),
        ]);
    };
    let mut rows = vec![row("main", main_size, limits.main_size, "bytes")];
    rows.extend(tables(header, dialect));
    rows.push(row(
        "locals",
        most_locals(false),
        Some(limits.locals),
        "cells",
    ));
    rows.push(row(
        "mission locals",
        most_locals(true),
        Some(limits.mission_locals_end),
        "cells",
    ));
    for (unit, contents) in &units {
        if let UnitId::Mission(number) = unit.id {
            let given = mission_names
                .iter()
                .find(|it| it.0 == number)
                .map(|it| &it.1);
            let name = format!(
                "mission {number} {}",
                given.or(contents.name.as_ref()).map_or("", String::as_str)
            );
            rows.push(row(
                name.trim_end(),
                unit.bytes.len(),
                limits.mission_size,
                "bytes",
            ));
        }
    }
    for (number, stream) in header
        .streams
        .iter()
        .enumerate()
        .filter(|(_, it)| !it.is_dummy())
    {
        let name = format!(
            "streamed {number} {}",
            until_zero(&stream.name).escape_ascii()
        );
        rows.push(row(&name, stream.size as usize, None, "bytes"));
    }
    Ok(rows)
}

fn row(name: &str, used: usize, limit: Option<u32>, unit: &'static str) -> Usage {
    Usage {
        name: name.to_owned(),
        used: used as u32,
        limit,
        unit,
    }
}

fn tables(header: &Header, dialect: &Dialect) -> Vec<Usage> {
    let limits = dialect.limits();
    let mut rows = vec![
        row(
            "globals",
            header.globals.len() / 4,
            Some(limits.global_cells),
            "cells",
        ),
        row(
            "models",
            header.models.len().saturating_sub(1),
            limits.models.map(|with_blank| with_blank.saturating_sub(1)),
            "entries",
        ),
        row(
            "missions",
            header.missions.len(),
            limits.missions,
            "entries",
        ),
    ];
    if limits.streamed_scripts > 0 {
        let count = header.streams.iter().filter(|it| !it.is_dummy()).count();
        rows.push(row(
            "streamed scripts",
            count,
            Some(limits.streamed_scripts),
            "entries",
        ));
    }
    rows
}

#[derive(Default)]
struct Contents {
    name: Option<String>,
    /// One past the last local in use.
    locals: usize,
}

fn contents(unit: &Unit<'_>, map: &UnitMap, dialect: &Dialect) -> Contents {
    let mut found = Contents::default();
    for instruction in Decoder::new(dialect).instructions(unit.bytes, map) {
        for operand in &instruction.operands {
            let Operand::Var(variable) = operand else {
                continue;
            };
            let length = variable.element.map_or(1, |it| usize::from(it.length));
            let subscript = variable.element.map(|it| (it.subscript, 1));
            for (cell, cells) in subscript
                .into_iter()
                .chain([(variable.cell, length * variable.width.cells() as usize)])
            {
                if let Cell::Local(slot) = cell {
                    found.locals = found.locals.max(usize::from(slot) + cells);
                }
            }
        }
        if instruction.role == Some(Role::ScriptName) && found.name.is_none() {
            found.name = instruction
                .operands
                .first()
                .and_then(|it| it.text())
                .map(|it| it.escape_ascii().to_string());
        }
    }
    found
}
