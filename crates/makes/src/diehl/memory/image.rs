//! The image of a meter's memory, as far as it was read and its addresses are known.

use protocol::Telegram;
use reading::Block;

use crate::diehl::memory::reply_form::{self, ReplyForm};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Memory {
    /// Each reply's address and data, in the order of reading.
    pub pieces: Vec<(u16, Vec<u8>)>,
}

impl Memory {
    pub fn of(blocks: &[Block]) -> Self {
        let telegrams: Vec<(u16, Telegram)> = blocks
            .iter()
            .filter_map(|block| Some((block.address, Telegram::parse(&block.telegram.0).ok()?)))
            .collect();
        let replies: Vec<(u16, &[u8])> = telegrams
            .iter()
            .filter_map(|(address, telegram)| Some((*address, reply_form::body(telegram)?)))
            .collect();
        let Some(form) = ReplyForm::of_all(&replies) else { return Self::default() };
        let pieces = replies
            .iter()
            .filter_map(|(address, body)| Some((*address, form.data(*address, body)?.to_vec())));
        Self { pieces: pieces.collect() }
    }

    /// Returns the bytes from `address` on, or `None` unless all of them were read.
    pub fn get<const LENGTH: usize>(&self, address: u16) -> Option<[u8; LENGTH]> {
        let mut bytes = Vec::with_capacity(LENGTH);
        while bytes.len() < LENGTH {
            let rest = self.starting_at(usize::from(address) + bytes.len())?;
            bytes.extend(rest.iter().take(LENGTH - bytes.len()));
        }
        bytes.try_into().ok()
    }

    fn starting_at(&self, address: usize) -> Option<&[u8]> {
        self.pieces.iter().find_map(|(start, data)| {
            data.get(address.checked_sub(usize::from(*start))?..).filter(|rest| !rest.is_empty())
        })
    }
}
