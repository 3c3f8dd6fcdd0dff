//! Finds the telegrams of every protocol in a stream, by what proves them.

use super::finds::{Damage, Finds, Likeness};
use super::steps::Pace;
use super::stream::Stream;
use super::wired::has_long_start;
use super::{Flaw, InputError, readout};
use crate::protocol::frame::{self, Frame};
use crate::protocol::kmp::frame::{self as kmp, HEAT_METER, KmpError};
use crate::protocol::radio::link::{Form, HEAD_LENGTH};
use crate::protocol::radio::{self, RadioError};
use crate::protocol::{Command, Content, Protocol, Telegram, lorawan};

/// More than any telegram but a text readout has.
const LONGEST_PART: usize = 320;

pub async fn search(stream: &Stream, finds: &mut Finds, pace: &mut Pace) {
    let (mut position, mut index) = (0, 0);
    let mut follows_telegram = false;
    while position < stream.bytes.len() {
        while stream.end_of_run(index) <= position {
            index += 1;
        }
        let place = Place { stream, index, position, follows_telegram };
        let found = proven(place.rest()).or_else(|| place.by_length());
        let found = found.filter(|(_, length)| !stream.is_interrupted(position, position + length));
        let length = found.map_or(1, |(_, length)| length);
        if let Some((protocol, _)) = found {
            finds.add(
                stream.runs_of(position, position + length),
                protocol,
                &place.rest()[..length],
            );
        } else if let Some(damage) = place.damage() {
            finds.complain(damage);
        }
        follows_telegram = found.is_some();
        position += length;
        pace.after(length).await;
    }
    readout::in_stream(stream, finds, pace).await;
}

fn begins_kmp(bytes: &[u8]) -> bool {
    matches!(bytes, [kmp::TO_METER | kmp::FROM_METER, HEAT_METER, ..])
}

fn begins_telegram(bytes: &[u8]) -> bool {
    has_long_start(bytes) || radio::is_believable(bytes)
}

/// Decimal numbers that are taken for hex always make a meter's number, so they prove far less.
fn is_believable_radio(frame: &[u8]) -> bool {
    radio::is_believable(frame) && frame.iter().any(|byte| byte >> 4 > 9 || byte & 0x0F > 9)
}

/// The telegram at the start of `bytes` that a checksum or CRC proves, with its length.
fn proven(bytes: &[u8]) -> Option<(Protocol, usize)> {
    // Five bytes can pass by chance, so they must also mean something.
    let is_meant = |frame: &&[u8]| {
        let is_command = |telegram: Telegram| matches!(telegram.content, Content::Command(command) if command != Command::Unknown);
        frame.len() > frame::SHORT_LENGTH || Telegram::parse(frame).is_ok_and(is_command)
    };
    if matches!(bytes[0], frame::LONG_START | frame::SHORT_START)
        && let Some(frame) = frame::leading_frame(bytes).filter(is_meant)
    {
        return Some((Protocol::Mbus, frame.len()));
    }
    if begins_kmp(bytes) {
        let frame = kmp::leading(bytes).filter(|frame| kmp::Frame::parse(frame).is_ok())?;
        return Some((Protocol::Kmp, frame.len()));
    }
    if !radio::may_begin(bytes) {
        return None;
    }
    // Form B's one CRC is not enough in megabytes.
    let mut forms = [Form::A].into_iter().chain(radio::is_believable(bytes).then_some(Form::B));
    let length = forms.find(|form| form.strip(bytes).is_ok())?.whole_length(bytes[0]);
    radio::decode(&bytes[..length]).is_ok().then_some((Protocol::Radio, length))
}

/// A position in a stream, with the index of its run.
struct Place<'a> {
    stream: &'a Stream,
    index: usize,
    position: usize,
    follows_telegram: bool,
}

impl Place<'_> {
    fn rest(&self) -> &[u8] {
        &self.stream.bytes[self.position..]
    }

    fn is_start_of_run(&self) -> bool {
        self.stream.runs[self.index].start == self.position
    }

    fn run(&self) -> &[u8] {
        &self.stream.bytes[self.position..self.stream.end_of_run(self.index)]
    }

    /// With the runs that continue it.
    fn group(&self) -> &[u8] {
        // A growing buffer is printed again and again from its start.
        let begins_anew =
            |bytes: &[u8]| begins_telegram(bytes) || bytes.get(..4) == self.rest().get(..4);
        &self.stream.bytes[self.position..self.stream.end_of_group(self.index, begins_anew)]
    }

    fn has_odd_digits(&self, length: usize) -> bool {
        self.stream
            .runs_of(self.position, self.position + length)
            .iter()
            .any(|run| run.has_odd_digits)
    }

    /// Without a checksum, a telegram must begin and end exactly where the printed bytes do.
    fn by_length(&self) -> Option<(Protocol, usize)> {
        if !self.is_start_of_run() {
            return None;
        }
        let radio = self.bare_radio().map(|length| (Protocol::Radio, length));
        let found = radio.or_else(|| Some((Protocol::Lorawan, self.lorawan_payload()?)));
        found.filter(|(_, length)| !self.has_odd_digits(*length))
    }

    fn lorawan_payload(&self) -> Option<usize> {
        let head = self.rest().get(..3).filter(|head| lorawan::may_begin(head))?;
        // Records fall into step from any byte on, so a wrapped telegram's later lines may parse too.
        if let Some(before) =
            self.index.checked_sub(1).filter(|_| self.stream.is_near_last(self.index))
        {
            let before = &self.stream.bytes[self.stream.runs[before].start..self.position];
            if before.len() >= self.run().len()
                && !before.starts_with(head)
                && !self.follows_telegram
            {
                return None;
            }
        }
        let end = self.stream.end_of_group(self.index, |bytes| bytes.starts_with(head));
        let candidates = [&self.stream.bytes[self.position..end], self.run()];
        candidates.into_iter().find(|bytes| lorawan::decode(bytes).is_some()).map(<[u8]>::len)
    }

    fn bare_radio(&self) -> Option<usize> {
        if !radio::may_begin(self.rest()) {
            return None;
        }
        let (group, length) = (self.group(), Form::Bare.whole_length(self.rest()[0]));
        let frame = group.get(..length)?;
        let last = self.stream.run_index(self.position + length - 1);
        let ends_in_its_line = self.stream.end_of_run(last) == self.position + length
            && self.stream.runs[last].line == self.stream.runs[self.index].line;
        if length < group.len() && !ends_in_its_line {
            return None;
        }
        let telegram = radio::decode(frame).ok()?;
        let has_sound_records = telegram.records.len() >= 2 && telegram.is_well_formed();
        (is_believable_radio(frame) || has_sound_records).then_some(length)
    }

    fn damage(&self) -> Option<Damage> {
        let run = &self.stream.runs[self.index];
        let line = run.line;
        let error = if run.explains_wired && has_long_start(self.rest()) {
            let group = self.group();
            let announced = group
                .get(..usize::from(self.rest()[1]) + 6)
                .filter(|frame| frame.ends_with(&[frame::STOP]));
            InputError::Frame { line, error: Frame::parse(announced.unwrap_or(group)).err()? }
        } else if self.is_start_of_run() {
            InputError::Flawed { line, flaw: self.kmp_flaw().or_else(|| self.radio_flaw())? }
        } else {
            return None;
        };
        let part = self.run().iter().take(LONGEST_PART).copied().collect();
        Some(Damage { line, error, likeness: Likeness::Sure, part })
    }

    fn kmp_flaw(&self) -> Option<Flaw> {
        use crate::protocol::kmp::{LOG, REGISTERS, SERIAL_NUMBER, TYPE};
        if !begins_kmp(self.rest())
            || !matches!(self.rest().get(2), Some(&(TYPE | SERIAL_NUMBER | REGISTERS | LOG)))
        {
            return None;
        }
        Some(match kmp::leading(self.rest()).map(kmp::Frame::parse) {
            Some(Err(KmpError::Crc { expected, found })) => Flaw::KmpCrc { expected, found },
            _ => Flaw::KmpUnfinished,
        })
    }

    fn radio_flaw(&self) -> Option<Flaw> {
        if !radio::may_begin(self.rest()) {
            return None;
        }
        let group = Some(self.group()).filter(|group| group.len() > HEAD_LENGTH + 2)?;
        let wrong_crc = Form::A.strip(group).err();
        let without_first_crc = [&group[..HEAD_LENGTH], &group[HEAD_LENGTH + 2..]].concat();
        let has_crcs = wrong_crc != Some(HEAD_LENGTH + 1)
            || group.len() == Form::A.whole_length(group[0])
                && radio::is_believable(&without_first_crc);
        let (form, head) =
            if has_crcs { (Form::A, &without_first_crc[..]) } else { (Form::Bare, group) };
        if !has_crcs && !is_believable_radio(group) {
            return None;
        }
        let (meter, length) = (radio::sender(head).number, form.whole_length(group[0]));
        Some(match (wrong_crc.filter(|_| has_crcs), radio::decode(group)) {
            _ if self.has_odd_digits(group.len()) => Flaw::RadioOddDigits { meter },
            _ if group.len() < length => Flaw::RadioTooShort { meter, count: length - group.len() },
            (Some(position), _) | (_, Err(RadioError::Payload(position))) => {
                Flaw::RadioCrc { meter, position }
            }
            _ => Flaw::RadioTooLong { meter, count: group.len() - length },
        })
    }
}
