//! gta3sc's configuration files.

use roxmltree::{Document, Node};
use rustc_hash::FxHashSet;

use crate::schema::{CommandSpec, ParamSpec, check_name, parse_integer};
use crate::tables::{Replace, Tables};
use crate::{CommandId, DialectError, ParamKind, Support};

/// Stands in for the opcode of a command that has only a hash.
const NO_OPCODE: u16 = 0x7FFF;
/// The XML parser recurses. Real files nest five deep.
const MOST_DEPTH: usize = 64;

pub fn read(text: &str, tables: &mut Tables) -> Result<(), DialectError> {
    let text = repaired(text)?;
    let document = Document::parse(&text).map_err(|cause| {
        let place = cause.pos();
        let message = cause.to_string().replace(&format!(" at {place}"), "");
        let line = match cause {
            roxmltree::Error::UnexpectedEndOfStream | roxmltree::Error::UnclosedRootNode => {
                text.lines().count()
            }
            _ => place.row as usize,
        };
        DialectError::new(format!("invalid XML: {message}")).at(line, place.col as usize)
    })?;
    let root = document.root_element();
    if !has_tag(root, "GTA3Script") {
        return Err(error(
            root,
            format!("expected <GTA3Script>, found <{}>", root.tag_name().name()),
        ));
    }
    let items =
        |section, item| children(root, section).flat_map(move |section| children(section, item));
    // Commands name enums and alternators name commands, wherever in the file those stand.
    let mut seen = FxHashSet::default();
    items("Constants", "Enum").try_for_each(|node| read_enum(node, tables, &mut seen))?;
    items("Commands", "Command").try_for_each(|node| read_command(node, tables))?;
    items("Alternators", "Alternator").try_for_each(|node| read_alternator(node, tables))
}

/// Mends what gta3sc's lenient parser lets through: any comment, a misplaced declaration, and a
/// bare `&` or `<` in a value. Lines keep their numbers.
fn repaired(text: &str) -> Result<String, DialectError> {
    let mut result = String::with_capacity(text.len());
    let (mut quote, mut is_in_tag, mut depth) = (None, false, 0usize);
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let skipped = [("<!--", "-->"), ("<?", "?>")]
            .into_iter()
            .find(|(open, _)| !is_in_tag && rest.starts_with(open));
        let fail =
            |message: String| DialectError::new(message).at(result.matches('\n').count() + 1, 1);
        if let Some((open, close)) = skipped {
            let end = rest
                .find(close)
                .ok_or_else(|| fail(format!("invalid XML: `{open}` has no `{close}`")))?;
            let (remark, after) = rest.split_at(end + close.len());
            result.extend(remark.chars().map(|c| if c == '\n' { c } else { ' ' }));
            rest = after;
            continue;
        }
        rest = &rest[c.len_utf8()..];
        match (c, quote) {
            ('"' | '\'', None) if is_in_tag => quote = Some(c),
            (_, Some(open)) if c == open => quote = None,
            ('<', None) => {
                is_in_tag = true;
                depth = if rest.starts_with('/') {
                    depth.saturating_sub(1)
                } else {
                    depth + 1
                };
                if depth > MOST_DEPTH {
                    return Err(fail(format!("elements nest more than {MOST_DEPTH} deep")));
                }
            }
            ('>', None) if is_in_tag => {
                is_in_tag = false;
                depth = depth.saturating_sub(result.ends_with('/').into());
            }
            _ => {}
        }
        let is_reference = || {
            ["amp;", "lt;", "gt;", "quot;", "apos;", "#"]
                .iter()
                .any(|name| rest.starts_with(name))
        };
        match c {
            '&' if !is_reference() => result.push_str("&amp;"),
            '<' if quote.is_some() => result.push_str("&lt;"),
            _ => result.push(c),
        }
    }
    Ok(result)
}

fn children<'a, 'x>(node: Node<'a, 'x>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'x>> {
    node.children().filter(move |child| has_tag(*child, tag))
}

fn has_tag(node: Node<'_, '_>, tag: &str) -> bool {
    node.tag_name().name().eq_ignore_ascii_case(tag)
}

fn attribute_of<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    let found = node
        .attributes()
        .find(|it| it.name().eq_ignore_ascii_case(name));
    found.map(|it| it.value())
}

fn error(node: Node<'_, '_>, message: String) -> DialectError {
    let place = node.document().text_pos_at(node.range().start);
    DialectError::new(message).at(place.row as usize, place.col as usize)
}

fn required<'a>(node: Node<'a, '_>, attribute: &str) -> Result<&'a str, DialectError> {
    let value = attribute_of(node, attribute).map(str::trim);
    value.ok_or_else(|| {
        error(
            node,
            format!("<{}> has no {attribute}", node.tag_name().name()),
        )
    })
}

fn name<'a>(node: Node<'a, '_>, attribute: &str) -> Result<&'a str, DialectError> {
    check_name(required(node, attribute)?).map_err(|message| error(node, message))
}

fn flag(node: Node<'_, '_>, attribute: &str, default: bool) -> Result<bool, DialectError> {
    match attribute_of(node, attribute) {
        None => Ok(default),
        Some(word) if word.eq_ignore_ascii_case("true") => Ok(true),
        Some(word) if word.eq_ignore_ascii_case("false") => Ok(false),
        Some(other) => Err(error(
            node,
            format!("{attribute} must be `true` or `false`, not `{other}`"),
        )),
    }
}

/// As in C, a leading zero means octal.
fn number(node: Node<'_, '_>, attribute: &str) -> Result<Option<i32>, DialectError> {
    let parse = |text: &str| match text.trim_start_matches('-').as_bytes() {
        [b'0', b'0'..=b'9', ..] => i32::from_str_radix(text, 8)
            .map_err(|_| format!("`{text}` is not an octal number: write hexadecimal as 0x{text}")),
        _ => parse_integer(text),
    };
    let value = attribute_of(node, attribute)
        .map(|text| parse(text.trim()))
        .transpose();
    value.map_err(|message| error(node, format!("{attribute}: {message}")))
}

fn read_enum(
    node: Node<'_, '_>,
    tables: &mut Tables,
    seen: &mut FxHashSet<(u16, String)>,
) -> Result<(), DialectError> {
    let group = tables.group_for_members(name(node, "Name")?, flag(node, "Global", false)?);
    let group = group.map_err(|message| error(node, message))?;
    let mut next = 0;
    for constant in children(node, "Constant") {
        let value = number(constant, "Value")?.unwrap_or(next);
        next = value.wrapping_add(1);
        // A name that no script could spell does no harm in gta3sc, and still takes its number.
        let Ok(name) = check_name(required(constant, "Name")?) else {
            continue;
        };
        // gta3sc keeps the first value of a name, and mods' files rely on that to get the game's own.
        if seen.insert((group.0, name.to_ascii_uppercase()))
            && !tables.has_builtin_constant(group, name)
        {
            tables.define_constant(group, name, value);
        }
    }
    Ok(())
}

fn read_command(node: Node<'_, '_>, tables: &mut Tables) -> Result<(), DialectError> {
    // Those are syntax, or commands that gta3sc makes up.
    if flag(node, "Internal", false)? || flag(node, "Extension", false)? {
        return Ok(());
    }
    let name = name(node, "Name")?;
    let opcode = number(node, "ID")?.map(|id| (id & 0x7FFF) as u16);
    if opcode.is_none() {
        if attribute_of(node, "Hash").is_none() {
            return Err(error(node, format!("command {name} has no ID")));
        }
        if tables.best_named(name).is_some() {
            return Ok(());
        }
    }
    let mut spec = CommandSpec::new(opcode.unwrap_or(NO_OPCODE), name);
    if opcode.is_none() || !flag(node, "Supported", true)? {
        spec.support = Support::Missing;
    }
    spec.params = Some(read_params(node, tables)?);
    let defined = tables.define_command(&spec, None, Replace::SameName);
    defined.map(drop).map_err(|message| error(node, message))
}

fn read_params(command: Node<'_, '_>, tables: &Tables) -> Result<Vec<ParamSpec>, DialectError> {
    let mut params: Vec<ParamSpec> = Vec::new();
    let mut buffer_parts = 0;
    for node in children(command, "Args")
        .take(1)
        .flat_map(|args| children(args, "Arg"))
    {
        let spec = read_param(node, tables)?;
        // gta3sc spells one buffer as four TEXT_LABEL32.
        buffer_parts = if spec.param.kind == ParamKind::Buffer {
            buffer_parts % 4 + 1
        } else {
            0
        };
        if buffer_parts <= 1 {
            // Only the last argument can repeat.
            params
                .last_mut()
                .into_iter()
                .for_each(|earlier| earlier.param.is_variadic = false);
            params.push(spec);
        }
    }
    Ok(params)
}

fn read_param(node: Node<'_, '_>, tables: &Tables) -> Result<ParamSpec, DialectError> {
    let mut spec = ParamSpec::new(match &*required(node, "Type")?.to_ascii_uppercase() {
        "INT" => ParamKind::Int,
        "FLOAT" => ParamKind::Float,
        "PARAM" => ParamKind::Any,
        "LABEL" => ParamKind::Label,
        "CONSTANT" => ParamKind::Constant,
        "TEXT_LABEL" => ParamKind::TextLabel,
        "TEXT_LABEL16" => ParamKind::TextLabel16,
        "TEXT_LABEL32" => ParamKind::Buffer,
        "STRING" => ParamKind::String,
        other => {
            let known = "INT, FLOAT, PARAM, LABEL, CONSTANT, STRING, TEXT_LABEL, TEXT_LABEL16 or TEXT_LABEL32";
            return Err(error(
                node,
                format!("unknown Type `{other}`: expected {known}"),
            ));
        }
    });
    let param = &mut spec.param;
    param.is_output = flag(node, "Out", false)?;
    param.is_variadic = flag(node, "Optional", false)?;
    param.takes_literal = flag(node, "AllowConst", !param.is_output)?;
    param.takes_global = flag(node, "AllowGlobalVar", param.takes_global)?;
    param.takes_local = flag(node, "AllowLocalVar", param.takes_local)?;
    param.takes_text = flag(node, "AllowTextLabel", false)?;
    param.takes_pointer = flag(node, "AllowPointer", false)?;
    param.keeps_case = flag(node, "PreserveCase", false)?;
    let as_name = |text: &str| text.trim().replace(|c: char| !c.is_alphanumeric(), "_");
    spec.name = attribute_of(node, "Desc").map(as_name).unwrap_or_default();
    spec.entity = attribute_of(node, "Entity")
        .map(as_name)
        .filter(|entity| !entity.is_empty());
    // gta3sc ignores an enum that nothing defines.
    let is_known = |name: &&str| {
        [Tables::MODELS, Tables::STREAMED_SCRIPTS].contains(name)
            || tables.find_group(name).is_some()
    };
    spec.group = attribute_of(node, "Enum")
        .filter(is_known)
        .map(String::from);
    Ok(spec)
}

fn read_alternator(node: Node<'_, '_>, tables: &mut Tables) -> Result<(), DialectError> {
    let mut commands: Vec<CommandId> = Vec::new();
    for alternative in children(node, "Alternative") {
        // gta3sc ignores an alternative that the game lacks.
        commands.extend(tables.best_named(required(alternative, "Name")?));
    }
    tables
        .extend_alternator(name(node, "Name")?, &commands)
        .map_err(|message| error(node, message))
}
