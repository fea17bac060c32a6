//! `--emit dot`, of a source or of a binary.

use scmc_ir::ScriptKind;
use scmc_scm::binary::{Binary, Location, UnitId};
use scmc_scm::graph::Graph;

use crate::pipeline::binary_input::CompiledFile;
use crate::{Compilation, Report, codes};

pub(crate) fn of_binary(input: &CompiledFile, flow: Option<&str>) -> Result<String, Report> {
    let binary = Binary::read(&input.main, input.script_img.as_deref(), &input.dialect);
    let binary = binary
        .map_err(|fault| input.failure(fault.suggesting_game(&input.main, &input.dialect)))?;
    let graph = Graph::new(&binary, &input.dialect, Vec::new());
    match graph.first_fault() {
        Some(fault) => {
            Err(input.failure(fault.clone().suggesting_game(&input.main, &input.dialect)))
        }
        None => draw(&graph, binary.header.is_some(), flow),
    }
}

/// The nodes take their names from the source.
pub(crate) fn of_build(built: &Compilation, flow: Option<&str>) -> Result<String, Report> {
    crate::pipeline::backend::require_gta(&built.dialect, "--emit dot")?;
    let binary = Binary::read(built.bytecode(), built.script_img(), &built.dialect);
    let binary = binary.map_err(|error| Report::error(codes::BAD_BINARY, error.to_string()))?;
    let (program, mut names) = (&built.program, Vec::new());
    for script in program.scripts.as_slice() {
        let unit = match script.kind {
            ScriptKind::Mission { number, .. } => UnitId::Mission(number),
            ScriptKind::Streamed { number } => UnitId::Streamed(number),
            _ => continue,
        };
        names.push((Location { unit, offset: 0 }, script.name));
    }
    let mapped = scmc_scm::Options {
        source_map: true,
        ..Default::default()
    };
    if let Some(info) = scmc_scm::build(program, &built.dialect, &mapped)
        .0
        .and_then(|it| it.debug_info)
    {
        names.extend(info.functions.iter().map(|it| {
            (
                Location {
                    unit: it.unit,
                    offset: it.offsets.start,
                },
                program.functions[it.function].name,
            )
        }));
        names.extend(
            info.labels
                .iter()
                .filter_map(|(id, location)| location.zip(program.labels[id].name)),
        );
    }
    let names = names
        .into_iter()
        .map(|(location, name)| (location, program.symbols.show(name).into_owned()));
    draw(
        &Graph::new(&binary, &built.dialect, names.collect()),
        binary.header.is_some(),
        flow,
    )
}

fn draw(graph: &Graph<'_>, is_project: bool, flow: Option<&str>) -> Result<String, Report> {
    match flow {
        Some(name) => graph.control_flow_of(name).ok_or_else(|| {
            let help = match scmc_ir::nearest(name, graph.names()) {
                Some(near) => format!("did you mean {near}?"),
                None => "the graph without --flow shows the names".to_owned(),
            };
            Report::usage(format!("there is no script or subroutine `{name}`")).with_help(help)
        }),
        None if is_project => Ok(graph.launches_and_calls()),
        None => Ok(graph.control_flow()),
    }
}
