//! Asks in both of the meter's ways. The readout of IEC 62056-21 has its number and its counters with
//! their units. The ten fields add the temperatures and the info code.

use std::time::Duration;

use master::iec62056::{
    Name, SIGN_ON_BAUD, characters, receive_block, send, send_and_change_speed, sign_on,
};
use master::{
    Failure, Line, OnPreliminary, PreliminaryReading, ProbeOutcome, Readout, Response, Session,
    Stage,
};
use protocol::iec62056::{ETX, STX, fields};
use protocol::{Protocol, Quantity, Record};
use reading::{Bytes, Reading, TelegramSet};

/// The acknowledgement that asks for the readout at 300 baud. Its last digit 0 means reading only.
const ACKNOWLEDGEMENT: &[u8] = b"\x06000\r\n";
/// The standard's shortest pause before an answer, with a margin.
const TURNAROUND: Duration = Duration::from_millis(300);
const FIELDS_BAUD: u32 = 1200;
const FIELDS_REPLY_TIME: Duration = Duration::from_secs(3);
/// The pause that owners' readers leave between two requests.
const PAUSE: Duration = Duration::from_secs(5);
const MAX_READOUTS: usize = 3;

async fn pause(line: &mut Line) -> Result<(), Failure> {
    line.report(Stage::Waiting);
    line.idle_for(PAUSE).await.map(drop)
}

/// Receives the readout that follows `name`. The 401 waits for an acknowledgement, but the 66C is
/// said to begin by itself.
async fn receive_readout(line: &mut Line, name: Name) -> Result<Vec<u8>, Failure> {
    let (mut begun, deadline) = (name.following, line.now() + TURNAROUND);
    while line.now() < deadline
        && let Some(received) = line.receive(deadline).await?
    {
        begun.extend(characters(received.bytes()));
    }
    if !begun.contains(&STX) {
        send(line, 0, ACKNOWLEDGEMENT).await?;
    }
    Ok([name.line, receive_block(line, SIGN_ON_BAUD, &begun).await?].concat())
}

/// One damaged readout in 128 passes its check, so the counters must also have their seven digits.
fn has_usual_counters(reading: &Reading) -> bool {
    let has_seven_digits = |record: &Record| {
        let value = record.raw.split(|byte| b"(*".contains(byte)).nth(1).unwrap_or_default();
        record.value.is_ok() && value.iter().filter(|byte| byte.is_ascii_digit()).count() == 7
    };
    [Quantity::Energy, Quantity::Volume]
        .iter()
        .all(|quantity| reading.current(*quantity).is_some_and(has_seven_digits))
}

/// Reads until a readout passes its check. How the check character is formed is not certain, so two
/// equal readouts count too, as a reading without a checksum.
pub async fn after_sign_on(session: &mut Session, name: Name) -> Result<Reading, Failure> {
    session.end_search();
    let (mut name, mut earlier) = (Some(name), Vec::new());
    for _ in 0..MAX_READOUTS {
        let line = &mut session.line;
        if name.is_none() {
            pause(line).await?;
            if let Response::Reply(again) = sign_on(line).await? {
                name = Some(again);
            }
        }
        let Some(name) = name.take() else { continue };
        let readout = receive_readout(line, name).await?;
        let decode = |bytes: &[u8]| {
            session.decoder.decode_new(Protocol::Iec62056, vec![Bytes(bytes.to_vec())]).ok()
        };
        let checked = decode(&readout)
            .filter(|reading| !reading.is_unchecked() && has_usual_counters(reading));
        let text = readout.split(|byte| *byte == ETX).next().filter(|_| earlier.contains(&readout));
        if let Some(reading) = checked.or_else(|| decode(text?)) {
            return Ok(reading);
        }
        earlier.push(readout);
    }
    Err(Failure::Garbled)
}

async fn ask_for_fields(line: &mut Line) -> Result<Response<Bytes>, Failure> {
    send_and_change_speed(line, 0, fields::REQUEST, FIELDS_BAUD).await?;
    let begin_by = line.now() + FIELDS_REPLY_TIME;
    let limit = begin_by + Duration::from_secs(1);
    let (mut heard, mut deadline) = (Vec::new(), begin_by);
    while line.now() < limit
        && let Some(received) = line.receive(deadline).await?
    {
        for character in characters(received.bytes()) {
            heard.push(character);
            if let Some(reply) = heard
                .last_chunk::<{ fields::LENGTH }>()
                .filter(|reply| fields::decode(*reply).is_some())
            {
                return Ok(Response::Reply(Bytes(reply.to_vec())));
            }
        }
        deadline = limit;
    }
    let digits = heard.iter().filter(|character| character.is_ascii_digit()).count();
    Ok(if digits > fields::LENGTH / 2 { Response::Garbled } else { Response::Silence })
}

/// Asks for the ten fields, for a meter that does not answer the sign-on.
pub async fn probe(session: &mut Session) -> Result<ProbeOutcome, Failure> {
    Ok(match ask_for_fields(&mut session.line).await? {
        Response::Reply(reply) => ProbeOutcome::Read(Box::new(
            session.decoder.decode_new(Protocol::Iec62056, vec![reply])?,
        )),
        Response::Garbled => {
            pause(&mut session.line).await?;
            ProbeOutcome::Garbled
        }
        Response::Silence => ProbeOutcome::Silence,
    })
}

/// Asks for the reply that `found` is not. Returns both, with the readout first, or `None` if the
/// meter does not answer.
async fn both_replies(
    session: &mut Session,
    found: &Reading,
) -> Result<Option<Vec<Bytes>>, Failure> {
    let own = found.capture.telegrams[0].clone();
    if !own.0.contains(&STX) {
        pause(&mut session.line).await?;
        let name = match sign_on(&mut session.line).await? {
            Response::Reply(name) => name,
            Response::Garbled => return Err(Failure::Garbled),
            Response::Silence => return Ok(None),
        };
        let readout = after_sign_on(session, name).await?;
        return Ok(Some([readout.capture.telegrams, vec![own]].concat()));
    }
    for _ in 0..2 {
        pause(&mut session.line).await?;
        match ask_for_fields(&mut session.line).await? {
            Response::Reply(fields) => return Ok(Some(vec![own, fields])),
            Response::Garbled => {}
            Response::Silence => break,
        }
    }
    Ok(None)
}

/// The fields name no meter, so they must have the readout's operating hours.
fn has_one_meters_hours(reading: &Reading) -> bool {
    let hours = reading.records().filter(|record| record.quantity == Quantity::OperatingTime);
    let hours: Vec<i128> = hours.filter_map(Record::number).map(|hours| hours.digits()).collect();
    hours.windows(2).all(|pair| (pair[0] - pair[1]).abs() <= 1)
}

pub async fn read(
    session: &mut Session,
    found: Reading,
    on_preliminary: OnPreliminary<'_>,
) -> Result<Readout, Failure> {
    on_preliminary(PreliminaryReading::Checked(found.clone()));
    let replies = match both_replies(session, &found).await {
        Ok(Some(replies)) => replies,
        Ok(None) => return Ok(Readout::new(found, None)),
        Err(failure) => return Ok(Readout::new(found, Some(failure))),
    };
    let reading = session.decoder.decode_new(Protocol::Iec62056, replies)?;
    Ok(if has_one_meters_hours(&reading) {
        Readout::new(reading, None)
    } else {
        Readout::new(found, Some(Failure::MeterChanged))
    })
}

pub async fn sample(session: &mut Session) -> Result<Reading, Failure> {
    let found = match probe(session).await? {
        ProbeOutcome::Read(found) => *found,
        ProbeOutcome::Garbled => return Err(Failure::Garbled),
        _ => return Err(Failure::LostContact),
    };
    let mut reading = read(session, found, &|_| {}).await?.complete()?;
    reading.capture.set = Some(TelegramSet::Instantaneous);
    pause(&mut session.line).await?;
    Ok(reading)
}
