//! Asks a MULTICAL for its registers and logs. Only commands that read are ever sent.

use master::{
    Failure, Line, OnPreliminary, PreliminaryReading, ProbeOutcome, Readout, Response, Session,
    kmp as link,
};
use protocol::kmp::frame::Frame;
use protocol::kmp::register::{self, *};
use protocol::{Protocol, kmp};
use reading::{Availability, Bytes, Reading, TelegramSet};

use super::logs::{self, DAYS, DUE_DATES, EVENTS, MONTHS, Wanted};

/// The registers of the present values. The info code is asked for in the same request as the
/// values that a fault replaces.
const PRESENT: [u16; 7] =
    [INFO_CODE, INFO_BITS, FLOW_TEMPERATURE, RETURN_TEMPERATURE, DIFFERENCE, FLOW, POWER];
const COUNTERS: [u16; 8] =
    [HEAT_ENERGY, COOLING_ENERGY, VOLUME, DATE, TIME, HOURS, ERROR_HOURS, METER_TYPE];
const OTHERS: [u16; 7] = [
    VOLUME_TIMES_FLOW_TEMPERATURE,
    VOLUME_TIMES_RETURN_TEMPERATURE,
    TARIFFS[0],
    TARIFFS[1],
    PULSE_INPUTS[0],
    PULSE_INPUTS[1],
    DUE_DATE,
];

fn is_four_bytes(data: &[u8]) -> bool {
    data.len() == 4
}

/// Asks for the serial number, which every model gives.
pub async fn probe(session: &mut Session) -> Result<ProbeOutcome, Failure> {
    let request = Frame::request(kmp::SERIAL_NUMBER, &[]);
    Ok(match link::try_once(&mut session.line, &request, &is_four_bytes).await? {
        Response::Reply(serial) => {
            ProbeOutcome::Read(Box::new(session.decoder.decode_new(Protocol::Kmp, vec![serial])?))
        }
        Response::Garbled => ProbeOutcome::Garbled,
        Response::Silence => ProbeOutcome::Silence,
    })
}

/// Asks for the serial number again. No other reply names its meter, so the head could have moved
/// to another one unnoticed.
async fn check_meter(line: &mut Line, serial: &Bytes) -> Result<(), Failure> {
    let again =
        link::ask_or_fail(line, &Frame::request(kmp::SERIAL_NUMBER, &[]), &is_four_bytes).await?;
    if again == *serial { Ok(()) } else { Err(Failure::MeterChanged) }
}

async fn registers(line: &mut Line, ids: &[u16]) -> Result<Bytes, Failure> {
    let fits = |data: &[u8]| {
        data.is_empty()
            || register::split(data).is_some_and(|([high, low, ..], ..)| {
                ids.contains(&u16::from_be_bytes([*high, *low]))
            })
    };
    link::ask_or_fail(line, &kmp::registers_request(ids), &fits).await
}

async fn read_present_values(session: &mut Session, found: Reading) -> Result<Reading, Failure> {
    let line = &mut session.line;
    let mut replies = vec![
        found.capture.telegrams[0].clone(),
        link::ask_or_fail(line, &Frame::request(kmp::TYPE, &[]), &is_four_bytes).await?,
    ];
    for ids in [&PRESENT[..], &COUNTERS, &OTHERS] {
        replies.push(registers(line, ids).await?);
    }
    check_meter(line, &replies[0]).await?;
    session.decoder.decode_new(Protocol::Kmp, replies)
}

/// Adds the newest entries of `logs` to `reading`. A
/// model without logs is a failure only if `is_wanted` is set.
async fn with_logs(
    session: &mut Session,
    reading: Reading,
    logs: &[Wanted],
    is_wanted: bool,
) -> Result<Readout, Failure> {
    let is_expected = is_wanted || reading.logs().months == Availability::Yes;
    let line = &mut session.line;
    let mut capture = reading.capture.clone();
    let mut pages = Vec::new();
    let mut stopped = None;
    for log in logs {
        stopped = logs::read(line, log, is_expected, &mut pages).await.err();
        if stopped.is_some() {
            break;
        }
    }
    // Silence is a sign of an older model only if the meter is still there.
    if !pages.is_empty() || is_wanted && stopped == Some(Failure::NoLog) {
        match check_meter(line, &capture.telegrams[0]).await {
            Ok(()) => capture.telegrams.extend(pages),
            Err(failure) => stopped = Some(failure),
        }
    }
    let stopped = stopped.filter(|failure| is_wanted || *failure != Failure::NoLog);
    Ok(Readout::new(session.decoder.decode(capture)?, stopped))
}

/// Reads the present values, and those of the last two due dates if the meter gives them.
pub async fn read(
    session: &mut Session,
    found: Reading,
    on_preliminary: OnPreliminary<'_>,
) -> Result<Readout, Failure> {
    let reading = read_present_values(session, found).await?;
    on_preliminary(PreliminaryReading::Checked(reading.clone()));
    with_logs(session, reading, &[DUE_DATES], false).await
}

pub async fn read_history(session: &mut Session, found: Reading) -> Result<Readout, Failure> {
    let reading = read_present_values(session, found).await?;
    let mut readout = with_logs(session, reading, &[MONTHS, DUE_DATES], true).await?;
    // Each of these is added by itself, so that a cancel during the long daily log loses no months.
    for log in [EVENTS, DAYS] {
        if readout.stopped.is_none() {
            readout = with_logs(session, readout.reading, &[log], false).await?;
        }
    }
    Ok(readout)
}

/// Reads the present values again for the live view. The serial number and the type are taken from
/// `first`.
pub async fn sample(session: &mut Session, first: Reading) -> Result<Reading, Failure> {
    let line = &mut session.line;
    let mut replies: Vec<Bytes> = first.capture.telegrams.iter().take(2).cloned().collect();
    for ids in [&PRESENT[..], &COUNTERS] {
        replies.push(registers(line, ids).await?);
    }
    check_meter(line, &replies[0]).await?;
    let mut reading = session.decoder.decode_new(Protocol::Kmp, replies)?;
    reading.capture.set = Some(TelegramSet::Instantaneous);
    Ok(reading)
}
