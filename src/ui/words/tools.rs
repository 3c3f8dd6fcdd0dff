//! The live view, the bus scan and the diagnosis.

use super::pick;

words! {
    live_view: "Live view", "Live-Ansicht";
    battery_warning: "Each reading drains the meter's battery\nUse this for commissioning only. It stops by itself, and pauses if the meter asks for it (E-5).",
        "Jede Ablesung belastet die Batterie des Zählers\nNur für die Inbetriebnahme gedacht. Die Ansicht endet von selbst und pausiert, wenn der Zähler es verlangt (E-5).";
    interval: "Read every", "Ablesen alle";
    stop_after: "Stop after", "Beenden nach";
    start_live: "Start", "Starten";
    temperatures: "Temperatures", "Temperaturen";
    backing_off(minutes): "The meter was read too often (E-5). Pausing for {minutes} minutes.", "Der Zähler wurde zu oft ausgelesen (E-5). Pause für {minutes} Minuten.";
    live_ended: "The live view has stopped, to spare the battery.", "Die Live-Ansicht wurde beendet, um die Batterie zu schonen.";

    bus_scan: "Bus scan", "Bussuche";
    scan_intro: "Finds the meters on a wired bus. At 2400 baud the primary addresses take about a minute. The secondary search also finds meters that share an address, and takes some seconds for each.",
        "Findet die Zähler an einem Kabelbus. Bei 2400 Baud dauern die Primäradressen etwa eine Minute. Die Sekundärsuche findet auch Zähler mit gleicher Adresse und braucht einige Sekunden je Zähler.";
    scan_primary: "Scan primary addresses", "Primäradressen suchen";
    scan_secondary: "Search secondary addresses", "Sekundäradressen suchen";
    found(count): "Meters found: {count}", "Gefundene Zähler: {count}";
    read_all_found: "Read all found", "Alle gefundenen ablesen";
    collision(address): "Several meters answer at {address}\nSearch by the other kind of address, or connect them one at a time and give each its own.",
        "Mehrere Zähler antworten unter {address}\nSuchen Sie über die andere Adressart, oder schließen Sie sie einzeln an und vergeben eigene Adressen.";

    diagnosis: "Diagnosis", "Diagnose";
    head_test: "Head self-test", "Selbsttest des Lesekopfs";
    head_test_intro: "Hold the head about a centimetre above white paper. Most heads then see their own light.",
        "Halten Sie den Lesekopf etwa einen Zentimeter über weißes Papier. Die meisten Leseköpfe sehen dann ihr eigenes Licht.";
    test_head: "Test the head", "Lesekopf testen";
    echo_clean: "The head works\nIt received exactly what it sent.", "Der Lesekopf funktioniert\nEr hat genau das empfangen, was er gesendet hat.";
    echo_garbled: "The echo is garbled\nShade the head, change its distance to the paper, and test again.",
        "Das Echo ist gestört\nSchatten Sie den Lesekopf ab, ändern Sie den Abstand zum Papier und testen Sie erneut.";
    echo_missing: "No echo\nChange the distance, and check that the right port is chosen.\nSome good heads suppress their echo. A phone camera may show whether the diode flashes.",
        "Kein Echo\nÄndern Sie den Abstand und prüfen Sie, ob der richtige Anschluss gewählt ist.\nManche intakten Leseköpfe unterdrücken ihr Echo. Eine Handykamera zeigt oft, ob die Diode blinkt.";
    traffic: "Traffic of the last dialogue", "Datenverkehr des letzten Dialogs";
    traffic_columns: "Time|What|Bytes", "Zeit|Was|Bytes";
    no_traffic: "Read a meter first, whether or not it answers.", "Lesen Sie zuerst einen Zähler ab, ob er antwortet oder nicht.";
    line_set: "Line", "Leitung";
    sent: "Sent", "Gesendet";
    received: "Received", "Empfangen";
    line_error: "Parity or framing error", "Paritäts- oder Rahmenfehler";
    pause: "Pause", "Pause";
    pause_was(milliseconds): "{milliseconds} ms after the wake-up's computed end (allowed: 4.6 to 137.5 ms)",
        "{milliseconds} ms nach dem berechneten Ende des Weckens (erlaubt: 4,6 bis 137,5 ms)";
    download_trace: "Download trace", "Mitschnitt herunterladen";
    mask_numbers: "Mask meter numbers in the file", "Zählernummern in der Datei verbergen";
}
