//! Windows paths between YAML's double quotes, where `\` starts an escape.

/// Whether an escape has put into a path what nobody types there, as in `"src\new.sc"`.
pub(super) fn is_garbled(path: &str) -> bool {
    path.contains(|it: char| it.is_control() || "\u{A0}\u{2028}\u{2029}".contains(it))
}

/// Puts each text that has a lone `\` between single quotes, which keep it as it is.
pub(super) fn keep_in_quotes(yaml: &str) -> String {
    let mut changed = String::new();
    for mut rest in yaml.split_inclusive('\n') {
        while let Some((before, after)) = rest.split_once('"')
            && let Some((quoted, after)) = after.split_once('"')
        {
            changed += before;
            changed += &if quoted.replace(r"\\", "").contains('\\') {
                format!("'{}'", quoted.replace('\'', "''"))
            } else {
                format!("\"{quoted}\"")
            };
            rest = after;
        }
        changed += rest;
    }
    changed
}
