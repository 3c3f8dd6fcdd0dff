//! Reads the newest entries of a MULTICAL's log, page by page.

use master::{Failure, Line, kmp as link};
use protocol::kmp::frame::Frame;
use protocol::kmp::log::{Layout, Page, layout_request, page_request};
use protocol::kmp::register::{COOLING_ENERGY, DATE, HEAT_ENERGY, TIME, VOLUME};
use reading::Bytes;

const WANTED: [u16; 5] = [DATE, TIME, HEAT_ENERGY, VOLUME, COOLING_ENERGY];
/// The number of entries to ask for at once. The meter may send fewer.
const ENTRIES_PER_PAGE: u16 = 12;

fn data_of(reply: &Bytes) -> Vec<u8> {
    Frame::parse(&reply.0).map(|frame| frame.data).unwrap_or_default()
}

/// Reads up to `entries` entries, and adds each reply to `pages` as it comes. An older model does
/// not answer at all, which takes 1.6 s a try, so only a log that `is_expected` is asked for three
/// times.
pub async fn read(
    line: &mut Line,
    log: u8,
    entries: u16,
    is_expected: bool,
    pages: &mut Vec<Bytes>,
) -> Result<(), Failure> {
    let is_layout =
        |data: &[u8]| Page::parse(data).is_none() && data.get(1).is_none_or(|own| *own == log);
    let layout =
        link::ask(line, &layout_request(log), &is_layout, if is_expected { 3 } else { 1 }).await?;
    let layout = layout.and_then(|reply| Layout::parse(&data_of(&reply))).ok_or(Failure::NoLog)?;
    let registers: Vec<u16> =
        WANTED.into_iter().filter(|id| layout.registers.contains(id)).collect();
    if !registers.contains(&DATE) {
        return Err(Failure::NoLog);
    }
    let all = entries.min(layout.depth);
    let (mut done, mut from) = (0, None);
    while done < all {
        if all > ENTRIES_PER_PAGE {
            line.report_steps(done.into(), all.into());
        }
        let request = page_request(log, from, ENTRIES_PER_PAGE.min(all - done), &registers);
        let fits = |data: &[u8]| {
            let is_in_place =
                |page: &Page| page.rows.is_empty() || from.is_none_or(|from| from == page.first_id);
            Page::parse(data).is_some_and(|page| page.log == log && is_in_place(&page))
        };
        let reply = link::ask_or_fail(line, &request, &fits).await?;
        let data = data_of(&reply);
        let page =
            Page::parse(&data).filter(|page| !page.is_refused()).ok_or(Failure::NoMemoryAccess)?;
        done = done.saturating_add(page.rows.len() as u16);
        from = page.next_id();
        pages.push(reply);
        if from.is_none() {
            break;
        }
    }
    Ok(())
}
