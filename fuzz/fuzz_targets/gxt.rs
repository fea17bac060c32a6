//! A file of texts: reading each text, and a build that looks keys up.

#![no_main]

use scmc_fuzz::{Input, check_build, check_failure};

/// `seed` has a checksum of it.
const KEY: &str = "WON";

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(input) = Input::new(data) else {
        return;
    };
    let name = ["texts.gxt", "texts.fxt"][usize::from(input.has_bit(0))];
    let script = format!("PRINT_HELP {KEY}\nPRINT_HELP LOST");
    let files = input.files(name).with("a.sc", script);
    if let Err(report) = scmc::fuzzing::read_texts(&files, name.into(), KEY.as_bytes()) {
        return check_failure(&report);
    }
    let mut options = input.options();
    options.texts.push(name.into());
    check_build(scmc::compile("a.sc", &files, &options));
});
