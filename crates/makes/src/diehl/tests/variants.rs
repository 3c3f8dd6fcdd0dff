//! Runs every job twice on a clean line, for each way in which the documents can be read.

use protocol::{Quantity, unit};
use reading::change::Outcome;
use reading::counter::Amount;
use reading::history::{Doubt, Field, History};
use reading::settings::{Change, Setting};

use super::configure::CHANGES;
use super::*;
use crate::diehl::history::layout::PointerCommand;

pub const COUNTINGS: [FrameCounting; 3] =
    [FrameCounting::None, FrameCounting::OneBit, FrameCounting::TwoBits];

type Arrange = fn(&mut Meter);

pub const VARIANTS: &[(&str, Arrange)] = &[
    ("as documented", |_| {}),
    ("no frame count bit", |meter| meter.variant.frame_counting = FrameCounting::None),
    ("two frame count bits", |meter| meter.variant.frame_counting = FrameCounting::TwoBits),
    ("one bit that outlasts sleep", |meter| meter.variant.remembers_through_sleep = true),
    ("two bits that outlast sleep", |meter| {
        meter.variant.frame_counting = FrameCounting::TwoBits;
        meter.variant.remembers_through_sleep = true;
    }),
    ("found on all", |meter| meter.subcode = Some(0x00)),
    ("found on user data", |meter| meter.subcode = Some(0x10)),
    ("found on enhanced billing", |meter| meter.subcode = Some(0x30)),
    ("found in memory mode", |meter| meter.subcode = Some(0xC0)),
    ("a short customer telegram", |meter| {
        meter.variant.customer_telegram = CustomerTelegram::WithoutDueDate;
    }),
    ("back by the plain reset", |meter| {
        meter.variant.customer_reset = CustomerReset::WithoutSubcode;
    }),
    ("40 not acknowledged", |meter| meter.variant.subcode_40 = Subcode40::NotAcknowledged),
    ("40 ignored", |meter| meter.variant.subcode_40 = Subcode40::Ignored),
    ("40 refused", |meter| meter.variant.subcode_40 = Subcode40::Refused),
    ("records in tenths, 40 refused", |meter| {
        meter.variant.reports_tenths = meter.layout.tenths;
        meter.variant.subcode_40 = Subcode40::Refused;
    }),
    ("busy at every other request", |meter| meter.variant.busy_every = Some(2)),
    ("busy now and then", |meter| meter.variant.busy_every = Some(7)),
    ("no memory", |meter| meter.variant.memory.is_offered = false),
    ("an advanced pointer", |meter| meter.variant.memory.names_next_block = true),
    ("a length byte", |meter| meter.variant.memory.has_length_byte = true),
    ("a trailing byte", |meter| meter.variant.memory.has_trailing_byte = true),
    ("blocks of 64", |meter| meter.variant.memory.length = 64),
    ("blocks of 100", |meter| meter.variant.memory.length = 100),
    ("blocks of 100 and a trailing byte", |meter| {
        meter.variant.memory.length = 100;
        meter.variant.memory.has_trailing_byte = true;
    }),
    ("an unknown form of reply", |meter| meter.variant.memory.has_high_byte_first = true),
    ("silent to the other pointer", |meter| meter.variant.acknowledges_other_pointer = false),
    ("due dates as type F", |meter| {
        meter.variant.reports_due_dates_as = DateType::F;
        meter.variant.takes_due_dates_as = DateType::F;
    }),
    ("due dates reported as G, taken as F", |meter| meter.variant.takes_due_dates_as = DateType::F),
    ("due dates reported as F, taken as G", |meter| {
        meter.variant.reports_due_dates_as = DateType::F
    }),
    ("operating hours", |meter| {
        meter.variant.reports_operating_time_in = Some(TimeUnit::Hours);
        meter.variant.clears_operating_time_in = Some(TimeUnit::Hours);
    }),
    ("cleared only as hours", |meter| {
        meter.variant.clears_operating_time_in = Some(TimeUnit::Hours)
    }),
    ("cleared only as days", |meter| meter.variant.clears_operating_time_in = Some(TimeUnit::Days)),
    ("logs hours", |meter| meter.variant.logs_operating_time_in = Some(TimeUnit::Hours)),
    ("logs hours, 40 ignored", |meter| {
        meter.variant.logs_operating_time_in = Some(TimeUnit::Hours);
        meter.variant.subcode_40 = Subcode40::Ignored;
    }),
    ("long faults", |meter| meter.core.household.fault_duration_factor = 7),
    ("mean temperatures", |meter| meter.variant.logs_means = true),
    ("asleep after 330 bit times", |meter| {
        meter.optical_port.stays_awake = LineSettings::OPTICAL.bits(330);
    }),
    ("asleep after four frames", |meter| meter.optical_port.frames_per_wake_up = Some(4)),
];

/// Puts the head on a demo meter whose model the user has confirmed.
pub fn bench_of(demo_index: usize) -> Bench {
    let meter = demo::meter(demo_index, EPOCH);
    let choices = ModelChoices::from([(meter.identity.to_string(), meter.family.key.into())]);
    Bench { choices, ..Bench::new(optical_wire(meter)) }
}

/// Returns the subcode that a meter should have after any job.
pub fn expected_subcode(meter: &Meter) -> Option<u8> {
    meter.subcode.map(|subcode| if subcode == 0xC0 { 0x00 } else { subcode })
}

fn for_each_variant(job: fn(&mut Bench)) {
    for (index, model) in DEMO_METERS.iter().enumerate() {
        for (name, arrange) in VARIANTS {
            let mut bench = bench_of(index);
            arrange(&mut bench.meter());
            let final_subcode = expected_subcode(&bench.meter());
            for run in 1..=2 {
                println!("{}, {name}, run {run}", model.key);
                job(&mut bench);
                assert_eq!(bench.left_on(), (final_subcode, RestoreOutcome::AsFound));
            }
        }
    }
}

/// Asserts that each counter in the log is what the house had used by then.
pub fn assert_true_to_the_house(history: &History, meter: &Meter) {
    for month in &history.months {
        let totals = meter.core.household.totals((month.date.days() + 1) * 86_400);
        let truths = [
            (Field::Energy, totals.watt_hours, "kWh"),
            (Field::Tariff1, totals.tariff_watt_hours(1), "kWh"),
            (Field::Tariff2, totals.tariff_watt_hours(2), "kWh"),
            (Field::Volume, totals.millilitres / 1000, "m³"),
            (Field::Pulse1, totals.pulse_litres[0], "m³"),
            (Field::Pulse2, totals.pulse_litres[1], "m³"),
        ];
        for (field, thousandths, symbol) in truths {
            let Some(Amount { number, unit, .. }) = month.amount(field) else { continue };
            let shown = unit::convert(number, &unit, symbol).unwrap().approximate();
            let step = 10_f64.powi(number.exponent().into()).max(0.001);
            assert!((shown - thousandths as f64 / 1000.0).abs() <= step, "{field:?} {shown}");
        }
        let times = [(Field::OperatingTime, totals.hours), (Field::ErrorTime, totals.error_hours)];
        for (field, hours) in times {
            let Some(Amount { number, unit, .. }) = month.amount(field) else { continue };
            let truth = if unit == "d" { hours / 24 } else { hours };
            assert_eq!(number.digits(), truth.into(), "{field:?} {unit} {}", month.date);
        }
    }
}

#[test]
fn each_variant_is_read() {
    for_each_variant(|bench| {
        let start = EPOCH + bench.clock.now().as_secs() as i64;
        let reading = bench.read().unwrap();
        bench.assert_genuine(&reading);
        let energy = Amount::of(reading.current(Quantity::Energy).unwrap()).unwrap();
        let truth = bench.core().household.totals(start).watt_hours as f64 / 1000.0;
        assert!((energy.number.approximate() - truth).abs() <= 1.0);
        assert!(reading.at_due_date(&[Quantity::Energy]).is_some());
    });
}

#[test]
fn each_variant_gives_its_billing_year_without_a_history() {
    for_each_variant(|bench| {
        let reading = bench
            .run(async |session| master::read(session, Scope::Bill, &|_| {}).await?.complete())
            .unwrap();
        let timeline = timeline::Timeline::of(vec![reading.into()]).unwrap();
        let year = timeline.last_billing_year().unwrap();
        let consumption = timeline.consumption(year).unwrap();
        let house = bench.core().household;
        let watt_hours = house.totals(year.until).watt_hours - house.totals(year.from).watt_hours;
        assert!(consumption.range.is_none());
        assert!((consumption.used.number.approximate() - watt_hours as f64 / 1000.0).abs() <= 1.0);
    });
}

#[test]
fn each_variant_gives_its_history() {
    for_each_variant(|bench| {
        let (reading, stopped) = bench.history().unwrap();
        bench.assert_genuine(&reading);
        let (history, meter) = (reading.history.unwrap(), bench.meter().clone());
        assert_true_to_the_house(&history, &meter);
        let memory = meter.variant.memory;
        if !memory.is_offered || memory.has_high_byte_first {
            assert!(matches!(
                stopped,
                Some(Failure::NoMemoryAccess | Failure::MemoryNotUnderstood)
            ));
            assert_eq!((history.doubt, history.months.len()), (Some(Doubt::NotRead), 1));
            return;
        }
        let has_reference = meter.variant.subcode_40 == Subcode40::Answered;
        let doubt = (!has_reference).then_some(Doubt::NoReference);
        assert_eq!((stopped, history.doubt, history.months.len()), (None, doubt, 24));
        assert!(history.missing.is_empty() && history.events.episodes().len() >= 3);
        assert!(history.events.cleared_on.is_some());
        let has_temperatures = !meter.layout.tenths;
        for month in &history.months {
            for field in [Field::Energy, Field::Volume, Field::Tariff2, Field::OperatingTime] {
                assert!(month.amount(field).is_some(), "{field:?}");
            }
            assert_eq!(month.amount(Field::ReturnTemperature).is_some(), has_temperatures);
        }
        let got_makers_command = bench.requests().iter().any(|request| request.contains("2F 0F"));
        assert_eq!(got_makers_command, meter.pointer_command != PointerCommand::RemoteControl);
    });
}

#[test]
fn each_variant_takes_each_setting() {
    for_each_variant(|bench| {
        for (setting, input, shown) in CHANGES {
            let ChangeAttempt { record, failure, .. } =
                bench.apply(Change::parse(setting, input).unwrap());
            assert_eq!((record.outcome, failure), (Outcome::Confirmed, None), "{setting:?}");
            assert_eq!(record.read_back.as_deref(), Some(shown));
            let mut meter = bench.meter();
            assert!(std::mem::take(&mut meter.writes).iter().all(|each| *each == setting));
            let model = (meter.identity.to_string(), meter.family.key.to_owned());
            drop(meter);
            bench.choices.extend([model]);
        }
    });
}

#[test]
fn each_variant_shows_its_settings_and_its_live_values() {
    for_each_variant(|bench| {
        let readings = bench.run(async |session| mbus::read_settings(session).await).unwrap();
        for (setting, ..) in CHANGES {
            assert!(readings.iter().any(|reading| reading.setting(setting).is_some()));
        }
        let schedule = Schedule { interval: seconds(60.0), duration: seconds(70.0) };
        let samples = RefCell::new(0);
        let count = |event| {
            let LiveEvent::Sample(reading) = event else { panic!("no pause was asked for") };
            assert!(reading.current(Quantity::Power).is_some());
            *samples.borrow_mut() += 1;
        };
        bench.run(async |session| master::watch(session, schedule, &count).await).unwrap();
        assert_eq!(samples.into_inner(), 2);
    });
}

#[test]
fn each_variant_shows_its_memory() {
    for_each_variant(|bench| {
        let start = bench.meter().family.logs.events.at;
        let mut pages = Vec::new();
        let area = MemoryArea::At(start);
        let result =
            bench.run(async |session| master::read_memory(session, area, 1, &mut pages).await);
        let memory = bench.meter().variant.memory;
        if memory.is_offered && !memory.has_high_byte_first {
            // The event log starts with the date of its last deletion, 30 April 2023.
            assert_eq!((result, pages[0].address), (Ok(()), Some(start)));
            assert_eq!(pages[0].data.0[2..4], [0xFE, 0x24]);
            assert!(pages.iter().all(|page| page.data.0.len() == usize::from(memory.length)));
        } else {
            assert!(result.is_err() && pages.iter().all(|page| page.address.is_none()));
        }
    });
}

#[test]
fn a_port_that_is_fixed_to_one_set_is_read_as_it_is() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().subcode = Some(0x30);
    bench.meter().variant.is_fixed_to_one_set = true;
    assert_eq!(bench.read().unwrap().capture.set, Some(TelegramSet::AsConfigured));
    assert_eq!(bench.resets(), [Some(0)]);
    assert_eq!(bench.summary().restores.outcome, RestoreOutcome::AsFound);
}

#[test]
fn a_write_that_passes_for_another_masters_repeat_is_sent_again() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().variant.frame_counting = FrameCounting::TwoBits;
    bench.meter().variant.remembers_through_sleep = true;
    bench.meter().receive(&testing::bytes("68 04 04 68 53 FE 50 F0 91 16"), EPOCH);
    let record = bench.apply(Change::parse(Setting::PrimaryAddress, "5").unwrap()).record;
    assert_eq!(record.outcome, Outcome::Confirmed);
    assert_eq!((record.sent.len(), bench.meter().writes.len()), (2, 1));
}
