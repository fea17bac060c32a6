//! The directives before the code, both ways. Only what cannot be worked out again is printed.

use std::fmt::Write;

use scmc_dialects::{Dialect, HeaderLayout};

use super::preamble::{Code, FIELDS, Field, Preamble, StreamLine, complete, usual_archive};
use super::words::{Parsed, Word, parse_hex, print_hex, quote, without_padding};
use crate::binary::{Header, MAX_SCRIPTS, UnitId, name_field};

/// No count in a listing may ask for more bytes than this. Real files are far smaller.
pub const MAX_BYTES: usize = 1 << 26;
const BYTES_PER_LINE: usize = 16;

pub fn print_header(header: &Header, units: &[Code<'_>], dialect: &Dialect, out: &mut String) {
    let mut usual = Header {
        globals: header.globals.clone(),
        models: header.models.clone(),
        saved_globals: header.saved_globals.clone(),
        ..Header::new(dialect)
    };
    _ = writeln!(out, ".header\n.globals {}", header.globals.len());
    print_differences(".initial", &[], &header.globals, out);
    if header.markers != usual.markers {
        out.push_str(".markers");
        print_hex(&header.markers, out);
        out.push('\n');
    }
    for offsets in header.saved_globals.chunks(BYTES_PER_LINE) {
        let offsets: Vec<String> = offsets.iter().map(u16::to_string).collect();
        _ = writeln!(out, ".saved {}", offsets.join(" "));
    }
    for name in &header.models {
        out.push_str(".model ");
        quote(without_padding(name), '\'', out);
        out.push('\n');
    }

    let mut lines: Vec<StreamLine> = (header.streams.iter().zip(0..))
        .map(|(stream, number)| StreamLine {
            name: stream.name,
            size: (units.iter().all(|unit| unit.0 != UnitId::Streamed(number)))
                .then_some(stream.size),
            offset: None,
        })
        .collect();
    complete(&mut usual, &lines, units);
    for ((line, stream), usual) in lines.iter_mut().zip(&header.streams).zip(&usual.streams) {
        line.offset = (stream.offset != usual.offset).then_some(stream.offset);
        out.push_str(".stream ");
        quote(without_padding(&line.name), '\'', out);
        for (key, value) in [("size", line.size), ("offset", line.offset)] {
            if let Some(value) = value {
                _ = write!(out, " {key} {value}");
            }
        }
        out.push('\n');
    }
    complete(&mut usual, &lines, units);
    let mut header = header.clone();
    for (name, field) in FIELDS {
        if field.get(&mut header) != field.get(&mut usual) {
            _ = writeln!(out, "{name} {}", field.get(&mut header));
        }
    }
}

pub fn print_archive(archive: &[u8], header: &Header, units: &[Code<'_>], out: &mut String) {
    let usual = usual_archive(header, units);
    _ = match usual.len() == archive.len() {
        true => writeln!(out, ".archive"),
        false => writeln!(out, ".archive {}", archive.len()),
    };
    print_differences(".patch", &usual, archive, out);
}

/// `usual` counts as zeros past its end.
fn print_differences(directive: &str, usual: &[u8], actual: &[u8], out: &mut String) {
    for (line, bytes) in actual.chunks(BYTES_PER_LINE).enumerate() {
        let start = line * BYTES_PER_LINE;
        if (bytes.iter().zip(start..))
            .any(|(&byte, at)| byte != usual.get(at).copied().unwrap_or(0))
        {
            _ = write!(out, "{directive} {start}");
            print_hex(bytes, out);
            out.push('\n');
        }
    }
}

pub fn size(word: &Word<'_>) -> Parsed<usize> {
    let size = word.number()?;
    if size > MAX_BYTES {
        return Err(word.wrong(format!(
            "{size} is more than the {MAX_BYTES} bytes of a file"
        )));
    }
    Ok(size)
}

fn name<const N: usize>(word: &Word<'_>) -> Parsed<[u8; N]> {
    let name = word.quoted()?;
    if name.len() > N {
        return Err(word.wrong(format!(
            "the name has {} bytes, and its field {N}",
            name.len()
        )));
    }
    Ok(name_field(&name))
}

pub fn parse(
    directive: &Word<'_>,
    args: &[Word<'_>],
    preamble: &mut Preamble,
    dialect: &Dialect,
) -> Parsed<()> {
    let layout = dialect.features().header;
    let is_streamed = layout == HeaderLayout::Streamed;
    match (directive.text, args, &mut preamble.header) {
        (b".header", [], None) if preamble.exports.is_empty() && !preamble.has_zero_prefix => {
            preamble.header = Some(Header::new(dialect));
        }
        (b".zero_prefix", [], None) => preamble.has_zero_prefix = true,
        (b".globals", [bytes], Some(header)) if header.globals.is_empty() => {
            header.globals = vec![0; size(bytes)?];
        }
        (b".initial", [offset, bytes @ ..], Some(header)) => {
            let (start, bytes) = (size(offset)?, parse_hex(bytes)?);
            (header.globals.get_mut(start..start + bytes.len()))
                .ok_or_else(|| offset.wrong("this lies outside the size that .globals gives"))?
                .copy_from_slice(&bytes);
        }
        (b".markers", _, Some(header)) if args.len() == header.markers.len() => {
            header.markers = parse_hex(args)?;
        }
        (b".saved", _, Some(header)) if layout == HeaderLayout::Prefixed => {
            for offset in args {
                header.saved_globals.push(offset.number()?);
            }
        }
        (b".model", [text], Some(header)) => header.models.push(name(text)?),
        (b".stream", ..) if preamble.streams.len() == MAX_SCRIPTS => {
            let message = format!("a file has at most {MAX_SCRIPTS} scripts of a kind");
            return Err(directive.wrong(message));
        }
        (b".stream", [text, settings @ ..], Some(_)) if is_streamed => {
            preamble.streams.push(stream_line(text, settings)?);
        }
        (b".archive", [] | [_], Some(_)) if is_streamed => {
            preamble.has_archive = true;
            preamble.archive_size = args.first().map(size).transpose()?;
        }
        (b".patch", [offset, bytes @ ..], _) if preamble.has_archive => {
            preamble
                .archive_patches
                .push((size(offset)?, parse_hex(bytes)?));
        }
        (_, _, header) => {
            let known = FIELDS
                .iter()
                .find(|(name, _)| directive.text == name.as_bytes());
            let (Some(&(_, field)), [value], Some(_)) = (known, args, header) else {
                let message = "no directive of this name and with these arguments can stand here";
                return Err(directive.wrong(message));
            };
            let value = match field {
                Field::Word(_) => value.number()?,
                Field::Half(_) => value.number::<u16>()?.into(),
            };
            preamble.fields.push((field, value));
        }
    }
    Ok(())
}

fn stream_line(text: &Word<'_>, settings: &[Word<'_>]) -> Parsed<StreamLine> {
    let mut line = StreamLine {
        name: name(text)?,
        size: None,
        offset: None,
    };
    for setting in settings.chunks(2) {
        match setting {
            [key, value] if key.is("size") => line.size = Some(value.number()?),
            [key, value] if key.is("offset") => line.offset = Some(value.number()?),
            _ => return Err(setting[0].wrong("expected `size` or `offset`, and a number")),
        }
    }
    Ok(line)
}
