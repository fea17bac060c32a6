//! What there is to say about a name that the source declares.

use scmc_ir::analysis::{Area, Placement};
use scmc_ir::index::outline::TokenKind;
use scmc_ir::index::{Called, Declaration, Declared};
use scmc_ir::{Convention, ForeignId, Span, Value, VarId};

use super::Analysis;

impl Analysis {
    /// One line, much as it is declared.
    pub fn summary(&self, declaration: &Declaration) -> String {
        let (name, program) = (self.full_name(declaration), &self.program);
        let function = |called| format!("function {}", self.signature_of(called).label());
        let written = || {
            let Span { file, start, .. } = declaration.span;
            let line = self.texts.line_around(file, start);
            let code = self
                .tokens_in(line)
                .iter()
                .rfind(|it| it.kind != TokenKind::Comment);
            let end = code.map_or(line.end, |it| line.end.min(it.range.end as u32));
            self.texts.show(Span { end, ..line }).trim().to_owned()
        };
        match declaration.kind {
            Declared::Variable(var) => {
                let home = if program.is_global(var) {
                    "global"
                } else {
                    "local"
                };
                let var = &program.vars[var];
                format!(
                    "{home} {name}: {}",
                    self.typed(None, var.typing, var.length).kind
                )
            }
            Declared::Constant(id) => {
                let value = program.constants[id].value;
                match (value, program.int_value(value, &self.dialect)) {
                    (_, Some(number)) => format!("const {name} = {number}"),
                    (Value::Float(number), _) => format!("const {name} = {number:?}"),
                    _ => written(),
                }
            }
            Declared::Function(id) => function(Called::Function(id)),
            Declared::Foreign(id) => function(Called::Foreign(id)),
            Declared::Label(_) => format!("label {}", declaration.name),
            Declared::File(file) => self.texts.sources[file].path.display().to_string(),
            _ => written(),
        }
    }

    /// Where a variable or a foreign function lies.
    pub fn whereabouts(&self, declaration: &Declaration) -> Option<String> {
        match declaration.kind {
            Declared::Variable(var) if self.dialect.is_gta() => self.slots(var),
            Declared::Foreign(id) => Some(self.address(id)),
            _ => None,
        }
    }

    fn slots(&self, var: VarId) -> Option<String> {
        let placement =
            (self.placement).get_or_init(|| Placement::of(&self.program, &self.dialect));
        let cells = placement.whole(var);
        let slot = |number: u32| match cells.area {
            // The code that an excerpt leaves out has a say in where globals go.
            Area::Globals if self.excerpt_of.is_none() => Some(format!("${number}")),
            Area::Locals => Some(format!("{number}@")),
            _ => None,
        };
        Some(match cells.count {
            0 | 1 => format!("Slot {}.", slot(cells.first)?),
            _ => format!(
                "Slots {} to {}.",
                slot(cells.first)?,
                slot(cells.end() - 1)?
            ),
        })
    }

    fn address(&self, id: ForeignId) -> String {
        let foreign = &self.program.foreigns[id];
        let convention = match foreign.convention {
            Convention::Cdecl => "cdecl",
            Convention::Stdcall => "stdcall",
            Convention::Thiscall => "thiscall",
        };
        let address = (foreign.address).and_then(|it| self.program.int_value(it, &self.dialect));
        let Some(address) = address else {
            return format!("A {convention} function that is called through a pointer.");
        };
        let book = self.dialect.address_book();
        let known = book
            .locate(address as u32)
            .map(|it| format!(": {}", book.describe(it)));
        format!(
            "A {convention} function at 0x{address:X}{}.",
            known.unwrap_or_default()
        )
    }

    /// The `///` comments right above its line, or else the one at the end of that line.
    pub fn documentation(&self, declaration: &Declaration) -> Option<String> {
        if matches!(declaration.kind, Declared::File(_)) {
            return None;
        }
        let Span { file, start, .. } = declaration.span;
        let source = &self.texts.sources[file];
        let tokens_of = |line| self.tokens_in(Span::new(file, source.line_range(line)));
        let comment_at_end = |line| {
            let last = tokens_of(line)
                .last()
                .filter(|it| it.kind == TokenKind::Comment)?;
            let comment = self.texts.show(Span::new(file, last.range.clone()));
            // More slashes than three are a rule across the page.
            let text = comment
                .strip_prefix("///")
                .filter(|it| !it.starts_with('/'))?;
            Some(text.trim().to_owned())
        };
        let own = source.line_of(start);
        // A completion asks this of every name, and most files then need no outline.
        let near = source.line_range(own.saturating_sub(1)).start..source.line_range(own).end;
        source.text()[near].windows(3).find(|it| it == b"///")?;
        let mut above: Vec<String> = ((0..own).rev())
            .map_while(|line| comment_at_end(line).filter(|_| tokens_of(line).len() == 1))
            .collect();
        above.reverse();
        match above.is_empty() {
            true => comment_at_end(own),
            false => Some(above.join("\n")),
        }
    }
}
