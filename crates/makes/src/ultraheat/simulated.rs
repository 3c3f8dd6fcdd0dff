//! A simulated Ultraheat UH50. It names itself at 300 baud, and then sends its data at another
//! speed without being asked.

use std::time::Duration;

use master::LineSettings;
use protocol::DateTime;
use simulator::household::last_december;
use simulator::{Burst, Core, Moment, SimulatedMeter, Symbol};

/// The request `/?!` CR LF, with even parity.
const SIGN_ON: [u8; 5] = [0xAF, 0x3F, 0x21, 0x8D, 0x0A];
const LEAST_ZEROS: usize = 30;

#[derive(Clone, Debug)]
pub struct Ultraheat {
    core: Core,
    /// The fifth character of its name, which announces the speed of its data.
    pub speed: u8,
    pub error: &'static str,
    /// How many digits its counters have.
    pub digits: usize,
    heard: Vec<u8>,
}

fn burst(delay_ms: u64, baud: u32, text: &[u8]) -> Burst {
    let with_parity =
        |byte: &u8| if byte.count_ones().is_multiple_of(2) { *byte } else { byte | 0x80 };
    Burst {
        delay: Duration::from_millis(delay_ms),
        line: LineSettings::with_two_stop_bits(baud),
        bytes: text.iter().map(with_parity).collect(),
    }
}

impl Ultraheat {
    pub fn new(core: Core) -> Self {
        Self { core, speed: b'C', error: "0", digits: 7, heard: Vec::new() }
    }

    fn text(&self, now: i64) -> String {
        let core = &self.core;
        let counters = |mark: &str, [energy, volume]: [i64; 2]| {
            let (whole_energy, whole_volume) = (self.digits - 3, self.digits - 2);
            let energy = format!("{:0whole_energy$}.{:03}", energy / 1000, energy % 1000);
            format!(
                "6.8{mark}({energy}*MWh)6.26{mark}({:0whole_volume$}.{:02}*m3)",
                volume / 100,
                volume % 100
            )
        };
        let maxima = |mark: &str| {
            format!("6.6{mark}(0014.2*kW)6.33{mark}(000.512*m3ph)9.4{mark}(081.5*C&058.0*C)")
        };
        let unused = |code: &str| -> String {
            (1..=5).map(|index| format!("{code}.{index}(){code}.{index}*01()")).collect()
        };
        let (totals, number) = (core.household.totals(now), core.number);
        let lines = [
            counters("", core.counters(now)),
            counters("*01", core.counters_after(last_december(now))),
            format!("F({})9.20({number:08})9.21({number:08})6.35(60*m)", self.error),
            maxima(""),
            maxima("*01"),
            format!(
                "6.31({:07}*h)6.32({:07}*h)9.31({:07}*h)",
                totals.hours,
                totals.error_hours,
                totals.hours * 2 / 3
            ),
            format!(
                "6.36(01-01&00:00)6.36*02(01&00:00)9.36({})",
                DateTime::from_seconds(now).to_string().replace('T', "&")
            ),
            "9.24(1.5*m3ph)9.22(R)9.7(20000)".to_owned(),
            unused("6.8"),
            unused("6.26"),
            unused("6.36"),
            format!("0.0({number:08})"),
        ];
        lines.map(|line| line + "\r\n").concat()
    }
}

impl SimulatedMeter for Ultraheat {
    fn core(&mut self) -> &mut Core {
        &mut self.core
    }

    fn hear(&mut self, symbol: Symbol, line: LineSettings) -> Option<Vec<u8>> {
        if line.baud != 300 || line.even_parity {
            self.heard.clear();
            return None;
        }
        self.heard.push(symbol.byte);
        let zeros = self.heard.strip_suffix(&SIGN_ON)?.iter().filter(|byte| **byte == 0).count();
        self.heard.clear();
        (zeros >= LEAST_ZEROS).then(|| SIGN_ON.to_vec())
    }

    fn answer(&mut self, _request: &[u8], moment: Moment) -> Vec<Burst> {
        self.core.readouts.push(moment.at);
        let mut block = format!("{}!\r\n\x03", self.text(moment.now)).into_bytes();
        block.push(block.iter().fold(0, |check, byte| check ^ byte));
        block.insert(0, 0x02);
        let name = format!("/LUG{}UH50\r\n", char::from(self.speed));
        vec![burst(250, 300, name.as_bytes()), burst(770, 600 << (self.speed - b'A'), &block)]
    }
}
