//! The client's settings, which hold where neither scmc.yaml nor the source names the game.

use std::path::PathBuf;

use serde::Deserialize;
use serde_json::Value;

use crate::Options;
use crate::project::setup;

/// Other keys are the client's own, such as the path of this program.
#[derive(Clone, Default, Deserialize)]
pub(super) struct Settings {
    game: Option<String>,
    mode: Option<String>,
    commands: Option<Vec<PathBuf>>,
}

impl Settings {
    /// Takes them bare or under `scmc`. Clients also send an empty value, which says nothing.
    pub fn read(value: &Value, root: Option<&PathBuf>) -> Result<Option<Self>, String> {
        let value = value.get("scmc").unwrap_or(value);
        if value.as_object().is_none_or(|it| it.is_empty()) {
            return Ok(None);
        }
        let mut settings = Self::deserialize(value).map_err(|error| error.to_string())?;
        for path in settings.commands.iter_mut().flatten() {
            *path = root.map_or(path.clone(), |root| root.join(&path));
        }
        if let Some((mode, root)) = settings.mode.as_mut().zip(root)
            && setup::is_path(mode)
        {
            *mode = root.join(&mode).to_string_lossy().into_owned();
        }
        Ok(Some(settings))
    }

    pub fn fill(&self, options: &mut Options) {
        let given = |it: &Option<String>| it.clone().filter(|it| !it.is_empty());
        (options.game, options.mode) = (given(&self.game), given(&self.mode));
        (options.commands).splice(..0, self.commands.iter().flatten().cloned());
    }
}
