//! Plans one round of the search, in which every make is asked once and the likeliest twice.

use std::collections::VecDeque;
use std::ptr;
use std::time::Duration;

use protocol::Protocol;
use reading::MakeKey;

use crate::mbus::STANDARD_PROBE;
use crate::{Access, Probe, ProbeMethod, Session, Turn};

/// The length of a round, if its probes fit. The slowest is answered within 5 s, so a meter is
/// found within 25 s of the head being put right.
const ROUND_TIME: Duration = Duration::from_secs(19);

/// A round that is planned longer than this would break that promise if a probe overran.
const OVERFULL_ROUND_TIME: Duration = Duration::from_secs(20);

/// One use of a probe.
#[derive(Clone, Copy)]
pub struct Attempt {
    pub make: MakeKey,
    pub access: &'static Access,
    pub turn: Turn,
    pub probe: &'static Probe,
    /// Whether the wake-up has the parity that this head does not usually need.
    pub has_other_parity: bool,
    /// How much longer than its timeout the probe may listen.
    pub spare_time: Duration,
}

/// Lists every probe that the head can send, in the order of the catalogue.
fn all_attempts(session: &Session) -> Vec<Attempt> {
    let is_reachable = |access: &Access| {
        session.line.capabilities().changes_line || access.protocol == Protocol::Mbus
    };
    let mut attempts = Vec::new();
    for &(make, access) in
        session.decoder.catalogue.makes.iter().filter(|(_, access)| is_reachable(access))
    {
        for &(turn, probe) in access.probes {
            attempts.push(Attempt {
                make,
                access,
                turn,
                probe,
                has_other_parity: false,
                spare_time: Duration::ZERO,
            });
        }
    }
    attempts
}

/// Tells whether `probe` reaches every meter that `other` does.
fn covers(probe: &Probe, other: &Probe) -> bool {
    match (&probe.method, &other.method) {
        (ProbeMethod::Mbus(Some(wake_up), frames), ProbeMethod::Mbus(Some(needed), asked)) => {
            (wake_up.settings, wake_up.byte) == (needed.settings, needed.byte)
                && wake_up.count >= needed.count
                && asked.iter().all(|frame| frames.contains(frame))
        }
        _ => ptr::eq(probe, other),
    }
}

/// Tells whether two probes are so alike that a round needs only the first.
fn replaces(probe: &Probe, other: &Probe) -> bool {
    covers(probe, other) && probe.timeout <= other.timeout
}

/// Plans the round with this `number`, counting from 0.
pub fn plan(session: &Session, number: usize) -> VecDeque<Attempt> {
    let all = all_attempts(session);
    let own: Vec<Attempt> =
        all.iter().copied().filter(|attempt| session.expects(attempt.make)).collect();
    let mut round = if session.search.named.is_some() { own } else { of_all_makes(&all, &own) };

    // The slow probe reaches the standard's meters too, so their own place can go to second chances.
    // An overfull round has that place only every other time.
    let standard = round.iter().position(|attempt| replaces(attempt.probe, &STANDARD_PROBE));
    let spare_time = ROUND_TIME.saturating_sub(time_of(&round));
    let is_overfull = time_of(&round) > OVERFULL_ROUND_TIME;
    let chance = if is_overfull { number.div_ceil(2) } else { number };
    match (standard, chance % 3, of_turn(&all, Turn::Rare).next()) {
        (Some(index), _, _) if is_overfull && number > 0 && number.is_multiple_of(2) => {
            round.remove(index);
        }
        (Some(index), 1, _) => round[index].has_other_parity = true,
        (Some(index), 2, Some(rare)) if session.search.named.is_none() => round[index] = rare,
        _ => {}
    }

    let listeners = round.iter().filter(|attempt| attempt.turn == Turn::Twice).count() as u32;
    for attempt in round.iter_mut().filter(|attempt| attempt.turn == Turn::Twice) {
        attempt.spare_time = spare_time / listeners;
    }
    round.into()
}

/// Orders the probes of all makes. The expected make's `own` come first and third. Those that need a
/// pause go on both sides of the slow ones, or of the quick ones if a slow one comes first.
fn of_all_makes(all: &[Attempt], own: &[Attempt]) -> Vec<Attempt> {
    let turns = match own.first() {
        Some(first) if first.turn == Turn::Slow => {
            [Turn::Twice, Turn::Quick, Turn::Slow, Turn::Twice]
        }
        _ => [Turn::Quick, Turn::Twice, Turn::Slow, Turn::Twice],
    };
    let mut round: Vec<Attempt> = turns.into_iter().flat_map(|turn| of_turn(all, turn)).collect();
    let Some(&first) = own.first() else { return round };
    let second = own.get(1).copied().unwrap_or(first);
    if first.turn == Turn::Twice {
        round.pop();
    } else {
        round.retain(|other| ![first, second].iter().any(|own| replaces(own.probe, other.probe)));
    }
    let is_asked_again =
        round.iter().any(|other| other.turn == Turn::Slow && covers(other.probe, second.probe));
    round.insert(0, first);
    if !is_asked_again {
        round.insert(round.len().min(2), second);
    }
    round
}

fn of_turn(all: &[Attempt], turn: Turn) -> impl Iterator<Item = Attempt> {
    all.iter().copied().filter(move |attempt| attempt.turn == turn)
}

fn time_of(round: &[Attempt]) -> Duration {
    round.iter().map(|attempt| attempt.probe.timeout).sum()
}
