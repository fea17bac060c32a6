//! How much a source may include. Without limits, a few small files that include one another
//! would stand for any amount of text.

use scmc_ir::MAX_FILE_SIZE;

const MAX_INCLUDES: usize = 4096;
const MAX_REPEATED_BYTES: usize = 4 << 20;
/// Each costs a search of two folders, and a run prints no more errors than this.
const MAX_MISSING_FILES: usize = 100;

#[derive(Default)]
pub struct Budget {
    includes: usize,
    bytes: usize,
    repeated_bytes: usize,
    pub missing_files: usize,
    pub is_exceeded: bool,
}

impl Budget {
    /// If so, there has been an error, and nothing more is included.
    pub fn is_spent(&self) -> bool {
        self.is_exceeded || self.missing_files >= MAX_MISSING_FILES
    }

    /// The error says which limit the file goes past.
    pub fn spend(&mut self, length: usize, is_repeated: bool) -> Result<(), String> {
        self.includes += 1;
        self.bytes += length;
        self.repeated_bytes += if is_repeated { length } else { 0 };
        let excess = if self.includes > MAX_INCLUDES {
            format!("{MAX_INCLUDES} files")
        } else if self.bytes > MAX_FILE_SIZE {
            format!("{} MiB", MAX_FILE_SIZE >> 20)
        } else if self.repeated_bytes > MAX_REPEATED_BYTES {
            format!("{} MiB of repeated text", MAX_REPEATED_BYTES >> 20)
        } else {
            return Ok(());
        };
        self.is_exceeded = true;
        Err(format!("too much is included: more than {excess}"))
    }
}
