//! Reads a meter's memory through its read pointer, which advances with each reply (SHARKY 775,
//! section 6.14). Nothing here writes to the memory.

use std::ops::Range;

use master::Failure;
use master::mbus::{Reply, Visit, check_refusal, request_telegram};
use protocol::command::Request;
use reading::{Block, Bytes, Reading};

use crate::diehl::history::layout::{BLOCK_LENGTH, MEMORY_SUBCODE, MemoryMap, PointerCommand};
use crate::diehl::memory::reply_form::{self, ReplyForm, has_advanced};

const MAX_TRIES: usize = 16;
/// After this many wrong replies of one kind, we no longer blame the line for them.
const MAX_WRONG_REPLIES: u32 = 3;

/// What the first replies have shown of this meter's memory replies.
enum KnownForms {
    Nothing,
    /// The forms that all replies have fitted, likeliest first. They all have the same block
    /// length.
    Forms(Vec<ReplyForm>),
    /// No known form fits. The replies are kept, since a later release may understand them.
    NotUnderstood,
}

/// The result of setting the read pointer to the same address several times.
enum PointerTest {
    Obeyed(Vec<ReplyForm>, MemoryReply),
    Ignored,
    NotUnderstood,
    NoMemory,
}

enum Answer {
    Memory(MemoryReply),
    Other(Bytes),
}

#[derive(Clone)]
struct MemoryReply {
    frame: Vec<u8>,
    body: Vec<u8>,
    follows_a_miss: bool,
}

pub struct MemoryReader {
    logs: &'static MemoryMap,
    /// The commands that may set the pointer. The first is in use, and the others are left to try.
    pointers: Vec<PointerCommand>,
    known_forms: KnownForms,
    is_in_memory_mode: bool,
    /// The address that the meter's pointer is at, if we know it.
    next: Option<u16>,
    blocks: Vec<Block>,
    /// The index of the last block that came over a clean line. A late parity error may still
    /// belong to it.
    unconfirmed_block: Option<usize>,
    unplaced: Vec<Block>,
}

impl MemoryReader {
    pub fn new(logs: &'static MemoryMap, meter: &Reading) -> Self {
        let version = meter.header().version.unwrap_or(0);
        Self {
            logs,
            pointers: logs.pointers.iter().copied().filter(|each| each.suits(version)).collect(),
            known_forms: KnownForms::Nothing,
            is_in_memory_mode: false,
            next: None,
            blocks: Vec::new(),
            unconfirmed_block: None,
            unplaced: Vec::new(),
        }
    }

    /// Returns the replies that hold the memory that was asked for, and then those that could not
    /// be placed.
    pub fn into_replies(self) -> (Vec<Block>, Vec<Block>) {
        (self.blocks, self.unplaced)
    }

    /// Reads the blocks at `addresses` until one fails. Each is one of the progress bar's `steps`.
    pub async fn read_all(
        &mut self,
        visit: &mut Visit<'_>,
        addresses: impl IntoIterator<Item = u16>,
        steps: Range<usize>,
    ) -> Result<(), Failure> {
        for (address, done) in addresses.into_iter().zip(steps.clone()) {
            visit.session.line.report_steps(done, steps.end);
            self.read(visit, address).await?;
        }
        match self.known_forms {
            KnownForms::NotUnderstood => Err(Failure::MemoryNotUnderstood),
            _ => Ok(()),
        }
    }

    /// Reads what is still missing of the [`BLOCK_LENGTH`] bytes from `start` on.
    async fn read(&mut self, visit: &mut Visit<'_>, start: u16) -> Result<(), Failure> {
        if let KnownForms::Nothing = self.known_forms {
            self.find_pointer_and_forms(visit, start).await?;
        }
        if let KnownForms::NotUnderstood = self.known_forms {
            return self.keep_unplaced(visit, start).await;
        }
        // Each exchange lasts longer than the wait for a late parity error in the one before, so
        // only the last exchange needs that wait.
        visit.session.mbus.defers_late_errors = true;
        let mut outcome = self.read_blocks(visit, start).await;
        visit.session.mbus.defers_late_errors = false;
        let line = &mut visit.session.line;
        if outcome.is_ok() && self.unconfirmed_block.is_some() {
            outcome = line.error_follows().await.map(drop);
        }
        match self.unconfirmed_block.take() {
            Some(index) if outcome.is_err() || line.is_suspect() => {
                self.blocks.remove(index);
                outcome?;
                self.read_blocks(visit, start).await
            }
            _ => outcome,
        }
    }

    async fn read_blocks(&mut self, visit: &mut Visit<'_>, start: u16) -> Result<(), Failure> {
        while let Some(address) = self.first_unread(start) {
            let reply = self.block(visit, address).await?;
            if !visit.session.line.is_suspect() {
                self.unconfirmed_block = Some(self.blocks.len());
            }
            self.blocks.push(Block { address, telegram: Bytes(reply.frame) });
        }
        Ok(())
    }

    fn first_unread(&self, start: u16) -> Option<u16> {
        let KnownForms::Forms(forms) = &self.known_forms else { return None };
        let block_length = forms.first()?.length();
        let is_read = |address: u16| {
            let offsets = self.blocks.iter().map(|block| address.checked_sub(block.address));
            offsets.flatten().any(|offset| offset < block_length)
        };
        (start..=start.saturating_add(BLOCK_LENGTH - 1)).find(|address| !is_read(*address))
    }

    /// Finds the command that sets the pointer, and the form of the replies. The later command is
    /// the maker's own, which may mean something else to other firmware. So it is sent only if the
    /// earlier one has been seen to be ignored.
    async fn find_pointer_and_forms(
        &mut self,
        visit: &mut Visit<'_>,
        address: u16,
    ) -> Result<(), Failure> {
        while !self.pointers.is_empty() {
            match self.test_pointer(visit, address).await? {
                PointerTest::Obeyed(forms, first) => {
                    let forms = self.settle_block_length(visit, address, forms).await?;
                    self.unplaced.clear();
                    self.known_forms = if forms.is_empty() {
                        KnownForms::NotUnderstood
                    } else {
                        self.blocks.push(Block { address, telegram: Bytes(first.frame) });
                        KnownForms::Forms(forms)
                    };
                    return Ok(());
                }
                PointerTest::NotUnderstood => {
                    self.known_forms = KnownForms::NotUnderstood;
                    self.unplaced.clear();
                    return Ok(());
                }
                PointerTest::NoMemory => break,
                PointerTest::Ignored => {
                    self.pointers.remove(0);
                    self.is_in_memory_mode = false;
                }
            }
        }
        Err(Failure::NoMemoryAccess)
    }

    /// Tests whether the meter obeys the pointer command in use. One right reply proves nothing,
    /// since the pointer may have stood at that address already. A second one does, because an
    /// ignored pointer would have moved on.
    async fn test_pointer(
        &mut self,
        visit: &mut Visit<'_>,
        address: u16,
    ) -> Result<PointerTest, Failure> {
        let (mut advanced, mut unclear, mut others) = (0, 0, 0);
        let mut earlier: Option<MemoryReply> = None;
        for _ in 0..MAX_TRIES {
            let reply = match self.answer_from(visit, address).await? {
                Answer::Memory(reply) => reply,
                Answer::Other(telegram) => {
                    self.unplaced = vec![Block { address, telegram }];
                    others += 1;
                    if others >= MAX_WRONG_REPLIES {
                        return Ok(PointerTest::NoMemory);
                    }
                    continue;
                }
            };
            self.unplaced = vec![Block { address, telegram: Bytes(reply.frame.clone()) }];
            let Some(before) = earlier.replace(reply.clone()) else { continue };
            let mut forms = ReplyForm::possible(address, &reply.body);
            forms.retain(|form| form.data(address, &before.body).is_some());
            let has_moved_on = has_advanced(&before.body, &reply.body);

            if !has_moved_on && before.body != reply.body {
                advanced = 0;
            }
            if let Some(form) = forms.first() {
                let agrees = form.data(address, &before.body) == form.data(address, &reply.body);
                // After a lost reply, the next one looks as if its pointer named the following
                // block.
                let may_be_late =
                    form.names_next_block() && before.follows_a_miss && reply.follows_a_miss;
                if !may_be_late && (agrees || !visit.session.line.is_suspect()) {
                    self.next = address.checked_add(form.length());
                    return Ok(PointerTest::Obeyed(forms, reply));
                }
            } else if has_moved_on {
                advanced += 1;
            } else if before.body == reply.body && !reply.follows_a_miss {
                match self.answer_from(visit, self.other_address(address)).await? {
                    Answer::Memory(other) if other.body == reply.body => advanced += 1,
                    Answer::Memory(_) => return Ok(PointerTest::NotUnderstood),
                    Answer::Other(_) => {}
                }
            } else if ReplyForm::possible(address, &reply.body).is_empty() && !reply.follows_a_miss
            {
                unclear += 1;
            }
            if advanced >= MAX_WRONG_REPLIES {
                return Ok(PointerTest::Ignored);
            }
            if unclear >= MAX_WRONG_REPLIES {
                return Ok(PointerTest::NotUnderstood);
            }
        }
        Err(Failure::Garbled)
    }

    /// Returns an address whose memory differs from that at `address`.
    fn other_address(&self, address: u16) -> u16 {
        if address == self.logs.months_at { self.logs.events.at } else { self.logs.months_at }
    }

    /// Keeps only the forms with the true block length. A block of an undocumented length may also
    /// be a shorter one with a trailing byte, and only the address of the next block tells which.
    /// Returns no form if that never becomes clear.
    async fn settle_block_length(
        &mut self,
        visit: &mut Visit<'_>,
        address: u16,
        mut forms: Vec<ReplyForm>,
    ) -> Result<Vec<ReplyForm>, Failure> {
        if forms[0].length() == BLOCK_LENGTH {
            forms.retain(|form| form.length() == BLOCK_LENGTH);
            return Ok(forms);
        }
        for _ in 0..MAX_TRIES / 4 {
            if let Answer::Memory(next) = self.answer(visit).await? {
                let follows = |form: &ReplyForm| {
                    form.data(address.wrapping_add(form.length()), &next.body).is_some()
                };
                if let Some(length) = forms.iter().copied().find(follows).map(ReplyForm::length) {
                    forms.retain(|form| form.length() == length);
                    return Ok(forms);
                }
            }
            self.answer_from(visit, address).await?;
        }
        Ok(Vec::new())
    }

    async fn block(&mut self, visit: &mut Visit<'_>, address: u16) -> Result<MemoryReply, Failure> {
        let mut copies: Vec<Vec<u8>> = Vec::new();
        for _ in 0..MAX_TRIES {
            let answer = if self.next == Some(address) {
                self.answer(visit).await?
            } else {
                self.answer_from(visit, address).await?
            };
            let Answer::Memory(reply) = answer else { continue };
            let Some(data) = self.data_in(&reply, address) else { continue };
            self.next = address.checked_add(data.len() as u16);
            if !visit.session.line.is_suspect() || copies.contains(&data) {
                return Ok(reply);
            }
            copies.push(data);
        }
        let is_line_clean = visit.session.line.noise.total == 0;
        Err(if is_line_clean { Failure::NoMemoryAccess } else { Failure::Garbled })
    }

    fn data_in(&mut self, reply: &MemoryReply, address: u16) -> Option<Vec<u8>> {
        let KnownForms::Forms(forms) = &mut self.known_forms else { return None };
        let data = forms.iter().find_map(|form| form.data(address, &reply.body))?;
        forms.retain(|form| form.data(address, &reply.body).is_some());
        Some(data.to_vec())
    }

    async fn keep_unplaced(&mut self, visit: &mut Visit<'_>, address: u16) -> Result<(), Failure> {
        let mut copies: Vec<Vec<u8>> = Vec::new();
        for _ in 0..MAX_TRIES {
            let Answer::Memory(reply) = self.answer_from(visit, address).await? else { continue };
            if !visit.session.line.is_suspect() || copies.contains(&reply.body) {
                self.unplaced.push(Block { address, telegram: Bytes(reply.frame) });
                return Ok(());
            }
            copies.push(reply.body);
        }
        Err(Failure::MemoryNotUnderstood)
    }

    /// Sets the pointer and asks for a block. The reset and the pointer command go in the order
    /// that the family's document gives.
    async fn answer_from(
        &mut self,
        visit: &mut Visit<'_>,
        address: u16,
    ) -> Result<Answer, Failure> {
        let pointer = *self.pointers.first().ok_or(Failure::NoMemoryAccess)?;
        if pointer == PointerCommand::RemoteControl {
            self.enter_memory_mode(visit).await?;
        }
        // Firmware that does not know the command may not acknowledge it. The next reply shows
        // whether it was obeyed.
        let record = pointer.record(address);
        visit.session.mbus.command(&mut visit.session.line, Request::Write(&record)).await?;
        self.enter_memory_mode(visit).await?;
        self.answer(visit).await
    }

    async fn enter_memory_mode(&mut self, visit: &mut Visit<'_>) -> Result<(), Failure> {
        if !self.is_in_memory_mode {
            visit.reset(Some(MEMORY_SUBCODE)).await?;
            self.is_in_memory_mode = true;
        }
        Ok(())
    }

    /// Asks for the next block. The reply may be for a later address than expected, because the
    /// pointer advances even if a reply is lost.
    async fn answer(&mut self, visit: &mut Visit<'_>) -> Result<Answer, Failure> {
        self.next = None;
        let session = &mut *visit.session;
        let misses = session.mbus.interruptions.misses;
        let Reply { frame, telegram } = request_telegram(session, &|_| {}).await?;
        let follows_a_miss = session.mbus.interruptions.misses > misses;
        session.mbus.sender.check(&telegram)?;
        match check_refusal(&telegram) {
            Ok(()) | Err(Failure::Refused(_)) => {}
            Err(failure) => return Err(failure),
        }
        // Any manufacturer-specific data without records may be memory in a form that we do not
        // know.
        let unknown_form = telegram.maker_data.as_deref().filter(|_| telegram.records.is_empty());
        match reply_form::body(&telegram).or(unknown_form) {
            Some(body) => {
                Ok(Answer::Memory(MemoryReply { body: body.to_vec(), frame, follows_a_miss }))
            }
            None => {
                self.is_in_memory_mode = false;
                Ok(Answer::Other(Bytes(frame)))
            }
        }
    }
}
