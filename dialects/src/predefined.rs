//! The names that conditional compilation finds without `-D`, in both syntaxes.

use crate::Dialect;

impl Dialect {
    /// The game (`__SA__`), its variant (`__SA_MOBILE__`), and with CLEO `__CLEO__` and the chosen
    /// version (`__CLEO5__`). The underscores keep them apart from the names that users define.
    pub fn predefined_names(&self) -> Vec<String> {
        let mut words = vec![self.game().to_owned(), self.id().to_owned()];
        words.dedup();
        if let Some(version) = self.cleo() {
            words.extend(["cleo".to_owned(), format!("cleo{version}")]);
        }
        let name = |word: &String| format!("__{}__", word.replace('-', "_").to_ascii_uppercase());
        words.iter().map(name).collect()
    }
}
