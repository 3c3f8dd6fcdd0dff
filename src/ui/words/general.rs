//! The shell, the first page and the downloads.

use super::pick;
use crate::browser::heads::Api;
use crate::master::{Connection, Stage, WakeUp};
use crate::meters::TelegramSet;

words! {
    pages: "Pages", "Seiten";
    tab_read: "Read", "Ablesen";
    tab_settings: "Settings", "Einstellen";
    tab_decode: "Decode", "Dekodieren";
    cancel: "Cancel", "Abbrechen";
    progress: "Progress", "Fortschritt";
    show_more: "Show more", "Mehr anzeigen";
    open: "Open", "Öffnen";
    stays_here: "Your readings stay on this device.", "Ihre Ablesungen bleiben auf diesem Gerät.";
    works_offline: "Works offline. Your readings stay on this device. To keep the app at hand, install it or add it to the home screen.",
        "Funktioniert offline. Ihre Ablesungen bleiben auf diesem Gerät. Installieren Sie die App oder legen Sie sie auf den Startbildschirm.";
    install: "Install the app", "App installieren";
    update_ready: "A new version is ready\nUpdating reloads the page. The archive is kept.",
        "Eine neue Version ist bereit\nDie Seite wird dazu neu geladen. Das Archiv bleibt erhalten.";
    update_now: "Update now", "Jetzt aktualisieren";
    later: "Later", "Später";

    demo: "Demo", "Demo";
    demo_explained: "The meter and its values are simulated.", "Zähler und Werte sind simuliert.";
    demo_meter: "Simulated meter", "Simulierter Zähler";
    try_demo: "Try the demo", "Demo ausprobieren";
    leave_demo: "Leave demo", "Demo beenden";
    early_firmware(model): "{model}, early firmware", "{model}, frühe Firmware";

    read_title: "Read your heat meter", "Wärmezähler ablesen";
    read_meter: "Read meter", "Zähler ablesen";
    drawing: "The optical head goes on the round window below the meter's display, with its cable hanging down.",
        "Der Lesekopf kommt auf das runde Fenster unter der Anzeige des Zählers, das Kabel zeigt nach unten.";
    how_to_read: "Plug the optical head into this device.\nHold it on the meter's round window with the two small diodes, usually cable down.\nPress “Read meter”. The first time, pick the head from the browser's list.",
        "Stecken Sie den optischen Lesekopf an dieses Gerät.\nHalten Sie ihn auf das runde Fenster mit den zwei kleinen Dioden, meist mit dem Kabel nach unten.\nDrücken Sie „Zähler ablesen“. Wählen Sie beim ersten Mal den Lesekopf in der Liste des Browsers.";
    being_checked: "These values are being checked\nKeep the head on the meter.", "Diese Werte werden noch geprüft\nLassen Sie den Lesekopf auf dem Zähler.";
    more_options: "Connection and options", "Verbindung und Optionen";
    telegram_set_label: "Values to read", "Abzulesende Werte";
    connection_label: "Connection", "Verbindung";
    address_label: "Address", "Adresse";
    address_hint: "Leave the address empty for a single meter. On a bus, enter a primary address (0 to 250) or the eight-digit meter number, with * for any digit.",
        "Bei einem einzelnen Zähler bleibt die Adresse leer. Am Bus geben Sie die Primäradresse (0 bis 250) oder die achtstellige Zählernummer ein, * steht für jede Ziffer.";
    automatic: "Automatic", "Automatisch";
    chip_of(head): "Chip in the head ({head})", "Chip im Lesekopf ({head})";
    wired(baud): "Wired, {baud} baud (M-Bus, RS-232, RS-485)", "Kabel, {baud} Baud (M-Bus, RS-232, RS-485)";

    download_json: "Download JSON", "JSON herunterladen";
    download_csv: "Download CSV", "CSV herunterladen";
    billing_table: "Billing table", "Abrechnungstabelle";
    changes_table: "Table of changes", "Änderungstabelle";
    events_table: "Table of events", "Ereignistabelle";
    csv_for: "CSV files are for", "CSV-Dateien sind für";
    as_language: "Excel in the app's language", "Excel in der Sprache der App";
    english_excel: "English Excel (comma, decimal point)", "Englisches Excel (Komma, Dezimalpunkt)";
    german_excel: "German Excel (semicolon, decimal comma)", "Deutsches Excel (Semikolon, Dezimalkomma)";

    months: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec", "Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez";
    days(count): "{count} days", "{count} Tage";
    first_rows(shown, all): "The first {shown} of {all} are shown. The download holds all.",
        "Die ersten {shown} von {all} werden angezeigt. Der Download enthält alle.";
}

pub fn stage(stage: Stage) -> &'static str {
    match stage {
        Stage::Connecting => pick("Connecting to the head…", "Verbinde mit dem Lesekopf …"),
        Stage::Waking => pick("Waking the meter…", "Wecke den Zähler …"),
        Stage::Asking => pick("Asking the meter…", "Frage den Zähler …"),
        Stage::Receiving => pick("Receiving…", "Empfange …"),
        Stage::Waiting => pick("Waiting for the next reading…", "Warte auf die nächste Ablesung …"),
        Stage::Diagnosing => pick("Listening to the line…", "Horche auf die Leitung …"),
        Stage::Finishing => {
            pick("Finishing, keep the head on…", "Schließe ab, Lesekopf auflassen …")
        }
    }
}

pub fn choose_head_through(api: Api) -> &'static str {
    match api {
        Api::Serial => pick("Choose a serial port", "Seriellen Anschluss wählen"),
        Api::Usb => pick("Choose a USB device", "USB-Gerät wählen"),
    }
}

pub fn connection(connection: Connection) -> String {
    let wake_up = match connection {
        Connection::Wired(baud) => return wired(&baud),
        Connection::Optical => return pick("Optical head", "Optischer Lesekopf").to_owned(),
        Connection::OpticalWith(WakeUp::Standard) => pick("8N1 wake-up only", "nur Wecken in 8N1"),
        Connection::OpticalWith(WakeUp::Steady) => pick("8E1 wake-up only", "nur Wecken in 8E1"),
        Connection::OpticalWith(WakeUp::WithLinkReset) => pick(
            "Engelmann, Sensus (press its button first)",
            "Engelmann, Sensus (erst Taste drücken)",
        ),
        Connection::OpticalWith(WakeUp::Long) => "Allmess, Itron",
        Connection::OpticalWith(WakeUp::Zeros) => "Landis+Gyr T230",
    };
    format!("{}: {wake_up}", pick("Optical", "Optisch"))
}

pub fn telegram_set(set: TelegramSet) -> &'static str {
    match set {
        TelegramSet::All => pick("All", "Alle"),
        TelegramSet::UserData => pick("User data", "Anwenderdaten"),
        TelegramSet::SimpleBilling => pick("Simple billing", "Einfache Abrechnung"),
        TelegramSet::EnhancedBilling => pick("Enhanced billing", "Erweiterte Abrechnung"),
        TelegramSet::MultiTariffBilling => pick("Multi-tariff billing", "Mehrtarif-Abrechnung"),
        TelegramSet::Instantaneous => pick("Instantaneous values", "Momentanwerte"),
        TelegramSet::Installation => {
            pick("Installation and start-up", "Installation und Inbetriebnahme")
        }
        TelegramSet::SelfTest => pick("Self-test", "Selbsttest"),
        TelegramSet::Adjustable => pick("Adjustable telegram", "Einstellbares Telegramm"),
        TelegramSet::AsConfigured => {
            pick("As configured (no reset)", "Wie eingestellt (ohne Reset)")
        }
    }
}
