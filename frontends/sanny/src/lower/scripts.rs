//! Cuts the tree into scripts, and lowers each in a frame of its own.

use scmc_dialects::HeaderLayout;
use scmc_ir::{Block, ProgramKind, ScriptId, ScriptKind};

use super::Lowerer;
use super::functions::Numbers;
use super::survey::Survey;
use crate::syntax::Node;

/// The source of one script.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub script: ScriptId,
    pub nodes: &'a [Node],
    /// At any depth.
    pub statements: usize,
}

impl<'a> Lowerer<'a> {
    pub(super) fn scripts(&mut self, tree: &'a [Node], survey: &Survey) {
        let parts = self.parts(tree, survey);
        let mut numbers = Numbers::default();
        for part in parts.iter().filter(|_| survey.needs_hoisting) {
            self.hoist(part.nodes, part.script, &mut numbers);
        }
        let mut bodies = vec![self.script(parts[0])];
        bodies.extend(self.scripts_in_halves(&parts[1..]));
        for (script, body) in self.program.scripts.as_mut_slice().iter_mut().zip(bodies) {
            script.body = body;
        }
        // Sanny Builder counts the timers among a mission's locals.
        if self.dialect.features().header == HeaderLayout::Streamed
            && self
                .timer_slots()
                .contains(&self.mission_locals.wrapping_sub(1))
        {
            self.program.pins.mission_locals = Some(self.mission_locals);
        }
    }

    /// In the order of their ids. There is at least the main script.
    fn parts(&self, tree: &'a [Node], survey: &Survey) -> Vec<Part<'a>> {
        let mut parts = Vec::new();
        let (mut start, mut statements_before) = (0, 0);
        for label in &survey.outer_labels {
            let script = ScriptId(parts.len() as u32);
            // A label that is defined twice starts its script only once.
            if self.header.starts.get(&label.name) == Some(&ScriptId(script.0 + 1)) {
                parts.push(Part {
                    script,
                    nodes: &tree[start..label.index],
                    statements: label.statements_before - statements_before,
                });
                (start, statements_before) = (label.index, label.statements_before);
            }
        }
        parts.push(Part {
            script: ScriptId(parts.len() as u32),
            nodes: &tree[start..],
            statements: survey.statements - statements_before,
        });
        parts
    }

    pub(super) fn script(&mut self, part: Part<'a>) -> Block {
        self.enter_script(part.script);
        let body = self.block(part.nodes);
        self.finish_frame();
        if self.is_mission(part.script) {
            let frame = &self.scopes.frame;
            let timers_end = match frame.timers_used {
                0 => 0,
                used => self.dialect.limits().locals + used,
            };
            self.mission_locals = self.mission_locals.max(frame.top()).max(timers_end);
        }
        body
    }

    pub(super) fn enter_script(&mut self, script: ScriptId) {
        let first_mission_local = self.dialect.limits().first_mission_local;
        let first_slot = if self.is_mission(script) {
            first_mission_local
        } else {
            0
        };
        self.scopes
            .frame
            .restart(self.program.scripts[script].scope, first_slot);
        // The arguments of a CLEO mission arrive from 0@ up.
        let is_cleo_mission = self.program.kind == ProgramKind::CleoMission;
        self.scopes.frame.skipped =
            (is_cleo_mission && first_mission_local > 0).then(|| self.timer_slots());
    }

    fn is_mission(&self, script: ScriptId) -> bool {
        matches!(
            self.program.scripts[script].kind,
            ScriptKind::Mission { .. }
        )
    }

    pub(super) fn finish_frame(&mut self) {
        (self.scopes.frame).report_shared_cells(&self.program, &mut self.diagnostics);
    }
}
