//! What all ways of reading have found, and which of their complaints still stand in the end.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use protocol::Protocol;
use protocol::frame::SHORT_LENGTH;
use protocol::iec62056::{ETX, STX};

use super::stream::Run;
use super::{Input, InputError};

const MAX_ERRORS: usize = 50;
/// By its last so many bytes, a piece of a log is known as the end of a telegram.
pub const TAIL_LENGTH: usize = 16;
/// With the access number. Two telegrams in one line differ within so many.
const HEAD_LENGTH: usize = 16;

/// How sure it is that some bytes were meant as a telegram, the surest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    /// They begin as one, in a form or protocol other than plain hex of wired M-Bus.
    Sure,
    /// They begin as one, but may be another form's telegram that was misread.
    Likely,
    /// They only end as a wired one.
    TailOnly,
    Noise,
}

pub struct Damage {
    pub line: usize,
    pub error: InputError,
    pub confidence: Confidence,
    /// What could be part of a whole telegram elsewhere: its start, or a headless one's end.
    pub fragment: Vec<u8>,
    /// Where several forms may complain of it: how far this one has read it as one telegram.
    pub extent: Extent,
}

#[derive(Clone, Copy, Default)]
pub struct Extent {
    pub bytes: usize,
    pub last_line: usize,
    /// It begins amid a run or in a very short one, as another telegram's bytes may look.
    pub may_be_chance: bool,
}

#[derive(Default)]
pub struct Findings {
    frames: Vec<(usize, Protocol, Vec<u8>)>,
    /// Each frame's first line and hash, since several forms may find it.
    seen: HashSet<(usize, u64)>,
    /// The lines of the frames that plain hex of wired M-Bus has not given.
    other_lines: HashSet<usize>,
    /// The lines of those that it has given.
    wired_lines: HashSet<usize>,
    damage: Vec<Damage>,
}

impl Damage {
    /// Creates a report with an empty fragment and no extent.
    pub fn new(line: usize, error: InputError, confidence: Confidence) -> Self {
        Self { line, error, confidence, fragment: Vec::new(), extent: Extent::default() }
    }
}

impl Findings {
    /// Returns whether it is new.
    fn mark_seen(&mut self, line: usize, bytes: &[u8]) -> bool {
        self.seen.insert((line, BuildHasherDefault::<DefaultHasher>::default().hash_one(bytes)))
    }

    /// From plain hex or a binary capture.
    pub fn add_wired(&mut self, runs: &[Run], frame: &[u8]) {
        let line = runs.first().map_or(1, |run| run.line);
        if frame.len() > 1 {
            self.mark_seen(line, frame);
            self.wired_lines.extend(runs.iter().map(|run| run.line));
        }
        self.frames.push((line, Protocol::Mbus, frame.to_vec()));
    }

    pub fn add(&mut self, runs: &[Run], protocol: Protocol, frame: &[u8]) {
        let line = runs.first().map_or(1, |run| run.line);
        if self.mark_seen(line, frame) {
            self.other_lines.extend(runs.iter().map(|run| run.line));
            self.frames.push((line, protocol, frame.to_vec()));
        }
    }

    pub fn report(&mut self, damage: Damage) {
        // A file of random digits would fill the memory with these.
        if damage.confidence != Confidence::Noise || self.damage.len() < MAX_ERRORS {
            self.damage.push(damage);
        }
    }

    fn real_damage(&mut self) -> Vec<Damage> {
        let frames = self.frames.iter().map(|(.., frame)| &frame[..]);
        let whole: BTreeSet<&[u8]> = frames.filter(|frame| frame.len() > SHORT_LENGTH).collect();
        let tails: HashSet<[u8; TAIL_LENGTH]> =
            whole.iter().filter_map(|frame| frame.last_chunk().copied()).collect();
        let is_partial_buffer = |fragment: &[u8]| {
            !fragment.is_empty()
                && whole.range(fragment..).next().is_some_and(|frame| frame.starts_with(fragment))
        };
        let holds_telegram = |fragment: &[u8]| {
            whole.range(..=fragment).next_back().is_some_and(|frame| fragment.starts_with(frame))
        };
        let heads: HashSet<(usize, &[u8])> = self
            .frames
            .iter()
            .filter_map(|(line, _, frame)| Some((*line, frame.get(..HEAD_LENGTH)?)))
            .collect();
        let is_misread = |damage: &Damage| {
            let line = damage.line;
            let has_frame = self.other_lines.contains(&line) || self.wired_lines.contains(&line);
            has_frame && damage.extent.may_be_chance
                || damage
                    .fragment
                    .get(..HEAD_LENGTH)
                    .is_some_and(|head| heads.contains(&(line, head)))
        };
        let is_real = |damage: &Damage| match damage.confidence {
            Confidence::Sure => {
                !is_partial_buffer(&damage.fragment)
                    && !holds_telegram(&damage.fragment)
                    && !is_misread(damage)
            }
            _ if self.other_lines.contains(&damage.line) => false,
            Confidence::Likely => !is_partial_buffer(&damage.fragment),
            Confidence::TailOnly => !tails.contains(&damage.fragment[..]),
            Confidence::Noise => whole.is_empty(),
        };
        std::mem::take(&mut self.damage).into_iter().filter(is_real).collect()
    }

    /// One form may have lost a text readout's first line, or its check character.
    fn keep_longest_readouts(&mut self) {
        let body = |frame: &[u8]| {
            let from_start = frame.iter().skip_while(|byte| **byte != STX);
            from_start.take_while(|byte| **byte != ETX).copied().collect::<Vec<u8>>()
        };
        let mut longest: HashMap<Vec<u8>, usize> = HashMap::new();
        let readouts = self.frames.iter().filter(|(_, kind, _)| *kind == Protocol::Iec62056);
        for (.., frame) in readouts {
            let length = longest.entry(body(frame)).or_default();
            *length = frame.len().max(*length);
        }
        self.frames.retain(|(_, protocol, frame)| {
            *protocol != Protocol::Iec62056 || longest.get(&body(frame)) == Some(&frame.len())
        });
    }

    pub(super) fn finish(mut self) -> Input {
        self.keep_longest_readouts();
        let mut damage = self.real_damage();
        if damage.iter().any(|each| each.confidence <= Confidence::Likely) {
            damage.retain(|each| each.confidence != Confidence::Noise);
        }
        // Of the forms that complain of one line, that which read most of it is believed.
        damage
            .sort_by_key(|each| (each.line, each.confidence, std::cmp::Reverse(each.extent.bytes)));
        damage.dedup_by(|later, first| {
            let is_weak = later.confidence != Confidence::Sure || later.extent.may_be_chance;
            let is_inside = later.line <= first.extent.last_line && is_weak;
            first.confidence == Confidence::Sure && (later.line == first.line || is_inside)
        });
        let mut errors: Vec<InputError> = damage.into_iter().map(|each| each.error).collect();
        errors.dedup_by(|later, first| match (later, first) {
            (InputError::Flawed { flaw, .. }, InputError::Flawed { flaw: same, line: 1 }) => {
                flaw == same
            }
            (later, first) => later == first,
        });
        errors.truncate(MAX_ERRORS);
        // An E5 inside another telegram is no acknowledgement.
        self.frames.retain(|(line, _, frame)| frame.len() > 1 || !self.other_lines.contains(line));
        self.frames.sort_by_key(|(line, ..)| *line);
        // One line of a wrapped telegram may parse as a payload of its own.
        self.frames.dedup_by(|(_, protocol, later), (.., first)| {
            *protocol == Protocol::Lorawan
                && first.windows(later.len()).skip(1).any(|fragment| fragment == later)
        });
        if self.frames.is_empty() && errors.is_empty() {
            errors.push(InputError::NoTelegram);
        }
        let frames = self.frames.into_iter().map(|(_, protocol, frame)| (protocol, frame));
        Input { frames: frames.collect(), errors }
    }
}
