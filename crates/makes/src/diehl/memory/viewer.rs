//! Reads raw memory for the memory viewer (SHARKY 775, section 6.14 and the subcodes in section 7).

use master::mbus::{MemoryArea, MemoryPage, Reply, Visit, check_refusal, request_telegram, visit};
use master::{Failure, Session};
use reading::{Block, Bytes, Reading};

use super::Memory;
use crate::diehl::family::Family;
use crate::diehl::history::layout::{self, MemoryMap};
use crate::diehl::memory::MemoryReader;

const LOAD_MANAGEMENT_SUBCODE: u8 = 0x60;
const MANUFACTURING_SUBCODE: u8 = 0xB0;
const MAX_PASSES: usize = 6;

/// Reads `count` blocks into `pages`, which keeps what came before a failure.
pub async fn read_for_viewer(
    session: &mut Session,
    found: Reading,
    area: MemoryArea,
    count: u16,
    pages: &mut Vec<MemoryPage>,
) -> Result<(), Failure> {
    visit(session, found, async |visit| {
        let family = Family::trusted_for(&visit.found).ok_or(Failure::UnsureModel)?;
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
    logs: &'static MemoryMap,
    start: u16,
    count: u16,
    pages: &mut Vec<MemoryPage>,
) -> Result<(), Failure> {
    let mut reader = MemoryReader::new(logs, &visit.found);
    let outcome = reader.read_all(visit, layout::blocks(start, count), 0..count.into()).await;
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

/// Reads the memory that a subcode chooses. Only the reset sets the pointer here, so a lost or
/// doubtful reply means starting over.
async fn read_area(
    visit: &mut Visit<'_>,
    subcode: u8,
    count: u16,
) -> Result<Vec<MemoryPage>, Failure> {
    let mut passes: Vec<Vec<Bytes>> = Vec::new();
    for _ in 0..MAX_PASSES {
        let Some(pages) = one_pass(visit, subcode, count).await? else { continue };
        let data: Vec<Bytes> = pages.iter().map(|page| page.data.clone()).collect();
        if !visit.session.line.is_suspect() || passes.contains(&data) {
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
    if !visit.reset(Some(subcode)).await? {
        return Err(Failure::NoMemoryAccess);
    }
    let session = &mut *visit.session;
    let mut pages = Vec::new();
    while pages.len() < count.into() {
        session.line.report_steps(pages.len(), count.into());
        let misses = session.mbus.interruptions.misses;
        let Reply { frame, telegram } = request_telegram(session, &|_| {}).await?;
        if session.mbus.interruptions.misses > misses {
            return Ok(None);
        }
        session.mbus.sender.check(&telegram)?;
        check_refusal(&telegram)?;
        pages.push(whole_page(frame).ok_or(Failure::NoMemoryAccess)?);
    }
    Ok(Some(pages))
}
