//! scmc.yaml: the options of the sources beside it.

use std::fmt;
use std::marker::PhantomData;
use std::path::{MAIN_SEPARATOR_STR, Path, PathBuf};

use clap::ValueEnum;
use scmc_dialects::{DialectError, decode_text, yaml};
use scmc_ir::Files;
use serde::{Deserialize, Deserializer, de};

use super::disk::{on_disk, unreadable};
use super::options::Flags;
use super::{backslashes, setup};
use crate::project::target::{game_named, game_of_mode};
use crate::{Cleo, CodePage, Kind, MessageFormat, Options, Report, StringCase, Syntax, codes};

pub(crate) const FILE_NAME: &str = "scmc.yaml";
const VERSION: u32 = 1;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct Project {
    #[serde(skip)]
    folder: PathBuf,
    #[serde(rename = "version")]
    _version: Option<Scalar<Version>>,
    source: OneOrMany,
    output: Option<String>,
    game: Option<Scalar<Game>>,
    mode: Option<Scalar<Mode>>,
    syntax: Option<Scalar<Choice<Syntax>>>,
    kind: Option<Scalar<Choice<Kind>>>,
    cleo: Option<Scalar<Choice<Cleo>>>,
    commands: OneOrMany,
    data_dir: Option<String>,
    ide: OneOrMany,
    globals: OneOrMany,
    texts: OneOrMany,
    load_address: Option<Scalar<Address>>,
    symbols: OneOrMany,
    include: OneOrMany,
    define: OneOrMany,
    string_case: Option<Scalar<Choice<StringCase>>>,
    code_page: Option<Scalar<Choice<CodePage>>>,
    #[serde(alias = "optimize")]
    optimise: bool,
    pedantic: bool,
    deny_warnings: bool,
    allow: Codes,
    warn: Codes,
    deny: Codes,
    message_format: Option<Scalar<Choice<MessageFormat>>>,
}

impl Project {
    /// A folder without the file is a project with no options.
    pub fn in_folder(files: &dyn Files, folder: &Path) -> Result<Self, Report> {
        let path = folder.join(FILE_NAME);
        let bytes = match files.read(&path) {
            Ok(bytes) => bytes,
            Err(_) if !path.exists() => return Ok(Self::default()),
            Err(error) => return Err(unreadable(&path, &error)),
        };
        match Self::parse(&bytes) {
            Ok(project) => Ok(Self {
                folder: folder.to_owned(),
                ..project
            }),
            Err(error) => Err(Report::in_table(codes::BAD_PROJECT, path, bytes, error)),
        }
    }

    /// Where YAML's escapes make no sense of a path, its `\` is taken as it was typed.
    fn parse(bytes: &[u8]) -> Result<Self, DialectError> {
        let read =
            |bytes: &[u8]| yaml::from_bytes::<Option<Self>>(bytes).map(Option::unwrap_or_default);
        match read(bytes) {
            Ok(project) if !project.paths().any(|it| backslashes::is_garbled(it)) => Ok(project),
            _ => read(backslashes::keep_in_quotes(&decode_text(bytes)).as_bytes()),
        }
    }

    /// As they are written.
    fn paths(&self) -> impl Iterator<Item = &String> {
        let lists = [
            &self.source,
            &self.commands,
            &self.ide,
            &self.globals,
            &self.texts,
            &self.symbols,
            &self.include,
        ];
        let listed = lists.into_iter().flat_map(|it| &it.0);
        let mode = self.mode.as_ref().map(|Scalar(Mode(mode))| mode);
        listed.chain(&self.output).chain(&self.data_dir).chain(mode)
    }

    pub fn sources(&self) -> Vec<PathBuf> {
        let found = self.source.0.iter().map(|it| on_disk(&self.path(it)));
        found.collect()
    }

    pub fn output(&self) -> Option<PathBuf> {
        self.output.as_deref().map(|it| self.path(it))
    }

    /// Paths start at the file's folder, and may have been typed on Windows.
    fn path(&self, written: &str) -> PathBuf {
        self.folder
            .join(written.replace(['\\', '/'], MAIN_SEPARATOR_STR))
    }

    pub fn options(&self) -> Options {
        self.under(&Flags::default()).options
    }

    /// A flag replaces the file's value; a list is the file's, then the flags'.
    pub fn under(&self, flags: &Flags) -> Flags {
        fn chosen<T: Copy>(value: &Option<Scalar<Choice<T>>>) -> Option<T> {
            value.as_ref().map(|it| it.0.0)
        }
        let given = flags.options.clone();
        let paths = |own: &OneOrMany, more: Vec<PathBuf>| -> Vec<PathBuf> {
            own.0.iter().map(|it| self.path(it)).chain(more).collect()
        };
        let game = self.game.as_ref().map(|it| it.0.0.clone());
        let mode = self
            .mode
            .as_ref()
            .map(|Scalar(Mode(mode))| match setup::is_path(mode) {
                true => Path::new(".")
                    .join(self.path(mode))
                    .to_string_lossy()
                    .into_owned(),
                false => mode.clone(),
            });
        // What the file says about its game does not hold for another that the flags choose.
        let own_game = base_game(game.as_deref(), mode.as_deref());
        let flag_game = base_game(given.game.as_deref(), given.mode.as_deref());
        let is_own = flag_game.is_none() || own_game.is_none() || flag_game == own_game;
        let data_dir = self.data_dir.as_deref().filter(|_| is_own);
        let address = self.load_address.as_ref().filter(|_| is_own);
        let by_flags = [&given.allow, &given.warn, &given.deny];
        let by_flags: Vec<_> = (by_flags.into_iter().flatten())
            .filter_map(|it| codes::find_code(it).ok())
            .collect();
        let with_flags = |own: &Codes, more: Vec<String>| -> Vec<String> {
            let kept = own.0.iter().filter(|it| !by_flags.contains(it));
            kept.map(|it| it.id.to_owned()).chain(more).collect()
        };
        let options = Options {
            game: given.game.or(game.filter(|_| is_own)),
            mode: given.mode.or(mode.filter(|_| is_own)),
            syntax: given.syntax.or(chosen(&self.syntax)),
            kind: given.kind.or(chosen(&self.kind)),
            cleo: given.cleo.or(chosen(&self.cleo).filter(|_| is_own)),
            commands: paths(&self.commands, given.commands),
            data_dir: given.data_dir.or(data_dir.map(|it| self.path(it))),
            ide: paths(&self.ide, given.ide),
            globals: paths(&self.globals, given.globals),
            texts: match is_own {
                true => paths(&self.texts, given.texts),
                false => given.texts,
            },
            load_address: given.load_address.or(address.map(|it| it.0.0)),
            symbols: match is_own {
                true => paths(&self.symbols, given.symbols),
                false => given.symbols,
            },
            include: paths(&self.include, given.include),
            defines: [self.define.0.clone(), given.defines].concat(),
            string_case: given.string_case.or(chosen(&self.string_case)),
            code_page: given.code_page.or(chosen(&self.code_page)),
            optimise: given.optimise || self.optimise,
            pedantic: given.pedantic || self.pedantic,
            deny_warnings: given.deny_warnings || self.deny_warnings,
            allow: with_flags(&self.allow, given.allow),
            warn: with_flags(&self.warn, given.warn),
            deny: with_flags(&self.deny, given.deny),
        };
        Flags {
            options,
            message_format: flags.message_format.or(chosen(&self.message_format)),
        }
    }
}

fn base_game(game: Option<&str>, mode: Option<&str>) -> Option<String> {
    let dialect = game.map(game_named).or_else(|| mode.map(game_of_mode))?;
    Some(dialect.ok()?.game().to_owned())
}

/// A value that is checked while it is read, which gives its error a place.
trait FromWord: Sized {
    fn from_word(word: &str) -> Result<Self, String>;
}

struct Version;
struct Game(String);
struct Mode(String);
struct Choice<T>(T);
struct Address(u32);

impl FromWord for Address {
    fn from_word(word: &str) -> Result<Self, String> {
        crate::project::options::parse_address(word).map(Self)
    }
}

impl FromWord for Version {
    fn from_word(word: &str) -> Result<Self, String> {
        match word.parse() {
            Ok(1..=VERSION) => Ok(Self),
            _ => Err(format!("this scmc reads version {VERSION}, not `{word}`")),
        }
    }
}

fn first_line(report: Report) -> String {
    report.messages().map(|it| it.with_hints()).collect()
}

impl FromWord for Game {
    fn from_word(word: &str) -> Result<Self, String> {
        game_named(word).map_err(first_line)?;
        Ok(Self(word.into()))
    }
}

impl FromWord for Mode {
    fn from_word(word: &str) -> Result<Self, String> {
        if !setup::is_path(word) {
            game_of_mode(word).map_err(first_line)?;
        }
        Ok(Self(word.into()))
    }
}

impl<T: ValueEnum> FromWord for Choice<T> {
    fn from_word(word: &str) -> Result<Self, String> {
        T::from_str(word, true).map(Self).map_err(|_| {
            let values = T::value_variants().iter().filter_map(T::to_possible_value);
            let names: Vec<String> = values.map(|it| it.get_name().to_owned()).collect();
            format!("`{word}` is not one of {}", names.join(", "))
        })
    }
}

struct Scalar<T>(T);

impl<'de, T: FromWord> Deserialize<'de> for Scalar<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor<T>(PhantomData<T>);
        impl<T: FromWord> de::Visitor<'_> for Visitor<T> {
            type Value = Scalar<T>;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("one word")
            }

            fn visit_str<E: de::Error>(self, word: &str) -> Result<Self::Value, E> {
                T::from_word(word).map(Scalar).map_err(E::custom)
            }
        }
        deserializer.deserialize_str(Visitor(PhantomData))
    }
}

#[derive(Default, Deserialize)]
#[serde(try_from = "OneOrMany")]
struct Codes(Vec<&'static scmc_ir::Code>);

impl TryFrom<OneOrMany> for Codes {
    type Error = String;

    fn try_from(written: OneOrMany) -> Result<Self, String> {
        let words = written.0.iter().flat_map(|it| it.split(','));
        let found = words.map(|it| codes::find_code(it.trim()).map_err(first_line));
        found.collect::<Result<_, _>>().map(Self)
    }
}

#[derive(Default)]
struct OneOrMany(Vec<String>);

impl<'de> Deserialize<'de> for OneOrMany {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor;
        impl<'de> de::Visitor<'de> for Visitor {
            type Value = Vec<String>;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("a name or a list of names")
            }

            fn visit_unit<E: de::Error>(self) -> Result<Self::Value, E> {
                Ok(Vec::new())
            }

            fn visit_str<E: de::Error>(self, name: &str) -> Result<Self::Value, E> {
                Ok(vec![name.to_owned()])
            }

            fn visit_seq<A: de::SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
                Deserialize::deserialize(de::value::SeqAccessDeserializer::new(list))
            }
        }
        deserializer.deserialize_any(Visitor).map(Self)
    }
}
