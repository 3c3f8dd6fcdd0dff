use super::*;
use crate::bill::{LikelyMistake, Verdict, check};
use crate::typed::{Figures, TypedBill, TypedError};

fn meter(first_day: &str) -> Consumption {
    let values =
        stored(1, &[("2025-12-31", 32_646), ("2024-12-31", 18_900), ("2025-01-31", 21_000)]);
    timeline(&[reading(SHARKY, "2026-03-01", &values)])
        .consumption(period(first_day, "2025-12-31"))
        .unwrap()
}

fn typed(consumption: &str, unit: &str) -> TypedBill {
    TypedBill {
        figures: Figures { consumption: consumption.into(), ..Figures::default() },
        unit: unit.into(),
        ..TypedBill::default()
    }
}

fn answer(bill: &TypedBill, meter: &Consumption) -> (String, Option<LikelyMistake>) {
    let check = check(&bill.billed().unwrap().unwrap(), meter).unwrap();
    let verdict = match check.verdict {
        Verdict::Differs(by) => shown(&by),
        Verdict::AgreesAsRounded(step) => format!("rounded to {}", shown(&step)),
        other => format!("{other:?}"),
    };
    (verdict, check.mistake)
}

#[test]
fn a_bill_agrees_in_any_unit_and_with_either_mark_or_differs_by_so_much() {
    for (text, unit, verdict, mistake) in [
        ("13746", "kWh", "Agrees", None),
        ("13.747", "kWh", "Agrees", None),
        ("13,745", "kWh", "Agrees", None),
        ("13.746,0 kWh", "GJ", "Agrees", None),
        ("13,746", "MWh", "Agrees", None),
        ("49.486", "GJ", "Agrees", None),
        ("13,7", "MWh", "rounded to 0.1 MWh", None),
        ("14", "MWh", "rounded to 1 MWh", None),
        ("13,8", "MWh", "54 kWh", None),
        ("13748", "kWh", "2 kWh", None),
        ("13,6", "MWh", "-146 kWh", None),
        ("13746", "MWh", "13732254 kWh", Some(LikelyMistake::Unit("kWh"))),
        ("49,486", "MWh", "35740 kWh", Some(LikelyMistake::Unit("GJ"))),
        ("137460", "kWh", "123714 kWh", Some(LikelyMistake::PowerOfTen(1))),
        ("1374,6", "kWh", "-12371.4 kWh", Some(LikelyMistake::PowerOfTen(-1))),
    ] {
        let found = answer(&typed(text, unit), &meter("2025-01-01"));
        assert_eq!(found, (verdict.into(), mistake), "{text} {unit}");
    }
}

#[test]
fn against_an_estimate_a_bill_is_possible_or_off_by_at_least_so_much() {
    let answers = ["12000", "13746", "14000", "11000"]
        .map(|text| answer(&typed(text, "kWh"), &meter("2025-01-15")).0);
    assert_eq!(answers, ["Possible", "Possible", "254 kWh", "-646 kWh"]);
}

#[test]
fn start_and_end_values_are_each_held_against_the_meter() {
    let counters = |start: &str, end: &str| {
        let (start, end) = (start.into(), end.into());
        let figures = Figures { has_counters: true, start, end, ..Figures::default() };
        TypedBill { figures, ..typed("", "MWh") }.billed()
    };
    let exact =
        check(&counters("18,900", "33,000").unwrap().unwrap(), &meter("2025-01-01")).unwrap();
    assert_eq!(
        (exact.start_off, exact.end_off.as_ref().map(shown)),
        (None, Some("354 kWh".into()))
    );
    let neighbours = counters("50,000", "62,000").unwrap().unwrap();
    let estimated = check(&neighbours, &meter("2025-01-15")).unwrap();
    assert_eq!(estimated.start_off.as_ref().map(shown), Some("29000 kWh".into()));
    assert_eq!(
        [counters("5", "4"), counters("5", ""), counters("x", "4")],
        [Err(TypedError::EndBelowStart), Ok(None), Err(TypedError::Figure)]
    );
}

#[test]
fn a_price_turns_energy_into_money() {
    let cost = |price: &str, unit, mark| {
        let price = TypedBill { price: price.into(), ..typed("", unit) }.price(mark)?.unwrap();
        let money = price.of(&Amount::new(Decimal::new(254, 0), "kWh")).unwrap();
        Ok(format!("{money} {}", price.currency))
    };
    assert_eq!(cost("0,125 €", "kWh", '.'), Ok("31.75 €".into()));
    assert_eq!(cost("1.250 kr/MWh", "MWh", ','), Ok("317.50 kr".into()));
    assert_eq!(cost("£40", "GJ", '.'), Ok("36.58 £".into()));
    assert_eq!(cost("0,12 €/kWh", "MWh", ','), Ok("30.48 €".into()));
    assert_eq!(
        [".5", "$.12", "-1", "cheap", "3 €/m³"].map(|price| cost(price, "kWh", '.')),
        [const { Err(TypedError::Price) }; 5]
    );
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
    let kept = bill.for_year(Some(moved));
    assert_eq!((kept.period(Some(moved)), &*kept.figures.consumption), (Ok(year), "13746"));
}
