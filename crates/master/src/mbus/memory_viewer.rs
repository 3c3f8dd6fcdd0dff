//! Raw memory, for the viewer.

use meters::log::{
    BLOCK, Logs, {self},
};
use reading::{Block, Bytes, Memory};
use serde::Serialize;

use super::Session;
use super::link::Reply;
use super::memory::MemoryReader;
use super::telegrams::{check_refusal, request_patiently};
use super::visit::{Visit, visit};
use crate::Failure;

const LOAD_MANAGEMENT_SUBCODE: u8 = 0x60;
const MANUFACTURING_SUBCODE: u8 = 0xB0;
const MAX_PASSES: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemoryArea {
    At(u16),
    LoadManagement,
    Manufacturing,
}

/// One reply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct MemoryPage {
    /// None where the address is not known: `data` is then the meter's whole maker's block.
    pub address: Option<u16>,
    pub data: Bytes,
    pub telegram: Bytes,
}

/// Reads `count` blocks into `pages`, which keeps what came before a failure.
pub async fn read_memory(
    session: &mut Session,
    area: MemoryArea,
    count: u16,
    pages: &mut Vec<MemoryPage>,
) -> Result<(), Failure> {
    session.line().trace().job = "memory".into();
    visit(session, &|_| {}, async |visit| {
        let family = visit.found().detection.trusted_family().ok_or(Failure::UnsureModel)?;
        let subcode = match area {
            MemoryArea::At(start) => {
                return read_from(visit, &family.logs, start, count, pages).await;
            }
            MemoryArea::LoadManagement => LOAD_MANAGEMENT_SUBCODE,
            MemoryArea::Manufacturing => MANUFACTURING_SUBCODE,
        };
        *pages = read_area(visit, subcode, count).await?;
        Ok(())
    })
    .await
}

async fn read_from(
    visit: &mut Visit<'_>,
    logs: &'static Logs,
    start: u16,
    count: u16,
    pages: &mut Vec<MemoryPage>,
) -> Result<(), Failure> {
    let mut reader = MemoryReader::new(logs, visit.found());
    let mut outcome = Ok(());
    for (done, address) in log::blocks(start, count).enumerate() {
        visit.link().line_mut().report_steps(done, count.into());
        outcome = reader.read(visit, address, BLOCK).await;
        if outcome.is_err() {
            break;
        }
    }
    outcome = outcome.and(reader.check_understood());
    let (blocks, unplaced) = reader.into_replies();
    let placed = Memory::of(&blocks).pieces.into_iter().zip(blocks);
    pages.extend(placed.map(|((address, data), Block { telegram, .. })| MemoryPage {
        address: Some(address),
        data: Bytes(data),
        telegram,
    }));
    pages.extend(unplaced.into_iter().filter_map(|block| whole_page(block.telegram.0)));
    outcome
}

fn whole_page(frame: Vec<u8>) -> Option<MemoryPage> {
    let data = protocol::Telegram::parse(&frame).ok()?.maker_data?;
    Some(MemoryPage { address: None, data: Bytes(data), telegram: Bytes(frame) })
}

/// Here only the reset sets the pointer, so a lost reply or a doubt means starting over.
async fn read_area(
    visit: &mut Visit<'_>,
    subcode: u8,
    count: u16,
) -> Result<Vec<MemoryPage>, Failure> {
    let mut passes: Vec<Vec<Bytes>> = Vec::new();
    for _ in 0..MAX_PASSES {
        let Some(pages) = one_pass(visit, subcode, count).await? else { continue };
        let data: Vec<Bytes> = pages.iter().map(|page| page.data.clone()).collect();
        if !visit.link().line().is_suspect() || passes.contains(&data) {
            return Ok(pages);
        }
        passes.push(data);
    }
    Err(Failure::Inconsistent)
}

async fn one_pass(
    visit: &mut Visit<'_>,
    subcode: u8,
    count: u16,
) -> Result<Option<Vec<MemoryPage>>, Failure> {
    if !visit.choose(subcode).await? {
        return Err(Failure::NoMemoryAccess);
    }
    let link = visit.link();
    let mut pages = Vec::new();
    while pages.len() < count.into() {
        link.line_mut().report_steps(pages.len(), count.into());
        let misses = link.misses();
        let Reply { frame, telegram } = request_patiently(link, &|_| {}).await?;
        if link.misses() > misses {
            return Ok(None);
        }
        link.check_identity(&telegram)?;
        check_refusal(&telegram)?;
        pages.push(whole_page(frame).ok_or(Failure::NoMemoryAccess)?);
    }
    Ok(Some(pages))
}
