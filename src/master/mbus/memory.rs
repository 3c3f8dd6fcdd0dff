//! Reading a meter's memory through its advancing read pointer. There is no memory write.

use serde::Serialize;

use super::Session;
use super::read::read_set;
use super::read::{check_identity, check_refusal, parse};
use super::session::{SetChoice, reset};
use crate::master::Failure;
use crate::meters::log::{self, BLOCK, MEMORY_SUBCODE, Pointer, memory_in};
use crate::meters::{Family, TelegramSet};
use crate::protocol::command::Request;
use crate::reading::{Block, Bytes, Reading};

const MAX_TRIES_PER_BLOCK: usize = 16;
/// Wrong replies, and never a right one, after which a way of setting the pointer has failed.
const MAX_WRONG_REPLIES: u32 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemoryArea {
    At(u16),
    /// Subcode 60.
    LoadManagement,
    /// Subcode B0.
    Manufacturing,
}

/// One reply, for the memory viewer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct MemoryPage {
    /// None where the meter chose address and length: `data` is then its whole maker's block.
    pub address: Option<u16>,
    pub data: Bytes,
    pub telegram: Bytes,
}

pub(super) struct MemoryReader {
    /// The first is in use; the others are left to try.
    pointers: Vec<Pointer>,
    is_in_memory_mode: bool,
    /// Where the meter's pointer is, if we know.
    next: Option<u16>,
    /// What a reply's pointer is ahead of its block: 0, or 128 if it has already advanced.
    lead: Option<u16>,
    suspected_lead: Option<u16>,
    wrong_replies: u32,
}

impl MemoryReader {
    pub fn new(family: &Family, reading: &Reading) -> Self {
        let version = reading.header().version.unwrap_or(0);
        Self {
            pointers: family
                .logs
                .pointers
                .iter()
                .copied()
                .filter(|pointer| pointer.suits(version))
                .collect(),
            is_in_memory_mode: false,
            next: None,
            lead: None,
            suspected_lead: None,
            wrong_replies: 0,
        }
    }

    pub async fn block(&mut self, session: &mut Session, address: u16) -> Result<Block, Failure> {
        let mut copies: Vec<[u8; BLOCK as usize]> = Vec::new();
        for _ in 0..MAX_TRIES_PER_BLOCK {
            if self.next != Some(address) {
                self.point_at(session, address).await?;
            }
            // Never a plain retry: the pointer advances even if the reply is lost.
            self.next = None;
            let Some(frame) = session.link.attempt(Request::Data).await? else { continue };
            let telegram = parse(&frame)?;
            check_identity(session, &telegram)?;
            check_refusal(&telegram)?;
            match memory_in(&telegram) {
                Some((pointer, memory))
                    if self.is_at(address, pointer, session.link.line().is_suspect()) =>
                {
                    self.next = address.checked_add(BLOCK);
                    if !session.link.line().is_suspect() || copies.contains(memory) {
                        return Ok(Block { address, telegram: Bytes(frame) });
                    }
                    copies.push(*memory);
                }
                other => self.note_wrong_reply(other.is_some())?,
            }
        }
        Err(if copies.is_empty() && !session.link.line().is_suspect() {
            Failure::NoMemoryAccess
        } else {
            Failure::Garbled
        })
    }

    async fn point_at(&mut self, session: &mut Session, address: u16) -> Result<(), Failure> {
        let pointer = *self.pointers.first().ok_or(Failure::NoMemoryAccess)?;
        if !self.is_in_memory_mode && pointer == Pointer::RemoteControl {
            session.set_choice = SetChoice::Changed;
            session.link.exchange(Request::Reset(MEMORY_SUBCODE)).await?;
            self.is_in_memory_mode = true;
        }
        // Firmware that does not know the command may not acknowledge it. The reply will tell.
        for _ in 0..3 {
            if session.link.attempt(Request::Write(&pointer.record(address))).await?.is_some() {
                break;
            }
        }
        if !self.is_in_memory_mode {
            session.set_choice = SetChoice::Changed;
            session.link.exchange(Request::Reset(MEMORY_SUBCODE)).await?;
            self.is_in_memory_mode = true;
        }
        Ok(())
    }

    /// The first block tells the lead. A pointer that did not take looks like a lead of 128 once,
    /// so that, and anything on a suspect line, must be seen twice.
    fn is_at(&mut self, address: u16, pointer: u16, suspect: bool) -> bool {
        let lead = pointer.wrapping_sub(address);
        if self.lead.is_none() && (lead == 0 || lead == BLOCK) {
            let seen_before = self.suspected_lead.replace(lead) == Some(lead);
            self.lead = (seen_before || lead == 0 && !suspect).then_some(lead);
        }
        self.lead == Some(lead)
    }

    fn note_wrong_reply(&mut self, was_memory: bool) -> Result<(), Failure> {
        self.is_in_memory_mode &= was_memory;
        self.wrong_replies += u32::from(self.lead.is_none());
        if self.wrong_replies > MAX_WRONG_REPLIES {
            self.pointers.remove(0);
            (self.wrong_replies, self.suspected_lead, self.is_in_memory_mode) = (0, None, false);
        }
        if self.pointers.is_empty() { Err(Failure::NoMemoryAccess) } else { Ok(()) }
    }
}

/// Reads up to `count` replies into `pages`, which keeps what came before a failure.
pub async fn read_memory(
    session: &mut Session,
    area: MemoryArea,
    count: u16,
    pages: &mut Vec<MemoryPage>,
) -> Result<Reading, Failure> {
    session.link.line_mut().trace().job = "memory".into();
    let reading = read_set(session, TelegramSet::All).await?;
    let family = reading.detection.trusted_family().ok_or(Failure::UnsureModel)?;
    match area {
        MemoryArea::LoadManagement => *pages = read_area(session, 0x60, count).await?,
        MemoryArea::Manufacturing => *pages = read_area(session, 0xB0, count).await?,
        MemoryArea::At(start) => {
            let mut reader = MemoryReader::new(family, &reading);
            for address in log::blocks(start, count) {
                session.link.line_mut().report_steps(pages.len(), count.into());
                let block = reader.block(session, address).await?;
                let data = Bytes(block.memory().map(Vec::from).unwrap_or_default());
                pages.push(MemoryPage { address: Some(address), data, telegram: block.telegram });
            }
        }
    }
    Ok(reading)
}

/// Here only the reset sets the pointer, so a lost reply or a doubt means starting over.
async fn read_area(
    session: &mut Session,
    subcode: u8,
    count: u16,
) -> Result<Vec<MemoryPage>, Failure> {
    let mut passes: Vec<Vec<Bytes>> = Vec::new();
    'pass: for _ in 0..6 {
        reset(session, subcode).await?;
        let mut pages = Vec::new();
        while pages.len() < count.into() {
            session.link.line_mut().report_steps(pages.len(), count.into());
            let Some(frame) = session.link.attempt(Request::Data).await? else { continue 'pass };
            let telegram = parse(&frame)?;
            check_identity(session, &telegram)?;
            check_refusal(&telegram)?;
            let data = Bytes(telegram.maker_data.ok_or(Failure::NoMemoryAccess)?);
            pages.push(MemoryPage { address: None, data, telegram: Bytes(frame) });
        }
        let data: Vec<Bytes> = pages.iter().map(|page| page.data.clone()).collect();
        if !session.link.line().is_suspect() || passes.contains(&data) {
            return Ok(pages);
        }
        passes.push(data);
    }
    Err(Failure::Inconsistent)
}
