//! A simulated MULTICAL. As a 603 it gives its logs and its type number, and as a 602 it does not.

use std::time::Duration;

use master::LineSettings;
use protocol::DateTime;
use protocol::kmp::frame::{Frame, HEAT_METER, STOP, TO_METER};
use reading::Condition;
use simulator::household::{end_of, month_at};
use simulator::{Burst, Core, Moment, SimulatedMeter, Symbol};

const LINE: LineSettings = LineSettings::with_two_stop_bits(1200);
const LONGEST_GAP: Duration = Duration::from_millis(27);
/// How long it ignores requests after a bad frame.
const DEAF_FOR: Duration = Duration::from_millis(1590);
const LOGGED: [u16; 5] = [60, 63, 68, 1003, 1002];
const LOGGED_EVENTS: [u16; 4] = [1003, 1002, 369, 60];
const DAY: i64 = 86_400;

#[derive(Clone, Debug)]
pub struct Multical {
    core: Core,
    pub is_603: bool,
    /// Its info code, or on a 603 its info bits. While that is not zero, its flow temperature, flow
    /// and power are substitutes.
    pub info_code: u32,
    pub reply_delay: Duration,
    /// The most log entries in one reply. It cuts off any further ones.
    pub most_rows: usize,
    pub months_kept: u16,
    /// Whether its yearly log also gets an entry on 1 July.
    pub has_second_due_date: bool,
    request: Vec<u8>,
    last_byte_at: Duration,
    deaf_until: Duration,
}

impl Multical {
    pub fn new(core: Core, is_603: bool) -> Self {
        Self {
            core,
            is_603,
            info_code: 0,
            reply_delay: Duration::from_millis(40),
            most_rows: 20,
            months_kept: 36,
            has_second_due_date: false,
            request: Vec::new(),
            last_byte_at: Duration::ZERO,
            deaf_until: Duration::ZERO,
        }
    }

    /// Encodes a register at the local time `at`, or returns `None` if the meter does not have it.
    fn register(&self, id: u16, at: i64) -> Option<Vec<u8>> {
        let core = &self.core;
        let ([energy, volume], heating) = (core.counters(at), core.household.present_values(at));
        let DateTime { date, time } = DateTime::from_seconds(at);
        let pairs = |parts: [u8; 3]| {
            parts.into_iter().fold(0, |digits, part| digits * 100 + i64::from(part))
        };
        let measured =
            |value: i64, substitute: i64| if self.info_code == 0 { value } else { substitute };
        let (unit, places, integer) = match id {
            60 => (3, 3, energy),
            63 if self.is_603 => (3, 3, 0),
            68 => (40, 2, volume),
            74 => (41, 0, measured(heating.litres_per_hour, 0)),
            80 => (22, 1, measured(heating.watts / 100, 0)),
            86 => (37, 2, measured(heating.flow_temperature * 10, 18_500)),
            87 => (37, 2, heating.return_temperature * 10),
            89 => {
                (38, 2, measured((heating.flow_temperature - heating.return_temperature) * 10, 0))
            }
            97 => (43, 0, volume * 68 / 100),
            110 => (43, 0, volume * 36 / 100),
            99 => (51, 0, self.info_code.into()),
            369 if self.is_603 => (51, 0, self.info_code.into()),
            175 => (46, 0, core.household.totals(at).error_hours),
            1001 => (51, 0, core.number.into()),
            1002 => (47, 0, pairs([time.hour, time.minute, time.second?])),
            1003 => (48, 0, pairs([(date.year() % 100) as u8, date.month(), date.day()])),
            1004 => (46, 0, core.household.totals(at).hours),
            404 if self.is_603 => {
                return Some([&id.to_be_bytes()[..], &[54, 7, 0], b"603E236"].concat());
            }
            _ => return None,
        };
        let exponent = if places > 0 { 0x40 | places } else { 0 };
        Some(
            [&id.to_be_bytes()[..], &[unit, 4, exponent], &(integer as u32).to_be_bytes()].concat(),
        )
    }

    /// Lists every entry that a log has ever had, oldest first, with its time and its info bits.
    fn entries(&self, log: u8, now: i64) -> Vec<(i64, u32)> {
        let house = self.core.household;
        let months = house.installed..month_at(now);
        // The meter stores an entry some seconds after midnight.
        let after_midnight = |at: i64| (at + 4, 0);
        let is_due = |month: &i32| month % 12 == 11 || self.has_second_due_date && month % 12 == 5;
        let mut entries: Vec<(i64, u32)> = match log {
            1 => house
                .incidents()
                .filter_map(|(start, end, condition)| {
                    Some([(start, info_bits(condition)?), (end, 0)])
                })
                .flatten()
                .collect(),
            2 => months.filter(is_due).map(end_of).map(after_midnight).collect(),
            3 => months.map(end_of).map(after_midnight).collect(),
            _ => (end_of(house.installed - 1) + DAY..now)
                .step_by(DAY as usize)
                .map(after_midnight)
                .collect(),
        };
        entries.retain(|(at, _)| *at <= now);
        entries
    }

    fn log(&self, request: &[u8], now: i64) -> Option<Vec<u8>> {
        let log = *request.get(1)?;
        let (depth, logged): (u16, &[u16]) = match log {
            1 => (250, &LOGGED_EVENTS),
            2 => (20, &LOGGED),
            3 => (self.months_kept, &LOGGED),
            4 => (460, &LOGGED),
            _ => return None,
        };
        let all = self.entries(log, now);
        let newest = all.len() as u32;
        let (first, rest) = match *request {
            [5, _] => {
                let ids = logged.iter().flat_map(|id| id.to_be_bytes()).collect::<Vec<u8>>();
                let [month, day] =
                    if self.has_second_due_date && log == 2 { [7, 1] } else { [0, 0] };
                let due_dates_and_interval = [1, 1, 1, 1, month, day, 1, 0, 1, 0];
                let (depth, count) = (depth.to_be_bytes(), [logged.len() as u8]);
                return Some([request, &due_dates_and_interval, &depth, &count, &ids].concat());
            }
            [6, _, a, b, c, d, ref rest @ ..] => {
                (u32::from_be_bytes([a, b, c, d]).min(newest), rest)
            }
            [7, _, high, low, ref rest @ ..] => {
                (newest.saturating_sub(u16::from_be_bytes([high, low]).into()), rest)
            }
            _ => return None,
        };
        let (&[high, low, count], ids) = rest.split_first_chunk()?;
        let (wanted, oldest) =
            (usize::from(u16::from_be_bytes([high, low])), newest.saturating_sub(depth.into()) + 1);
        let entries: Vec<u32> = (oldest..=first).rev().take(wanted.min(self.most_rows)).collect();
        let flags = [
            (0, entries.is_empty()),
            (4, wanted > self.most_rows),
            (6, entries.last() == Some(&oldest)),
            (7, first == newest),
        ];
        let flags: u16 = flags.into_iter().map(|(bit, is_set)| u16::from(is_set) << bit).sum();
        let rows = entries.len().max(1) as u16;
        let mut reply = [
            &request[..2],
            &rows.to_be_bytes(),
            &[count],
            &first.to_be_bytes(),
            &newest.to_be_bytes(),
            &flags.to_be_bytes(),
        ]
        .concat();
        for row in 0..rows {
            let index = first.checked_sub(u32::from(row) + 1);
            let (at, info_code) = index.map_or((now, 0), |index| all[index as usize]);
            let then = Self { info_code, ..self.clone() };
            for id in ids_in(ids) {
                let register = then.register(id, at).filter(|_| logged.contains(&id))?;
                reply.extend(&register[if row == 0 { 0 } else { 5 }..]);
            }
        }
        Some(reply)
    }
}

fn info_bits(condition: Condition) -> Option<u32> {
    match condition {
        Condition::MainsLost => Some(1),
        Condition::TemperatureFault => Some(1 << 3),
        Condition::Air => Some(1 << 8),
        Condition::LeakInput1 => Some(1 << 12),
        _ => None,
    }
}

fn ids_in(bytes: &[u8]) -> impl Iterator<Item = u16> {
    bytes.as_chunks().0.iter().copied().map(u16::from_be_bytes)
}

impl SimulatedMeter for Multical {
    fn core(&mut self) -> &mut Core {
        &mut self.core
    }

    fn hear(&mut self, symbol: Symbol, line: LineSettings) -> Option<Vec<u8>> {
        let follows_gap = symbol.at > self.last_byte_at + line.bytes(1) + LONGEST_GAP;
        self.last_byte_at = symbol.at;
        if follows_gap || symbol.byte == TO_METER || line != LINE || symbol.at < self.deaf_until {
            self.request.clear();
        }
        self.request.push(symbol.byte);
        if symbol.byte != STOP || self.request[0] != TO_METER {
            return None;
        }
        let request = std::mem::take(&mut self.request);
        if Frame::parse(&request).is_err() {
            self.deaf_until = symbol.at + DEAF_FOR;
            return None;
        }
        Some(request)
    }

    fn answer(&mut self, request: &[u8], moment: Moment) -> Vec<Burst> {
        let Ok(Frame { address: HEAT_METER, command, data, .. }) = Frame::parse(request) else {
            return Vec::new();
        };
        let data = match (command, &data[..]) {
            (0x01, []) => Some(vec![0x17, 0x01 + u8::from(self.is_603), 5, 1]),
            (0x02, []) => Some(self.core.number.to_be_bytes().to_vec()),
            (0x10, [count @ 1..=8, ids @ ..]) if ids.len() == 2 * usize::from(*count) => {
                self.core.readouts.push(moment.at);
                Some(ids_in(ids).filter_map(|id| self.register(id, moment.now)).flatten().collect())
            }
            (0xB8, [5..=7, ..]) => self.log(&data, moment.now).filter(|_| self.is_603),
            _ => {
                self.core.changes += 1;
                None
            }
        };
        let frame =
            data.map(|data| Frame { is_request: false, address: HEAT_METER, command, data }.emit());
        // Real meters are known to send a stray zero before the frame.
        Vec::from_iter(frame.map(|frame| Burst {
            delay: self.reply_delay,
            line: LINE,
            bytes: [vec![0], frame].concat(),
        }))
    }
}
