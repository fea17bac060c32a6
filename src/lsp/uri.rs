//! Between URIs and paths. Clients spell one file in many ways, so files are compared by [`Key`].

use std::collections::HashMap;
use std::fmt::Write;
use std::path::{Component, Path, PathBuf};

/// Equal for every spelling of a file's path.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Key(PathBuf);

impl Key {
    pub fn of(path: &Path) -> Self {
        Self::folding_case(path, cfg!(any(windows, target_os = "macos")))
    }

    pub fn folding_case(path: &Path, folds: bool) -> Self {
        let mut plain = PathBuf::new();
        for part in path.components() {
            match part {
                Component::ParentDir if plain.pop() => {}
                _ if folds => plain.push(part.as_os_str().to_string_lossy().to_lowercase()),
                _ => plain.push(part),
            }
        }
        Self(plain)
    }

    pub fn is_below(&self, folder: &Self) -> bool {
        self.0.starts_with(&folder.0)
    }

    pub fn is_directly_in(&self, folder: &Self) -> bool {
        self.0.parent() == Some(&folder.0)
    }
}

/// A document that is not a file, such as `untitled:Untitled-1`, gets a relative path of its own.
pub(super) fn to_path(uri: &str) -> PathBuf {
    let made_up = || Path::new("unsaved").join(encode(uri).replace(['/', ':'], "_"));
    path_text(uri, cfg!(windows)).map_or_else(made_up, PathBuf::from)
}

/// A client may take another spelling for another file. So the URI starts as the one of `known`
/// that shares the most folders with it.
pub(super) fn from_path<'u>(path: &Path, known: impl IntoIterator<Item = &'u str>) -> String {
    let plain = Key::folding_case(path, false).0;
    respelled(&plain.to_string_lossy(), known, cfg!(windows))
}

fn respelled<'u>(path: &str, known: impl IntoIterator<Item = &'u str>, is_windows: bool) -> String {
    let own = uri_text(path, is_windows);
    let folder = |uri: &str| {
        let path = path_text(&format!("{uri}/"), is_windows)?;
        Some(if is_windows {
            path.to_lowercase()
        } else {
            path
        })
    };
    let slashes = |uri: &str| -> Vec<usize> { uri.match_indices('/').map(|(at, _)| at).collect() };
    let mut theirs = HashMap::new();
    for uri in known {
        for end in slashes(uri).into_iter().chain([uri.len()]) {
            let start = uri[..end].trim_end_matches('/');
            if let Some(folder) = folder(start).filter(|_| !start.eq_ignore_ascii_case("file:")) {
                theirs.entry(folder).or_insert(start);
            }
        }
    }
    let spelled = slashes(&own).into_iter().rev().find_map(|end| {
        let start = theirs.get(&folder(&own[..end])?)?;
        Some(format!("{start}{}", &own[end..]))
    });
    spelled.unwrap_or(own)
}

fn path_text(uri: &str, is_windows: bool) -> Option<String> {
    let (scheme, rest) = uri.split_once(':')?;
    if !scheme.eq_ignore_ascii_case("file") {
        return None;
    }
    let rest = decode(rest);
    let rest = match is_windows {
        true => rest.replace('\\', "/"),
        false => rest,
    };
    let (host, path) = match rest.strip_prefix("//") {
        Some(named) if !has_drive(named) => named.split_at(named.find('/')?),
        Some(path) => ("", path),
        None => ("", &*rest),
    };
    let path = match host.is_empty() || host.eq_ignore_ascii_case("localhost") {
        true => path.to_owned(),
        false => format!("//{host}{path}"),
    };
    if !is_windows {
        return Some(path);
    }
    let on_drive = path.strip_prefix('/').filter(|it| has_drive(it));
    Some(on_drive.unwrap_or(&path).replace('/', "\\"))
}

fn has_drive(path: &str) -> bool {
    matches!(path.as_bytes(), [letter, b':', ..] if letter.is_ascii_alphabetic())
}

fn uri_text(path: &str, is_windows: bool) -> String {
    let path = match is_windows {
        true => encode(&path.replace('\\', "/")),
        false => encode(path),
    };
    match path.as_bytes() {
        [b'/', b'/', ..] => format!("file:{path}"),
        [b'/', ..] => format!("file://{path}"),
        _ => format!("file:///{path}"),
    }
}

fn encode(text: &str) -> String {
    let mut out = String::new();
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b"/:-._~".contains(&byte) {
            out.push(byte.into());
        } else {
            let _ = write!(out, "%{byte:02X}");
        }
    }
    out
}

fn decode(text: &str) -> String {
    let (mut out, mut at) = (Vec::new(), 0);
    while let Some(&byte) = text.as_bytes().get(at) {
        let digits = text.get(at + 1..at + 3).filter(|_| byte == b'%');
        let escaped = digits.and_then(|it| u8::from_str_radix(it, 16).ok());
        out.push(escaped.unwrap_or(byte));
        at += if escaped.is_some() { 3 } else { 1 };
    }
    String::from_utf8_lossy(&out).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_windows_file_has_one_key() {
        let key = |uri| Key::folding_case(Path::new(&path_text(uri, true).unwrap()), true);
        let first = "file:///C:/My%20Mod/%D0%AF/main.sc";
        assert_eq!(path_text(first, true).unwrap(), r"C:\My Mod\Я\main.sc");
        for other in [
            "file:///c%3A/My%20Mod/%D0%AF/main.sc",
            "file:///c%3a/my mod/я/MAIN.SC",
            "FILE:/C:/My%20Mod/Я/main.sc",
            r"file://C:\My Mod\Я\main.sc",
            "file://localhost/C:/My%20Mod/Я/main.sc",
        ] {
            assert_eq!(key(other), key(first), "{other}");
        }
    }

    #[test]
    fn a_closed_file_is_spelled_as_the_client_spells_its_folder() {
        let known = ["untitled:Untitled-1", "file:///c%3A/My%20Mod/main.sc"];
        for (path, uri) in [
            (
                r"C:\MY MOD\main\a b.sc",
                "file:///c%3A/My%20Mod/main/a%20b.sc",
            ),
            ("C:/Other/a.sc", "file:///c%3A/Other/a.sc"),
            (r"D:\My Mod\a.sc", "file:///D:/My%20Mod/a.sc"),
        ] {
            assert_eq!(respelled(path, known, true), uri);
        }
    }

    #[test]
    fn paths_survive_their_uris() {
        for (path, is_windows, uri) in [
            (r"C:\a b\#1.sc", true, "file:///C:/a%20b/%231.sc"),
            (r"\\nas\mods\a.sc", true, "file://nas/mods/a.sc"),
            ("/é/100%.sc", false, "file:///%C3%A9/100%25.sc"),
        ] {
            assert_eq!(uri_text(path, is_windows), uri);
            assert_eq!(path_text(uri, is_windows).unwrap(), path);
        }
    }
}
