//! Reads the newest entries of a MULTICAL's log, page by page.

use master::{Failure, Line, kmp as link};
use protocol::kmp::frame::Frame;
use protocol::kmp::log::{self, Layout, Page, layout_request, page_request};
use protocol::kmp::register::{
    COOLING_ENERGY, DATE, HEAT_ENERGY, INFO_BITS, INFO_CODE, TIME, VOLUME,
};
use reading::Bytes;

/// What to read of one log.
pub struct Wanted {
    log: u8,
    /// The number of entries. A meter with a second due date is asked for twice as many.
    entries: u16,
    /// The registers, as far as the meter logs them. Each costs 37 ms an entry.
    registers: &'static [u16],
}

const COUNTERS: &[u16] = &[DATE, TIME, HEAT_ENERGY, VOLUME, COOLING_ENERGY];

/// The entries of this year's due date and last year's.
pub const DUE_DATES: Wanted = Wanted { log: log::YEARS, entries: 2, registers: COUNTERS };
pub const MONTHS: Wanted = Wanted { log: log::MONTHS, entries: 36, registers: COUNTERS };
/// The usual depth of the daily log, which reaches back to the start of any billing year that has
/// ended in the last three months.
pub const DAYS: Wanted =
    Wanted { log: log::DAYS, entries: 460, registers: &[DATE, TIME, HEAT_ENERGY] };
/// The depth of the largest info log.
pub const EVENTS: Wanted =
    Wanted { log: log::EVENTS, entries: 280, registers: &[DATE, TIME, INFO_BITS, INFO_CODE] };

/// The number of values to ask for at once. The meter may send fewer.
const VALUES_PER_PAGE: usize = 72;

fn data_of(reply: &Bytes) -> Vec<u8> {
    Frame::parse(&reply.0).map(|frame| frame.data).unwrap_or_default()
}

/// Adds each reply to `replies` as it comes. An older model does not answer at all, which takes
/// 1.6 s a try, so only a log that `is_expected` is asked for three times.
pub async fn read(
    line: &mut Line,
    wanted: &Wanted,
    is_expected: bool,
    replies: &mut Vec<Bytes>,
) -> Result<(), Failure> {
    let log = wanted.log;
    let is_layout =
        |data: &[u8]| Page::parse(data).is_none() && data.get(1).is_none_or(|own| *own == log);
    let reply =
        link::ask(line, &layout_request(log), &is_layout, if is_expected { 3 } else { 1 }).await?;
    let (layout, reply) = reply
        .and_then(|reply| Some((Layout::parse(&data_of(&reply))?, reply)))
        .ok_or(Failure::NoLog)?;
    let registers: Vec<u16> =
        wanted.registers.iter().copied().filter(|id| layout.registers.contains(id)).collect();
    // Without its time, a daily entry could be taken for the end of its day instead of the start.
    let needed: &[u16] =
        if matches!(log, log::DAYS | log::EVENTS) { &[DATE, TIME] } else { &[DATE] };
    if !needed.iter().all(|id| registers.contains(id)) {
        return Err(Failure::NoLog);
    }
    let has_two_due_dates = matches!(log, log::YEARS | log::MONTHS) && layout.due_dates.len() > 1;
    // Only the layout says which of two due dates is the first.
    replies.extend((has_two_due_dates && log == log::YEARS).then_some(reply));
    let all = (wanted.entries * (1 + u16::from(has_two_due_dates))).min(layout.depth);
    let per_page = (VALUES_PER_PAGE / registers.len()) as u16;
    let (mut done, mut from) = (0, None);
    while done < all {
        if all > per_page {
            line.report_steps(done.into(), all.into());
        }
        let request = page_request(log, from, per_page.min(all - done), &registers);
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
        replies.push(reply);
        if from.is_none() {
            break;
        }
    }
    Ok(())
}
