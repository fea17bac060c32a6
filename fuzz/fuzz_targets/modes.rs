//! A user's own edit mode: mode.xml, the files that it names, and a source that uses them.

#![no_main]

use scmc::{DecompileOptions, Options, Syntax};
use scmc_fuzz::{Input, check_failure, check_report};

/// `seed` names the other files from the same root.
const MODE: &str = "data/own/mode.xml";

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(input) = Input::new(data) else {
        return;
    };
    let files = input.files(MODE);
    let mut options = Options::default();
    options.mode = Some(MODE.into());
    options.pedantic = input.has_bit(0);
    let built = match scmc::compile("main.txt", &files, &options) {
        Ok(built) => built,
        Err(report) => return check_failure(&report),
    };
    check_report(built.warnings());

    // The printer reads the mode too.
    if input.has_bit(1) {
        let binary = format!("main.{}", built.extension());
        let files = files.with(&binary, built.bytecode());
        options.syntax = Some(Syntax::Sanny);
        let wanted = DecompileOptions::default();
        if let Err(report) = scmc::decompile(&binary, &files, &options, &wanted) {
            check_failure(&report);
        }
    }
});
