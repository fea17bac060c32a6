//! `mode.xml`, which names the files of an edit mode.

use scmc_dialects::normalized_text;

use super::ModeError;

/// Ten times a stock mode. The parser recurses into elements.
const MAX_TAGS: usize = 500;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ModeFile {
    pub id: String,
    pub extends: Option<String>,
    /// As Sanny Builder spells it: `sa`, `vc_mobile`.
    pub game: Option<String>,
    pub paths: Vec<ModePath>,
}

/// An element such as `<opcodes>@sb:\data\sa\SASCM.ini</opcodes>`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ModePath {
    pub element: String,
    pub path: String,
    /// Where the paths in a list of .ide files start.
    pub base: Option<String>,
}

impl ModeFile {
    pub fn read(bytes: &[u8]) -> Result<ModeFile, ModeError> {
        let text = normalized_text(bytes);
        if text.matches('<').count() > MAX_TAGS {
            return Err(format!("a mode has at most {MAX_TAGS} tags").into());
        }
        let document = roxmltree::Document::parse(&text)
            .map_err(|error| ModeError::at(error.pos().row, format!("invalid XML: {error}")))?;
        let root = document.root_element();
        if !root.has_tag_name("mode") {
            let line = document.text_pos_at(root.range().start).row;
            return Err(ModeError::at(line, "expected a <mode> element".into()));
        }
        let attribute = |name| {
            let value = root.attribute(name).filter(|it| !it.is_empty());
            value.map(str::to_ascii_lowercase)
        };
        let paths = root.children().filter_map(|node| {
            Some(ModePath {
                element: node.tag_name().name().to_ascii_lowercase(),
                path: node.first_child()?.text()?.trim().to_owned(),
                base: node.attribute("base").map(str::to_owned),
            })
        });
        Ok(ModeFile {
            id: attribute("id").unwrap_or_default(),
            extends: attribute("extends"),
            game: attribute("game"),
            paths: paths.collect(),
        })
    }

    /// Takes from the parent each kind of file that this mode does not name.
    pub fn inherit(&mut self, parent: ModeFile) {
        let is_own = |element: &str| self.paths.iter().any(|it| it.element == element);
        let inherited: Vec<ModePath> = (parent.paths.into_iter())
            .filter(|it| !is_own(&it.element))
            .collect();
        self.paths.extend(inherited);
        self.game = self.game.take().or(parent.game);
        self.extends = parent.extends;
    }
}
