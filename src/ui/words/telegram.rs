//! The decode page, and what bytes mean.

use super::pick;
use crate::protocol::data::{Coding, fixed_coding};
use crate::protocol::explain::Field;
use crate::protocol::{ApplicationError, Command, Content, Problem, hex};

words! {
    decode_title: "Decode telegrams", "Telegramme dekodieren";
    decode: "Decode", "Dekodieren";
    paste_here: "Paste hex bytes or a log, or drop files here", "Hex-Bytes oder ein Protokoll einfügen, oder Dateien hier ablegen";
    open_files: "Open files", "Dateien öffnen";
    decode_hint: "Wired M-Bus of any maker, replies and commands, as text or binary, up to 5 MB.",
        "Drahtgebundener M-Bus aller Hersteller, Antworten und Befehle, als Text oder binär, bis 5 MB.";
    more_errors: "More errors follow. Mend these first.", "Es folgen weitere Fehler. Beheben Sie zuerst diese.";
    which_telegram(count): "Telegram ({count} found)", "Telegramm ({count} gefunden)";
    sent_to: "Sent to", "Gesendet an";
    secondary_address: "Secondary address (F matches all)", "Sekundäradresse (F passt auf alles)";

    bytes_explained: "The bytes, explained", "Die Bytes, erklärt";
    bytes_by_arrow_keys: "Bytes of the telegram; move with the arrow keys", "Bytes des Telegramms; mit den Pfeiltasten bewegen";
    byte_legend: "Frame|Header|Coding (DIF)|Meaning (VIF)|Value|Other", "Rahmen|Kopf|Kodierung (DIF)|Bedeutung (VIF)|Wert|Sonstiges";
    byte_is(position, hex, field): "Byte {position}, {hex}: {field}", "Byte {position}, {hex}: {field}";
    record_is(number, name, value): "Record {number}: {name} = {value}", "Datensatz {number}: {name} = {value}";
    bytes_follow(count): "{count} bytes from the control field to the last data byte", "{count} Bytes vom Steuerfeld bis zum letzten Datenbyte";
    place(storage, tariff, subunit): "Storage {storage}, tariff {tariff}, subunit {subunit}", "Speicher {storage}, Tarif {tariff}, Untereinheit {subunit}";
    in_steps_of(step): "in steps of {step}", "in Schritten von {step}";
    primary(address): "Primary address {address}", "Primäradresse {address}";
    integer(bits): "{bits}-bit integer", "{bits}-Bit-Ganzzahl";
    bcd(digits): "{digits} BCD digits", "{digits} BCD-Ziffern";

    record_error(code): "No value: the meter reports record error {code}", "Kein Wert: Der Zähler meldet Datensatzfehler {code}";
    every_year(day, month): "Every year on {day} {month}", "Jedes Jahr am {day}. {month}";
    recurring(rule): "Recurring date ({rule})", "Wiederkehrendes Datum ({rule})";
    encrypted(mode): "The data is encrypted (mode {mode})\nIt cannot be read without the meter's key. These are its raw bytes.",
        "Die Daten sind verschlüsselt (Modus {mode})\nOhne den Schlüssel des Zählers sind sie nicht lesbar. Dies sind die Rohbytes.";
    maker_format(ci): "The maker's own format (CI {ci})\nOnly the maker's software can read it. These are its raw bytes.",
        "Herstellereigenes Format (CI {ci})\nNur die Software des Herstellers kann es lesen. Dies sind die Rohbytes.";
    unknown_format(ci): "Unknown format (CI {ci})\nIt is none of the wired M-Bus replies. These are its raw bytes.",
        "Unbekanntes Format (CI {ci})\nEs ist keine Antwort des drahtgebundenen M-Bus. Dies sind die Rohbytes.";
    meter_says(error): "Application error: {error}", "Anwendungsfehler: {error}";
    error_code(code): "code {code}", "Code {code}";
    application_reset(code, set): "Command: application reset {code}\nIt chooses the next replies: {set}.",
        "Befehl: Application Reset {code}\nEr wählt die nächsten Antworten: {set}.";
    set_baud_rate(baud): "Command: switch to {baud} baud", "Befehl: auf {baud} Baud umschalten";
}

pub fn problem(problem: Problem) -> String {
    let (english, german) = match problem {
        Problem::RecordError(code) => return record_error(&hex::compact(&[code])),
        Problem::DateRecurring(rule) => {
            return match rule.day.zip(rule.month) {
                Some((day, month)) => {
                    let date =
                        every_year(&day, &crate::ui::format::month_name(i32::from(month) - 1));
                    rule.time.map_or(date.clone(), |time| format!("{date}, {time}"))
                }
                None => recurring(&rule),
            };
        }
        Problem::MeterError => ("No value: the meter shows ERR", "Kein Wert: Der Zähler zeigt ERR"),
        Problem::InvalidDigits => ("No value: invalid digits", "Kein Wert: ungültige Ziffern"),
        Problem::MarkedInvalid => {
            ("No value: marked as invalid", "Kein Wert: als ungültig markiert")
        }
        Problem::NoData => ("No value was sent", "Kein Wert gesendet"),
        Problem::DateUnset => ("Date not set", "Datum nicht gesetzt"),
        Problem::DateInvalid => ("Invalid date", "Ungültiges Datum"),
        Problem::DateFormat => ("Unknown date format", "Unbekanntes Datumsformat"),
        Problem::UnknownUnit => {
            ("No value: unknown unit or scale", "Kein Wert: Einheit oder Skalierung unbekannt")
        }
        Problem::CompactProfile => ("A packed series of values", "Eine gepackte Wertereihe"),
        Problem::TooManyExtensions => {
            ("No value: too many extension bytes", "Kein Wert: zu viele Erweiterungsbytes")
        }
        Problem::Truncated => {
            ("No value: the telegram ends here", "Kein Wert: Das Telegramm endet hier")
        }
        Problem::UnknownStructure => {
            ("Unknown structure from here on", "Ab hier unbekannter Aufbau")
        }
    };
    pick(english, german).to_owned()
}

pub fn application_error(error: ApplicationError) -> String {
    use ApplicationError::*;
    let (english, german) = match error {
        Other(code) => return meter_says(&error_code(&code)),
        Unspecified => ("unspecified", "nicht näher bezeichnet"),
        UnimplementedCi => {
            ("the meter does not know this command", "der Zähler kennt diesen Befehl nicht")
        }
        BufferTooLong => ("buffer too long", "Puffer zu lang"),
        TooManyRecords => ("too many records", "zu viele Datensätze"),
        PrematureEndOfRecord => ("a record ends too early", "ein Datensatz endet zu früh"),
        TooManyDifes => ("more than ten DIFEs", "mehr als zehn DIFE"),
        TooManyVifes => ("more than ten VIFEs", "mehr als zehn VIFE"),
        Busy => ("the meter is busy", "der Zähler ist beschäftigt"),
        TooManyReadouts => ("read too often", "zu oft ausgelesen"),
    };
    meter_says(&pick(english, german))
}

fn reset_subcode(subcode: u8) -> &'static str {
    let sets = <crate::meters::TelegramSet as strum::VariantArray>::VARIANTS;
    match (sets.iter().find(|set| set.subcode() == Some(subcode & 0xF0)), subcode & 0xF0) {
        (Some(set), _) => super::telegram_set(*set),
        (_, 0x60) => pick("Load management", "Lastmanagement"),
        (_, 0xB0) => pick("Manufacturing", "Fertigung"),
        (_, 0xC0) => pick("Development (memory)", "Entwicklung (Speicher)"),
        _ => pick("reserved", "reserviert"),
    }
}

pub fn content(content: Content) -> String {
    let (english, german) = match content {
        Content::Encrypted(mode) => return encrypted(&mode),
        Content::MakerFormat(ci) => return maker_format(&hex::compact(&[ci])),
        Content::UnknownFormat(ci) => return unknown_format(&hex::compact(&[ci])),
        Content::ApplicationError(error) => return application_error(error),
        Content::Command(Command::SetBaudRate(baud)) => return set_baud_rate(&baud),
        Content::Command(Command::ApplicationReset(subcode)) => {
            return application_reset(
                &hex::compact(subcode.as_slice()),
                &reset_subcode(subcode.unwrap_or(0)),
            );
        }
        Content::Command(Command::LinkReset) => (
            "Command: reset the link (SND_NKE)\nSent to the selected meter, it deselects it.",
            "Befehl: Verbindung zurücksetzen (SND_NKE)\nAn den gewählten Zähler gesendet, hebt er die Auswahl auf.",
        ),
        Content::Command(Command::RequestData) => {
            ("Command: send your data (REQ_UD2)", "Befehl: Daten senden (REQ_UD2)")
        }
        Content::Command(Command::RequestAlarm) => {
            ("Command: send any alarm (REQ_UD1)", "Befehl: Alarm senden (REQ_UD1)")
        }
        Content::Command(Command::Select) => {
            ("Command: select by secondary address", "Befehl: über Sekundäradresse auswählen")
        }
        Content::Command(Command::Write) => {
            ("Command: write to the meter", "Befehl: in den Zähler schreiben")
        }
        Content::Command(Command::Unknown) => ("An unknown command", "Ein unbekannter Befehl"),
        Content::Acknowledgement => (
            "Acknowledgement\nA frame has arrived. This does not say that it took effect.",
            "Quittung\nEin Rahmen ist angekommen. Das heißt nicht, dass er gewirkt hat.",
        ),
        Content::Data => ("Data", "Daten"),
        Content::Alarm => ("The meter reports an alarm", "Der Zähler meldet einen Alarm"),
        Content::TruncatedHeader => {
            ("The telegram ends inside its header", "Das Telegramm endet in seinem Kopf")
        }
    };
    pick(english, german).to_owned()
}

pub fn field(field: Field) -> &'static str {
    use Field::*;
    let (english, german) = match field {
        Acknowledgement => ("acknowledgement", "Quittung"),
        Start => ("start of the frame", "Rahmenanfang"),
        Length => ("length", "Länge"),
        Control => ("control field", "Steuerfeld"),
        Address => ("address", "Adresse"),
        Ci => ("kind of content (CI)", "Art des Inhalts (CI)"),
        Number => ("meter number", "Zählernummer"),
        Maker => ("maker", "Hersteller"),
        Version => ("version", "Version"),
        Medium => ("medium", "Medium"),
        AccessNumber => ("count of replies", "Zugriffszähler"),
        Status => ("status", "Status"),
        Signature => {
            ("signature, which marks encryption", "Signatur, kennzeichnet Verschlüsselung")
        }
        MediumAndUnit => ("medium and unit", "Medium und Einheit"),
        Code => ("code", "Code"),
        Dif => ("how the value is coded (DIF)", "Kodierung des Werts (DIF)"),
        Dife => ("which register (DIFE)", "welches Register (DIFE)"),
        Vif => ("what is measured (VIF)", "Messgröße (VIF)"),
        Vife => ("more on what is measured (VIFE)", "Zusatz zur Messgröße (VIFE)"),
        UnitText => ("unit as text", "Einheit als Text"),
        Lvar => ("length and kind of the value", "Länge und Art des Werts"),
        Data => ("value", "Wert"),
        Filler => ("filler", "Füllbyte"),
        MakerMarker => (
            "start of the maker's data; 1F announces another telegram",
            "Beginn der Herstellerdaten; 1F kündigt ein weiteres Telegramm an",
        ),
        MakerData => ("maker's own data", "Herstellerdaten"),
        Undecoded => ("not decoded", "nicht dekodiert"),
        Checksum => ("checksum, the sum from the control field on", "Prüfsumme ab dem Steuerfeld"),
        Stop => ("end of the frame", "Rahmenende"),
    };
    pick(english, german)
}

pub fn control(byte: u8) -> &'static str {
    match byte & 0x4F {
        0x08 => pick("RSP_UD: a meter's reply", "RSP_UD: Antwort eines Zählers"),
        0x40 => pick("SND_NKE: reset the link", "SND_NKE: Verbindung zurücksetzen"),
        0x43 => pick("SND_UD: data for the meter", "SND_UD: Daten an den Zähler"),
        0x4A => pick("REQ_UD1: request for alarms", "REQ_UD1: Anfrage nach Alarmen"),
        0x4B => pick("REQ_UD2: request for data", "REQ_UD2: Anfrage nach Daten"),
        _ => "",
    }
}

pub fn bus_address(address: u8) -> String {
    match address {
        0xFD => pick("The selected meter (FD)", "Der gewählte Zähler (FD)").to_owned(),
        0xFE => pick("Any meter, with an answer (FE)", "Jeder Zähler, mit Antwort (FE)").to_owned(),
        0xFF => {
            pick("All meters, without an answer (FF)", "Alle Zähler, ohne Antwort (FF)").to_owned()
        }
        _ => primary(&address),
    }
}

pub fn ci(byte: u8) -> &'static str {
    match byte {
        0x50 => pick("Application reset", "Application Reset"),
        0x51 | 0x55 => pick("Records to write", "Zu schreibende Datensätze"),
        0x52 | 0x56 => pick("Selection", "Auswahl"),
        0x6E..=0x70 => pick("Application error", "Anwendungsfehler"),
        0x72 => pick("Records after a full header", "Datensätze nach vollem Kopf"),
        0x76 => pick(
            "Records after a full header, high byte first",
            "Datensätze nach vollem Kopf, höchstes Byte zuerst",
        ),
        0x7A => pick("Records after a short header", "Datensätze nach kurzem Kopf"),
        0x78 => pick("Records without a header", "Datensätze ohne Kopf"),
        0x73 | 0x77 => {
            pick("Fixed structure with two counters", "Feste Struktur mit zwei Zählerständen")
        }
        0xA0..=0xB7 => pick("The maker's own format", "Herstellereigenes Format"),
        _ => "",
    }
}

pub fn data_field(dif: u8) -> String {
    match fixed_coding(dif) {
        Some((Coding::Integer, length)) => integer(&(length * 8)),
        Some((Coding::Bcd, length)) => bcd(&(length * 2)),
        Some((Coding::Float, _)) => pick("32-bit float", "32-Bit-Gleitkommazahl").to_owned(),
        Some(_) => pick("No data", "Keine Daten").to_owned(),
        None => pick("Variable length", "Variable Länge").to_owned(),
    }
}
