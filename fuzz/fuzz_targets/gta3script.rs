//! A GTA3script project, from text to bytes.

#![no_main]

use scmc_fuzz::{Input, compile};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some(input) = Input::new(data) {
        compile(&input, "main.sc", input.options());
    }
});
