//! Splits the flat code into frames, names what they share, and writes the file.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Program, ScriptId, Span, Symbol};

use super::cells::Cells;
use super::flow::Flow;
use super::frame::{FrameWriter, Whole};
use super::older::Version;
use super::steps::{Callee, Code, Step};
use super::{Built, SLEEP};
use crate::binary::{Frame, Layout, MOST_ITEMS, Op, Operand, Script, Sym, Symbols};
use crate::codes;

/// For following the types of locals.
const MOST_STEPS_FOLLOWED: usize = 200_000_000;
/// A static of one of these names would hide what the machine or the game defines.
const RESERVED: [&str; 5] = ["self", "nil", "main", "System", SLEEP[0]];

type Linked<T> = Result<T, Box<Diagnostic>>;

/// Gives out names that differ from one another.
#[derive(Default)]
struct Names {
    taken: FxHashSet<Vec<u8>>,
    repeats: FxHashMap<Vec<u8>, u32>,
}

impl Names {
    fn take(&mut self, wanted: Option<Symbol>, program: &Program, symbols: &mut Symbols) -> Sym {
        let is_plain = |it: &u8| it.is_ascii_alphanumeric() || *it == b'_';
        let wanted = wanted.map_or(&[][..], |it| &program.symbols[it]);
        let mut name: Vec<u8> = wanted.iter().copied().filter(is_plain).collect();
        if name.first().is_none_or(u8::is_ascii_digit) {
            name.splice(0..0, *b"var");
        }
        if !self.taken.insert(name.clone()) {
            let repeats = self.repeats.entry(name.clone()).or_insert(1);
            *repeats += 1;
            name.extend(format!("#{repeats}").bytes());
        }
        symbols.intern(name)
    }

    fn of_groups(
        &mut self,
        cells: &Cells<'_>,
        program: &Program,
        symbols: &mut Symbols,
    ) -> Vec<Sym> {
        let wanted = cells.groups.iter().map(|it| program.vars[it.var].name);
        wanted.map(|it| self.take(it, program, symbols)).collect()
    }
}

fn too_large(span: Span) -> Box<Diagnostic> {
    let message = format!("the script has more than {MOST_ITEMS} instructions and names");
    Box::new(Diagnostic::error(codes::TOO_LARGE, span, message))
}

/// The steps that only some frames can hold.
fn check_exits(flow: &Flow<'_>, callee: Option<&Callee>, diagnostics: &mut Vec<Diagnostic>) {
    for (step, span) in flow.steps() {
        let (message, span) = match (step, callee) {
            (Step::Resume, _) if flow.gosubs.is_empty() => {
                ("control can get to this RETURN with no GOSUB", *span)
            }
            (Step::Return(_), None) => ("control can get to this return with no call", *span),
            (Step::Return(outcome), Some(callee)) if *outcome != callee.outcome => (
                "control can get to this return from a call that expects other results",
                *span,
            ),
            (Step::End, Some(callee)) => (
                "control can run from here off the end of the script",
                callee.span,
            ),
            _ => continue,
        };
        diagnostics.push(Diagnostic::error(codes::STRAY_RETURN, span, message));
    }
}

pub fn link(
    mut code: Code,
    program: &Program,
    dialect: &Dialect,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Built> {
    let is_placed = |mark: &super::steps::Mark| code.marks[mark.0].is_some();
    let mut jumps = code.steps.iter().filter_map(|it| match &it.0 {
        Step::Jump(_, mark) | Step::Gosub(mark) => Some(mark),
        _ => None,
    });
    // A label is only missing where the frontend has reported an error.
    if code.is_faulty
        || !jumps.all(is_placed)
        || !code.callees.iter().map(|it| &it.entry).all(is_placed)
    {
        return None;
    }
    let symbols = std::mem::take(&mut code.symbols);
    let linked = link_sound(&code, symbols, program, dialect, diagnostics);
    linked.map_err(|error| diagnostics.push(*error)).ok()
}

fn link_sound(
    code: &Code,
    mut symbols: Symbols,
    program: &Program,
    dialect: &Dialect,
    diagnostics: &mut Vec<Diagnostic>,
) -> Linked<Built> {
    let main = &program.scripts[ScriptId(0)];
    let (top, mut flows, mut size) = (Flow::from(code, 0), Vec::new(), 0);
    check_exits(&top, None, diagnostics);
    for callee in &code.callees {
        let flow = Flow::from(code, code.marks[callee.entry.0].unwrap_or(0));
        size += flow.reached.len() + callee.parameters.len();
        if size > 2 * MOST_ITEMS {
            return Err(too_large(callee.span));
        }
        check_exits(&flow, Some(callee), diagnostics);
        flows.push(flow);
    }

    let steps = flows
        .iter()
        .chain([&top])
        .flat_map(Flow::steps)
        .map(|it| &it.0);
    let globals = Cells::of(steps, top.opening(), true)?;
    globals.check_globals(diagnostics);
    let mut names = Names::default();
    let taken = dialect.commands().map(|it| it.name).chain(RESERVED);
    names.taken.extend(taken.map(|it| it.as_bytes().to_vec()));
    let version = Version::of(dialect);
    let mut whole = Whole {
        version,
        global_names: names.of_groups(&globals, program, &mut symbols),
        callee_names: (code.callees.iter())
            .map(|it| names.take(it.name, program, &mut symbols))
            .collect(),
        source: symbols.intern(&program.symbols[main.name]),
        may_end_in_call: (flows.iter().flat_map(Flow::steps))
            .any(|it| matches!(it.0, Step::Terminate)),
        globals,
        symbols,
    };

    let (mut budget, mut frames, mut size) = (MOST_STEPS_FOLLOWED, Vec::new(), 0);
    for (callee, flow) in code.callees.iter().zip(&flows) {
        let (frame, spans) = writer(&mut whole, flow, Some(callee), program, &mut budget)?.finish();
        size += spans.len();
        if size > MOST_ITEMS {
            return Err(too_large(callee.span));
        }
        frames.push((frame, spans));
    }
    let mut top = writer(&mut whole, &top, None, program, &mut budget)?;
    top.define_globals();
    let mut inner_spans = Vec::new();
    for (index, (frame, spans)) in frames.into_iter().enumerate() {
        let name = top.whole.callee_names[index];
        top.span = code.callees[index].span;
        if version.has_parameter_defaults() {
            frame.parameters.iter().for_each(|_| top.op(Op::NilConst));
        }
        top.static_slot(name);
        top.emit(
            Op::FunctionDefine,
            vec![Operand::Symbol(name), Operand::Frame(Box::new(frame))],
        );
        inner_spans.push(spans);
    }
    let (mut top, spans) = top.finish();
    let mut symbols = Symbols::default();
    renumber(&mut top, &whole.symbols, &mut symbols);
    let is_too_long = |text: &Vec<u8>| text.len() > u16::MAX.into();
    if !Layout(version.0).has_table() && symbols.texts().iter().any(is_too_long) {
        let message = format!(
            "a text or a name has at most 65535 bytes in {}",
            dialect.title()
        );
        return Err(Diagnostic::error(codes::TOO_LARGE, main.span, message).into());
    }
    let bytes = Script {
        version: version.0,
        symbols,
        top,
    }
    .write();
    let read = Script::read(&bytes)
        .map_err(|error| Diagnostic::error(codes::TOO_LARGE, main.span, error.message))?;
    Ok(with_places(
        bytes,
        &read.top,
        spans,
        code.callees.iter().zip(inner_spans),
    ))
}

fn writer<'w, 'c>(
    whole: &'w mut Whole<'c>,
    flow: &'w Flow<'c>,
    callee: Option<&Callee>,
    program: &Program,
    budget: &mut usize,
) -> Linked<FrameWriter<'w, 'c>> {
    let mut locals = Cells::of(flow.steps().map(|it| &it.0), flow.opening(), false)?;
    let parameters = callee.map_or((&[][..], Span::NONE), |it| (&it.parameters, it.span));
    locals.follow_mixed_locals(flow, parameters, budget)?;
    let mut names = Names::default();
    names.taken.insert(RESERVED[0].into());
    let names = names.of_groups(&locals, program, &mut whole.symbols);
    Ok(FrameWriter::new(
        whole,
        flow,
        locals,
        names,
        callee.map(|it| it.parameters.len()),
    ))
}

/// Keeps only the symbols that are used, in the order of the file.
fn renumber(frame: &mut Frame, old: &Symbols, new: &mut Symbols) {
    let names = frame.parameters.iter_mut().map(|it| &mut it.0);
    (frame.source.iter_mut().chain(names)).for_each(|sym| *sym = new.intern(&old[*sym]));
    for operand in frame.code.iter_mut().flat_map(|it| &mut it.operands) {
        match operand {
            Operand::Number(_) => {}
            Operand::Symbol(sym) => *sym = new.intern(&old[*sym]),
            Operand::Path(path) => path
                .iter_mut()
                .for_each(|sym| *sym = new.intern(&old[*sym])),
            Operand::Frame(inner) => renumber(inner, old, new),
        }
    }
}

fn with_places<'c>(
    bytes: Vec<u8>,
    top: &Frame,
    spans: Vec<Span>,
    mut callees: impl Iterator<Item = (&'c Callee, Vec<Span>)>,
) -> Built {
    let (mut origins, mut functions) = (Vec::new(), Vec::new());
    for (instruction, span) in top.code.iter().zip(spans) {
        origins.push((instruction.offset, span));
        if let Some(frame) = instruction.frame()
            && let Some((callee, spans)) = callees.next()
        {
            origins.extend(frame.code.iter().map(|it| it.offset).zip(spans));
            let end = frame
                .code
                .last()
                .map_or(instruction.offset, |it| it.offset + it.size);
            functions.extend(callee.function.map(|id| (id, instruction.offset..end)));
        }
    }
    origins.dedup_by_key(|it| it.1);
    Built {
        bytes,
        origins,
        functions,
    }
}
