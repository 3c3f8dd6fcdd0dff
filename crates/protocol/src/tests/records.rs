use super::{assert_decodes, records};
use crate::{Function, Problem, Qualifier, Quantity};

#[test]
fn integers_of_every_width_are_signed() {
    assert_decodes(&[
        ("01 2B FF", "-1 W"),
        ("02 2B FF 7F", "32767 W"),
        ("03 2B 01 00 80", "-8388607 W"),
        ("04 13 15 CD 5B 07", "123456.789 m³"),
        ("06 03 00 00 00 00 01 00", "4294967.296 kWh"),
        ("07 06 FF FF FF FF FF FF FF 7F", "9223372036854775807 kWh"),
    ]);
}

#[test]
fn the_most_negative_integer_is_no_value_except_in_bit_fields() {
    assert_decodes(&[
        ("01 2B 80", "marked_invalid"),
        ("02 5A 00 80", "marked_invalid"),
        ("03 3B 00 00 80", "marked_invalid"),
        ("04 06 00 00 00 80", "marked_invalid"),
        ("06 06 00 00 00 00 00 80", "marked_invalid"),
        ("07 06 00 00 00 00 00 00 00 80", "marked_invalid"),
        ("02 FD 17 00 80", "32768"),
        ("01 7A FA", "250"),
    ]);
}

#[test]
fn floats_take_the_scale() {
    assert_decodes(&[
        ("05 5B 00 00 AC 41", "21.5 °C"),
        ("05 3B CD CC CC BD", "-0.0001 m³/h"),
        ("05 2E 00 00 7A 44", "1000 kW"),
        ("05 2B 00 00 00 80", "0 W"),
        ("05 2B 00 00 C0 7F", "marked_invalid"),
        ("05 2B 00 00 80 FF", "marked_invalid"),
    ]);
}

#[test]
fn bcd_has_a_sign_and_an_error_marker() {
    assert_decodes(&[
        ("09 5B 42", "42 °C"),
        ("0A 5A 00 07", "70.0 °C"),
        ("0E 06 12 90 78 56 34 12", "123456789012 kWh"),
        ("0A 62 02 F0", "-0.2 K"),
        ("0A 62 00 F0", "0.0 K"),
        ("0A 62 0F 01", "invalid_digits"),
        ("0A 62 FF FF", "invalid_digits"),
        ("3C 2B BD EB DD DD 0A 5A 27 02", "meter_error | 22.7 °C"),
        ("0C 78 49 04 00 00", "00000449"),
    ]);
}

#[test]
fn variable_length_data() {
    assert_decodes(&[
        ("0D FD 11 03 43 42 41", "ABC"),
        ("0D FD 11 04 00 00 E4 41", "Aä"),
        ("0D FD 11 02 01 41", "0x4101"),
        ("0D 13 C2 34 12", "1.234 m³"),
        ("0D 13 D2 34 12", "-1.234 m³"),
        ("0D 13 E3 01 00 01", "65.537 m³"),
        (
            &format!("0D FD 3A F0 {}01 01 2B 05", "00 ".repeat(15)),
            "1329227995784915872903807060280344576 | 5 W",
        ),
        (
            &format!("0D FD 3A F1 {}01 2B 05", "AB ".repeat(20)),
            &format!("0x{} | 5 W", "AB".repeat(20)),
        ),
        ("0D 13 E0 01 2B 05", "no_data | 5 W"),
        ("01 2B 05 0D 13 FA 01 2B 05", "5 W | unknown_structure"),
    ]);
}

#[test]
fn a_number_in_text_takes_the_scale() {
    assert_decodes(&[
        ("0D 13 04 34 33 32 31", "1.234 m³"),
        ("0D 13 03 32 2C 31", "invalid_digits"),
    ]);
}

#[test]
fn dates_of_all_four_types() {
    assert_decodes(&[
        ("02 6C 81 16", "2012-06-01"),
        ("04 6D 0F 0A CF 05", "2006-05-15T10:15"),
        ("04 6D 0F 8A CF 05", "2006-05-15T10:15"),
        ("04 6D 00 00 01 C1", "1996-01-01T00:00"),
        ("04 6D 00 20 01 C1", "2096-01-01T00:00"),
        ("04 6D 00 40 21 01", "2101-01-01T00:00"),
        ("06 6D 1A 2F 4A 51 27 1D", "2018-07-17T10:47:26"),
        ("03 6D 3B 1E 17", "23:30:59"),
    ]);
}

#[test]
fn dates_that_are_none_say_why() {
    assert_decodes(&[
        ("02 6C 00 00", "date_unset"),
        ("02 6C FF FF", "date_unset"),
        ("04 6D 00 00 00 00", "date_unset"),
        ("04 6D FF FF FF FF", "date_unset"),
        ("02 6C 7F 12", "date_invalid"),
        ("02 6C 61 1D", "date_invalid"),
        ("02 6C 01 D1", "date_invalid"),
        ("04 6D 8F 0A CF 05", "date_invalid"),
        ("04 6D 3C 0A CF 05", "date_invalid"),
        ("06 6D 00 80 00 51 27 00", "date_invalid"),
        ("02 6C FF FC", "date_recurring"),
        ("0A 6C 12 03", "date_format"),
    ]);
    for (record, known) in [
        ("02 6C FF FC", "*-12-31"),
        ("02 6C 01 3F", "2024-*-01"),
        ("04 6D 1E 08 FF FC", "*-12-31T08:30"),
    ] {
        let Err(Problem::DateRecurring(rule)) = records(record)[0].value else { panic!() };
        assert_eq!(rule.to_string(), known);
    }
}

#[test]
fn difes_give_storage_tariff_and_subunit() {
    let record = &records("DC D2 61 06 00 00 00 00")[0];
    let place = (record.function, record.storage, record.tariff, record.subunit);
    assert_eq!(place, (Function::Maximum, 1 + 4 + 32, 1 + 8, 3));
    let widest = &records(&format!("C1 {}7F 06 01", "FF ".repeat(9)))[0];
    let place = (widest.storage, widest.tariff, widest.subunit);
    assert_eq!(place, ((1 << 41) - 1, (1 << 20) - 1, 1023));
}

#[test]
fn the_extension_tables() {
    assert_decodes(&[
        ("02 FB 02 39 30", "12345 kvarh"),
        ("02 FB 04 39 30", "12345 kVAh"),
        ("02 FB 14 39 30", "12.345 kvar"),
        ("02 FB 35 39 30", "123.45 kVA"),
        ("02 FB 2D 88 13", "50.00 Hz"),
        ("02 FB 2B 84 03", "90.0 °"),
        ("0A FB 1A 31 05", "53.1 %"),
        ("01 FB 21 0F", "1.5 ft³"),
        ("02 FB 5A BC 02", "70.0 °F"),
        ("02 FD 48 FD 08", "230.1 V"),
        ("02 FD 59 DC 05", "1.500 A"),
        ("01 FD 71 B0", "-80 dBm"),
        ("01 FD 28 03", "3 month"),
        ("01 FD 6F 03", "3 year"),
        ("01 FD FD 02 09", "9 month"),
    ]);
}

#[test]
fn plain_text_units_in_both_orders() {
    assert_decodes(&[
        ("02 FC 03 48 52 25 74 D4 11 01 2B 05", "45.64 %RH | 5 W"),
        ("02 FC 74 03 48 52 25 D4 11 01 2B 05", "45.64 %RH | 5 W"),
        ("01 FC A2 73 03 6C 61 67 07", "0.007 gal/h"),
        ("01 7C 01 43 07", "7 C"),
    ]);
}

#[test]
fn vifes_scale_and_change_the_unit() {
    assert_decodes(&[
        ("01 93 7D 05", "5 m³"),
        ("01 93 74 05", "0.00005 m³"),
        ("01 93 28 0A", "0.010 m³/pulse"),
        ("01 96 22 05", "5 m³/h"),
        ("01 BB 52 05", "5 h"),
        ("01 BB 49 C8", "200"),
        ("04 AD 6F 0F 0A CF 05", "2006-05-15T10:15"),
        ("02 DA 39 81 16", "2012-06-01"),
        ("01 AB 00 05", "5 W"),
        ("01 BB 3D 05", "unknown_unit"),
        ("01 AB 44 05", "unknown_unit"),
        ("0D 93 1F 03 01 02 03", "compact_profile"),
    ]);
}

#[test]
fn vifes_mark_limits_futures_phases_and_errors() {
    use Qualifier::*;
    let cases: [(&str, &[Qualifier]); 5] = [
        ("01 AB 48 05", &[UpperLimit]),
        ("42 EC 7E 81 16", &[Future]),
        ("01 BB 5E 05", &[DurationOf, Last, AboveUpperLimit]),
        ("02 FD C8 FC 02 FD 08", &[PhaseL2]),
        ("01 86 3C 05", &[NegativeOnly]),
    ];
    for (bytes, qualifiers) in cases {
        assert_eq!(records(bytes)[0].qualifiers, qualifiers, "{bytes}");
    }
    assert_eq!(records("01 AB 16 05")[0].value, Err(Problem::RecordError(0x16)));
}

#[test]
fn what_follows_a_makers_code_is_not_interpreted() {
    assert_decodes(&[("01 AB FF 74 05", "5 W"), ("01 FF F4 16 80", "-128")]);
    assert_eq!(records("01 FF 13 05")[0].quantity, Quantity::MakerSpecific);
}

#[test]
fn a_bad_record_keeps_its_bytes_and_costs_no_other() {
    assert_decodes(&[
        ("2F 01 6F 05 2F 2F 01 2B 05 2F", "unknown_unit | 5 W"),
        ("0C 7B 02 03 00 00 01 2B 05", "unknown_unit | 5 W"),
        ("00 2B 01 2B 05", "no_data | 5 W"),
        (&format!("81 {}00 2B 05 01 2B 06", "80 ".repeat(10)), "too_many_extensions | 6 W"),
        ("01 2B 05 0C 06 01 02", "5 W | truncated"),
        ("01 2B 05 3F 01", "5 W | unknown_structure"),
    ]);
    assert_eq!(records("01 2B 05 0C 06 01 02")[1].bytes(), [0x0C, 0x06, 0x01, 0x02]);
}
