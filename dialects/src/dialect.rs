//! One game's tables, as the rest of the compiler sees them.

use std::sync::Arc;

use crate::address_book::AddressBook;
use crate::builtin::{self, Builtin};
use crate::pick::PickMemo;
use crate::tables::{Settings, Tables};
use crate::*;

/// A built-in game or variant, plus the tables loaded at run time. Cheap to make and to clone.
///
/// Every lookup by name ignores ASCII case and does not allocate. An id belongs to the dialect that
/// gave it, and stays valid when more tables are loaded.
#[derive(Clone)]
pub struct Dialect {
    pub(crate) tables: Arc<Tables>,
    pub(crate) settings: Settings,
    pub(crate) cleo: Option<u8>,
    pub(crate) picks: PickMemo,
    pub(crate) address_book: AddressBook,
}

impl std::fmt::Debug for Dialect {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "Dialect({})", self.id())
    }
}

/// The game and its settings.
impl Dialect {
    /// A game such as `vc` or a variant such as `vcs-ps2`, with its newest CLEO.
    pub fn builtin(id: &str) -> Option<Dialect> {
        builtin::find(id).map(Dialect::from_builtin)
    }

    fn from_builtin(builtin: &Builtin) -> Dialect {
        let tables = Arc::new((builtin.tables)());
        Dialect {
            cleo: tables.cleo_versions.last().copied(),
            tables,
            settings: builtin.settings,
            picks: PickMemo::default(),
            address_book: AddressBook::builtin(builtin.id),
        }
    }

    /// The GTA games, then their variants and the games of other machines.
    pub fn builtin_ids() -> impl Iterator<Item = &'static str> {
        builtin::all().map(|builtin| builtin.id)
    }

    /// The GTA games, without variants.
    pub fn games() -> impl Iterator<Item = Dialect> {
        builtin::all()
            .filter(|builtin| builtin.is_game && builtin.settings.features.machine == Machine::Scm)
            .map(Dialect::from_builtin)
    }

    pub fn id(&self) -> &str {
        &self.tables.id
    }

    /// The id of the game that a variant extends; else the dialect's own.
    pub fn game(&self) -> &str {
        &self.tables.game
    }

    pub fn title(&self) -> &str {
        &self.tables.title
    }

    pub fn is_gta(&self) -> bool {
        self.features().machine == Machine::Scm
    }

    pub fn features(&self) -> &Features {
        &self.settings.features
    }

    pub fn limits(&self) -> &Limits {
        &self.settings.limits
    }

    pub fn features_mut(&mut self) -> &mut Features {
        &mut self.settings.features
    }

    pub fn limits_mut(&mut self) -> &mut Limits {
        &mut self.settings.limits
    }

    pub fn address_book(&self) -> &AddressBook {
        &self.address_book
    }

    /// The .dat file that lists the level's .ide files.
    pub fn level_file(&self) -> Option<&str> {
        self.tables.level_file.as_deref()
    }

    /// The version of Gran Turismo's bytecode that a build writes.
    pub fn adhoc_version(&self) -> Option<u8> {
        self.tables.adhoc_version
    }

    /// The CLEO version that the script may rely on.
    pub fn cleo(&self) -> Option<u8> {
        self.cleo
    }

    /// Oldest first.
    pub fn cleo_versions(&self) -> &[u8] {
        &self.tables.cleo_versions
    }

    /// Which family of CLEO the game has.
    pub fn cleo_kind(&self) -> CleoKind {
        self.tables.cleo_kind
    }

    pub fn set_cleo(&mut self, version: Option<u8>) -> Result<(), DialectError> {
        if let Some(version) = version.filter(|version| !self.cleo_versions().contains(version)) {
            let choices: String = self
                .cleo_versions()
                .iter()
                .map(|known| format!("{known} or "))
                .collect();
            let title = self.title();
            return Err(DialectError::new(format!(
                "{title} has no CLEO {version}: choose {choices}none"
            )));
        }
        self.cleo = version;
        self.picks = PickMemo::default();
        Ok(())
    }
}

/// Commands.
impl Dialect {
    /// The game has a handler for the command, or the chosen CLEO has.
    #[inline]
    pub fn is_available(&self, command: CommandId) -> bool {
        self.tables.is_available(command, self.cleo)
    }

    #[inline(always)]
    pub fn command(&self, id: CommandId) -> Command<'_> {
        self.tables.command(id)
    }

    /// A part of [`Dialect::command`] that is quicker to get.
    #[inline]
    pub fn role_of(&self, id: CommandId) -> Option<Role> {
        self.tables.role_of(id)
    }

    /// A part of [`Dialect::command`] that is quicker to get.
    #[inline]
    pub fn params_of(&self, id: CommandId) -> &[Param] {
        self.tables.params(id)
    }

    /// Whether the tables state this fact about the command.
    #[inline]
    pub fn has_attribute(&self, id: CommandId, attribute: Attribute) -> bool {
        self.tables.has_attribute(id, attribute)
    }

    /// Whether it is doubtful that the game has a handler. A user's table that defines the command
    /// settles that.
    pub fn is_unconfirmed(&self, id: CommandId) -> bool {
        self.has_attribute(id, Attribute::Unconfirmed) && self.tables.is_builtin(id)
    }

    /// Whether [`Command::extension`] names one.
    #[inline]
    pub fn is_extension(&self, id: CommandId) -> bool {
        self.tables.is_extension(id)
    }

    /// Whether a table has added or changed a command or a constant.
    pub fn has_own_entries(&self) -> bool {
        let rows = [&self.tables.commands.0, &self.tables.constants.0];
        rows.iter()
            .any(|it| matches!(it, std::borrow::Cow::Owned(_)))
    }

    /// One more than the highest id, for tables that are indexed by command.
    pub fn command_count(&self) -> usize {
        self.tables.commands.len() as usize
    }

    /// Without those that a later table replaced.
    pub fn commands(&self) -> impl Iterator<Item = Command<'_>> {
        self.tables.command_ids().map(|id| self.command(id))
    }

    /// By either community's name or an alias. The command may be unavailable.
    #[inline]
    pub fn find_command(&self, name: &[u8], naming: Naming) -> Option<CommandId> {
        self.commands_named(name, naming).next()
    }

    /// Best first: later tables, then the game's own, CLEO's, the plugins', and those with no handler.
    #[inline]
    pub fn commands_named(&self, name: &[u8], naming: Naming) -> impl Iterator<Item = CommandId> {
        self.tables.commands_named(name, naming)
    }

    /// In the order of [`Dialect::commands_named`].
    pub fn commands_with_opcode(&self, opcode: u16) -> impl Iterator<Item = CommandId> {
        self.tables.commands_with_opcode(opcode)
    }

    pub fn command_name(&self, id: CommandId, naming: Naming) -> &str {
        self.tables.command_name(id, naming)
    }

    pub fn param_name(&self, id: CommandId, index: usize) -> Option<&str> {
        self.tables.param_name(id, index)
    }

    /// The command in a role, if it is available.
    #[inline]
    pub fn role(&self, role: Role) -> Option<CommandId> {
        let (_, id) = (*self.tables.roles.get(role as usize)?)?;
        self.is_available(id).then_some(id)
    }
}

/// Alternators and operators.
impl Dialect {
    #[inline]
    pub fn find_alternator(&self, name: &[u8]) -> Option<AlternatorId> {
        self.tables.find_alternator(name)
    }

    pub fn alternator_name(&self, id: AlternatorId) -> &str {
        self.tables.alternator_name(id)
    }

    pub fn alternators(&self) -> impl Iterator<Item = AlternatorId> {
        (0..self.tables.alternators.len() as u16).map(AlternatorId)
    }

    /// Unavailable ones too.
    pub fn alternatives(&self, id: AlternatorId) -> &[CommandId] {
        self.tables.alternatives(id)
    }

    #[inline]
    pub fn operator(&self, operator: Operator) -> Option<AlternatorId> {
        self.tables
            .operators
            .get(operator as usize)?
            .map(|(_, id)| id)
    }

    #[inline]
    pub fn operator_of(&self, command: CommandId) -> Option<Operator> {
        self.tables.operator_of(command)
    }
}

/// Constants, entities and models.
impl Dialect {
    #[inline]
    pub fn constant(&self, id: ConstantId) -> Constant<'_> {
        self.tables.constant(id)
    }

    pub fn constants(&self) -> impl Iterator<Item = Constant<'_>> {
        (0..self.tables.constants.len()).map(|row| self.constant(ConstantId(row)))
    }

    /// One for each group that has the name: the default models first, then by group name.
    #[inline]
    pub fn constants_named<'d>(&'d self, name: &[u8]) -> impl Iterator<Item = Constant<'d>> {
        self.tables.constants_named(name)
    }

    pub fn constants_in(&self, group: GroupId) -> impl Iterator<Item = Constant<'_>> {
        self.constants()
            .filter(move |constant| constant.group == group)
    }

    #[inline]
    pub fn group(&self, id: GroupId) -> Group<'_> {
        self.tables.group(id)
    }

    pub fn find_group(&self, name: &str) -> Option<GroupId> {
        self.tables.find_group(name)
    }

    pub fn entity_name(&self, id: EntityId) -> &str {
        self.tables.entity_name(id)
    }

    pub fn find_entity(&self, name: &str) -> Option<EntityId> {
        self.tables.find_entity(name)
    }

    pub fn is_model_of_kind(&self, number: i32, kind: ModelKind) -> bool {
        self.tables.is_model_of_kind(number, kind)
    }

    pub fn default_model(&self, name: &[u8]) -> Option<ConstantId> {
        let first = self.constants_named(name).next()?;
        (self.group(first.group).kind == GroupKind::DefaultModels).then_some(first.id)
    }

    /// Known from the built-in list or from an .ide file.
    pub fn is_level_model(&self, name: &[u8]) -> bool {
        self.tables.is_level_model(name)
    }
}
