//! Scans and addresses on a wired bus.

use protocol::Maker;

use super::*;

/// Builds a bus of fifty meters at addresses 1 to 47, with three more at address 7. Meters 0 to 3
/// share a number, as do meters 10 and 11.
fn bus_of_fifty() -> Bench {
    let mut rng = fastrand::Rng::with_seed(50);
    let mut meters: Vec<Meter> = (0..50_u8)
        .map(|index| {
            let number =
                if index % 2 == 0 { 61_230_000 + u32::from(index) } else { rng.u32(..100_000_000) };
            let bcd = u32::from_str_radix(&number.to_string(), 16).unwrap();
            let mut meter = meter(FAMILY_KEYS[usize::from(index) % 4], bcd);
            meter.address = if index < 47 { index + 1 } else { 7 };
            meter.reply_delay = Duration::from_millis(rng.u64(10..60));
            meter
        })
        .collect();
    for (copy, original) in [(1, 0), (2, 0), (3, 0)] {
        meters[copy].identity.number = meters[original].identity.number;
    }
    meters[11].identity =
        protocol::Identity { maker: Maker::from_letters(b"TCH"), ..meters[10].identity };
    meters[20].identity.number.0 = 0x6123_00AE;
    Bench::new(bus_wire(meters))
}

fn scan(bench: &mut Bench, secondary: bool) -> (Result<(), Failure>, Vec<FoundMeter>) {
    let found = RefCell::new(Vec::new());
    let note = |each| found.borrow_mut().push(each);
    let result = bench.run(async |session| match secondary {
        true => mbus::scan_secondary(session, &note).await,
        false => mbus::scan_primary(session, &note).await,
    });
    assert!(bench.meters().iter().all(|meter| !meter.is_selected && meter.writes.is_empty()));
    (result, found.into_inner())
}

#[test]
fn the_primary_scan_finds_each_address_and_the_collision() {
    let (result, found) = scan(&mut bus_of_fifty(), false);
    assert_eq!((result, found.len()), (Ok(()), 47));
    let collisions: Vec<_> =
        found.iter().filter(|each| each.is_collision).map(|each| each.target).collect();
    assert_eq!(collisions, [Target::Primary(7)]);
}

#[test]
fn the_secondary_search_finds_all_fifty_and_each_can_be_read() {
    for reports_parity in [true, false] {
        let mut bench = bus_of_fifty();
        bench.wire().capabilities.reports_parity = reports_parity;
        let (result, found) = scan(&mut bench, true);
        assert_eq!(result, Ok(()));
        let mut expected: Vec<_> =
            bench.meters().iter().map(|meter| meter.identity.to_string()).collect();
        let mut targets: Vec<_> = found.iter().map(|each| each.target.text()).collect();
        expected.sort();
        targets.sort();
        assert_eq!(targets, expected);

        let read_all = async |session: &mut Session| {
            for each in &found {
                let readout = master::read_at(session, each.target, Scope::Usual).await?;
                assert_eq!(readout.reading.identity(), each.identity);
            }
            Ok(())
        };
        bench.run(read_all).unwrap();
    }
}

#[test]
fn twins_that_no_filter_separates_are_reported() {
    let mut twin = meter("sharky775", 0x1234_5678);
    twin.core.household.seed = 1;
    let mut bench = Bench::new(bus_wire(vec![meter("sharky775", 0x1234_5678), twin]));
    let found = scan(&mut bench, true).1;
    assert_eq!(found.len(), 1);
    assert!(found[0].is_collision);
    assert_eq!(found[0].target.text(), "12345678A5114004");
}

#[test]
fn a_cancelled_search_keeps_its_finds_and_deselects() {
    let mut bench = bus_of_fifty();
    bench.cancel_after = Some(seconds(90.0));
    let (result, found) = scan(&mut bench, true);
    assert_eq!(result, Err(Failure::Cancelled));
    assert!(!found.is_empty());
}

#[test]
fn a_wired_meter_is_read_at_each_speed_after_its_start_up() {
    for baud in [300, 2400, 9600] {
        let mut bench = Bench::new(bus_wire(vec![meter("energy-int6", 1)]));
        (bench.meter().baud, bench.meter().address) = (Some(baud), 5);
        bench.plan =
            Plan { connection: Connection::Wired(baud), target: Target::Primary(5), make: None };
        bench.read().unwrap();
        assert_eq!(bench.requests(), ["10 40 05 45 16", "10 7B 05 80 16"]);
        bench.plan.target = Target::Primary(6);
        assert_eq!(bench.read(), Err(Failure::Silence));
    }
}

#[test]
fn a_selected_meter_is_deselected_even_on_failure() {
    let mut bench = bus_of_fifty();
    for (filter, is_read) in [("61230004", true), ("6123*", false)] {
        bench.plan.target = Target::parse(filter).unwrap();
        assert_eq!(bench.read().is_ok(), is_read);
        assert_eq!(bench.requests().last().unwrap(), "10 40 FD 3D 16");
        assert!(bench.meters().iter().all(|meter| !meter.is_selected));
    }
}

#[test]
fn addresses_are_told_apart_by_their_form() {
    assert_eq!(Target::parse(" "), Some(Target::Any));
    assert_eq!(Target::parse("250"), Some(Target::Primary(250)));
    assert_eq!(["251", "255", "12345", "x"].map(Target::parse), [None; 4]);
}
