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
pub enum Likeness {
    /// They begin as one, in a form or protocol other than plain hex of wired M-Bus.
    Sure,
    /// They begin as one, but may be another form's telegram that was misread.
    Likely,
    /// They only end as a wired one.
    Headless,
    Chatter,
}

pub struct Damage {
    pub line: usize,
    pub error: InputError,
    pub likeness: Likeness,
    /// What could be part of a whole telegram elsewhere: its start, or a headless one's end.
    pub part: Vec<u8>,
    /// Where several forms may complain of it: how far this one has read it as one telegram.
    pub reach: Reach,
}

#[derive(Clone, Copy, Default)]
pub struct Reach {
    pub bytes: usize,
    pub last_line: usize,
    /// It begins amid a run or in a very short one, as another telegram's bytes may look.
    pub may_be_chance: bool,
}

#[derive(Default)]
pub struct Finds {
    frames: Vec<(usize, Protocol, Vec<u8>)>,
    /// Each frame's first line and hash, since several forms may find it.
    known: HashSet<(usize, u64)>,
    /// The lines of the frames that plain hex of wired M-Bus has not given.
    explained: HashSet<usize>,
    /// The lines of those that it has given.
    plain: HashSet<usize>,
    damage: Vec<Damage>,
}

impl Damage {
    /// Creates a report with an empty fragment and no extent.
    pub fn new(line: usize, error: InputError, likeness: Likeness) -> Self {
        Self { line, error, likeness, part: Vec::new(), reach: Reach::default() }
    }
}

impl Finds {
    /// Returns whether it is new.
    fn note(&mut self, line: usize, bytes: &[u8]) -> bool {
        self.known.insert((line, BuildHasherDefault::<DefaultHasher>::default().hash_one(bytes)))
    }

    /// From plain hex or a binary capture.
    pub fn add_wired(&mut self, runs: &[Run], frame: &[u8]) {
        let line = runs.first().map_or(1, |run| run.line);
        if frame.len() > 1 {
            self.note(line, frame);
            self.plain.extend(runs.iter().map(|run| run.line));
        }
        self.frames.push((line, Protocol::Mbus, frame.to_vec()));
    }

    pub fn add(&mut self, runs: &[Run], protocol: Protocol, frame: &[u8]) {
        let line = runs.first().map_or(1, |run| run.line);
        if self.note(line, frame) {
            self.explained.extend(runs.iter().map(|run| run.line));
            self.frames.push((line, protocol, frame.to_vec()));
        }
    }

    pub fn complain(&mut self, damage: Damage) {
        // A file of random digits would fill the memory with these.
        if damage.likeness != Likeness::Chatter || self.damage.len() < MAX_ERRORS {
            self.damage.push(damage);
        }
    }

    fn standing_damage(&mut self) -> Vec<Damage> {
        let frames = self.frames.iter().map(|(.., frame)| &frame[..]);
        let whole: BTreeSet<&[u8]> = frames.filter(|frame| frame.len() > SHORT_LENGTH).collect();
        let tails: HashSet<[u8; TAIL_LENGTH]> =
            whole.iter().filter_map(|frame| frame.last_chunk().copied()).collect();
        let is_partial_buffer = |part: &[u8]| {
            !part.is_empty()
                && whole.range(part..).next().is_some_and(|frame| frame.starts_with(part))
        };
        let holds_telegram = |part: &[u8]| {
            whole.range(..=part).next_back().is_some_and(|frame| part.starts_with(frame))
        };
        let heads: HashSet<(usize, &[u8])> = self
            .frames
            .iter()
            .filter_map(|(line, _, frame)| Some((*line, frame.get(..HEAD_LENGTH)?)))
            .collect();
        let is_misread = |damage: &Damage| {
            let line = damage.line;
            let has_frame = self.explained.contains(&line) || self.plain.contains(&line);
            has_frame && damage.reach.may_be_chance
                || damage.part.get(..HEAD_LENGTH).is_some_and(|head| heads.contains(&(line, head)))
        };
        let stands = |damage: &Damage| match damage.likeness {
            Likeness::Sure => {
                !is_partial_buffer(&damage.part)
                    && !holds_telegram(&damage.part)
                    && !is_misread(damage)
            }
            _ if self.explained.contains(&damage.line) => false,
            Likeness::Likely => !is_partial_buffer(&damage.part),
            Likeness::Headless => !tails.contains(&damage.part[..]),
            Likeness::Chatter => whole.is_empty(),
        };
        std::mem::take(&mut self.damage).into_iter().filter(stands).collect()
    }

    /// One form may have lost a text readout's first line, or its check character.
    fn keep_fullest_readouts(&mut self) {
        let body = |frame: &[u8]| {
            let from_start = frame.iter().skip_while(|byte| **byte != STX);
            from_start.take_while(|byte| **byte != ETX).copied().collect::<Vec<u8>>()
        };
        let mut fullest: HashMap<Vec<u8>, usize> = HashMap::new();
        let readouts = self.frames.iter().filter(|(_, kind, _)| *kind == Protocol::Iec62056);
        for (.., frame) in readouts {
            let length = fullest.entry(body(frame)).or_default();
            *length = frame.len().max(*length);
        }
        self.frames.retain(|(_, protocol, frame)| {
            *protocol != Protocol::Iec62056 || fullest.get(&body(frame)) == Some(&frame.len())
        });
    }

    pub(super) fn finish(mut self) -> Input {
        self.keep_fullest_readouts();
        let mut damage = self.standing_damage();
        if damage.iter().any(|each| each.likeness <= Likeness::Likely) {
            damage.retain(|each| each.likeness != Likeness::Chatter);
        }
        // Of the forms that complain of one line, that which read most of it is believed.
        damage.sort_by_key(|each| (each.line, each.likeness, std::cmp::Reverse(each.reach.bytes)));
        damage.dedup_by(|later, first| {
            let is_weak = later.likeness != Likeness::Sure || later.reach.may_be_chance;
            let is_inside = later.line <= first.reach.last_line && is_weak;
            first.likeness == Likeness::Sure && (later.line == first.line || is_inside)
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
        self.frames.retain(|(line, _, frame)| frame.len() > 1 || !self.explained.contains(line));
        self.frames.sort_by_key(|(line, ..)| *line);
        // One line of a wrapped telegram may parse as a payload of its own.
        self.frames.dedup_by(|(_, protocol, later), (.., first)| {
            *protocol == Protocol::Lorawan
                && first.windows(later.len()).skip(1).any(|part| part == later)
        });
        if self.frames.is_empty() && errors.is_empty() {
            errors.push(InputError::NoTelegram);
        }
        let frames = self.frames.into_iter().map(|(_, protocol, frame)| (protocol, frame));
        Input { frames: frames.collect(), errors }
    }
}
