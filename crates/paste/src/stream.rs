//! The bytes that one way of reading a text gives, and where in the text they stood.

/// Lines of chatter may lie between two parts of one telegram.
const MAX_LINES_APART: usize = 3;

/// Bytes that stand together in one line.
#[derive(Default)]
pub struct Run {
    pub start: usize,
    pub line: usize,
    /// A few digits among words: part of a telegram only if one is under way.
    pub is_tentative: bool,
    /// A word, which may be a mistyped byte, stands between it and the run before.
    pub follows_word: bool,
    /// It is printed in another way than the run before, so only a checksum may join the two.
    pub is_separate: bool,
    /// Its last hex digit had no partner, so all its bytes may be shifted.
    pub has_odd_digits: bool,
    /// No other form can say why a wired frame in it is broken.
    pub reports_wired: bool,
    /// A digit or two stand alone among padded ones, which is a better reason than a checksum.
    pub has_lone_digit: bool,
    /// A word in the line that looks like a mistyped byte.
    pub typo: Option<Box<str>>,
}

#[derive(Default)]
pub struct Stream {
    pub bytes: Vec<u8>,
    pub runs: Vec<Run>,
}

impl Run {
    pub fn in_line(line: usize) -> Self {
        Self { line, ..Self::default() }
    }
}

impl Stream {
    pub fn of_file(file: &[u8]) -> Self {
        Self { bytes: file.to_vec(), runs: vec![Run::in_line(1)] }
    }

    pub fn add(&mut self, run: Run, bytes: &[u8]) {
        self.runs.push(Run { start: self.bytes.len(), ..run });
        self.bytes.extend_from_slice(bytes);
    }

    pub fn run_index(&self, position: usize) -> usize {
        self.runs.partition_point(|run| run.start <= position).saturating_sub(1)
    }

    pub fn end_of_run(&self, index: usize) -> usize {
        self.runs.get(index + 1).map_or(self.bytes.len(), |next| next.start)
    }

    /// Those that the bytes from `start` to before `end` lie in.
    pub fn runs_of(&self, start: usize, end: usize) -> &[Run] {
        &self.runs[self.run_index(start)..=self.run_index(end.max(start + 1) - 1)]
    }

    /// Whether a word, which may be a mistyped byte, stands amid these bytes in one line.
    pub fn is_interrupted(&self, start: usize, end: usize) -> bool {
        let mut pairs = self.runs_of(start, end).windows(2);
        pairs.any(|pair| pair[1].follows_word && pair[0].line == pair[1].line)
    }

    pub fn bytes_of_run(&self, index: usize) -> &[u8] {
        &self.bytes[self.runs[index].start..self.end_of_run(index)]
    }

    /// Whether a run may be more of the one before.
    pub fn continues(&self, index: usize) -> bool {
        let run = &self.runs[index];
        index > 0 && !run.is_separate && run.line - self.runs[index - 1].line <= MAX_LINES_APART
    }

    /// The end of a run with those that continue it, as far as a telegram can reach.
    pub fn end_of_group(&self, first: usize, starts_new: impl Fn(usize) -> bool) -> usize {
        const LOOK_AHEAD: usize = 320;
        let limit = self.end_of_run(first) + LOOK_AHEAD;
        let belongs = |index: &usize| {
            self.continues(*index) && self.runs[*index].start < limit && !starts_new(*index)
        };
        self.end_of_run((first + 1..self.runs.len()).take_while(belongs).last().unwrap_or(first))
    }
}
