//! Reads an Ultraheat by IEC 62056-21, mode B. After one request, the meter sends a whole list of
//! values, which is said to cost half an hour of its battery's life.

use master::iec62056::{
    Name, REPLY_TIME, WAKE_UP_ZEROS, receive_block, send_and_change_speed, sign_on,
};
use master::{
    Failure, ForeignProtocol, Line, OnPreliminary, PreliminaryReading, Readout, Response, Session,
};
use protocol::iec62056::{Identification, LINE_END, SIGN_ON, STX};
use protocol::{Protocol, Quantity, Telegram};
use reading::counter::Amount;
use reading::{Bytes, Model, Reading, TelegramSet};

use super::models::UH50;
use super::value_widths::{has_same_widths, has_usual_widths};

/// The request for the present values. It carries no data, so it can only read.
const PRESENT_VALUES: &[u8] = b"/#!\r\n";
const MAX_READOUTS: usize = 3;
/// The most steps by which a counter can have advanced since the same meter's last readout.
const MAX_STEPS_BETWEEN_READOUTS: i128 = 1000;

async fn request_block(line: &mut Line, request: &[u8], baud: u32) -> Result<Vec<u8>, Failure> {
    line.idle_for(REPLY_TIME).await?;
    send_and_change_speed(line, WAKE_UP_ZEROS, request, baud).await?;
    receive_block(line, baud, &[]).await
}

/// Receives the readout that follows the meter's `name`. A readout whose values have unusual widths
/// counts only if a second one has the same widths.
pub async fn after_sign_on(session: &mut Session, name: Name) -> Result<Reading, Failure> {
    let baud = name.identification().and_then(|meter| meter.baud());
    let baud = baud.ok_or(Failure::OtherProtocol(ForeignProtocol::Iec62056))?;
    session.end_search();
    let mut unusual: Vec<Telegram> = Vec::new();
    for count in 1..=MAX_READOUTS {
        let line = &mut session.line;
        let block = if count == 1 {
            receive_block(line, baud, &[]).await?
        } else if line.drains_on_close() {
            // Such a port is still closed when the data begins, unless it does not wait for the name.
            request_block(line, SIGN_ON, baud).await?
        } else {
            line.idle_for(REPLY_TIME).await?;
            let Response::Reply(again) = sign_on(line).await? else { continue };
            let block = receive_block(line, baud, &[]).await?;
            if again.line == name.line { block } else { continue }
        };
        let readout = Bytes([&name.line[..], &block].concat());
        let reading = session.decoder.decode_new(Protocol::Iec62056, vec![readout]);
        let Some(reading) = reading.ok().filter(|reading| !reading.is_unchecked()) else {
            continue;
        };
        let readout = reading.telegrams[0].clone();
        if has_usual_widths(&readout)
            || unusual.iter().any(|earlier| has_same_widths(earlier, &readout))
        {
            return Ok(reading);
        }
        unusual.push(readout);
    }
    Err(if unusual.is_empty() { Failure::Garbled } else { Failure::Inconsistent })
}

/// Returns the line with which a reading's meter has named itself.
fn name_of(reading: &Reading) -> &[u8] {
    reading.capture.telegrams[0].0.split(|byte| *byte == STX).next().unwrap_or_default()
}

/// Tells whether a later readout is from the meter of `first`, by all that both of them hold.
fn is_from_same_meter(later: &Reading, first: &Reading) -> bool {
    let value = |reading: &Reading, quantity| Some(reading.current(quantity)?.value.clone());
    let has_same = |quantity| {
        value(later, quantity).zip(value(first, quantity)).is_none_or(|(one, other)| one == other)
    };
    let has_advanced_little = |quantity| {
        let amount = |reading: &Reading| Amount::of(reading.current(quantity)?);
        amount(later).zip(amount(first)).is_none_or(|(later, first)| {
            later
                .since(&first)
                .is_some_and(|step| step.number.digits() <= MAX_STEPS_BETWEEN_READOUTS)
        })
    };
    let at_due_date = |reading: &Reading| {
        reading.at_due_date(&[Quantity::Energy]).map(|record| record.value.clone())
    };
    [Quantity::FabricationNumber, Quantity::OwnershipNumber].into_iter().all(has_same)
        && [Quantity::Energy, Quantity::Volume].into_iter().all(has_advanced_little)
        && at_due_date(later).zip(at_due_date(first)).is_none_or(|(one, other)| one == other)
}

/// Asks the meter of `first` for its present values. No capture of that reply is public, so nothing
/// is assumed of it beyond its form. Returns `None` if the meter ignores the request.
async fn read_present_values(
    session: &mut Session,
    first: &Reading,
) -> Result<Option<Reading>, Failure> {
    let name = name_of(first);
    let Some(baud) =
        name.strip_suffix(LINE_END).and_then(Identification::parse).and_then(|meter| meter.baud())
    else {
        return Ok(None);
    };
    for _ in 0..2 {
        let block = request_block(&mut session.line, PRESENT_VALUES, baud).await?;
        if block.is_empty() {
            return Ok(None);
        }
        // On a line that has shown damage, a reply without a check character may just be cut short.
        let is_trusted =
            |reading: &Reading| !reading.is_unchecked() || session.line.noise.total == 0;
        let reading =
            session.decoder.decode_new(Protocol::Iec62056, vec![Bytes([name, &block].concat())]);
        if let Some(reading) = reading.ok().filter(is_trusted) {
            return if is_from_same_meter(&reading, first) {
                Ok(Some(reading))
            } else {
                Err(Failure::MeterChanged)
            };
        }
    }
    Err(Failure::Garbled)
}

/// Adds the present values to a UH50's readout. Whether other models have them is not known.
pub async fn read(
    session: &mut Session,
    found: Reading,
    on_preliminary: OnPreliminary<'_>,
) -> Result<Readout, Failure> {
    if found.detection.model.map(Model::key) != Some(UH50.key())
        || found.current(Quantity::FlowTemperature).is_some()
    {
        return Ok(Readout::new(found, None));
    }
    on_preliminary(PreliminaryReading::Checked(found.clone()));
    match read_present_values(session, &found).await {
        Ok(Some(present)) => {
            let mut capture = found.capture;
            capture.telegrams.extend(present.capture.telegrams);
            Ok(Readout::new(session.decoder.decode(capture)?, None))
        }
        // A reply in a form that we do not know must not spoil a reading that is complete without it.
        Ok(None) | Err(Failure::Garbled) => Ok(Readout::new(found, None)),
        Err(failure) => Ok(Readout::new(found, Some(failure))),
    }
}

pub async fn sample(session: &mut Session, first: Reading) -> Result<Reading, Failure> {
    let mut reading = read_present_values(session, &first).await?.ok_or(Failure::LostContact)?;
    reading.capture.set = Some(TelegramSet::Instantaneous);
    Ok(reading)
}
