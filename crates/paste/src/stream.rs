//! The bytes that one notation finds in a text, together with the lines that they came from.

/// The greatest distance between two parts of one telegram, as a log has other lines between them.
const MAX_LINES_APART: usize = 3;

/// A sequence of bytes that stand together in one line.
#[derive(Default)]
pub struct Run {
    /// The index of the run's first byte in its stream.
    pub start: usize,
    pub line: usize,
    /// Whether the run is only a few digits among words, which may continue a telegram but not
    /// start one.
    pub is_tentative: bool,
    /// Whether a word, which may be a mistyped byte, stands between this run and the previous one.
    pub follows_word: bool,
    /// Whether the run is printed differently from the previous one, so that only a checksum may
    /// join the two.
    pub is_separate: bool,
    /// Whether nothing but a label stands beside the run in its line.
    pub is_alone: bool,
    /// Whether a digit was left over at the end, so that all bytes of the run may be shifted.
    pub has_odd_digits: bool,
    /// Whether a broken wired frame in this run must be reported here, as no other notation sees
    /// it.
    pub reports_wired: bool,
    /// Whether one or two bytes have a single digit while the others have two. Such a typing error
    /// is a more useful thing to report than the wrong checksum that it causes.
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

    /// Returns the runs that hold the bytes in `start..end`.
    pub fn runs_of(&self, start: usize, end: usize) -> &[Run] {
        &self.runs[self.run_index(start)..=self.run_index(end.max(start + 1) - 1)]
    }

    /// Tells whether a word, which may be a mistyped byte, interrupts `start..end` within a line.
    pub fn is_interrupted(&self, start: usize, end: usize) -> bool {
        let mut pairs = self.runs_of(start, end).windows(2);
        pairs.any(|pair| pair[1].follows_word && pair[0].line == pair[1].line)
    }

    pub fn bytes_of_run(&self, index: usize) -> &[u8] {
        &self.bytes[self.runs[index].start..self.end_of_run(index)]
    }

    /// Tells whether the run at `index` may continue the previous one.
    pub fn continues(&self, index: usize) -> bool {
        let run = &self.runs[index];
        index > 0 && !run.is_separate && run.line - self.runs[index - 1].line <= MAX_LINES_APART
    }

    /// Returns the position at which the run `first` and the runs that continue it end. It looks no
    /// further ahead than the length of a telegram.
    pub fn end_of_group(&self, first: usize, starts_new: impl Fn(usize) -> bool) -> usize {
        const LOOK_AHEAD: usize = 320;
        let limit = self.end_of_run(first) + LOOK_AHEAD;
        let belongs = |index: &usize| {
            self.continues(*index) && self.runs[*index].start < limit && !starts_new(*index)
        };
        self.end_of_run((first + 1..self.runs.len()).take_while(belongs).last().unwrap_or(first))
    }
}
