//! The common makers, by their registered three-letter codes.

use protocol::Maker;

#[rustfmt::skip]
const MAKERS: &[(&[u8; 3], &str)] = &[
    (b"ABB", "ABB"), (b"ACW", "Itron (Actaris)"), (b"AMT", "Integra (Aquametro)"),
    (b"APA", "Apator"), (b"AXI", "Axioma"), (b"BEC", "Berg"), (b"BHG", "Brunata"),
    (b"BMT", "B Meters"), (b"DAN", "Danubia"), (b"DFS", "Danfoss"), (b"DME", "Diehl Metering"),
    (b"DWZ", "Lorenz"), (b"DZG", "DZG"), (b"EFE", "Engelmann"), (b"ELS", "Elster"),
    (b"ELV", "Elvaco"), (b"EMH", "EMH metering"), (b"EMU", "EMU Electronic"), (b"FIN", "Finder"),
    (b"GAV", "Carlo Gavazzi"), (b"GMC", "Gossen Metrawatt"), (b"GWF", "GWF"),
    (b"HYD", "Hydrometer"), (b"ISK", "Iskraemeco"), (b"IST", "ista"), (b"ITR", "Itron"),
    (b"JAN", "Janitza"), (b"KAM", "Kamstrup"), (b"LAS", "Lansen"), (b"LGB", "Landis+Gyr"),
    (b"LGZ", "Landis+Gyr"), (b"LSE", "Siemens (Landis & Staefa)"),
    (b"LSZ", "Siemens Building Technologies"), (b"LUG", "Landis+Gyr"), (b"MAD", "Maddalena"),
    (b"NZR", "NZR"), (b"PAD", "PadMess"), (b"QDS", "Qundis"), (b"RAM", "Rossweiner"),
    (b"REL", "Relay"), (b"RKE", "ista (Viterra)"), (b"SAP", "Diehl Metering (Sappel)"),
    (b"SBC", "Saia-Burgess"), (b"SEC", "Schneider Electric"), (b"SEN", "Sensus"),
    (b"SIE", "Siemens"), (b"SLB", "Schlumberger"), (b"SON", "Sontex"),
    (b"SPX", "Sensus (Spanner-Pollux)"), (b"SVM", "SVM"), (b"TCH", "Techem"),
    (b"WEH", "Wehrle"), (b"WEP", "Weptech"), (b"WZG", "Neumann Wasserzähler"),
    (b"ZRI", "Zenner"), (b"ZRM", "Minol Zenner"),
];

pub fn registered_name(maker: Maker) -> Option<&'static str> {
    let letters = maker.letters()?;
    MAKERS.iter().find(|(code, _)| **code == letters).map(|entry| entry.1)
}
