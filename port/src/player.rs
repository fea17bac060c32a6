//! The player's two handles.
//!
//! San Andreas has most PLAYER commands only as CHAR commands, which take the handle that
//! GET_PLAYER_CHAR gives. In Vice City Stories the two handles are one.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_ir::analysis::MainGlobal;
use scmc_ir::{
    ActionKind, Block, Note, Operand, Program, Span, Stmt, StmtKind, Type, Value, Var, VarId,
};

use crate::Rules;
use crate::classes::{copies, each_action, var_of};
use crate::pass::Pass;
use crate::signature::{command_of, entity_of, working};

pub const PLAYER: &str = "PLAYER";
pub const CHAR: &str = "CHAR";
pub const GET_PLAYER_CHAR: &str = "GET_PLAYER_CHAR";
pub const CREATE_PLAYER: &str = "CREATE_PLAYER";
/// What Rockstar's scripts call the player's character.
const NAME: &str = "scplayer";

#[derive(Default)]
pub struct Players {
    /// The variables that are used as a player.
    players: FxHashSet<VarId>,
    /// The globals that CREATE_PLAYER sets.
    created: FxHashSet<VarId>,
    /// The variables that only ever get one player's character, with that player.
    chars: FxHashMap<VarId, Option<Value>>,
    /// For a created player, the global that gets its character at once.
    lasting: FxHashMap<VarId, VarId>,
    /// Those of them that are new, and whether they still have to be declared.
    added: FxHashMap<VarId, bool>,
    /// The temporaries that have been given a character on every path to this statement.
    pub fetched: Vec<VarId>,
}

impl Players {
    pub fn find(program: &Program, rules: &Rules) -> Self {
        let mut found = Self::default();
        let mut just_created = None;
        let mut pairs = Vec::new();
        each_action(program, |action| {
            let previous = just_created.take();
            let Some((id, args)) = command_of(action) else {
                return;
            };
            let command = rules.from.command(id);
            for (param, arg) in command.params.iter().zip(args) {
                let Some(var) = var_of(program, arg) else {
                    continue;
                };
                let is_whole = arg.value == Value::var(var) && program.vars[var].length.is_none();
                if entity_of(rules.from, param) == Some(PLAYER) {
                    found.players.insert(var);
                }
                if command.name == CREATE_PLAYER
                    && param.is_output
                    && is_whole
                    && program.is_global(var)
                {
                    found.created.insert(var);
                    just_created = Some(var);
                } else if param.is_output {
                    let player =
                        (command.name == GET_PLAYER_CHAR && is_whole).then(|| args[0].value);
                    let known = found.chars.entry(var).or_insert(player);
                    *known = known.filter(|_| *known == player);
                    pairs.extend(
                        previous
                            .filter(|&it| player == Some(Value::var(it)))
                            .map(|it| (it, var)),
                    );
                }
            }
        });
        let copies = copies(program, rules.from);
        let results: FxHashSet<VarId> = found.chars.keys().copied().collect();
        for &(target, _) in &copies {
            found.chars.insert(target, None);
        }
        pairs.retain(|(_, char)| found.chars[char].is_some() && program.is_global(*char));
        found.lasting = pairs.into_iter().collect();
        let is_player = |var: &Var| {
            let name = var.name.map(|it| &program.symbols[it]);
            name.and_then(MainGlobal::named) == Some(MainGlobal::Player)
        };
        found.players.extend(
            program
                .vars
                .iter()
                .filter(|(_, var)| is_player(var))
                .map(|(id, _)| id),
        );
        // A variable that is only ever given the player holds the player.
        let mut holds_player: FxHashMap<VarId, bool> = FxHashMap::default();
        for (target, value) in copies.iter().filter(|(it, _)| !results.contains(it)) {
            let is_copy = var_of(program, value).is_some_and(|it| found.players.contains(&it));
            *holds_player.entry(*target).or_insert(true) &= is_copy;
        }
        holds_player.retain(|_, holds| *holds);
        found.players.extend(holds_player.into_keys());
        found
    }
}

impl Pass<'_> {
    /// The handle that a parameter of the target wants, or `None` if there is no way to it.
    pub(crate) fn handle(
        &mut self,
        operand: Operand,
        own: Option<&str>,
        wanted: Option<&str>,
    ) -> Option<Operand> {
        let var = var_of(self.program, &operand);
        let is_player = own == Some(PLAYER)
            || (self.rules.player_was_char
                && var.is_some_and(|it| self.players.players.contains(&it)));
        let value = match wanted {
            // There a player is no index that a script could write as a number.
            Some(PLAYER | CHAR) if is_player && self.rules.player_is_char => {
                return (var.is_some() || self.rules.player_was_char).then_some(operand);
            }
            Some(CHAR) if is_player => Value::var(self.char_of(operand)?),
            Some(PLAYER) if own == Some(CHAR) && !is_player => self.player_of(&operand)?,
            _ => return Some(operand),
        };
        self.is_rewritten = true;
        Some(value.at(operand.span))
    }

    /// The player whose character `char` is known to hold.
    pub(crate) fn player_of(&self, char: &Operand) -> Option<Value> {
        let var = var_of(self.program, char)?;
        if self.rules.player_was_char {
            return self.players.players.contains(&var).then_some(char.value);
        }
        let is_visible = |player: &Value| match player {
            Value::Var(place) => self.program.is_global(place.var),
            other => matches!(other, Value::Int(..)) && !self.rules.player_is_char,
        };
        self.players
            .chars
            .get(&var)
            .copied()
            .flatten()
            .filter(is_visible)
    }

    fn char_of(&mut self, player: Operand) -> Option<VarId> {
        working(self.rules.to, GET_PLAYER_CHAR)?;
        if let Some(var) =
            var_of(self.program, &player).filter(|it| self.players.created.contains(it))
        {
            if !self.players.lasting.contains_key(&var) {
                let char = self.new_variable(None, NAME, Type::Int);
                self.players.lasting.insert(var, char);
                self.players.added.insert(char, true);
            }
            return Some(self.players.lasting[&var]);
        }
        let char = self.temporary(NAME, Type::Int, Some(player.value));
        if !self.players.fetched.contains(&char) {
            self.prelude.extend(self.fetch(player, char, self.current));
            // A local may be given another player before the next use.
            if var_of(self.program, &player).is_none_or(|var| self.program.is_global(var)) {
                self.players.fetched.push(char);
            }
        }
        Some(char)
    }

    fn fetch(&self, player: Operand, char: VarId, span: Span) -> Option<Stmt> {
        let command = working(self.rules.to, GET_PLAYER_CHAR)?.id;
        let args = vec![player, Value::var(char).at(span)];
        Some(ActionKind::Command { command, args }.at(span).into())
    }

    /// Sets each new global right after its player is created. The block is already the target's.
    pub(crate) fn fetch_after_creation(&mut self, block: &mut Block) {
        let mut index = 0;
        while !self.players.added.is_empty() && index < block.len() {
            let stmt = &mut block[index];
            index += 1;
            stmt.each_block_mut(|inner| self.fetch_after_creation(inner));
            let span = stmt.span;
            if let StmtKind::Do(action) = &stmt.kind
                && let Some((id, [.., player])) = command_of(action)
                && self.rules.to.command(id).name == CREATE_PLAYER
                && let Some(&char) =
                    var_of(self.program, player).and_then(|it| self.players.lasting.get(&it))
                && let Some(is_undeclared) = self.players.added.get_mut(&char)
            {
                let declaration = std::mem::take(is_undeclared)
                    .then(|| StmtKind::Note(Note::Vars(vec![char])).at(span));
                let added: Vec<Stmt> = declaration
                    .into_iter()
                    .chain(self.fetch(*player, char, span))
                    .collect();
                // The creation keeps its trailing comment.
                let is_trailing = |it: &&Stmt| {
                    matches!(
                        it.kind,
                        StmtKind::Note(Note::Comment {
                            is_trailing: true,
                            ..
                        })
                    )
                };
                index += block[index..].iter().take_while(is_trailing).count();
                block.splice(index..index, added);
            }
        }
    }
}
