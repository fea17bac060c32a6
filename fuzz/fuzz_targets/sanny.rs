//! A Sanny Builder project, from text to bytes.

#![no_main]

use scmc_fuzz::{Input, compile};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some(input) = Input::new(data) {
        let mut options = input.options();
        if input.has_bit(4) && input.game == "sa" {
            options.mode = Some("sa_sbl".into());
        }
        compile(&input, "main.txt", options);
    }
});
