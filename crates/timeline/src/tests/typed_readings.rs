use reading::Health;

use super::*;
use crate::reading_form::{FormError, meter_number};

const DUE_DATES: [(&str, &str); 2] = [("2025-12-31", "32.646"), ("2024-12-31", "18900")];

#[test]
fn typed_due_dates_give_a_billing_year_that_is_marked_as_typed() {
    let reading = typed_in("2026-03-01", "kWh", "37000", &DUE_DATES);
    assert_eq!((reading.health(), reading.may_be_set_up()), (Health::Unknown, false));
    let timeline = timeline(&[reading]);
    assert_eq!(timeline.last_billing_year(), Some(year_2025()));
    assert_eq!(shown(&timeline.consumption(year_2025()).unwrap().used), "13746 kWh");
    assert!(timeline.entries.iter().all(|entry| entry.point.is_typed()));
}

#[test]
fn a_handover_reading_counts_for_the_tenant_who_left_and_for_the_one_who_came() {
    let sent = reading(
        SHARKY,
        "2026-03-01",
        &stored(1, &[("2025-12-31", 32_646), ("2024-12-31", 18_900)]),
    );
    let timeline = timeline(&[sent, typed_in("2025-06-30", "kWh", "27000", &[])]);
    for (first, last, used) in [
        ("2025-01-01", "2025-06-30", "8100 kWh"),
        ("2025-07-01", "2025-12-31", "5646 kWh"),
        ("2025-06-30", "2025-12-31", "5646 kWh"),
    ] {
        let consumption = timeline.consumption(period(first, last)).unwrap();
        assert_eq!((shown(&consumption.used), consumption.range), (used.into(), None));
    }
    assert!(timeline.consumption(period("2025-07-02", "2025-12-31")).unwrap().range.is_some());
}

#[test]
fn the_meters_own_value_wins_over_a_typed_one_which_is_still_shown() {
    let values =
        counter(0, "06", 36_990) + &stored(1, &[("2025-12-31", 32_000), ("2024-12-31", 18_900)]);
    let timeline = timeline(&[
        typed_in("2026-03-01", "kWh", "37000", &DUE_DATES),
        reading(SHARKY, "2026-03-01", &values),
    ]);
    assert_eq!(shown(&timeline.consumption(year_2025()).unwrap().used), "13100 kWh");
    let in_conflict = timeline.conflicts().map(|entry| shown(&entry.point.counter));
    assert_eq!(in_conflict.collect::<Vec<_>>(), ["32000 kWh", "36990 kWh"]);
    assert!(!timeline.newest_reading().is_typed());
}

#[test]
fn two_readings_that_were_typed_for_one_day_are_both_shown_and_neither_is_used() {
    let handover = |figure| typed_in("2025-06-30", "kWh", figure, &[]);
    let with = |other| {
        timeline(&[
            typed_in("2026-03-01", "kWh", "37000", &DUE_DATES),
            handover("27000"),
            handover(other),
        ])
    };
    let is_exact = |timeline: &Timeline| {
        timeline.consumption(period("2025-07-01", "2025-12-31")).unwrap().range.is_none()
    };
    let (agreeing, differing) = (with("27000"), with("27900"));
    assert_eq!((agreeing.conflicts().count(), is_exact(&agreeing)), (0, true));
    assert_eq!((differing.conflicts().count(), is_exact(&differing)), (1, false));
}

#[test]
fn slips_in_the_form_are_named() {
    let error = |edit: fn(&mut ReadingForm)| {
        let mut form = form("2026-03-01", "kWh", "37000", &DUE_DATES);
        edit(&mut form);
        form.parse(date("2026-03-01")).err()
    };
    assert_eq!(error(|_| ()), None);
    assert_eq!(error(|form| form.number = "none".into()), Some(FormError::Number));
    assert_eq!(error(|form| form.day = "2026-03-02".into()), Some(FormError::Day));
    assert_eq!(
        error(|form| form.present = "37 MWh".into()),
        Some(FormError::Figure("37 MWh".into()))
    );
    assert_eq!(
        error(|form| form.day = "2025-12-31".into()),
        Some(FormError::StoredDay("32.646".into()))
    );
    assert_eq!(
        error(|form| form.present = "3700".into()),
        Some(FormError::Order(date("2025-12-31"), date("2026-03-01")))
    );
    let empty = form("2026-03-01", "kWh", "", &[]);
    assert_eq!(empty.parse(date("2026-03-01")), Err(FormError::NoValue));
    assert_eq!(meter_number("6 KAM 00 1234 5678").unwrap().to_string(), "12345678");
}

#[test]
fn a_typed_reading_comes_back_into_the_form_with_the_same_values() {
    for (unit, present) in
        [("kWh", "37.000"), ("kWh", "0370,125"), ("MWh", "37,000"), ("m³", "1.037,5")]
    {
        let values = [("2025-12-31", "30"), ("2024-12-31", ""), ("2026-01-31", "35")];
        let reading = typed_in("2026-03-01", unit, present, &values);
        let (again, _) = ReadingForm::of(&reading).unwrap().parse(date("2026-03-01")).unwrap();
        assert_eq!(
            again.to_string().as_bytes(),
            reading.capture.telegrams[0].0,
            "{present} {unit}"
        );
    }
}

#[test]
fn growth_is_never_given_since_the_same_day() {
    let values = counter(0, "06", 37_000) + &stored(1, &[("2025-12-31", 32_646)]);
    let (growth, since) =
        timeline(&[reading(SHARKY, "2026-03-01", &values)]).latest_growth().unwrap();
    assert_eq!((shown(&growth), since), ("4354 kWh".into(), year_2025().until));
}

#[test]
fn a_value_that_contradicts_earlier_ones_is_found() {
    let fall = |figure| {
        let new = typed_in("2025-07-01", "kWh", figure, &[]);
        timeline(&[typed_in("2026-03-01", "kWh", "37000", &DUE_DATES), new.clone()])
            .fall_beside(&new)
    };
    assert_eq!(
        ["27000", "72000"].map(fall),
        [None, Some((date("2025-07-01"), date("2025-12-31")))]
    );
}

#[test]
fn the_period_starts_with_the_handover_if_nothing_is_older() {
    let handover = || typed_in("2025-07-01", "kWh", "27000", &[]);
    let year = |later| timeline(&[handover(), later]).last_billing_year().unwrap();
    assert_eq!(
        year(typed_in("2026-03-01", "kWh", "", &DUE_DATES[..1])),
        period("2025-07-01", "2025-12-31")
    );
    assert_eq!(
        year(typed_in("2025-09-30", "kWh", "28000", &[])),
        period("2025-07-01", "2025-09-30")
    );
}
