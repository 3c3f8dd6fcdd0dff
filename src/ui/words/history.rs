//! The history page.

use super::pick;
use crate::meters::log::Field;
use crate::reading::history::Doubt;

words! {
    history: "History", "Verlauf";
    read_history: "Read history", "Verlauf auslesen";
    history_intro: "The meter keeps its last 24 months and a log of faults. Reading them takes about 20 seconds; keep the head on the meter until the signal. No setting is changed.",
        "Der Zähler speichert die letzten 24 Monate und ein Fehlerprotokoll. Das Auslesen dauert etwa 20 Sekunden; lassen Sie den Lesekopf bis zum Signal auf dem Zähler. Es wird keine Einstellung geändert.";
    no_map: "Where this meter keeps its history is not known for sure\nIts header fits no documented model, or more than one. If the type plate shows one of these, try it: the result is checked against the meter. This sends that model's command for reading memory, whose effect on other models is unknown.",
        "Wo dieser Zähler seinen Verlauf speichert, ist nicht sicher bekannt\nSeine Kennung passt zu keinem dokumentierten Modell oder zu mehreren. Steht eines davon auf dem Typenschild, versuchen Sie es: Das Ergebnis wird am Zähler geprüft. Dabei wird der Speicherlesebefehl dieses Modells gesendet, dessen Wirkung auf andere Modelle unbekannt ist.";
    try_as: "Try as this model", "Als dieses Modell versuchen";
    history_confirmed: "Confirmed against this meter\nThe newest entry equals what the meter reports directly, and all dates and counters are in order.",
        "An diesem Zähler bestätigt\nDer neueste Eintrag gleicht dem, was der Zähler direkt meldet, und alle Daten und Zählerstände sind stimmig.";
    history_unconfirmed(reason): "Unconfirmed: do not bill by these values\n{reason}", "Unbestätigt: Rechnen Sie nicht nach diesen Werten ab\n{reason}";
    history_incomplete(months, events): "Incomplete\nUp to {months} monthly entries and {events} events were not read. Read the history again to get them.",
        "Unvollständig\nBis zu {months} Monatswerte und {events} Ereignisse wurden nicht gelesen. Lesen Sie den Verlauf erneut aus.";
    energy_per_month(unit): "Energy per month ({unit})", "Energie je Monat ({unit})";
    energy_per_period(days, unit): "Energy per period of {days} d ({unit})", "Energie je Zeitraum von {days} d ({unit})";
    last_twelve_months: "Last 12 months", "Letzte 12 Monate";
    year_before: "A year earlier", "Vorjahr";
    since_last_entry: "Since the last entry", "Seit dem letzten Eintrag";
    total_of_months(count): "{count}-month total", "{count}-Monats-Summe";
    total_of_days(count): "{count}-day total", "{count}-Tage-Summe";
    energy_used: "Energy used", "Energieverbrauch";
    volume_used: "Volume used", "Volumenverbrauch";
    mean_cooling: "Mean cooling", "Mittlere Auskühlung";
    date: "Date", "Datum";
    since(date): "since {date}", "seit {date}";
    log_entries: "All entries", "Alle Einträge";
    table_explained(layout): "✓ marks the columns that were proved on this meter. The others follow the maker's document (layout {layout}). Mean cooling is an estimate: energy over volume, at 1.163 kWh per m³ and kelvin.",
        "✓ kennzeichnet die an diesem Zähler nachgewiesenen Spalten. Die übrigen folgen der Herstellerbeschreibung (Aufbau {layout}). Die mittlere Auskühlung ist geschätzt: Energie durch Volumen, mit 1,163 kWh je m³ und Kelvin.";
    event_log: "Event log", "Ereignisprotokoll";
    no_events: "The log holds no events.", "Das Protokoll enthält keine Ereignisse.";
    events_cleared(date): "The log was last deleted on {date}.", "Das Protokoll wurde zuletzt am {date} gelöscht.";
    events_not_read: "The event log was not read completely.", "Das Ereignisprotokoll wurde nicht vollständig gelesen.";
    no_end(start): "{start}, end not known", "{start}, Ende nicht bekannt";
    events_unreadable(count): "Unconfirmed: entries without a valid date ({count})\nThis meter's log may have another layout than documented.",
        "Unbestätigt: Einträge ohne gültiges Datum ({count})\nDas Protokoll dieses Zählers ist womöglich anders aufgebaut als dokumentiert.";
    events_inferred: "Events follow the maker's document and cannot be cross-checked. An end is the first later entry without the fault.",
        "Ereignisse folgen der Herstellerbeschreibung und lassen sich nicht gegenprüfen. Als Ende gilt der erste spätere Eintrag ohne den Fehler.";

    memory_viewer: "Memory viewer (for experts)", "Speicheransicht (für Fachleute)";
    memory_hint: "Reads raw memory and never writes it. The model must be certain, or chosen on the first page.",
        "Liest den Speicher roh und beschreibt ihn nie. Das Modell muss sicher oder auf der ersten Seite gewählt sein.";
    memory_area: "Area", "Bereich";
    memory_areas: "From an address|Load management (subcode 60)|Manufacturing (subcode B0)", "Ab einer Adresse|Lastmanagement (Subcode 60)|Fertigung (Subcode B0)";
    start_address: "Start address (hex)", "Startadresse (hex)";
    blocks: "Blocks", "Blöcke";
    read_memory: "Read memory", "Speicher lesen";
    download_memory: "Download memory", "Speicher herunterladen";
}

pub fn doubt(doubt: Doubt) -> &'static str {
    let (english, german) = match doubt {
        Doubt::NoEntries => (
            "No entry was found. A new meter writes its first at the end of the month.",
            "Es wurde kein Eintrag gefunden. Ein neuer Zähler schreibt den ersten am Monatsende.",
        ),
        Doubt::NotRead => (
            "The log could not be read. A month shown below is the one that the meter reports directly.",
            "Der Speicher ließ sich nicht lesen. Ein unten gezeigter Monat ist der, den der Zähler direkt meldet.",
        ),
        Doubt::NoReference => (
            "The meter did not report the values that the log is compared with.",
            "Der Zähler hat die Vergleichswerte für das Protokoll nicht gemeldet.",
        ),
        Doubt::ReferenceNotFound => (
            "The newest entry that the meter reports is not among those read.",
            "Der neueste Eintrag, den der Zähler meldet, ist nicht unter den gelesenen.",
        ),
        Doubt::Mismatch => (
            "The log differs from what the meter reports directly, so its layout is not the expected one.",
            "Das Protokoll weicht von der direkten Meldung des Zählers ab, es ist also anders aufgebaut als erwartet.",
        ),
        Doubt::NothingToCompare => (
            "The volume is still zero, which would fit any layout.",
            "Das Volumen steht noch auf null, was zu jedem Aufbau passen würde.",
        ),
        Doubt::InvalidDate => (
            "An entry has a date that does not exist.",
            "Ein Eintrag hat ein Datum, das es nicht gibt.",
        ),
        Doubt::DatesOutOfOrder => (
            "The dates are out of order. The meter's clock may have been set back.",
            "Die Daten sind nicht in Folge. Vielleicht wurde die Zähleruhr zurückgestellt.",
        ),
        Doubt::CounterRunsBackwards => (
            "A counter runs backwards between two entries.",
            "Ein Zählerstand sinkt zwischen zwei Einträgen.",
        ),
        Doubt::CounterExceedsToday => (
            "A stored counter is higher than today's.",
            "Ein gespeicherter Zählerstand ist höher als der heutige.",
        ),
    };
    pick(english, german)
}

pub fn log_field(field: Field) -> &'static str {
    use Field::*;
    let (english, german) = match field {
        Energy => ("Energy", "Energie"),
        Volume => ("Volume", "Volumen"),
        Tariff1 => ("Tariff 1", "Tarif 1"),
        Tariff2 => ("Tariff 2", "Tarif 2"),
        Pulse1 => ("Pulse input 1", "Impulseingang 1"),
        Pulse2 => ("Pulse input 2", "Impulseingang 2"),
        MaxFlow => ("Highest flow rate", "Höchster Durchfluss"),
        MaxPower => ("Highest power", "Höchste Leistung"),
        FlowTemperature => ("Flow (highest or mean)", "Vorlauf (Maximum oder Mittel)"),
        ReturnTemperature => ("Return (highest or mean)", "Rücklauf (Maximum oder Mittel)"),
        ErrorTime => ("Time in error", "Fehlerzeit"),
        OperatingTime => ("Operating time", "Betriebszeit"),
        TariffDefinition1 => ("Tariff 1 definition", "Definition Tarif 1"),
        TariffDefinition2 => ("Tariff 2 definition", "Definition Tarif 2"),
        PulseDefinition1 => ("Input 1 definition", "Definition Eingang 1"),
        PulseDefinition2 => ("Input 2 definition", "Definition Eingang 2"),
    };
    pick(english, german)
}
