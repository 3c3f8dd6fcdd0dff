//! A simulated Ultraheat UH50 or 2WR5. It names itself at 300 baud, and then sends its data at another
//! speed without being asked.

use master::LineSettings;
use protocol::DateTime;
use simulator::household::last_december;
use simulator::text::{TextListener, burst};
use simulator::{Burst, Core, Moment, SimulatedMeter, Symbol};

const SIGN_ON: &[u8] = b"/?!\r\n";
const PRESENT_VALUES: &[u8] = b"/#!\r\n";
const LEAST_ZEROS: usize = 30;

#[derive(Clone, Debug)]
pub struct Ultraheat {
    core: Core,
    /// The fifth character of its name, which announces the speed of its data.
    pub speed: u8,
    pub error: &'static str,
    /// How many digits its counters have.
    pub digits: usize,
    is_uh50: bool,
    /// Whether it answers the request for its present values, which is not certain of any meter.
    pub gives_present_values: bool,
    listener: TextListener,
}

impl Ultraheat {
    pub fn new(core: Core, is_uh50: bool) -> Self {
        Self {
            core,
            speed: b'C',
            error: "0",
            digits: 7,
            is_uh50,
            gives_present_values: is_uh50,
            listener: TextListener::default(),
        }
    }

    fn counters(&self, mark: &str, [energy, volume]: [i64; 2]) -> String {
        let (whole_energy, whole_volume) = (self.digits - 3, self.digits - 2);
        let energy = format!("{:0whole_energy$}.{:03}", energy / 1000, energy % 1000);
        let volume = format!("{:0whole_volume$}.{:02}", volume / 100, volume % 100);
        format!("6.8{mark}({energy}*MWh)6.26{mark}({volume}*m3)")
    }

    /// Writes the present values. While it has an error, it can measure neither flow nor power.
    fn present_values(&self, now: i64) -> String {
        let heating = self.core.household.present_values(now);
        let tenths = |value: i64| format!("{:03}.{}", value / 10, value % 10);
        let flow_and_power = match self.error {
            "0" => format!(
                "6.4(0{}*kW)6.27({:03}.{:03}*m3ph)",
                tenths(heating.watts / 100),
                heating.litres_per_hour / 1000,
                heating.litres_per_hour % 1000
            ),
            _ => "6.4()6.27()".to_owned(),
        };
        let (flow, back) = (heating.flow_temperature, heating.return_temperature);
        let temperatures = format!(
            "6.29({}*C)6.28({}*C)6.30({}*C)",
            tenths(flow),
            tenths(back),
            tenths(flow - back)
        );
        format!(
            "{flow_and_power}\r\n{temperatures}\r\n{}\r\n",
            self.counters("", self.core.counters(now))
        )
    }

    fn text(&self, now: i64) -> String {
        let core = &self.core;
        let (temperatures, time) =
            if self.is_uh50 { ("081.5*C&058.0*C", "&00:00") } else { ("081*C&058*C", "") };
        let maxima = |mark: &str| {
            format!("6.6{mark}(0014.2*kW)6.33{mark}(000.512*m3ph)9.4{mark}({temperatures})")
        };
        let unused = |code: &str| -> String {
            (1..=5).map(|index| format!("{code}.{index}(){code}.{index}*01()")).collect()
        };
        let (totals, number) = (core.household.totals(now), core.number);
        let lines = [
            self.counters("", core.counters(now)),
            self.counters("*01", core.counters_after(last_december(now))),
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
                "6.36(01-01{time})6.36*02(01{time})9.36({})",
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
        let (request, zeros) = self.listener.hear(symbol, line, &[SIGN_ON, PRESENT_VALUES])?;
        (zeros >= LEAST_ZEROS && (request == SIGN_ON || self.gives_present_values))
            .then_some(request)
    }

    fn answer(&mut self, request: &[u8], moment: Moment) -> Vec<Burst> {
        self.core.readouts.push(moment.at);
        let text = if request == SIGN_ON {
            self.text(moment.now)
        } else {
            self.present_values(moment.now)
        };
        let mut block = format!("{text}!\r\n\x03").into_bytes();
        block.push(block.iter().fold(0, |check, byte| check ^ byte));
        block.insert(0, 0x02);
        let name = format!(
            "/LUG{}{}\r\n",
            char::from(self.speed),
            if self.is_uh50 { "UH50" } else { "2WR5" }
        );
        vec![burst(250, 300, name.as_bytes()), burst(770, 600 << (self.speed - b'A'), &block)]
    }
}
