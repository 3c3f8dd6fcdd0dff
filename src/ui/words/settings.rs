//! The settings page.

use super::pick;
use crate::meters::Setting;
use crate::reading::change::Outcome;

words! {
    settings: "Settings", "Einstellungen";
    configure_intro: "Read the meter to see its present settings. Every change is shown to you before it is written.",
        "Lesen Sie den Zähler ab, um seine Einstellungen zu sehen. Jede Änderung wird Ihnen vor dem Schreiben gezeigt.";
    confirm_model: "Check the model on the type plate\nDue dates, pulse counters and clearing differ between models, so they need a model that is certain or chosen by you.",
        "Prüfen Sie das Modell auf dem Typenschild\nStichtage, Impulszähler und das Löschen unterscheiden sich je Modell. Es muss daher sicher oder von Ihnen gewählt sein.";
    model_is_right: "The model is right", "Das Modell stimmt";
    not_read_yet: "Not read yet", "Noch nicht gelesen";
    not_reported: "Not reported by this meter", "Von diesem Zähler nicht gemeldet";
    type_a_time: "Type a time instead of this device's", "Zeit eingeben statt der Zeit dieses Geräts";
    standard_all_year: "Standard time all year", "Ganzjährig Normalzeit";
    new_time: "New date and time", "Neues Datum mit Uhrzeit";
    new_address: "New address (0 to 250)", "Neue Adresse (0 bis 250)";
    new_number: "New number (up to 8 digits)", "Neue Nummer (bis 8 Ziffern)";
    new_due_date: "Next due date", "Nächster Stichtag";
    new_digits: "All digits, without the decimal point", "Alle Ziffern, ohne das Komma";
    set_clock: "Set clock", "Uhr stellen";
    set_address: "Set address", "Adresse setzen";
    set_number: "Set number", "Nummer setzen";
    set_due_date_1: "Set due date 1", "Stichtag 1 setzen";
    set_due_date_2: "Set due date 2", "Stichtag 2 setzen";
    set_counter_1: "Set counter 1", "Impulszähler 1 setzen";
    set_counter_2: "Set counter 2", "Impulszähler 2 setzen";
    clear_operating_time: "Clear operating time", "Betriebszeit löschen";
    clear_error_time: "Clear error counter", "Fehlerzähler löschen";

    old_value: "Old", "Alt";
    new_value: "New", "Neu";
    confirm: "Confirm", "Bestätigen";
    time_when_sent: "Taken anew when it is sent", "Wird beim Senden neu bestimmt";
    irreversible: "This cannot be undone.", "Das lässt sich nicht rückgängig machen.";
    cannot_check: "The meter does not report this value, so the result may stay unknown.", "Der Zähler meldet diesen Wert nicht, das Ergebnis bleibt daher womöglich unbekannt.";
    date_is_past: "This date is in the past, so the meter will not store values for it.", "Dieses Datum ist vorbei, der Zähler wird dafür keine Werte speichern.";
    number_is_identity: "Billing systems and the archive will see this as another meter.", "Abrechnungssysteme und das Archiv sehen ihn danach als anderen Zähler.";
    counter_is_overwritten: "The meter keeps no copy of the old count. Check the decimal point above.", "Der Zähler behält den alten Stand nicht. Prüfen Sie oben das Komma.";
    keep_head_on: "Keep the head on this meter. It is identified again before anything is written.",
        "Lassen Sie den Lesekopf auf diesem Zähler. Er wird vor dem Schreiben erneut identifiziert.";
    changes_made: "Changes", "Änderungen";
    read_back(value): "read back: {value}", "zurückgelesen: {value}";
}

pub fn setting(setting: Setting) -> &'static str {
    match setting {
        Setting::Clock => pick("Clock", "Uhr"),
        Setting::PrimaryAddress => pick("Primary address", "Primäradresse"),
        Setting::MeterNumber => pick("Meter number", "Zählernummer"),
        Setting::DueDate1 => pick("Due date 1", "Stichtag 1"),
        Setting::DueDate2 => pick("Due date 2", "Stichtag 2"),
        Setting::PulseCounter1 => pick("Pulse counter 1", "Impulszähler 1"),
        Setting::PulseCounter2 => pick("Pulse counter 2", "Impulszähler 2"),
        Setting::OperatingTime => pick("Operating time", "Betriebszeit"),
        Setting::ErrorTime => pick("Error counter", "Fehlerzähler"),
    }
}

pub fn outcome(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Confirmed => pick(
            "Confirmed\nThe new value was read back.",
            "Bestätigt\nDer neue Wert wurde zurückgelesen.",
        ),
        Outcome::Unchanged => pick(
            "Acknowledged but unchanged\nThe maker has probably locked this setting. Ask the meter's supplier.",
            "Quittiert, aber unverändert\nDer Hersteller hat diese Einstellung wohl gesperrt. Fragen Sie den Lieferanten des Zählers.",
        ),
        Outcome::Unknown => pick(
            "Result unknown\nThe change was sent, but the new value was not read back. Read the meter before you try again.",
            "Ergebnis unbekannt\nDie Änderung wurde gesendet, der neue Wert aber nicht zurückgelesen. Lesen Sie den Zähler ab, bevor Sie es erneut versuchen.",
        ),
        Outcome::NotWritten => pick("Nothing was written", "Es wurde nichts geschrieben"),
    }
}
