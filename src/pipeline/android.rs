//! Choosing between a game on the PC and on phones, where the options leave that open.

use scmc_ir::{Diagnostic, Files, Lowered, Program};
use scmc_sanny::AndroidSign;

use super::Pipeline;

impl Pipeline {
    /// A source that looks like one for phones is built for them, unless it fits the PC better.
    pub(super) fn lower_for_platform(&mut self, files: &dyn Files) -> Lowered {
        let for_pc = self.lower_for_dialect(files);
        let Some((android, sign)) = self.android.take() else {
            return for_pc;
        };
        // The directive may have been in a comment.
        if sign == AndroidSign::Extension && !has_android_extension(&for_pc.program) {
            return for_pc;
        }
        let pc = std::mem::replace(&mut self.dialect, android);
        let for_phones = self.lower_for_dialect(files);
        let faults = |it: &Lowered| {
            let errors = it.diagnostics.iter().filter(|it| it.is_error()).count();
            let messages = (sign == AndroidSign::Opcode).then_some(it.diagnostics.len());
            (errors, messages)
        };
        let builds_for_pc = faults(&for_pc).0 == 0;
        if faults(&for_phones) > faults(&for_pc)
            || builds_for_pc && self.cannot_call_functions(&for_phones.program)
        {
            self.dialect = pc;
            return for_pc;
        }
        for_phones
    }

    /// On phones, functions share the script's locals. A source with too many for that relies on a
    /// newer CLEO, which has the PC's call.
    fn cannot_call_functions(&mut self, program: &Program) -> bool {
        if program.functions.is_empty() {
            return false;
        }
        let (_, messages) = self.machine.build(program, &self.dialect, &self.backend);
        messages.iter().any(Diagnostic::is_error)
    }
}

fn has_android_extension(program: &Program) -> bool {
    let extension = program.pins.extension.map(|it| &program.symbols[it]);
    extension.is_some_and(|it| it.eq_ignore_ascii_case(b"csa") || it.eq_ignore_ascii_case(b"csi"))
}
