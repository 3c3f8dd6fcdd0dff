//! A simulated MULTICAL 401. Its options also make it each kind of 66C that the sources allow.

use std::time::Duration;

use master::LineSettings;
use simulator::text::{TextListener, burst};
use simulator::{Burst, Core, Moment, SimulatedMeter, Symbol};

const SIGN_ON: &[u8] = b"/?!\r\n";
const ACKNOWLEDGEMENT: &[u8] = b"\x06000\r\n";
const FIELDS: &[u8] = b"/#1";
/// It ignores a request that comes sooner than this after it has sent its values.
const PAUSE: Duration = Duration::from_secs(5);

#[derive(Clone, Debug)]
pub struct Multical401 {
    core: Core,
    pub answers_sign_on: bool,
    pub needs_acknowledgement: bool,
    /// What it adds to the sum that is its check character, to stand for a rule that we do not know.
    pub check_offset: u8,
    pub info_code: u32,
    has_named_itself: bool,
    listener: TextListener,
}

impl Multical401 {
    pub fn new(core: Core) -> Self {
        Self {
            core,
            answers_sign_on: true,
            needs_acknowledgement: true,
            check_offset: 0,
            info_code: 0,
            has_named_itself: false,
            listener: TextListener::default(),
        }
    }

    fn readout(&mut self, moment: Moment) -> Burst {
        self.core.readouts.push(moment.at);
        let [energy, volume] = self.core.counters(moment.now);
        let (number, hours) = (self.core.number, self.core.household.totals(moment.now).hours);
        let (energy, volume) = (
            format!("{:04}.{:03}", energy / 1000, energy % 1000),
            format!("{:05}.{:02}", volume / 100, volume % 100),
        );
        let text = format!(
            "0.0({number:011})6.8({energy}*MWh)6.26({volume}*m3)6.31({hours:07}*h)!\r\n\x03"
        );
        let check = text.bytes().fold(self.check_offset, u8::wrapping_add) & 0x7F;
        burst(
            if self.needs_acknowledgement { 300 } else { 0 },
            300,
            &[b"\x02", text.as_bytes(), &[check]].concat(),
        )
    }

    fn fields(&mut self, moment: Moment) -> Burst {
        self.core.readouts.push(moment.at);
        let (house, [energy, volume]) = (self.core.household, self.core.counters(moment.now));
        let heating = house.present_values(moment.now);
        let flow = if self.info_code & 8 == 0 { heating.flow_temperature * 10 } else { 0 };
        let back = heating.return_temperature * 10;
        let fields = [
            energy,
            volume,
            house.totals(moment.now).hours,
            flow,
            back,
            (flow - back).max(0),
            heating.watts / 100,
            heating.litres_per_hour,
            142,
            self.info_code.into(),
        ];
        burst(900, 1200, (fields.map(|field| format!("{field:07}")).join(" ") + "\r").as_bytes())
    }
}

impl SimulatedMeter for Multical401 {
    fn core(&mut self) -> &mut Core {
        &mut self.core
    }

    fn hear(&mut self, symbol: Symbol, line: LineSettings) -> Option<Vec<u8>> {
        let (request, _) = self.listener.hear(symbol, line, &[SIGN_ON, ACKNOWLEDGEMENT, FIELDS])?;
        self.core.readouts.last().is_none_or(|last| symbol.at >= *last + PAUSE).then_some(request)
    }

    fn answer(&mut self, request: &[u8], moment: Moment) -> Vec<Burst> {
        let has_named_itself = std::mem::replace(
            &mut self.has_named_itself,
            request == SIGN_ON && self.answers_sign_on,
        );
        match request {
            SIGN_ON if !self.answers_sign_on => Vec::new(),
            SIGN_ON if self.needs_acknowledgement => vec![burst(1000, 300, b"/KAM0MCC\r\n")],
            SIGN_ON => vec![burst(1000, 300, b"/KAM0MC\r\n"), self.readout(moment)],
            ACKNOWLEDGEMENT if has_named_itself => vec![self.readout(moment)],
            FIELDS => vec![self.fields(moment)],
            _ => Vec::new(),
        }
    }
}
