//! The readers of all text but scripts and scenarios.

#![no_main]

use std::path::Path;

use scmc_dialects::ide_paths;
use scmc_fuzz::{Input, check_build};

/// `seed` counts on this order.
const NAMES: [&str; 10] = [
    "table.yaml",
    "table.xml",
    "table.json",
    "table.ini",
    "constants.txt",
    "globals.ini",
    "models.ide",
    "gta.dat",
    "main.ir",
    "main.asm",
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(input) = Input::new(data) else {
        return;
    };
    let name = NAMES[usize::from(input.choice) % NAMES.len()];
    let (files, mut options) = (input.files(name), input.options());
    match name {
        "main.ir" => return check_build(scmc::compile(name, &files, &options)),
        "main.asm" => {
            let (image, _, faults) =
                scmc_scm::assemble(Path::new(name), input.first.to_vec(), &input.dialect());
            return assert!(image.is_some() || !faults.is_empty());
        }
        "gta.dat" => return drop(ide_paths(input.first)),
        "models.ide" => options.ide.push(name.into()),
        "globals.ini" => options.globals.push(name.into()),
        _ => options.commands.push(name.into()),
    }
    // A table that loads must also be safe to compile with.
    let files = files
        .with(
            "a.sc",
            "VAR_INT x\ntop:\nWAIT 0\nIF x = 1\nx += 2\nENDIF\nGOTO top",
        )
        .with(
            "a.txt",
            "while true\n0001: wait 0\nif $x == 1\nthen\n$x += 2\nend\nend",
        );
    for entry in ["a.sc", "a.txt"] {
        check_build(scmc::compile(entry, &files, &options));
    }
});
