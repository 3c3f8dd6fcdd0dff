//! Look first, and leave the meter as it was found.
//!
//! An application reset changes what the meter sends to everybody, and no meter says which
//! telegram it is set to. So a visit remembers the registers of the telegram that it found, and
//! afterwards tries the resets until these come again.

use std::time::Duration;

use meters::memory_reply::is_memory;
use meters::{Shape, TelegramSet};
use protocol::command::Request;
use reading::{Bytes, Capture, Reading};
use serde::{Deserialize, Serialize};

use super::link::{Link, OnArrival};
use super::telegrams::chain;
use super::{Session, rolling};
use crate::readout::OnGlimpse;
use crate::{Failure, Glimpse};

/// Standard time in summer, and some drift. A clock further behind may be an old telegram's.
const USUAL_LAG_MINUTES: i64 = 75;
/// No further reset is tried after this, since a cancel is not heard meanwhile.
const PUT_BACK_PATIENCE: Duration = Duration::from_secs(90);

/// A meter that was perhaps not put back. The next visit to it tries again.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Displaced {
    /// The secondary address.
    pub meter: String,
    /// Unix time.
    pub since: i64,
    home: Home,
}

/// How a meter was left, from good to bad.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Left {
    #[default]
    AsFound,
    /// Contact ended before that could be checked.
    Unchecked,
    /// No reset brings back the telegram that was found.
    OnAnotherTelegram,
    /// A T230's rolling frame may still be on.
    Rolling,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Home {
    Telegram(Shape),
    /// For a meter that was found in memory mode, which no reader can want.
    All,
    /// A T230 with its rolling frame off.
    OneFrame,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Position {
    Home,
    MaybeAway,
}

pub struct Visit<'a> {
    session: &'a mut Session,
    found: Reading,
    home: Home,
    position: Position,
    /// A reset that has brought the home telegram during this visit.
    way_home: Option<u8>,
    is_diehl: bool,
}

/// Looks at the meter, runs `job`, and puts the meter back whatever came of it.
pub async fn visit<T>(
    session: &mut Session,
    on_glimpse: OnGlimpse<'_>,
    job: impl AsyncFnOnce(&mut Visit) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let found = look(session, on_glimpse).await?;
    let mut visit = Visit::new(session, found);
    let result = job(&mut visit).await;
    visit.put_back().await;
    result
}

/// Reads what the meter is set to send, by requests that change nothing.
pub async fn look(session: &mut Session, on_glimpse: OnGlimpse<'_>) -> Result<Reading, Failure> {
    let decoder = session.decoder();
    let on_first = |frame: &[u8]| {
        let reading = decoder.decode(vec![Bytes(frame.to_vec())], TelegramSet::AsConfigured);
        if let Some(reading) = reading.ok().filter(Reading::has_values) {
            on_glimpse(Glimpse::BeingChecked(reading));
        }
    };
    let is_count_known = session.link.begin().await?;
    let mut found = read_current(session, TelegramSet::AsConfigured, &on_first).await?;
    // Without SND_NKE, a meter could take our first request for a repeat of somebody's last.
    let may_be_old = found.clock_offset_minutes().is_none_or(|lag| lag < -USUAL_LAG_MINUTES);
    if may_be_old && found.has_values() && !is_count_known {
        found = read_current(session, TelegramSet::AsConfigured, &on_first).await?;
    }
    if found.has_values() {
        on_glimpse(Glimpse::Checked(found.clone()));
    }
    Ok(found)
}

async fn read_current(
    session: &mut Session,
    set: TelegramSet,
    on_first: OnArrival<'_>,
) -> Result<Reading, Failure> {
    let telegrams = chain(&mut session.link, on_first).await?;
    session.decoder().decode(telegrams, set)
}

impl Displaced {
    /// Its rolling frame may be on, which drains its battery for as long as nobody mends that.
    pub fn is_rolling(&self) -> bool {
        self.home == Home::OneFrame
    }

    /// After a day, a meter's telegram may have been chosen anew on purpose.
    pub fn is_recent(&self, now: i64) -> bool {
        (0..24 * 3600).contains(&now.saturating_sub(self.since))
    }
}

impl Home {
    fn of(found: &Reading) -> Self {
        if is_memory(&found.telegrams[0]) { Self::All } else { Self::Telegram(found.shape()) }
    }

    /// `subcode` is that of the reset before `reading`, if it was acknowledged.
    fn is_reached(&self, reading: &Reading, subcode: Option<u8>) -> bool {
        match self {
            Self::Telegram(_) => Self::of(reading) == *self,
            // One frame does not tell.
            Self::OneFrame => false,
            Self::All => subcode == TelegramSet::All.subcode() && Self::of(reading) != Self::All,
        }
    }
}

impl<'a> Visit<'a> {
    fn new(session: &'a mut Session, found: Reading) -> Self {
        let meter = found.identity().map(|meter| meter.to_string());
        let earlier = session.displaced.iter().position(|each| Some(&each.meter) == meter.as_ref());
        let home = match earlier {
            Some(index) => session.displaced.remove(index).home,
            None => Home::of(&found),
        };
        let is_diehl = found.detection.family.is_some();
        // Another make's maker data need not be memory, and is none of our business.
        let is_stranger = earlier.is_none() && !is_diehl;
        let is_home = is_stranger || home.is_reached(&found, None);
        let position = if is_home { Position::Home } else { Position::MaybeAway };
        Self { session, found, home, position, way_home: None, is_diehl }
    }

    pub fn found(&self) -> &Reading {
        &self.found
    }

    pub fn link(&mut self) -> &mut Link {
        &mut self.session.link
    }

    pub fn decode(&self, capture: Capture) -> Result<Reading, Failure> {
        self.session.decoder().decode_capture(capture)
    }

    pub fn may_stream(&self) -> bool {
        rolling::may_stream(&self.session.link, &self.found.telegrams[0])
    }

    /// Before the rolling frame is switched on, so that it is switched off whatever happens.
    pub fn note_rolling(&mut self) -> Result<(), Failure> {
        self.link().line().check_cancel()?;
        self.home = Home::OneFrame;
        self.leave_home();
        Ok(())
    }

    fn as_displaced(&self) -> Option<Displaced> {
        let link = &self.session.link;
        let since = link.line().clock().local_time().unix_seconds();
        Some(Displaced { meter: link.meter()?.to_string(), since, home: self.home.clone() })
    }

    fn leave_home(&mut self) {
        self.position = Position::MaybeAway;
        let mut displaced = self.session.displaced.clone();
        displaced.extend(self.as_displaced());
        (self.session.keep_displaced)(&displaced);
    }

    /// Sends a reset, and returns whether it was acknowledged.
    pub async fn choose(&mut self, subcode: u8) -> Result<bool, Failure> {
        self.reset(Some(subcode)).await
    }

    async fn reset(&mut self, subcode: Option<u8>) -> Result<bool, Failure> {
        self.link().line().check_cancel()?;
        // Before sending: the meter may obey although its acknowledgement is lost.
        self.leave_home();
        self.link().command(subcode.map_or(Request::PlainReset, Request::Reset)).await
    }

    /// What the meter is set to now, under the name of `set`.
    pub async fn read_again(&mut self, set: TelegramSet) -> Result<Reading, Failure> {
        read_current(self.session, set, &|_| {}).await
    }

    /// A meter that does not acknowledge the reset is read as configured.
    pub async fn read_set(&mut self, set: TelegramSet) -> Result<Reading, Failure> {
        // The sets are Diehl's. On a T230 a reset would switch the rolling frame on.
        if !self.is_diehl && self.found.is_of_another_make() {
            return Ok(self.found.clone());
        }
        let Some(subcode) = set.subcode() else { return self.read_again(set).await };
        let is_acknowledged = self.choose(subcode).await?;
        let name = if is_acknowledged { set } else { TelegramSet::AsConfigured };
        let reading = self.read_again(name).await?;
        if self.home.is_reached(&reading, name.subcode()) {
            self.way_home = name.subcode().or(self.way_home);
            // On other makes a reset can change more than the telegram's registers.
            if self.is_diehl() {
                self.position = Position::Home;
            }
        }
        Ok(reading)
    }

    /// None if the meter refuses this set, or sends no values in it.
    pub async fn read_if_offered(&mut self, set: TelegramSet) -> Result<Option<Reading>, Failure> {
        match self.read_set(set).await {
            Ok(reading) => Ok(Some(reading).filter(Reading::has_values)),
            Err(Failure::Refused(_)) => Ok(None),
            Err(failure) => Err(failure),
        }
    }

    pub fn is_diehl(&self) -> bool {
        self.is_diehl
    }

    /// The user has named its model.
    pub fn take_for_diehl(&mut self) {
        self.is_diehl = true;
    }

    /// Likeliest first. None is the reset without a subcode, the standard's way to the default.
    fn ways_home(&self) -> Vec<Option<u8>> {
        let Home::Telegram(shape) = &self.home else { return vec![TelegramSet::All.subcode(); 2] };
        let mut sets: Vec<_> =
            TelegramSet::likeliest_for(shape).into_iter().map(TelegramSet::subcode).collect();
        // No Diehl document has the plain reset, so it comes after their likely ones.
        sets.insert(3, None);
        let mut ways = Vec::new();
        let first = (!self.is_diehl()).then_some(None).into_iter().chain(self.way_home.map(Some));
        for way in first.chain(sets) {
            if !ways.contains(&way) {
                ways.push(way);
            }
        }
        ways
    }

    async fn put_back(mut self) {
        if self.position == Position::Home {
            return;
        }
        let was_shielded = self.link().line_mut().shield(true);
        let left = match self.home {
            Home::OneFrame => match rolling::switch_off(self.link()).await {
                Ok(true) => Left::AsFound,
                _ => Left::Rolling,
            },
            _ => self.go_home().await.unwrap_or(Left::Unchecked),
        };
        self.link().line_mut().shield(was_shielded);
        if matches!(left, Left::Unchecked | Left::Rolling) {
            self.session.displaced.extend(self.as_displaced());
        }
        self.session.left = self.session.left.max(left);
    }

    async fn go_home(&mut self) -> Result<Left, Failure> {
        if self.link().line().was_cancelled() {
            self.link().settle().await?;
        }
        self.link().renew_patience();
        let deadline = self.link().line().now() + PUT_BACK_PATIENCE;
        let mut was_each_heard = true;
        for way in self.ways_home() {
            // On a bad line the right reset may be lost.
            let mut is_acknowledged = false;
            for _ in 0..2 {
                if self.link().line().now() > deadline {
                    return Ok(Left::Unchecked);
                }
                is_acknowledged = self.reset(way).await?;
                if self.is_home(way.filter(|_| is_acknowledged)).await? {
                    return Ok(Left::AsFound);
                }
                if is_acknowledged || self.link().line().total_noise() == 0 {
                    break;
                }
            }
            was_each_heard &= is_acknowledged || way.is_none();
        }
        // The most values for a Diehl, and the factory's state for any other.
        self.reset(TelegramSet::All.subcode().filter(|_| self.is_diehl())).await?;
        Ok(if was_each_heard { Left::OnAnotherTelegram } else { Left::Unchecked })
    }

    async fn is_home(&mut self, subcode: Option<u8>) -> Result<bool, Failure> {
        match self.read_again(TelegramSet::AsConfigured).await {
            Ok(reading) => Ok(self.home.is_reached(&reading, subcode)),
            Err(Failure::Refused(_)) => Ok(false),
            Err(failure) => Err(failure),
        }
    }
}
