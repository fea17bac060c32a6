//! Telling which language a file is in.

use std::path::Path;

use crate::Syntax;
use crate::project::disk::extension_of;

pub(crate) fn from_name(path: &Path) -> Option<Syntax> {
    match extension_of(path).as_str() {
        "sc" => Some(Syntax::Gta3script),
        "ir" => Some(Syntax::Ir),
        // Notepad adds .txt to the name that the user typed.
        "txt" => from_name(&path.with_extension("")).or(Some(Syntax::Sanny)),
        _ => None,
    }
}

/// Some authors keep Sanny source in .sc files. Its first line of code then is no GTA3script.
pub(crate) fn starts_as_sanny(text: &[u8]) -> bool {
    let mut rest = text.trim_ascii_start();
    loop {
        let closer: &[u8] = match rest {
            [b'/', b'/', ..] => b"\n",
            [b'/', b'*', ..] => b"*/",
            _ => break,
        };
        let end = rest.windows(closer.len()).position(|it| it == closer);
        rest = rest[end.map_or(rest.len(), |at| at + closer.len())..].trim_ascii_start();
    }
    let word = rest.split(u8::is_ascii_whitespace).next();
    match word.unwrap_or_default() {
        [b'{', b'$', ..] | [b':', _, ..] | [b'0', _, _, _, b':', ..] => true,
        word => word.eq_ignore_ascii_case(b"define"),
    }
}

/// Looks for the first line that only one of the languages has.
pub(crate) fn from_text(text: &[u8]) -> Option<Syntax> {
    let text = String::from_utf8_lossy(text);
    text.split(['\r', '\n']).find_map(|line| {
        let word = line.split_whitespace().next()?.to_ascii_uppercase();
        let is_opcode = word
            .strip_suffix(':')
            .is_some_and(|it| it.len() == 4 && it.starts_with(|c: char| c.is_ascii_digit()));
        match word.as_str() {
            "SCMC-IR" => Some(Syntax::Ir),
            "SCRIPT_START" | "MISSION_START" | "ENDIF" | "ENDWHILE" | "VAR_INT" | "VAR_FLOAT"
            | "LVAR_INT" | "LVAR_FLOAT" => Some(Syntax::Gta3script),
            "THEN" | "END" | "DEFINE" | "INT" | "FLOAT" | "CONST" | "FUNCTION" => {
                Some(Syntax::Sanny)
            }
            _ if is_opcode || word.starts_with("{$") || word.starts_with(':') => {
                Some(Syntax::Sanny)
            }
            _ if word.ends_with(':') && !word.starts_with('/') => Some(Syntax::Gta3script),
            _ => None,
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_extension_decides_in_any_case() {
        let found = ["A.SC", "a.sc.txt", "a.txt", "a.ir", "a"].map(|it| from_name(Path::new(it)));
        let (rockstar, sanny) = (Some(Syntax::Gta3script), Some(Syntax::Sanny));
        assert_eq!(found, [rockstar, rockstar, sanny, Some(Syntax::Ir), None]);
    }

    #[test]
    fn the_first_telling_line_decides() {
        assert_eq!(from_text(b"wait 0\r0001: wait 0"), Some(Syntax::Sanny));
        assert_eq!(from_text(b"//note:\n{$CLEO}"), Some(Syntax::Sanny));
        assert_eq!(from_text(b"top:\nGOTO top"), Some(Syntax::Gta3script));
        assert_eq!(from_text(b"WAIT 0"), None);
    }
}
