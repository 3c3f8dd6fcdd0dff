//! The archive, rounds and the report.

use super::pick;

words! {
    archive: "Archive", "Archiv";
    from_archive: "From the archive", "Aus dem Archiv";
    search: "Search by number, name, place or note", "Nach Nummer, Name, Ort oder Notiz suchen";
    archive_empty: "Nothing here yet. Every reading, history and settings change is saved here by itself.",
        "Noch leer. Jede Ablesung, jeder Verlauf und jede Änderung wird hier von selbst gespeichert.";
    archive_size(meters, entries): "Meters: {meters} · Entries: {entries}", "Zähler: {meters} · Einträge: {entries}";
    no_match: "No meter matches the search.", "Kein Zähler passt zur Suche.";
    many_entries(count): "{count} entries", "{count} Einträge";
    used_since(amount, date): "+{amount} since {date}", "+{amount} seit {date}";
    unreadable: "Unreadable", "Unlesbar";
    reading: "Reading", "Ablesung";
    meter_titled(number): "Meter {number}", "Zähler {number}";
    name: "Name", "Name";
    place_label: "Place", "Ort";
    note: "Note", "Notiz";
    saved_on_leaving: "Each field is saved when you leave it.", "Jedes Feld wird beim Verlassen gespeichert.";
    trend(unit): "Counter over time ({unit})", "Zählerstand im Zeitverlauf ({unit})";
    not_in_archive: "This is not in the archive. It may have been deleted.", "Das ist nicht im Archiv. Vielleicht wurde es gelöscht.";
    all_of_meter: "All entries of this meter", "Alle Einträge dieses Zählers";
    delete_entry: "Delete this entry", "Diesen Eintrag löschen";
    delete_meter: "Delete this meter", "Diesen Zähler löschen";
    deleted: "Deleted", "Gelöscht";
    undo: "Undo", "Rückgängig";
    remove_for_good: "Remove deleted entries for good", "Gelöschte Einträge endgültig entfernen";
    remove_now: "Remove now", "Jetzt entfernen";
    export_all: "Export everything", "Alles exportieren";
    backup: "Backup", "Sicherung";
    back_up: "Back up", "Sichern";
    restore: "Restore", "Wiederherstellen";
    restored(added, known): "Restored. New items: {added}. Already here: {known}.", "Wiederhergestellt. Neue Elemente: {added}. Schon vorhanden: {known}.";
    is_persistent: "Persistent storage is granted: the browser will not clear the archive by itself. Clearing site data still does, so back up.",
        "Dauerhafter Speicher ist gewährt: Der Browser leert das Archiv nicht von selbst. Das Löschen der Websitedaten tut es trotzdem, sichern Sie also.";
    is_not_persistent: "Persistent storage is not granted: the browser may clear the archive when space runs short. Install the app, and back up.",
        "Dauerhafter Speicher ist nicht gewährt: Der Browser kann das Archiv bei Platzmangel leeren. Installieren Sie die App und sichern Sie.";
    unsaved(count): "Not saved in the archive: {count}\nDownload them before you close this page.",
        "Nicht im Archiv gespeichert: {count}\nLaden Sie sie herunter, bevor Sie die Seite schließen.";
    unsaved_as_json: "Unsaved as JSON", "Ungespeicherte als JSON";
    unsaved_as_csv: "Unsaved as CSV", "Ungespeicherte als CSV";
    unsaved_as_backup: "Unsaved as backup", "Ungespeicherte als Sicherung";
    formerly(number): "Entries under its former number {number}", "Einträge unter der früheren Nummer {number}";
    save_again: "Try saving again", "Erneut speichern";

    rounds: "Rounds", "Touren";
    round: "Round", "Tour";
    new_round: "New round", "Neue Tour";
    round_intro: "Import the meters to visit as a CSV file of up to 1 MB, with columns for number, place and note. Each reading then ticks its meter off. A new round finishes the one before.",
        "Importieren Sie die abzulesenden Zähler als CSV-Datei bis 1 MB, mit Spalten für Nummer, Ort und Notiz. Jede Ablesung hakt dann ihren Zähler ab. Eine neue Tour beendet die vorige.";
    import_list: "Import list", "Liste importieren";
    check_columns: "Which column is which?\nThe file does not say for sure. Check the three choices below.",
        "Welche Spalte ist welche?\nDie Datei sagt es nicht eindeutig. Prüfen Sie die drei Angaben unten.";
    column(number): "Column {number}", "Spalte {number}";
    no_column: "None", "Keine";
    meters_listed(count): "Meters on the list: {count}", "Zähler auf der Liste: {count}";
    rows_skipped(count): "Rows left out: {count}\nFormat the number column as text, mend these rows and import again, or start without them.",
        "Ausgelassene Zeilen: {count}\nFormatieren Sie die Nummernspalte als Text, korrigieren Sie diese Zeilen und importieren Sie erneut, oder starten Sie ohne sie.";
    listed_twice(line, text): "Line {line}: “{text}” is listed twice.", "Zeile {line}: „{text}“ steht doppelt in der Liste.";
    not_a_number(line, text): "Line {line}: “{text}” is no meter number of up to 8 digits, or stands above the header.",
        "Zeile {line}: „{text}“ ist keine Zählernummer mit bis zu 8 Ziffern oder steht über der Kopfzeile.";
    start_round: "Start round", "Tour starten";
    discard: "Discard", "Verwerfen";
    finish_round: "Finish round", "Tour beenden";
    round_finished: "finished", "beendet";
    round_count(read, all): "{read} of {all} meters read", "{read} von {all} Zählern abgelesen";
    ticked_off: "Ticked off", "Abgehakt";
    not_on_list: "This meter is not on the round's list", "Dieser Zähler steht nicht auf der Liste der Tour";
    stop_read: "Read", "Abgelesen";
    stop_missing: "Missing", "Fehlt";
    stop_unlisted: "Not on the list", "Nicht auf der Liste";

    report: "Report", "Bericht";
    report_title: "Meter report", "Zählerbericht";
    print: "Print or save as PDF", "Drucken oder als PDF speichern";
    no_report: "Open a reading and press “Report”.", "Öffnen Sie eine Ablesung und drücken Sie „Bericht“.";
    history_of(time): "History, read {time}", "Verlauf, ausgelesen {time}";
    earlier_changes: "Earlier changes are in the archive.", "Frühere Änderungen stehen im Archiv.";
}

pub fn entry_count(count: &usize) -> String {
    if *count == 1 { pick("1 entry", "1 Eintrag").to_owned() } else { many_entries(count) }
}
