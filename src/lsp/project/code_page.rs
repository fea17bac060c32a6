//! Files in Windows-1251 or Windows-1252. The compiler counts their bytes, an editor their letters.

use std::borrow::Cow;
use std::path::Path;
use std::sync::LazyLock;

use encoding_rs::{WINDOWS_1251, WINDOWS_1252};
use scmc_ir::{Files, SourceFile};

use crate::DiskFiles;

/// Whether the file on the disk is in a code page, and not in Unicode.
pub(super) fn is_used_by(path: &Path) -> bool {
    let is_unicode = |bytes| str::from_utf8(SourceFile::new(path.into(), bytes).text()).is_ok();
    path.is_file() && DiskFiles.read(path).is_ok_and(|bytes| !is_unicode(bytes))
}

/// For text that is in UTF-8 or in a code page.
pub(in crate::lsp) fn show(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| decode(bytes).into(), Cow::from)
}

/// One character for each byte. Cyrillic letters come in runs, and accented Latin ones seldom do.
pub(super) fn decode(bytes: &[u8]) -> String {
    let is_cyrillic = (bytes.windows(3)).any(|run| run.iter().all(|&byte| byte >= 0xC0));
    let page = [WINDOWS_1252, WINDOWS_1251][usize::from(is_cyrillic)];
    page.decode_without_bom_handling(bytes).0.into_owned()
}

/// One byte for each character. The bytes are never output, so only their number has to be right.
pub(super) fn encode(text: &str) -> Vec<u8> {
    static UPPER_HALVES: LazyLock<Vec<char>> = LazyLock::new(|| {
        let bytes: Vec<u8> = (0x80..=0xFF).collect();
        let halves = [WINDOWS_1251, WINDOWS_1252].map(|it| it.decode_without_bom_handling(&bytes));
        halves.iter().flat_map(|(half, _)| half.chars()).collect()
    });
    let byte = |character: char| match character.is_ascii() {
        true => character as u8,
        false => {
            (UPPER_HALVES.iter().position(|&it| it == character)).map_or(0xBF, |at| at as u8 | 0x80)
        }
    };
    text.chars().map(byte).collect()
}
