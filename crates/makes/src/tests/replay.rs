//! Replays a downloaded trace to the master. Whatever was received comes again, as long after the
//! same request as it did then. A trace from a release that asked differently is played by a
//! [`RecordedMeter`] instead.

use std::collections::VecDeque;

use export::Export;
use export::json::{pretty, to_json};
use master::trace::{Event, EventKind, Trace};
use protocol::{Deframer, Piece, Telegram};

use super::recorded_meter::RecordedMeter;
use super::*;

pub struct Replay {
    clock: VirtualClock,
    capabilities: Capabilities,
    events: VecDeque<Event>,
    /// The time at which the last bytes were sent, on this clock and in the trace.
    anchor: (Duration, u32),
}

impl Replay {
    pub fn run(trace: &Trace) -> (Result<Reading, Failure>, Duration) {
        let (readout, took) = Self::readout(trace);
        (readout.and_then(Readout::complete), took)
    }

    pub fn readout(trace: &Trace) -> (Result<Readout, Failure>, Duration) {
        let mut bench = Bench::without_meter();
        let received = trace.joined().into_iter().filter_map(|event| match event.what {
            EventKind::Received(bytes) => Some(bytes.0),
            _ => None,
        });
        // Whichever meter answered gets the model that the recorded dialogue used.
        let pieces = Deframer::default().push(&received.flatten().collect::<Vec<_>>());
        let meters = pieces.iter().filter_map(|piece| match piece {
            Piece::Frame(frame) => Telegram::parse(frame).ok()?.header.identity(),
            Piece::Noise(_) => None,
        });
        bench.choices =
            meters.filter_map(|meter| Some((meter.to_string(), trace.family.clone()?))).collect();
        let make = |key: &Option<String>| Some(crate::by_key(key.as_ref()?)?.key);
        bench.plan = Plan {
            connection: crate::connection(&trace.connection),
            target: Target::parse(&trace.target).unwrap(),
            make: make(&trace.make),
        };
        bench.expected = make(&trace.expected);
        bench.known_wake_up = trace.first_wake_up.as_deref().and_then(crate::wake_up);
        let port: Box<dyn Port> = if trace.dialogue == trace::DIALOGUE {
            Box::new(Self {
                clock: bench.clock.clone(),
                capabilities: trace.port,
                events: trace.events.clone().into(),
                anchor: (Duration::ZERO, 0),
            })
        } else {
            Box::new(RecordedMeter::of(trace))
        };
        let result = bench.run_on(port, async |session| match trace.job.as_str() {
            "read" => {
                master::read(session, trace.set.map_or(Scope::Usual, Scope::Set), &|_| {}).await
            }
            "bill" => master::read(session, Scope::Bill, &|_| {}).await,
            "history" => master::read_history(session, None).await,
            job => panic!("only reads and histories can be replayed, not {job}"),
        });
        (result, bench.took)
    }
}

impl Port for Replay {
    fn capabilities(&self) -> Capabilities {
        self.capabilities
    }

    fn open(&mut self, _: LineSettings) -> Task<'_, Result<(), PortError>> {
        Box::pin(async { Ok(()) })
    }

    fn write<'a>(&'a mut self, bytes: &'a [u8]) -> Task<'a, Result<(), PortError>> {
        let index = self.events.iter().position(|event| matches!(event.what, EventKind::Sent(_)));
        if let Some(sent) = index.and_then(|index| self.events.remove(index)) {
            let expected = EventKind::Sent(reading::Bytes(bytes.to_vec()));
            assert_eq!(sent.what, expected, "at {} ms", sent.ms);
            self.anchor = (self.clock.now(), sent.ms);
        }
        Box::pin(async { Ok(()) })
    }

    fn read(&mut self) -> Task<'_, Result<Received, PortError>> {
        Box::pin(async {
            while let Some(event) = self.events.front().cloned() {
                let received = match event.what {
                    EventKind::Sent(_) => break,
                    EventKind::Received(bytes) => Some(Received::Bytes(bytes.0)),
                    EventKind::LineError => Some(Received::LineError),
                    _ => None,
                };
                if received.is_some() {
                    let delay =
                        Duration::from_millis(event.ms.saturating_sub(self.anchor.1).into());
                    self.clock.sleep_until(self.anchor.0 + delay).await;
                }
                self.events.pop_front();
                if let Some(received) = received {
                    return Ok(received);
                }
            }
            std::future::pending().await
        })
    }

    fn close(&mut self) -> Task<'_, ()> {
        Box::pin(async {})
    }
}

fn through_a_file(trace: &Trace) -> Trace {
    serde_json::from_str(&pretty(trace)).unwrap()
}

#[test]
fn a_trace_replays_to_the_same_reading() {
    let mut bench = Bench::of_demo("scylar-int8");
    bench.wire().echoes = true;
    bench.script(&[
        (1, ExchangeFault::LoseReply),
        (7, ExchangeFault::Damage),
        (12, ExchangeFault::FallAsleep),
    ]);
    let (reading, _) = bench.history().unwrap();
    let replayed = Replay::run(&through_a_file(&bench.summary().trace)).0.unwrap();
    assert_eq!(replayed.capture.telegrams, reading.capture.telegrams);
    assert_eq!(replayed.capture.history, reading.capture.history);
}

#[test]
fn a_masked_trace_holds_no_number_and_still_replays() {
    let mut bench = Bench::of_demo("sharky775");
    bench.wire().echoes = true;
    bench.plan.target = Target::parse("12345678").unwrap();
    bench.script(&[(1, ExchangeFault::Damage)]);
    let reading = bench.read().unwrap();
    let trace = &bench.summary().trace;
    let text = |trace: &Trace| pretty(&(&trace.target, trace.joined()));
    assert!(text(trace).contains("78563412"));
    assert!(!text(&trace.masked()).contains("563412") && !text(&trace.masked()).contains("345678"));
    let replayed = Replay::run(&through_a_file(&trace.masked())).0.unwrap();
    assert_eq!(replayed.header().number.unwrap().to_string(), "99999999");
    assert!(replayed.records().eq(reading.records()));
}

#[test]
fn a_trace_of_another_dialogue_gives_its_history_too() {
    let mut bench = Bench::of_demo("scylar-int8");
    bench.script(&[(14, ExchangeFault::Damage)]);
    let (reading, _) = bench.history().unwrap();
    let mut trace = bench.summary().trace.clone();
    trace.dialogue = 1;
    let replayed = Replay::run(&trace).0.unwrap();
    assert_eq!(replayed.history.unwrap().months, reading.history.unwrap().months);
}

/// Replays each file in `tests/traces`, which must end with the outcome that it records.
/// `METERLENS_TRACE` may name one more file, whose reading is printed.
#[test]
fn saved_traces() {
    let folder =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/traces")).unwrap();
    let extra = std::env::var_os("METERLENS_TRACE").map(std::path::PathBuf::from);
    let paths: Vec<_> = folder.map(|entry| entry.unwrap().path()).chain(extra.clone()).collect();
    assert!(!paths.is_empty());
    for path in paths {
        let trace: Trace = serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
        let result = Replay::run(&trace).0;
        if let (Ok(reading), true) = (&result, Some(&path) == extra.as_ref()) {
            println!("{}", to_json(&Export::of(vec![reading.clone().into()])));
        }
        let outcome = result.map_or_else(Failure::name, |_| "ok");
        assert_eq!(outcome, trace.outcome, "{}", path.display());
    }
}
