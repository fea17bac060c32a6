//! The keys of pins, and the comments that hold one.

use crate::blanks::{first_word, skip_blanks, trim_blanks};

pub(crate) const KEYS: &str = "header, signature, model, global_cells, exact_global_cells, shared_globals, \
    segment_markers, mission_locals, exclusive_missions, stream_name, absent_stream, \
    no_dummy_stream, spare_word, build_word, extension, andor_in_if, andor_in_while, switch, \
    functions, cleo_opcodes, game";

/// What follows `scmc:` in a Sanny Builder comment that is a setting. Prose may start with the name
/// in capitals, so there it takes a known key to make one. A comment that switches a warning changes
/// no code, and so is none.
pub fn setting_in(comment: &[u8]) -> Option<&[u8]> {
    let (mark, rest) = skip_blanks(comment.trim_ascii_start()).split_at_checked(5)?;
    let setting = mark
        .eq_ignore_ascii_case(b"scmc:")
        .then(|| trim_blanks(rest))?;
    let is_key = |key: &str| first_word(setting).0.eq_ignore_ascii_case(key.as_bytes());
    if ["allow", "warn", "deny"].into_iter().any(is_key) {
        return None;
    }
    (mark == b"scmc:" || KEYS.split(", ").chain(["mode", "escapes"]).any(is_key)).then_some(setting)
}
