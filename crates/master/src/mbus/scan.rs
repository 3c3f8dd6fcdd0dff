//! Finds the meters on a wired bus, by primary address or by the wildcard search for secondary
//! addresses of EN 13757-3.

use std::time::Duration;

use protocol::command::{MAX_PRIMARY, Request, SELECTED};
use protocol::{Identity, Telegram};

use super::exchange::{PROBE_ALLOWANCE, SHORTEST_TELEGRAM};
use crate::{Failure, Session, Stage, Target, Task};

const WHOLE_SEARCH: usize = 1_000_000;
const NUMBER_DIGITS: usize = 8;
/// The bytes of a secondary address that are searched after the number: the medium, the version and
/// the maker's two. Each has its index and its largest value.
const OTHER_BYTES: [(usize, u8); 4] = [(7, 0x3F), (6, 0xFE), (5, 0x7F), (4, 0xFE)];

/// A meter that a scan has found, or an address at which several collide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FoundMeter {
    /// The address at which it answered.
    pub target: Target,
    /// Its secondary address, if its reply gave one.
    pub identity: Option<Identity>,
    /// Its primary address, as its reply gave it.
    pub primary: Option<u8>,
    /// Whether several meters answer here, which this kind of address cannot tell apart.
    pub is_collision: bool,
}

pub(super) enum Answer {
    Nobody,
    One { identity: Option<Identity>, primary: Option<u8> },
    Several,
}

impl FoundMeter {
    fn collision(target: Target) -> Self {
        Self { target, identity: None, primary: None, is_collision: true }
    }
}

/// Finds out how many meters answer at `address`. Colliding replies can add up to a valid frame by
/// chance, and noise can break a lone reply. So it takes two matching replies to count as one
/// meter, and two broken ones to end the probe early as several.
pub(super) async fn probe_data(session: &mut Session, address: u8) -> Result<Answer, Failure> {
    let (mut earlier, mut broken) = (None, 0);
    for tries in 0..5 {
        let Session { line, mbus: link, .. } = session;
        let heard = link.try_once(line, Request::Data, address, true, PROBE_ALLOWANCE).await?;
        match heard.reply.filter(|_| heard.noise < SHORTEST_TELEGRAM) {
            Some(reply) => {
                let telegram = Telegram::parse(&reply).map_err(|_| Failure::Garbled)?;
                let (identity, primary) = (telegram.header.identity(), telegram.address);
                if earlier.replace((identity, primary)) == Some((identity, primary)) {
                    return Ok(Answer::One { identity, primary });
                }
            }
            None if heard.noise >= SHORTEST_TELEGRAM => broken += 1,
            None if tries == 0 && heard.noise == 0 && address != SELECTED => break,
            None => {}
        }
        if broken >= 2 && earlier.is_none() {
            break;
        }
    }
    Ok(if broken > 0 || earlier.is_some() { Answer::Several } else { Answer::Nobody })
}

pub(super) async fn probe_selection(
    session: &mut Session,
    filter: Identity,
) -> Result<Answer, Failure> {
    let select = Request::Select(filter);
    let heard =
        session.mbus.try_once(&mut session.line, select, SELECTED, false, PROBE_ALLOWANCE).await?;
    if heard.reply.is_none() && heard.noise == 0 {
        return Ok(Answer::Nobody);
    }
    probe_data(session, SELECTED).await
}

/// Asks every primary address in turn, and reports each one that answers to `on_found`.
pub async fn scan_primary(
    session: &mut Session,
    on_found: &dyn Fn(FoundMeter),
) -> Result<(), Failure> {
    start_scan(session).await?;
    for address in 0..=MAX_PRIMARY {
        session.line.report_steps(address.into(), usize::from(MAX_PRIMARY) + 1);
        let target = Target::Primary(address);
        match probe_data(session, address).await? {
            Answer::Nobody => {}
            Answer::Several => on_found(FoundMeter::collision(target)),
            Answer::One { identity, primary } => {
                on_found(FoundMeter { target, identity, primary, is_collision: false })
            }
        }
    }
    Ok(())
}

/// Searches the secondary addresses with wildcards, and reports each meter to `on_found`.
pub async fn scan_secondary(
    session: &mut Session,
    on_found: &dyn Fn(FoundMeter),
) -> Result<(), Failure> {
    start_scan(session).await?;
    // The line must be quiet, since noise that breaks every reply would send the search down every
    // branch.
    if session.line.idle_for(Duration::from_millis(500)).await? > 2 {
        return Err(Failure::Garbled);
    }
    search(session, Identity::ANY, 0, (0, WHOLE_SEARCH), on_found).await.map(drop)
}

async fn start_scan(session: &mut Session) -> Result<(), Failure> {
    session.line.trace.job = "scan".into();
    session.mbus.connect(&mut session.line).await?;
    session.line.report(Stage::Asking);
    Ok(())
}

/// Narrows `filter` one place at a time while several meters answer, and returns how many were
/// found. `share` is this branch's start and width in the progress bar.
fn search<'a>(
    session: &'a mut Session,
    filter: Identity,
    depth: usize,
    share: (usize, usize),
    on_found: &'a dyn Fn(FoundMeter),
) -> Task<'a, Result<usize, Failure>> {
    Box::pin(async move {
        session.line.report_steps(share.0, WHOLE_SEARCH);
        match probe_selection(session, filter).await? {
            Answer::Nobody => return Ok(0),
            Answer::One { identity, primary } => {
                let target = Target::Secondary(identity.unwrap_or(filter));
                on_found(FoundMeter { target, identity, primary, is_collision: false });
                return Ok(1);
            }
            Answer::Several => {}
        }
        let mut count = 0;
        let narrower = narrowed(filter, depth);
        let width = share.1 / narrower.len().max(1);
        for (index, next) in narrower.into_iter().enumerate() {
            count += search(session, next, depth + 1, (share.0 + index * width, width), on_found)
                .await?;
        }
        if count == 0 {
            on_found(FoundMeter::collision(Target::Secondary(filter)));
        }
        Ok(count.max(1))
    })
}

/// Lists the filters that have one more place fixed. The number is fixed from its last digit on,
/// since the meters of one delivery share their first digits. Old meters also use the digits A to
/// E.
fn narrowed(filter: Identity, depth: usize) -> Vec<Identity> {
    let (index, shift, mask, largest) = match depth.checked_sub(NUMBER_DIGITS) {
        None => (depth / 2, depth % 2 * 4, 0x0F, 0x0E),
        Some(other) => match OTHER_BYTES.get(other) {
            Some((index, largest)) => (*index, 0, 0xFF, *largest),
            None => return Vec::new(),
        },
    };
    let with = |value: u8| {
        let mut bytes = filter.to_bytes();
        bytes[index] = bytes[index] & !(mask << shift) | value << shift;
        Identity::from_bytes(bytes)
    };
    (0..=largest).map(with).collect()
}
