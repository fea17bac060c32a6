//! Writes each script by itself, for a program that came from no source.
//!
//! A cell keeps its declared type from one script into the next. So each thread also goes through
//! the scripts that others write, but only to follow their declarations.

use std::sync::atomic::{AtomicU32, Ordering};

use scmc_ir::printing::Writer;
use scmc_ir::{Diagnostic, ScriptId, parallel};

use super::Printer;

/// More would spend most of their time following.
const MOST_THREADS: usize = 4;

struct Written {
    script: ScriptId,
    text: Vec<u8>,
    diagnostics: Vec<Diagnostic>,
}

impl Printer<'_> {
    /// The text of each script, in order.
    pub(super) fn separate_scripts(&mut self) -> Vec<Vec<u8>> {
        let next = AtomicU32::new(0);
        let threads = parallel::on_threads(self.program, MOST_THREADS, || {
            let mut printer = self.clone();
            (printer.take_turns(&next), printer.plugins)
        });
        let mut scripts = Vec::new();
        for (written, plugins) in threads {
            scripts.extend(written);
            self.plugins.extend(plugins);
        }
        scripts.sort_by_key(|it| it.script);
        let text_of = |it: Written| {
            self.diagnostics.extend(it.diagnostics);
            it.text
        };
        scripts.into_iter().map(text_of).collect()
    }

    fn take_turns(&mut self, next: &AtomicU32) -> Vec<Written> {
        let claim = || ScriptId(next.fetch_add(1, Ordering::Relaxed));
        let (mut written, mut own) = (Vec::new(), claim());
        for script in self.program.scripts.ids() {
            if self.program.scripts.get(own).is_none() {
                break;
            }
            self.is_following = script != own;
            (self.out, self.diagnostics) = (Writer::new(self.sources), Vec::new());
            self.script(script, 0, |_, _| {});
            if script == own {
                written.push(Written {
                    script,
                    text: self.take_text(),
                    diagnostics: std::mem::take(&mut self.diagnostics),
                });
                own = claim();
            }
        }
        written
    }
}
