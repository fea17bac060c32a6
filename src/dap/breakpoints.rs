//! The lines that the client has marked, and the instructions that they stand for.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use dapts::{
    BreakpointEvent, BreakpointEventReason, SetBreakpointsArguments, SetBreakpointsResponse, event,
};
use rustc_hash::FxHashMap;
use scmc_vm::scm::Place;

use super::client::Client;
use super::expression::Expression;
use super::launch::Launch;
use crate::project::disk::identity;

/// For each line of a file that has code, the places where that begins.
type CodeLines = BTreeMap<u32, Vec<Place>>;

#[derive(Clone)]
pub(super) struct Breakpoint {
    pub id: u64,
    /// From 1, as the client has asked for it.
    line: u32,
    pub condition: Result<Option<Expression>, String>,
}

#[derive(Default)]
pub(super) struct Breakpoints {
    /// By the [`identity`] of their file.
    marked: BTreeMap<PathBuf, Vec<Breakpoint>>,
    /// `None` until the script is compiled.
    code: Option<BTreeMap<PathBuf, CodeLines>>,
    armed: FxHashMap<Place, Vec<Breakpoint>>,
    last_id: u64,
}

impl Breakpoints {
    pub fn at(&self, place: Place) -> &[Breakpoint] {
        self.armed.get(&place).map_or(&[], Vec::as_slice)
    }

    /// Replaces those of one file.
    pub fn set(
        &mut self,
        arguments: SetBreakpointsArguments,
        client: &Client,
    ) -> SetBreakpointsResponse {
        let file = identity(Path::new(&arguments.source.path.unwrap_or_default()));
        // `lines` is the older form.
        let bare = arguments
            .lines
            .into_iter()
            .flatten()
            .map(|line| (line as u32, None));
        let wanted: Vec<(u32, Option<String>)> = match arguments.breakpoints {
            Some(list) => list.into_iter().map(|it| (it.line, it.condition)).collect(),
            None => bare.collect(),
        };
        let mut marked = Vec::new();
        for (line, condition) in wanted {
            self.last_id += 1;
            let condition = condition.filter(|it| !it.trim().is_empty());
            marked.push(Breakpoint {
                id: self.last_id,
                line: line.saturating_add(1 - client.first_line),
                condition: condition.map(|it| Expression::parse(&it)).transpose(),
            });
        }
        let breakpoints = marked
            .iter()
            .map(|it| self.describe(&file, it, client))
            .collect();
        self.marked.insert(file, marked);
        self.arm();
        SetBreakpointsResponse { breakpoints }
    }

    pub fn bind(&mut self, launch: &Launch) {
        let mut code: BTreeMap<PathBuf, CodeLines> = BTreeMap::new();
        for (&place, line) in &launch.line_starts {
            let file = &launch.identities[line.file.0 as usize];
            let lines = code.entry(file.clone()).or_default();
            lines.entry(line.number).or_default().push(place);
        }
        self.code = Some(code);
        self.arm();
    }

    /// Tells the client what has become of those that it set before the launch.
    pub fn announce(&self, client: &Client) {
        for (file, breakpoints) in &self.marked {
            for breakpoint in breakpoints {
                client.notify::<event::Breakpoint>(BreakpointEvent {
                    breakpoint: self.describe(file, breakpoint, client),
                    reason: BreakpointEventReason::Changed,
                });
            }
        }
    }

    /// The first line with code at or after the marked one, and its places.
    fn locate(&self, file: &Path, breakpoint: &Breakpoint) -> Result<(u32, &[Place]), String> {
        breakpoint.condition.as_ref()?;
        let code = self.code.as_ref().ok_or("the script is not built yet")?;
        let lines = code
            .get(file)
            .ok_or("this file has no code in the script that runs")?;
        let found = lines.range(breakpoint.line..).next();
        let (&line, places) = found.ok_or("there is no code at or after this line")?;
        Ok((line, places))
    }

    fn arm(&mut self) {
        let mut armed: FxHashMap<Place, Vec<Breakpoint>> = FxHashMap::default();
        for (file, breakpoints) in &self.marked {
            for breakpoint in breakpoints {
                let (_, places) = self.locate(file, breakpoint).unwrap_or_default();
                for &place in places {
                    armed.entry(place).or_default().push(breakpoint.clone());
                }
            }
        }
        self.armed = armed;
    }

    fn describe(&self, file: &Path, breakpoint: &Breakpoint, client: &Client) -> dapts::Breakpoint {
        let located = self.locate(file, breakpoint);
        let line = located.as_ref().map_or(breakpoint.line, |&(line, _)| line);
        dapts::Breakpoint {
            id: Some(breakpoint.id),
            verified: located.is_ok(),
            line: Some(client.line(line.max(1))),
            message: located.err(),
            ..dapts::Breakpoint::default()
        }
    }
}
