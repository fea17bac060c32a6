//! What a source's text says about its edit mode and its platform, when nothing names them.

use std::cmp::Ordering;

use scmc_ir::blanks;

/// The slots of the player and the player's character and group lie below this in every mode.
pub const PLAYER_GLOBALS_END: u32 = 12;
/// When so many more lines speak for one mode, the first reading need not go on.
const CLEAR_LEAD: usize = 50;

/// What one reading in both of a game's modes has shown. Modes are given by their index.
#[derive(Default)]
pub struct Evidence {
    /// The lines that only one mode reads well.
    lines: [usize; 2],
    /// The globals that only one mode names. Many are common words, so they prove little.
    globals: [usize; 2],
    /// Something was read in a way that depends on the mode, with nothing on its line to tell.
    pub has_open_choice: bool,
    pub has_new_globals: bool,
    /// It is all but certain already that the source has to be read again, and in which mode.
    pub early_verdict: Option<Verdict>,
}

/// The mode that the whole source is taken to be in.
#[derive(Clone, Copy)]
pub struct Verdict {
    pub mode: usize,
    /// More than the names of globals speak for it.
    pub is_firm: bool,
}

/// One reading of a source's tree. A source whose mode is named needs only the first.
#[derive(Clone, Copy)]
pub enum Pass {
    /// In both modes, until the evidence is clear.
    Sample,
    /// In the mode that the sample points to.
    Trial(Verdict),
    /// In both modes and to the end, since the rest of the source has put the sample in doubt.
    Recount,
    Final(Verdict),
}

impl Pass {
    pub fn verdict(self) -> Option<Verdict> {
        match self {
            Self::Sample | Self::Recount => None,
            Self::Trial(verdict) | Self::Final(verdict) => Some(verdict),
        }
    }

    /// `None` if this one stands.
    pub fn next(self, evidence: &Evidence) -> Option<Self> {
        match (self, evidence.early_verdict) {
            (Self::Sample, Some(early)) => Some(Self::Trial(early)),
            (Self::Sample | Self::Recount, _) => evidence.verdict().map(Self::Final),
            (Self::Trial(_), _) => (!evidence.confirms_trial()).then_some(Self::Recount),
            (Self::Final(_), _) => None,
        }
    }
}

impl Evidence {
    pub fn add_line(&mut self, mode: usize) {
        self.lines[mode.min(1)] += 1;
        if self.early_verdict.is_none() && self.lines[0].abs_diff(self.lines[1]) >= CLEAR_LEAD {
            self.early_verdict = self.verdict();
        }
    }

    pub fn add_global(&mut self, mode: usize, slot: u32) {
        match slot < PLAYER_GLOBALS_END {
            true => self.add_line(mode),
            false => self.globals[mode.min(1)] += 1,
        }
    }

    /// Adds what the lines of another part of the source have shown.
    pub fn add(&mut self, other: &Evidence) {
        for (own, others) in self.lines.iter_mut().zip(other.lines) {
            *own += others;
        }
        self.has_open_choice |= other.has_open_choice;
    }

    /// A trial has its mode first. It does not count the player's globals, so a narrow lead may be
    /// none at all.
    fn confirms_trial(&self) -> bool {
        self.lines[0] >= self.lines[1] + CLEAR_LEAD
    }

    /// `None` if there is none, or if reading the source again with it would change nothing.
    fn verdict(&self) -> Option<Verdict> {
        let likelier = |[first, second]: [usize; 2]| match first.cmp(&second) {
            Ordering::Greater => Some(0),
            Ordering::Less => Some(1),
            Ordering::Equal => None,
        };
        let is_firm = likelier(self.lines).is_some();
        let mode = likelier(self.lines).or(likelier(self.globals))?;
        let matters = self.has_new_globals && mode != 0
            || is_firm && (self.has_open_choice || self.globals[1 - mode] > 0);
        matters.then_some(Verdict { mode, is_firm })
    }
}

/// Why a source may be for CLEO for Android.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AndroidSign {
    /// `{$CLEO .csa}` or `{$CLEO .csi}`.
    Extension,
    /// CLEO+ for the PC has some of the same numbers.
    Opcode,
}

/// The first line that points to Android.
pub fn android_sign(source: &[u8]) -> Option<AndroidSign> {
    let later_starts = memchr::memchr2_iter(b'\n', b'\r', source).map(|end| end + 1);
    let mut starts = std::iter::once(0).chain(later_starts);
    starts.find_map(|start| match blanks::skip_blanks(&source[start..]) {
        [b'0', b'D' | b'd', b'D'..=b'F' | b'd'..=b'f', _, b':', ..] => Some(AndroidSign::Opcode),
        [b'{', b'$', rest @ ..] => {
            let line = rest.split(|&byte| byte == b'\n' || byte == b'\r').next()?;
            let directive = String::from_utf8_lossy(blanks::trim_blanks(line)).to_ascii_lowercase();
            let mut words = directive
                .split([' ', '\t', '.', '}'])
                .filter(|it| !it.is_empty());
            (words.next() == Some("cleo") && matches!(words.next(), Some("csa" | "csi")))
                .then_some(AndroidSign::Extension)
        }
        _ => None,
    })
}
