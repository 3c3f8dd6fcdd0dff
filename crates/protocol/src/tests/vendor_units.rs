//! Checks every row of the unit tables in the appendices of Diehl's communication descriptions.

use super::{records, shown};
use crate::Quantity::{self, *};

/// The VIFs of each quantity, with what the digits 1234 must decode to.
#[rustfmt::skip]
const ROWS: &[(Quantity, &[(&str, &str)])] = &[
    (Energy, &[
        ("03", "1.234 kWh"), ("04", "12.34 kWh"), ("05", "123.4 kWh"), ("06", "1234 kWh"),
        ("07", "12.34 MWh"), ("FB 00", "123.4 MWh"), ("FB 01", "1234 MWh"), ("86 75", "123.4 kWh"),
        ("FB 81 72", "123.4 kWh"), ("FB 81 73", "1234 kWh"), ("FB 81 74", "12.34 MWh"),
        ("0D", "123.4 MJ"), ("0E", "1.234 GJ"), ("0F", "12.34 GJ"), ("FB 08", "123.4 GJ"),
        ("FB 09", "1234 GJ"), ("FB 0C", "123.4 Mcal"), ("FB 0D", "1234 Mcal"),
        ("FB 0E", "12.34 Gcal"), ("FB 0F", "123.4 Gcal"), ("FB 8F 77", "1234 Gcal"),
        ("82 3D", "123.4 kBtu"), ("83 3D", "1234 kBtu"), ("84 3D", "12340 kBtu"),
        ("85 3D", "123400 kBtu"), ("86 3D", "1234000 kBtu"),
    ]),
    (Volume, &[
        ("12", "0.1234 m³"), ("13", "1.234 m³"), ("14", "12.34 m³"), ("15", "123.4 m³"),
        ("16", "1234 m³"), ("90 3D", "1.234 gal"), ("91 3D", "12.34 gal"), ("92 3D", "123.4 gal"),
        ("93 3D", "1234 gal"), ("94 3D", "12340 gal"), ("95 3D", "123400 gal"),
    ]),
    (VolumeFlow, &[
        ("3A", "0.1234 m³/h"), ("3B", "1.234 m³/h"), ("3C", "12.34 m³/h"), ("3D", "123.4 m³/h"),
        ("3E", "1234 m³/h"), ("C1 3D", "1.234 gal/min"), ("C2 3D", "12.34 gal/min"),
        ("C3 3D", "123.4 gal/min"), ("C4 3D", "1234 gal/min"),
    ]),
    (Power, &[
        ("2A", "123.4 W"), ("2B", "1234 W"), ("2C", "12.34 kW"), ("2D", "123.4 kW"),
        ("2E", "1234 kW"), ("83 A2 3D", "1234 kBtu/h"), ("84 A2 3D", "12340 kBtu/h"),
        ("85 A2 3D", "123400 kBtu/h"), ("86 A2 3D", "1234000 kBtu/h"),
    ]),
    (LeakFlow, &[
        ("BA 69", "0.1234 m³/h"), ("BB 69", "1.234 m³/h"), ("BC 69", "12.34 m³/h"),
        ("BD 69", "123.4 m³/h"), ("BE 69", "1234 m³/h"),
    ]),
    (FlowTemperature, &[("5A", "123.4 °C"), ("DA 3D", "123.4 °F")]),
    (ReturnTemperature, &[("5E", "123.4 °C"), ("DE 3D", "123.4 °F")]),
    (TemperatureDifference, &[("62", "123.4 K"), ("E2 3D", "123.4 °F")]),
    (OperatingTime, &[("26", "1234 h"), ("27", "1234 d")]),
    (Dimensionless, &[("FD 3A", "1234")]),
    (TariffDuration, &[("FD 32", "1234 h")]),
    (FabricationNumber, &[("78", "00001234")]),
    (OwnershipNumber, &[("FD 11", "00001234")]),
    (MeteringPoint, &[("FD 10", "00001234")]),
];

#[test]
fn every_unit_row() {
    for (quantity, rows) in ROWS {
        for (vif, expected) in *rows {
            let record = &records(&format!("0C {vif} 34 12 00 00"))[0];
            assert_eq!((record.quantity, shown(record).as_str()), (*quantity, *expected), "{vif}");
            assert_eq!(record.qualifiers, [], "{vif}");
        }
    }
}

#[test]
fn every_other_register() {
    let rows = [
        ("02 FD 70 9F 2C", BatteryChangeDate, "2020-12-31"),
        ("02 FD 17 10 00", ErrorFlags, "16"),
        ("03 FD 0F 01 02 03", SoftwareVersion, "197121"),
        ("0D FD 11 02 32 41", OwnershipNumber, "A2"),
        ("0D FD 10 02 32 41", MeteringPoint, "A2"),
        ("42 EC 7E 81 16", Date, "2012-06-01"),
    ];
    for (bytes, quantity, expected) in rows {
        let record = &records(bytes)[0];
        assert_eq!((record.quantity, shown(record).as_str()), (quantity, expected));
    }
}

#[test]
#[rustfmt::skip]
fn every_register_place() {
    let rows = [
        ("4C", (1, 0, 0)), ("8C 10", (0, 1, 0)), ("8C 20", (0, 2, 0)), ("8C 30", (0, 3, 0)),
        ("8C 80 10", (0, 4, 0)), ("CC 10", (1, 1, 0)), ("CC 20", (1, 2, 0)), ("8C 01", (2, 0, 0)),
        ("8C 11", (2, 1, 0)), ("8C 21", (2, 2, 0)), ("CC 01", (3, 0, 0)), ("CC 11", (3, 1, 0)),
        ("CC 21", (3, 2, 0)), ("8C 02", (4, 0, 0)), ("8C 12", (4, 1, 0)), ("8C 22", (4, 2, 0)),
        ("CC 02", (5, 0, 0)), ("CC 12", (5, 1, 0)), ("CC 22", (5, 2, 0)), ("8C 40", (0, 0, 1)),
        ("8C 80 40", (0, 0, 2)), ("CC 42", (5, 0, 1)), ("CC 82 40", (5, 0, 2)),
    ];
    for (dif, place) in rows {
        let record = &records(&format!("{dif} 06 00 00 00 00"))[0];
        assert_eq!((record.storage, record.tariff, record.subunit), place, "{dif}");
    }
}
