//! Outputs that are not files.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{self, Component, Path, Prefix};

/// Such as the null device or a pipe, which must be written to and not replaced.
pub(super) fn is_device(path: &Path) -> bool {
    windows_device(path).is_some_and(|name| name.eq_ignore_ascii_case("pipe"))
        || fs::metadata(path).is_ok_and(|it| !it.is_file() && !it.is_dir())
}

/// Whether Windows takes what looks like a file, such as `aux.cs`, for a port or the console.
pub(super) fn is_reserved(path: &Path) -> bool {
    let is_output =
        |name: &OsStr| name.eq_ignore_ascii_case("NUL") || name.eq_ignore_ascii_case("pipe");
    windows_device(path).is_some_and(|name| !is_output(&name))
}

/// Whether the user asks for no output at all.
pub(super) fn is_null(path: &Path) -> bool {
    path == Path::new("/dev/null")
        || windows_device(path).is_some_and(|name| name.eq_ignore_ascii_case("NUL"))
}

/// Windows knows which names it keeps for devices, and spells them as in `\\.\NUL`.
fn windows_device(path: &Path) -> Option<OsString> {
    if !cfg!(windows) {
        return None;
    }
    let path = path::absolute(path).ok()?;
    let Component::Prefix(prefix) = path.components().next()? else {
        return None;
    };
    match prefix.kind() {
        // `\\.\C:` leads to the files of a drive.
        Prefix::DeviceNS(name) if !name.as_encoded_bytes().ends_with(b":") => Some(name.into()),
        _ => None,
    }
}
