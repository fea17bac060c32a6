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

/// Some authors keep Sanny source in .sc files. A line that cannot be GTA3script then comes before
/// any that only GTA3script has.
pub(crate) fn is_surely_sanny(text: &[u8]) -> bool {
    let mut comments = 0;
    let mut lines = text.split(|it| matches!(it, b'\r' | b'\n'));
    let verdict = lines.find_map(|line| {
        let code = outside_comments(line, &mut comments).to_ascii_uppercase();
        let mut words = (code.split(u8::is_ascii_whitespace)).filter(|it| !it.is_empty());
        match (words.next()?, words.next().unwrap_or_default()) {
            ([b'{', b'$', ..] | [b':', _, ..] | [b'0', _, _, _, b':', ..], _)
            | (b"DEFINE", [b'A'..=b'Z', ..])
            | (b"THEN", []) => Some(true),
            (b"SCRIPT_START" | b"MISSION_START" | b"VAR_INT" | b"LVAR_INT" | b"ENDIF", _)
            | (b"DUMP" | b"#IFDEF" | b"#IFNDEF", _) => Some(false),
            _ => None,
        }
    });
    verdict == Some(true)
}

/// `open` counts the `/*` that have not been closed.
fn outside_comments(mut line: &[u8], open: &mut usize) -> Vec<u8> {
    let mut code = Vec::new();
    loop {
        line = match line {
            [] => return code,
            [b'/', b'/', ..] if *open == 0 => return code,
            [b'/', b'*', rest @ ..] => {
                *open += 1;
                rest
            }
            [b'*', b'/', rest @ ..] if *open > 0 => {
                *open -= 1;
                rest
            }
            [byte, rest @ ..] => {
                code.extend((*open == 0).then_some(byte));
                rest
            }
        };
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
