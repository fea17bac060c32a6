//! Printed text that knows what its lines were printed from.

/// The marks are in the order of the text, and each is at the start of a line.
#[derive(Debug)]
#[non_exhaustive]
pub struct Marked<Place> {
    pub text: String,
    marks: Vec<Mark<Place>>,
}

#[derive(Debug)]
struct Mark<Place> {
    line_start: usize,
    place: Place,
}

impl<Place: Copy> Marked<Place> {
    pub fn new(text: String) -> Self {
        let marks = Vec::new();
        Self { text, marks }
    }

    /// Says what the next line is printed from.
    pub fn mark(&mut self, place: Place) {
        let line_start = self.text.len();
        self.marks.push(Mark { line_start, place });
    }

    /// Puts lines with no marks before the text.
    pub fn prepend(&mut self, lines: &str) {
        self.text.insert_str(0, lines);
        for mark in &mut self.marks {
            mark.line_start += lines.len();
        }
    }

    pub fn map<Other>(self, convert: impl Fn(Place) -> Other) -> Marked<Other> {
        let marks = self.marks.into_iter().map(|mark| Mark {
            line_start: mark.line_start,
            place: convert(mark.place),
        });
        Marked {
            text: self.text,
            marks: marks.collect(),
        }
    }

    /// Each line without its end, and its place if it has one.
    pub fn lines(&self) -> impl Iterator<Item = (&str, Option<Place>)> {
        let mut marks = self.marks.iter().peekable();
        let mut line_start = 0;
        self.text.split_terminator('\n').map(move |line| {
            let mark = marks.next_if(|it| it.line_start == line_start);
            line_start += line.len() + 1;
            (line, mark.map(|it| it.place))
        })
    }
}
