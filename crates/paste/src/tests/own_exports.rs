//! A JSON file that Meterlens has written can be opened again, whatever the make of the meter.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use export::Export;
use export::json::to_json;
use master::{Scope, Session, Setup};
use reading::Reading;
use simulator::virtual_time::{EPOCH, VirtualClock};
use simulator::{SimulatedPort, Wire};

use super::pasted;

fn read(demo: &makes::DemoMeter) -> Reading {
    let clock = VirtualClock::default();
    let wire = Rc::new(RefCell::new(Wire::optical((demo.build)(EPOCH), EPOCH)));
    let port = Box::new(SimulatedPort::new(wire, Rc::new(clock.clone())));
    let has_it = |make: &&&makes::Make| make.demo_meters.iter().any(|own| own.key == demo.key);
    let expected = makes::ALL.iter().find(has_it).map(|make| make.key);
    let setup = Setup::new(port, Rc::new(clock.clone()), makes::CATALOGUE);
    let mut session = Session::new(Setup { expected, ..setup });
    clock.run(master::read(&mut session, Scope::Usual, &|_| {})).unwrap().complete().unwrap()
}

#[test]
fn every_demo_meters_json_gives_the_same_telegrams_again() {
    for demo in makes::demo_meters() {
        let reading = Arc::new(read(demo));
        let again = pasted(to_json(&Export::of(vec![reading.clone()])));
        assert_eq!(again.errors, [], "{}", demo.key);
        let telegrams: Vec<_> = again.readings.iter().map(|each| &each.capture.telegrams).collect();
        assert_eq!(telegrams, [&reading.capture.telegrams], "{}", demo.key);
    }
}
