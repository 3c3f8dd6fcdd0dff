use proptest::prelude::*;
use testing::{iec_readout, seeded};

use crate::iec62056::{self, Identification, IecError};

fn shown(body: &str) -> Vec<String> {
    let (telegram, _) = iec62056::decode(&iec_readout(body)).unwrap();
    let records = telegram.records.iter().skip(1).map(|record| {
        let code = record.code().unwrap();
        format!("{code} {} {:?} {}", record.storage, record.quantity, super::shown(record))
    });
    records.collect()
}

#[test]
fn known_codes_become_values_and_the_others_stay_text() {
    let body = "6.8(0012.340*MWh)6.26*01(00120.50*m3)\r\n9.4(090.5*C&060.0*C)6.8.1()9.2(&&)9.22(R)6.31(12x*h)6.26(5*GJ)\r\n";
    let expected = [
        "6.8 0 Energy 12.340 MWh",
        "6.26*01 1 Volume 120.50 m³",
        "9.4 0 FlowTemperature 90.5 °C",
        "9.4 0 ReturnTemperature 60.0 °C",
        "9.22 0 MakerSpecific R",
        "6.31 0 MakerSpecific 12x*h",
        "6.26 0 MakerSpecific 5*GJ",
    ];
    assert_eq!(shown(body), expected);
}

#[test]
fn the_last_due_date_follows_from_the_setting_and_the_clock() {
    let last = |setting, clock| shown(&format!("6.36({setting})9.36({clock})")).pop().unwrap();
    assert_eq!(last("01-01&00:00", "2026-05-19&19:41:17"), "6.36 1 DateTime 2026-01-01T00:00");
    assert_eq!(last("07-01", "2026-06-30&23:59:59"), "6.36 1 DateTime 2025-07-01T00:00");
    assert_eq!(last("00-00", "2026-06-30&23:59:59"), "9.36 0 DateTime 2026-06-30T23:59:59");
}

#[test]
fn a_readout_that_fails_its_check_gives_nothing() {
    let whole = b"/LUGCUH50\r\n\x026.8(12*GJ)!\r\n\x03 ";
    assert!(!iec62056::decode(whole).unwrap().0.is_unchecked);
    assert!(iec62056::decode(&whole[..whole.len() - 2]).unwrap().0.is_unchecked);
    let error = |bytes: &[u8]| iec62056::decode(bytes).unwrap_err();
    assert_eq!(
        error(b"\x026.8(1*GJ)!\r\n\x030"),
        IecError::CheckCharacter { expected: 0x12, found: b'0' }
    );
    assert_eq!(error(b"\x026.8(12*GJ)"), IecError::Unfinished);
    assert_eq!(error(b"\x026.8(12*GJ6.26(1*m3)!\r\n"), IecError::Syntax(2));
}

#[test]
fn the_fifth_character_names_the_speed() {
    let baud = |line: &str| Identification::parse(line.as_bytes()).map(|name| name.baud());
    assert_eq!(
        ["/LUGAUH50", "/LUGC2WR5", "/LUGF", "/KAM0MCC", "/?!"].map(baud),
        [Some(Some(600)), Some(Some(2400)), Some(Some(19_200)), Some(None), None]
    );
    let sign_on = iec62056::SIGN_ON.iter().copied().map(iec62056::with_parity);
    assert_eq!(Vec::from_iter(sign_on), [0xAF, 0x3F, 0x21, 0x8D, 0x0A]);
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_readout_gives_each_byte_a_role_or_is_refused(body in "((6\\.8|9\\.4|9\\.36|6\\.36|F|x)?(\\*01)?\\(([0-9.:&-]{0,9}(\\*GJ|\\*C)?){0,2}\\)|\r\n|\\PC){0,6}") {
        let bytes = iec_readout(&body);
        if let Ok((telegram, roles)) = iec62056::decode(&bytes) {
            prop_assert_eq!(roles.len(), bytes.len());
            prop_assert!(roles.iter().filter_map(|role| role.1).all(|index| index < telegram.records.len()));
        }
    }
}
