use super::*;
use crate::bill::{Check, Figure, LikelyMistake, Outcome, Verdict, check};
use crate::typed_bill::{Figures, TypedBill, TypedError};

/// A meter that counted 13,746 kWh in 2025, and was read two months later.
fn meter() -> Timeline {
    let values = stored(1, &[("2025-12-31", 32_646), ("2024-12-31", 18_900)]);
    timeline(&[reading(SHARKY, "2026-03-01", &(counter(0, "06", 37_000) + &values))])
}

fn typed(consumption: &str, unit: &str) -> TypedBill {
    TypedBill {
        figures: Figures { consumption: consumption.into(), ..Figures::default() },
        unit: unit.into(),
        ..TypedBill::default()
    }
}

fn counters(start: &str, end: &str, unit: &str) -> TypedBill {
    let (start, end) = (start.into(), end.into());
    TypedBill {
        figures: Figures { has_counters: true, start, end, ..Figures::default() },
        ..typed("", unit)
    }
}

fn checked(bill: &TypedBill, period: Period, meter: &Timeline) -> Check {
    check(&bill.billed(period).unwrap().unwrap(), period, meter, None)
}

fn verdicts(check: &Check) -> Vec<String> {
    let verdict = |verdict| match verdict {
        Verdict::Differs(by) => shown(&check.amount(by)),
        Verdict::AgreesAsRounded(step) => format!("rounded to {step}"),
        other => format!("{other:?}"),
    };
    check.findings().map(|finding| verdict(finding.verdict)).collect()
}

#[test]
fn a_bill_agrees_in_any_unit_and_with_either_mark_or_differs_in_its_own_unit() {
    for (text, unit, verdict, mistake) in [
        ("13746", "kWh", "Agrees", None),
        ("13.747", "kWh", "Agrees", None),
        ("13,745", "kWh", "Agrees", None),
        ("13.746,0 kWh", "GJ", "Agrees", None),
        ("13,746", "MWh", "Agrees", None),
        ("49.486", "GJ", "Agrees", None),
        ("51,275", "GJ", "1.789 GJ", None),
        ("13,7", "MWh", "rounded to 0.1", None),
        ("14", "MWh", "rounded to 1", None),
        ("13,8", "MWh", "0.054 MWh", None),
        ("13748", "kWh", "2 kWh", None),
        ("13,6", "MWh", "-0.146 MWh", None),
        ("13746", "MWh", "13732.254 MWh", Some(LikelyMistake::Unit("kWh"))),
        ("49,486", "MWh", "35.740 MWh", Some(LikelyMistake::Unit("GJ"))),
        ("137460", "kWh", "123714 kWh", Some(LikelyMistake::PowerOfTen(1))),
        ("1374,6", "kWh", "-12371.4 kWh", Some(LikelyMistake::PowerOfTen(-1))),
    ] {
        let check = checked(&typed(text, unit), year_2025(), &meter());
        assert_eq!(
            (verdicts(&check), check.mistake),
            (vec![verdict.into()], mistake),
            "{text} {unit}"
        );
    }
}

#[test]
fn a_whole_year_billed_for_half_of_it_is_never_called_possible() {
    let half = period("2025-07-01", "2025-12-31");
    let check = |text| checked(&typed(text, "kWh"), half, &meter());
    let answers =
        ["5900", "7300", "8000", "1000", "14000"].map(|text| verdicts(&check(text)).concat());
    assert_eq!(answers, ["Possible", "Possible", "Unlikely", "Unlikely", "254 kWh"]);
    assert_eq!(check("13746").outcome(), Outcome::Unlikely);
    let above = check("13746").consumption.unwrap().above_likely().unwrap();
    assert_eq!(above.to_string(), "8028");
}

#[test]
fn a_year_that_is_printed_with_other_days_is_offered_the_due_dates() {
    for (first, last) in
        [("2024-12-31", "2025-12-31"), ("2025-01-01", "2026-01-01"), ("2025-01-03", "2025-12-29")]
    {
        assert_eq!(meter().nearby_period(period(first, last)), Some(year_2025()), "{first} {last}");
    }
    let moved_in = meter().nearby_period(period("2025-03-17", "2026-01-01"));
    assert_eq!(moved_in, Some(period("2025-03-17", "2025-12-31")));
    assert_eq!(meter().nearby_period(year_2025()), None);
    assert_eq!(meter().nearby_period(period("2025-01-10", "2025-12-20")), None);
    let check = checked(&typed("15000", "kWh"), period("2025-01-01", "2026-01-01"), &meter());
    assert_eq!(check.outcome(), Outcome::Unlikely);
}

#[test]
fn start_and_end_values_are_each_held_against_the_meter() {
    let check = |start, end| checked(&counters(start, end, "MWh"), year_2025(), &meter());
    assert_eq!(verdicts(&check("18,900", "33,000")), ["Agrees", "0.354 MWh", "0.354 MWh"]);
    assert_eq!(check("18,900", "32,646").outcome(), Outcome::Agrees);
    assert_eq!(check("48,900", "62,646").outcome(), Outcome::OtherCounters);
    let errors = [("5", "4"), ("", ""), ("x", "4"), ("5 m³", "6")];
    assert_eq!(
        errors.map(|(start, end)| counters(start, end, "MWh").billed(year_2025())),
        [
            Err(TypedError::EndBelowStart),
            Ok(None),
            Err(TypedError::Figure),
            Err(TypedError::Figure)
        ]
    );
}

#[test]
fn an_end_value_alone_gets_an_answer() {
    let one_due_date =
        timeline(&[reading(SHARKY, "2026-03-01", &stored(1, &[("2025-12-31", 32_646)]))]);
    let check = |start, end| checked(&counters(start, end, "kWh"), year_2025(), &one_due_date);
    assert_eq!(check("", "32646").outcome(), Outcome::AgreesInPart);
    assert_eq!(verdicts(&check("", "33000")), ["354 kWh"]);
    assert_eq!(
        counters("", "1", "kWh").billed(year_2025()).unwrap().unwrap().missing(),
        [Figure::Start]
    );

    let both = check("18900", "33000");
    assert_eq!(verdicts(&both), ["Unknown", "354 kWh", "354 kWh"]);
    assert_eq!(both.taken_from_bill, [Figure::Start]);
    assert_eq!(check("18900", "32646").outcome(), Outcome::AgreesInPart);
}

#[test]
fn a_single_later_reading_still_limits_the_bill() {
    let today_only = timeline(&[reading(SHARKY, "2026-03-01", &counter(0, "06", 9_000))]);
    let check = |bill| verdicts(&checked(&bill, year_2025(), &today_only));
    assert_eq!(check(typed("13746", "kWh")), ["4746 kWh"]);
    assert_eq!(check(typed("5000", "kWh")), ["Unknown"]);
    assert_eq!(check(counters("4000", "9500", "kWh")), ["Unknown", "500 kWh", "Unknown"]);
}

#[test]
fn a_period_spans_a_replaced_meter() {
    let new = timeline(&[reading(SHARKY, "2026-03-01", &stored(1, &[("2025-12-31", 5_200)]))]);
    let old = timeline(&[typed_in("2025-06-12", "kWh", "27000", &[("2024-12-31", "18900")])]);
    let bill = |old_final: &str, end| {
        let mut bill = counters("18900", end, "kWh");
        bill.figures = Figures {
            has_exchange: true,
            exchange_day: "2025-06-12".into(),
            old_final: old_final.into(),
            new_first: "3".into(),
            ..bill.figures
        };
        bill.billed(year_2025())
    };
    let check = |old_final, end, old| {
        check(&bill(old_final, end).unwrap().unwrap(), year_2025(), &new, old)
    };

    let alone = check("27000", "5200", None);
    assert_eq!(alone.consumption.as_ref().unwrap().billed.to_string(), "13297");
    assert_eq!(alone.outcome(), Outcome::AgreesInPart);
    assert_eq!(alone.taken_from_bill, [Figure::Start, Figure::OldFinal, Figure::NewFirst]);
    assert_eq!(verdicts(&check("27000", "5900", None))[3..], ["700 kWh", "700 kWh"]);
    assert_eq!(
        verdicts(&check("28000", "5200", Some(&old))),
        ["Agrees", "1000 kWh", "Unknown", "Agrees", "1000 kWh"]
    );
    assert_eq!(bill("100", "5200"), Err(TypedError::OldMeterBackwards));
    assert_eq!(bill("27000", "2"), Err(TypedError::NewMeterBackwards));
}

#[test]
fn a_water_bill_is_checked_in_cubic_metres_and_estimated_without_seasons() {
    let due_dates = [("2025-12-31", "173,000"), ("2024-12-31", "100,000")];
    let meter = timeline(&[typed_in("2026-03-01", "m³", "", &due_dates)]);
    let bill = |text| typed(text, "kWh").for_unit(meter.unit().unwrap());
    assert_eq!(verdicts(&checked(&bill("73 m³"), year_2025(), &meter)), ["Agrees"]);
    assert_eq!(verdicts(&checked(&bill("80,5"), year_2025(), &meter)), ["7.500 m³"]);
    let summer = meter.consumption(period("2025-07-01", "2025-07-10")).unwrap();
    assert_eq!(shown(&summer.used), "2.000 m³");
}

#[test]
fn a_new_bill_starts_in_the_meters_unit_and_a_stored_one_keeps_its_own() {
    assert_eq!(typed("", "").for_unit("GJ").unit(), "GJ");
    assert_eq!(typed("13746", "").for_unit("GJ").unit(), "kWh");
}

#[test]
fn last_years_figures_are_not_held_against_the_next_year() {
    let (year, next) = (year_2025(), period("2026-01-01", "2026-12-31"));
    let bill = TypedBill {
        typed_for: Some(["2025-01-01".into(), "2025-12-31".into()]),
        ..typed("13746", "kWh")
    };
    assert_eq!(
        [year, next].map(|year| bill.clone().for_year(Some(year)).figures.consumption),
        ["13746", ""]
    );
    let moved = period("2025-01-01", "2026-02-10");
    assert_eq!([year, moved].map(|year| bill.clone().outdated_by(Some(year))), [None, None]);
    let brought_back = bill.clone().outdated_by(Some(next)).unwrap().for_year(Some(next));
    assert_eq!(
        (brought_back.period(Some(next)), &*brought_back.figures.consumption),
        (Ok(year), "13746")
    );
    let returned = TypedBill { days: None, ..brought_back }.for_year(Some(next));
    assert_eq!(returned.figures.consumption, "");
    let shown = bill.clone().for_year(Some(next));
    let is_kept_after =
        |edited| bill.clone().after_edit(&shown, edited).outdated_by(Some(next)).is_some();
    assert!(is_kept_after(TypedBill { sender: "Flat 3".into(), ..shown.clone() }));
    assert!(!is_kept_after(TypedBill { unit: "MWh".into(), ..shown.clone() }));
    let kept = bill.for_year(Some(moved));
    assert_eq!((kept.period(Some(moved)), &*kept.figures.consumption), (Ok(year), "13746"));
}

#[test]
fn an_end_value_that_cannot_be_checked_is_never_called_possible() {
    let meter = timeline(&[typed_in("2025-10-01", "kWh", "27000", &[("2024-12-31", "18900")])]);
    for (first_day, start) in [("2025-07-01", "26000"), ("2025-01-01", "18900")] {
        let check =
            checked(&counters(start, "260000", "kWh"), period(first_day, "2025-12-31"), &meter);
        assert_eq!(check.outcome(), Outcome::Unknown, "{first_day}");
    }
}

#[test]
fn a_typed_reading_allows_for_the_rest_of_its_day() {
    let meter = timeline(&[typed_in("2025-12-31", "kWh", "32600", &[("2024-12-31", "18900")])]);
    let outcome = |end| checked(&counters("18900", end, "kWh"), year_2025(), &meter).outcome();
    assert_eq!(
        ["32600", "32646", "32800"].map(outcome),
        [Outcome::Agrees, Outcome::Possible, Outcome::Differs]
    );
}

#[test]
fn values_that_are_cut_short_on_both_meters_still_agree() {
    let old = timeline(&[typed_in("2025-06-12", "m³", "150,9", &[("2024-12-31", "100,1")])]);
    let new = timeline(&[typed_in("2026-03-01", "m³", "", &[("2025-12-31", "20,9")])]);
    let mut bill = counters("100", "20", "m³");
    let [exchange_day, old_final, new_first] = ["2025-06-12", "150", "0"].map(String::from);
    bill.figures =
        Figures { has_exchange: true, exchange_day, old_final, new_first, ..bill.figures };
    let check = check(&bill.billed(year_2025()).unwrap().unwrap(), year_2025(), &new, Some(&old));
    assert_eq!(check.outcome(), Outcome::AgreesInPart);
}

#[test]
fn the_due_dates_are_offered_even_where_another_day_has_a_value() {
    let values = [("2025-12-31", 32_646), ("2024-12-31", 18_900), ("2024-12-30", 18_840)];
    let meter = timeline(&[reading(SHARKY, "2026-03-01", &stored(1, &values))]);
    assert_eq!(meter.nearby_period(period("2024-12-31", "2025-12-31")), Some(year_2025()));
}
