use super::*;
use crate::health::{Hint, PresentValues, surcharge};

/// Builds a reading from a flow in l/h, temperatures in tenths of a degree and a power in watts.
fn moment(header: &str, flow: u64, supply: u64, back: u64, power: u64) -> Arc<Reading> {
    let records = [("3B", flow), ("5A", supply), ("5E", back), ("2B", power)]
        .map(|(vif, value)| counter(0, vif, value));
    reading(header, "2026-01-10", &records.concat())
}

fn names(readings: &[Arc<Reading>]) -> String {
    let name = |hint: &Hint| format!("{hint:?}").split([' ', '(']).next().unwrap().to_owned();
    timeline(readings).hints().iter().map(name).collect()
}

#[test]
fn a_meter_is_held_against_itself_only_where_that_is_beyond_doubt() {
    let (cooling, faulty) =
        (SHARKY.replace("40 04", "40 0A"), SHARKY.replace("01 00 00 00", "01 50 00 00"));
    for (header, flow, supply, back, power, expected) in [
        (SHARKY, 500, 700, 400, 17_400, ""),
        (SHARKY, 500, 700, 400, 10_000, ""),
        (SHARKY, 500, 700, 400, 1740, "PowerMismatch"),
        (SHARKY, 500, 700, 400, 174_000, "PowerMismatch"),
        (SHARKY, 20, 700, 400, 0, ""),
        (SHARKY, 500, 400, 700, 0, "ReturnWarmer"),
        (SHARKY, 0, 400, 700, 0, ""),
        (SHARKY, 500, 300, 310, 0, ""),
        (SHARKY, 500, 700, 696, 230, "FlowWithoutHeat"),
        (SHARKY, 500, 220, 219, 0, ""),
        (&cooling, 500, 80, 140, 3500, ""),
        (&faulty, 500, 700, 400, 0, ""),
    ] {
        let hints = names(&[moment(header, flow, supply, back, power)]);
        assert_eq!(hints, expected, "{flow} {supply} {back} {power}");
    }
    assert_eq!(
        names(&[moment(SHARKY, 500, 700, 400, 17_400), moment(SHARKY, 500, 700, 400, 1740)]),
        ""
    );
}

#[test]
fn values_are_said_to_fit_only_where_they_were_compared() {
    let sound = || moment(SHARKY, 500, 700, 400, 17_400);
    let after = |newest| timeline(&[sound(), newest]).present();
    assert_eq!(
        [sound(), moment(SHARKY, 1000, 700, 400, 0), moment(SHARKY, 500, 400, 380, 0)].map(after),
        [PresentValues::Fits, PresentValues::Mismatch, PresentValues::NotCompared]
    );
}

fn cooling_in_2025(header: &str) -> Option<(Decimal, Period)> {
    let records = stored(1, &[("2025-12-31", 31_630), ("2024-12-31", 20_000)])
        + &counter(1, "13", 900_000)
        + &counter(2, "13", 500_000);
    timeline(&[reading(header, "2026-03-01", &records)]).cooling(year_2025())
}

#[test]
fn a_meter_that_also_counts_cooling_has_no_mean_cooling() {
    assert_eq!(cooling_in_2025(&SHARKY.replace("40 04", "40 0D")), None);
}

#[test]
fn a_counter_that_stands_still_is_named_in_winter_alone() {
    let hints = |first, last, kwh, litres| {
        let records = stored(2, &[(first, kwh), (last, kwh)])
            + &counter(2, "13", 0)
            + &counter(3, "13", litres);
        timeline(&[reading(OTHER_MAKE, "2026-03-01", &records)]).hints()
    };
    assert_eq!(hints("2025-12-31", "2026-01-31", 5000, 0), [Hint::StoodStill(vec![2026 * 12])]);
    assert!(matches!(
        hints("2025-12-31", "2026-01-31", 5000, 40_000)[..],
        [Hint::WaterWithoutHeat { .. }]
    ));
    assert_eq!(
        [hints("2025-06-30", "2025-07-31", 5000, 40_000), hints("2025-12-31", "2026-01-31", 3, 0)],
        [[], []]
    );
}

#[test]
fn poor_cooling_costs_its_rate_for_each_kelvin() {
    let (cooling, _) = cooling_in_2025(SHARKY).unwrap();
    let used = Amount::new(Decimal::new(11_630, 0), "kWh");
    let short_of =
        |target| surcharge(cooling, Decimal::new(target, 0), Decimal::new(15, -1), &used);
    assert_eq!(
        (cooling.to_string(), shown(&short_of(30).unwrap().energy), short_of(25)),
        ("25.0".into(), "872 kWh".into(), None)
    );
}

#[test]
#[ignore = "needs MBUS_CORPUS"]
fn no_hint_fires_on_the_public_telegrams() {
    let timelines = timelines_in("MBUS_CORPUS");
    assert!(
        timelines
            .iter()
            .filter(|(_, timeline)| timeline.present() != PresentValues::NotCompared)
            .count()
            >= 2
    );
    let fired: Vec<_> = timelines
        .iter()
        .map(|(name, timeline)| (name, timeline.hints()))
        .filter(|(_, hints)| !hints.is_empty())
        .collect();
    assert_eq!(fired, []);
}
