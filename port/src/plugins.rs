//! Which of the target's commands a port may use.

use scmc_dialects::{Command, Dialect, Naming, Role, Support};
use scmc_ir::ProgramKind;

use crate::Rules;
use crate::signature::{takes_the_same, working};

/// Only some games' commands of these names do what the role says.
const TELLING_ROLES: [Role; 4] = [
    Role::ReturnTrue,
    Role::ReturnFalse,
    Role::Call,
    Role::CallNot,
];

/// How the user names a plugin: `restoration` for the Opcodes Restoration Project.
fn short_name(plugin: &str) -> String {
    let word = plugin.split(' ').nth(1).unwrap_or(plugin);
    word.to_ascii_lowercase()
}

impl<'d> Rules<'d> {
    /// Lets the port use the commands of one of the target's plugins.
    ///
    /// # Errors
    ///
    /// The names of the target's plugins, if this is none of them.
    pub fn allow_plugin(&mut self, name: &str) -> Result<(), Vec<String>> {
        let to = self.to;
        let mut plugins: Vec<&str> = to.commands().filter_map(|it| to.plugin_of(it.id)).collect();
        plugins.sort_unstable();
        plugins.dedup();
        let is_it =
            |it: &&&str| it.eq_ignore_ascii_case(name) || short_name(it).eq_ignore_ascii_case(name);
        let found = plugins.iter().find(is_it);
        let all = || plugins.iter().map(|it| short_name(it)).collect::<Vec<_>>();
        self.plugins.push(found.ok_or_else(all)?);
        Ok(())
    }

    /// The target's commands of that name and meaning, whether or not they have a handler.
    fn alike(&self, source: &Command) -> impl Iterator<Item = Command<'d>> {
        let to = self.to;
        let telling = |it: &Command| it.role.filter(|role| TELLING_ROLES.contains(role));
        let ids = to.commands_named(source.name.as_bytes(), Naming::Gta3script);
        ids.map(|id| to.command(id))
            .filter(move |it| telling(it) == telling(source) && takes_the_same(source, it))
    }

    /// The command that a program of this kind can use in the place of `source`.
    pub(crate) fn namesake(&self, source: &Command, kind: ProgramKind) -> Option<Command<'d>> {
        let to = self.to;
        if self.unlike.contains_key(source.name) {
            return None;
        }
        // Mods use it as a test that is always true, which it is where it is also called TRUE.
        let is_true_in = |game| working(game, "TRUE").is_some();
        if source.name == "IS_PC_VERSION"
            && kind != ProgramKind::Main
            && is_true_in(self.from)
            && !is_true_in(to)
        {
            return None;
        }
        self.alike(source).find(|it| {
            let is_named = (to.plugin_of(it.id)).is_some_and(|name| self.plugins.contains(&name));
            if it.support == Support::Missing {
                return is_named;
            }
            // Unasked, a port must not make a script need a plugin, or a main script need CLEO.
            let is_at_hand = source.extension.is_some()
                || it.extension.is_none()
                || (it.extension == Some("CLEO") && kind != ProgramKind::Main)
                || is_named
                || self.is_from_a_table(it);
            is_at_hand
                && to.is_available(it.id)
                && (it.support == Support::Implemented || source.support == Support::Ignored)
        })
    }

    fn is_from_a_table(&self, command: &Command) -> bool {
        let built_in = Dialect::builtin(self.to.game());
        self.to.has_own_entries() && built_in.is_some_and(|it| working(&it, command.name).is_none())
    }

    /// Says which plugin would give the target this command.
    pub(crate) fn offer_plugin(&self, source: &Command) -> Option<String> {
        let plugin = self.alike(source).find_map(|it| self.to.plugin_of(it.id))?;
        let name = short_name(plugin);
        let help = format!("the plugin {plugin} has it: add `--to-plugin {name}` to rely on that");
        (!self.plugins.contains(&plugin)).then_some(help)
    }
}
