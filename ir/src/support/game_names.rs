//! Names of the game's functions, variables and fields, as both frontends read them.

use scmc_dialects::Dialect;
use scmc_dialects::address_book::{Entry, is_name};

use crate::{Diagnostic, Radix, Span, Value, codes, hints, nearest};

const MOST_OFFERED: usize = 3;
/// A shorter word is near some name by chance.
const SHORTEST_SLIP: usize = 8;

/// What `--pedantic` calls them.
pub const FEATURE: &str = "names in place of addresses";

/// Whether text that stands where an integer is needed is meant as a name.
pub fn is_meant(dialect: &Dialect, text: &str) -> bool {
    let (name, book) = (without_types(text), dialect.address_book());
    is_name(name)
        && (name.contains("::")
            || !book.named(name).is_empty()
            || Dialect::games().any(|it| !it.address_book().named(name).is_empty())
            || name.len() >= SHORTEST_SLIP
                && nearest(name, book.entries().map(|it| it.name)).is_some())
}

/// The address or the offset that the name stands for.
pub fn value(dialect: &Dialect, name: &str, span: Span) -> Result<Value, Diagnostic> {
    match &entries(dialect, name, span)?[..] {
        [only] => Ok(number_of(only)),
        several => Err(ambiguous(dialect, several, span)),
    }
}

pub fn number_of(entry: &Entry) -> Value {
    Value::Int(entry.number as i32, Radix::Hexadecimal)
}

/// At least one.
pub fn entries<'d>(
    dialect: &'d Dialect,
    name: &str,
    span: Span,
) -> Result<Vec<Entry<'d>>, Diagnostic> {
    let found = dialect.address_book().named(name);
    if !found.is_empty() {
        return Ok(found);
    }
    let title = dialect.title();
    let message = format!("scmc does not know where {name} is in {title}");
    let similar = similar(dialect, without_types(name));
    let help = match &similar[..] {
        [] if dialect.address_book().is_empty() => {
            format!("it has no addresses for {title}: add them with --commands")
        }
        [] => "`scmc lookup WORDS` searches the names, and --commands adds your own".to_owned(),
        names => format!("did you mean {}?", names.join(" or ")),
    };
    let error = Diagnostic {
        label: hints::games_with(|game| !game.address_book().named(name).is_empty()),
        ..Diagnostic::error(codes::UNKNOWN_GAME_NAME, span, message).with_help(help)
    };
    Err((similar.iter()).fold(error, |error, it| error.with_fix(span, format!("\"{it}\""))))
}

pub fn ambiguous(dialect: &Dialect, entries: &[Entry], span: Span) -> Diagnostic {
    let quoted = |it| format!("\"{}\"", dialect.address_book().full_name(it));
    let names: Vec<String> = entries.iter().map(quoted).collect();
    let (title, count) = (dialect.title(), names.len());
    let message = format!("{title} has {count} functions of this name");
    let error = Diagnostic::error(codes::UNKNOWN_GAME_NAME, span, message)
        .with_help(format!("write {}", names.join(" or ")));
    (names.iter()).fold(error, |error, it| error.with_fix(span, it))
}

/// The nearest spelling, then the same name in other classes, then names that hold this one.
pub fn similar(dialect: &Dialect, name: &str) -> Vec<String> {
    let book = dialect.address_book();
    let entries: Vec<Entry> = book.entries().collect();
    let (class, short) = name.rsplit_once("::").unwrap_or(("", name));
    let slip = nearest(name, entries.iter().map(|it| it.name));
    let short = short.to_ascii_lowercase();
    let rank = |entry: &Entry| {
        let own = entry.short_name().to_ascii_lowercase();
        let is_related =
            own.len().min(short.len()) > 3 && (own.contains(&short) || short.contains(&own));
        match Some(entry.name) == slip {
            true => Some(0),
            false if own == short => Some(1),
            false => (is_related && entry.name.starts_with(class)).then_some(2),
        }
    };
    let mut ranked: Vec<_> = (entries.iter().filter_map(|it| Some((rank(it)?, it)))).collect();
    ranked.sort_by_key(|(rank, entry)| (*rank, entry.name.len()));
    let best = ranked.into_iter().take(MOST_OFFERED);
    best.map(|(_, entry)| book.full_name(entry)).collect()
}

fn without_types(name: &str) -> &str {
    name.split('(').next().unwrap_or(name).trim_end()
}
