//! What went wrong, and what to do about it.

use super::pick;
use crate::archive::backup::RestoreError;
use crate::archive::meter_list::ListError;
use crate::browser::database::StorageError;
use crate::browser::heads::HeadError;
use crate::master::{Failure, Foreign, PortError};
use crate::protocol::{FrameError, hex};
use crate::reading::input::InputError;

words! {
    left_unchecked: "The meter may still be set to another telegram\nOther readers would then get other values from it than they expect. Put the head back on the same meter today and press “Read meter”: that puts it back. If it asks for a pause, wait some minutes first.",
        "Der Zähler steht womöglich noch auf einem anderen Telegramm\nAndere Auslesegeräte bekämen dann andere Werte als erwartet. Setzen Sie den Lesekopf noch heute wieder auf denselben Zähler und drücken Sie „Zähler ablesen“: Das stellt ihn zurück. Verlangt er eine Pause, warten Sie vorher einige Minuten.";
    left_on_other_telegram: "The meter could not be put back on the telegram that it was found on\nNo documented command brings that telegram back, so other readers now get other values. If a billing system reads this meter, tell its operator: the maker's software can set the telegram again.",
        "Der Zähler ließ sich nicht auf das vorgefundene Telegramm zurückstellen\nKein dokumentierter Befehl bringt es zurück, andere Auslesegeräte bekommen also jetzt andere Werte. Liest ein Abrechnungssystem diesen Zähler aus, informieren Sie dessen Betreiber: Die Software des Herstellers kann das Telegramm wieder einstellen.";
    address: "The address is not valid\nUnder “Connection and options”, enter 0 to 250, an eight-digit meter number, or nothing.",
        "Die Adresse ist ungültig\nGeben Sie unter „Verbindung und Optionen“ 0 bis 250, eine achtstellige Zählernummer oder nichts ein.";
    memory_address: "The start address is not valid\nEnter up to four hex digits, such as 1780.", "Die Startadresse ist ungültig\nGeben Sie bis zu vier Hexziffern ein, etwa 1780.";
    unreadable(count): "Entries that cannot be read: {count}\nThey are damaged, or from a newer version. They are kept untouched and go into backups, but not into exports.",
        "Unlesbare Einträge: {count}\nSie sind beschädigt oder stammen aus einer neueren Version. Sie bleiben unverändert erhalten und gehen in Sicherungen ein, aber nicht in Exporte.";
    file_unreadable: "The file cannot be opened\nIt may be a folder, or have been moved. Pick it again.", "Die Datei lässt sich nicht öffnen\nSie ist vielleicht ein Ordner oder wurde verschoben. Wählen Sie sie erneut.";
    download: "The download could not be started\nAllow downloads for this page and try again.", "Der Download ließ sich nicht starten\nErlauben Sie Downloads für diese Seite und versuchen Sie es erneut.";
    nothing_to_download: "This table would be empty\nThere are no entries of this kind yet.", "Diese Tabelle wäre leer\nEs gibt noch keine Einträge dieser Art.";

    other_protocol(name): "This meter speaks another protocol: {name}\nMeterlens reads M-Bus only. Use the maker's software, or the meter's M-Bus terminals if it has them.",
        "Dieser Zähler spricht ein anderes Protokoll: {name}\nMeterlens liest nur M-Bus. Nutzen Sie die Software des Herstellers oder, falls vorhanden, die M-Bus-Klemmen des Zählers.";
    refused(error): "The meter refused the request\n{error}\nUnder “Connection and options”, choose other values to read, such as “All”.",
        "Der Zähler hat die Anfrage abgelehnt\n{error}\nWählen Sie unter „Verbindung und Optionen“ andere abzulesende Werte, etwa „Alle“.";
    damaged_backup(line): "The backup is damaged in line {line}\nNothing was changed. Use another copy.", "Die Sicherung ist in Zeile {line} beschädigt\nEs wurde nichts geändert. Verwenden Sie eine andere Kopie.";
    broken_item(number): "Item {number} of the backup is damaged\nNothing was changed. Use another copy.", "Element {number} der Sicherung ist beschädigt\nEs wurde nichts geändert. Verwenden Sie eine andere Kopie.";
    open_quote(line): "A quotation mark in line {line} is never closed\nRemove it, or save the list again from the spreadsheet.",
        "Ein Anführungszeichen in Zeile {line} wird nie geschlossen\nEntfernen Sie es, oder speichern Sie die Liste erneut aus der Tabellenkalkulation.";
    not_hex(line, text): "Line {line}: “{text}” is not hex\nEach byte needs two digits from 0-9 and A-F.", "Zeile {line}: „{text}“ ist kein Hex\nJedes Byte braucht zwei Ziffern aus 0-9 und A-F.";
    broken_telegram(line, error): "The telegram in line {line} is broken\n{error} Copy it again, complete and unchanged.",
        "Das Telegramm in Zeile {line} ist fehlerhaft\n{error} Kopieren Sie es erneut, vollständig und unverändert.";
    wrong_byte(what, position, expected, found): "Wrong {what} at byte {position}: expected {expected}, found {found}.",
        "{what} an Byte {position} ist falsch: erwartet {expected}, gefunden {found}.";
    wrong_length(expected, found): "Wrong length: its first bytes announce {expected} bytes in all, but there are {found}.",
        "Falsche Länge: Die ersten Bytes kündigen insgesamt {expected} Bytes an, es sind aber {found}.";
}

pub fn head(error: &HeadError) -> &'static str {
    match error {
        HeadError::InsecurePage => pick(
            "This page is not secure, so the browser hides the head\nOpen it over https://, or as http://localhost on this device.",
            "Diese Seite ist nicht sicher, daher verbirgt der Browser den Lesekopf\nÖffnen Sie sie über https:// oder auf diesem Gerät als http://localhost.",
        ),
        HeadError::AppleTablet => pick(
            "An iPad or iPhone cannot read a meter\nNo browser on it can reach a head. Here you can decode telegrams, show readings and import a backup. To read, use Chrome or Edge on a computer or an Android tablet.",
            "Ein iPad oder iPhone kann keinen Zähler ablesen\nKein Browser darauf erreicht einen Lesekopf. Hier können Sie Telegramme dekodieren, Ablesungen ansehen und eine Sicherung importieren. Zum Ablesen brauchen Sie Chrome oder Edge auf einem Computer oder Android-Tablet.",
        ),
        HeadError::UnsupportedBrowser => pick(
            "This browser cannot reach an optical head\nIt has neither Web Serial nor WebUSB. Open this page in Chrome or Edge. The demo, the archive and decoding work here too.",
            "Dieser Browser erreicht keinen Lesekopf\nEr hat weder Web Serial noch WebUSB. Öffnen Sie die Seite in Chrome oder Edge. Demo, Archiv und Dekodieren funktionieren auch hier.",
        ),
        HeadError::NonePicked(_) => pick(
            "No head was picked\nIf it was not in the list, check its cable. A tablet needs an OTG adapter.\nOn Windows and macOS, install the driver for the head's chip (FTDI, CP210x, CH340 or PL2303).\nOn Linux, join the group “dialout” and log in again.\nOn Ubuntu, brltty can take a CH340: remove it unless you need Braille. The Chromium snap needs “snap connect chromium:raw-usb”.",
            "Es wurde kein Lesekopf gewählt\nStand er nicht in der Liste, prüfen Sie das Kabel. Ein Tablet braucht einen OTG-Adapter.\nInstallieren Sie unter Windows und macOS den Treiber für den Chip des Lesekopfs (FTDI, CP210x, CH340 oder PL2303).\nTreten Sie unter Linux der Gruppe „dialout“ bei und melden Sie sich neu an.\nUnter Ubuntu kann brltty einen CH340 belegen: Entfernen Sie es, wenn Sie keine Braillezeile brauchen. Das Chromium-Snap braucht „snap connect chromium:raw-usb“.",
        ),
        HeadError::Blocked => pick(
            "The browser blocked access to the head\nOpen this page in its own tab, and allow serial ports and USB devices in its site settings.",
            "Der Browser hat den Zugriff auf den Lesekopf blockiert\nÖffnen Sie die Seite in einem eigenen Tab und erlauben Sie serielle Schnittstellen und USB-Geräte in den Website-Einstellungen.",
        ),
        HeadError::UnknownChip(_) => pick(
            "This head's chip is not known\nIts vendor uses an own USB id. Name the chip from the head's data sheet, then read again.",
            "Der Chip dieses Lesekopfs ist nicht bekannt\nDer Hersteller nutzt eine eigene USB-Kennung. Wählen Sie den Chip laut Datenblatt und lesen Sie erneut ab.",
        ),
    }
}

fn port(error: PortError) -> &'static str {
    match error {
        PortError::Busy => pick(
            "The port is busy and cannot be opened\nClose other programs and tabs that use the head, or plug it in again.\nOn Linux, join the group “dialout” and log in again. The Chromium snap also needs “snap connect chromium:raw-usb”.\nOn Windows, a CH340 with driver 3.8 may open only once each time it is plugged in. Driver 3.5 works.",
            "Der Anschluss ist belegt und lässt sich nicht öffnen\nSchließen Sie andere Programme und Tabs, die den Lesekopf nutzen, oder stecken Sie ihn neu an.\nTreten Sie unter Linux der Gruppe „dialout“ bei und melden Sie sich neu an. Das Chromium-Snap braucht außerdem „snap connect chromium:raw-usb“.\nUnter Windows öffnet ein CH340 mit Treiber 3.8 womöglich nur einmal je Anstecken. Treiber 3.5 funktioniert.",
        ),
        PortError::ReopenFailed => pick(
            "The head could not be opened a second time\nPlug it in again and read. From now on the meter is woken without reopening the head.\nOn Windows, a CH340 with driver 3.8 does this. Driver 3.5 works.",
            "Der Lesekopf ließ sich kein zweites Mal öffnen\nStecken Sie ihn neu an und lesen Sie ab. Ab jetzt wird der Zähler ohne erneutes Öffnen geweckt.\nUnter Windows tut das ein CH340 mit Treiber 3.8. Treiber 3.5 funktioniert.",
        ),
        PortError::OutOfReach => pick(
            "The Bluetooth head cannot be reached\nSwitch it on, bring it closer, and close other apps that use it.\nTo use another head, choose it under “Connection and options”.",
            "Der Bluetooth-Lesekopf ist nicht erreichbar\nSchalten Sie ihn ein, bringen Sie ihn näher und schließen Sie andere Apps, die ihn nutzen.\nEinen anderen Lesekopf wählen Sie unter „Verbindung und Optionen“.",
        ),
        PortError::Claimed => pick(
            "The system or another app has claimed the head\nOn a tablet, close other apps that use it and plug it in again.\nOn a computer, the system's driver holds it: choose it as a serial port instead.",
            "Das System oder eine andere App belegt den Lesekopf\nSchließen Sie auf dem Tablet andere Apps, die ihn nutzen, und stecken Sie ihn neu an.\nAm Computer hält ihn der Systemtreiber: Wählen Sie ihn stattdessen als seriellen Anschluss.",
        ),
        PortError::Unplugged => pick(
            "The head was unplugged\nPlug it in and try again.",
            "Der Lesekopf wurde abgezogen\nStecken Sie ihn an und versuchen Sie es erneut.",
        ),
        PortError::Unsupported => pick(
            "This USB device cannot be driven from the browser\nIt is no serial adapter, or a CH340 too old for even parity. Choose another head, or use it as a serial port on a computer.",
            "Dieses USB-Gerät lässt sich aus dem Browser nicht ansteuern\nEs ist kein serieller Adapter oder ein CH340, der für gerade Parität zu alt ist. Wählen Sie einen anderen Lesekopf oder nutzen Sie ihn am Computer als seriellen Anschluss.",
        ),
        PortError::Faulty => pick(
            "The head does not respond to the browser\nPlug it in again. If you named its chip, check that choice under “Connection and options”.",
            "Der Lesekopf reagiert nicht auf den Browser\nStecken Sie ihn neu an. Falls Sie den Chip gewählt haben, prüfen Sie das unter „Verbindung und Optionen“.",
        ),
    }
}

pub fn failure(failure: Failure, is_wired: bool) -> String {
    let (english, german) = match failure {
        Failure::Port(error) => return port(error).to_owned(),
        Failure::Refused(error) => return refused(&super::application_error(error)),
        Failure::OtherProtocol(Foreign::Iec62056) => return other_protocol(&"IEC 62056-21"),
        Failure::OtherProtocol(Foreign::Sml) => return other_protocol(&"SML"),
        Failure::OtherProtocol(Foreign::Text) => {
            return other_protocol(&pick("plain text", "Klartext"));
        }
        Failure::Silence | Failure::OnlyEcho if is_wired => (
            "No meter answers\nCheck the wiring and the level converter's power.\nCheck the address, and try the other baud rates.\nOn a Diehl meter, port 2 is dead while its radio is on. Use port 1 or the optical head.",
            "Kein Zähler antwortet\nPrüfen Sie die Verdrahtung und die Versorgung des Pegelwandlers.\nPrüfen Sie die Adresse und versuchen Sie die anderen Baudraten.\nBei einem Diehl-Zähler ist Port 2 außer Betrieb, solange sein Funk eingeschaltet ist. Nutzen Sie Port 1 oder den Lesekopf.",
        ),
        Failure::Garbled if is_wired => (
            "The answer is garbled\nSeveral meters may be answering at once: enter one address, or scan the bus.\nCheck the baud rate and the wiring.",
            "Die Antwort ist gestört\nVielleicht antworten mehrere Zähler zugleich: Geben Sie eine Adresse ein oder durchsuchen Sie den Bus.\nPrüfen Sie Baudrate und Verdrahtung.",
        ),
        Failure::Silence => (
            "The meter does not answer: nothing was received\nCentre the head on the meter's round window, and try it turned by half a turn.\nPress the meter's button, then read again.\nTest the head on the diagnosis page.",
            "Der Zähler antwortet nicht: Es wurde nichts empfangen\nSetzen Sie den Lesekopf mittig auf das runde Fenster und versuchen Sie ihn um eine halbe Drehung gedreht.\nDrücken Sie die Taste des Zählers und lesen Sie erneut ab.\nTesten Sie den Lesekopf auf der Diagnoseseite.",
        ),
        Failure::OnlyEcho => (
            "The head works and hears its own echo, but the meter does not answer\nCentre the head flat on the window, and try it turned by half a turn.\nPress the meter's button, then read again.\nFor another make, choose its wake-up under “Connection and options”.",
            "Der Lesekopf funktioniert und hört sein Echo, aber der Zähler antwortet nicht\nSetzen Sie den Lesekopf mittig und flach auf das Fenster und versuchen Sie ihn um eine halbe Drehung gedreht.\nDrücken Sie die Taste des Zählers und lesen Sie erneut ab.\nWählen Sie für andere Hersteller das passende Wecken unter „Verbindung und Optionen“.",
        ),
        Failure::Garbled => (
            "Only garbled bytes were received\nShade the head from lamps and daylight.\nCentre it, wipe the window, and hold it still.\nA meter of another make may use another baud rate.",
            "Es wurden nur gestörte Bytes empfangen\nSchatten Sie den Lesekopf gegen Lampen und Tageslicht ab.\nSetzen Sie ihn mittig auf, wischen Sie das Fenster ab und halten Sie ihn ruhig.\nZähler anderer Hersteller nutzen womöglich eine andere Baudrate.",
        ),
        Failure::AsksForPause => (
            "The meter asks for a pause\nIt is busy, or was read too often (E-5) and is saving its battery. Wait some minutes and try again.",
            "Der Zähler verlangt eine Pause\nEr ist beschäftigt oder wurde zu oft ausgelesen (E-5) und schont seine Batterie. Warten Sie einige Minuten und versuchen Sie es erneut.",
        ),
        Failure::NoValues => (
            "The meter answered without values\nThis does not count as a reading. The meter may have been read too often (E-5), which another fault on its display hides. Wait some minutes and try again.",
            "Der Zähler hat ohne Werte geantwortet\nDas zählt nicht als Ablesung. Er wurde womöglich zu oft ausgelesen (E-5), was ein anderer Fehler in seiner Anzeige verdeckt. Warten Sie einige Minuten und versuchen Sie es erneut.",
        ),
        Failure::MemoryNotUnderstood => (
            "The meter sends its memory in a form that Meterlens does not know\nIts replies are kept, so a later version may be able to show them. A trace from the diagnosis page helps us to get there.",
            "Der Zähler sendet seinen Speicher in einer Form, die Meterlens nicht kennt\nSeine Antworten bleiben erhalten, eine spätere Version kann sie also womöglich anzeigen. Ein Mitschnitt von der Diagnoseseite hilft uns dabei.",
        ),
        Failure::LostContact => (
            "The meter stopped answering\nHold the head still, or check the cable, and try again. After many readings, wait some minutes.",
            "Der Zähler antwortet nicht mehr\nHalten Sie den Lesekopf ruhig oder prüfen Sie das Kabel und versuchen Sie es erneut. Warten Sie nach vielen Ablesungen einige Minuten.",
        ),
        Failure::Inconsistent => (
            "The meter's answers did not agree with each other\nNone is shown, since any could be wrong. Shade the head, hold it still, and try again.",
            "Die Antworten des Zählers stimmten nicht überein\nKeine wird angezeigt, denn jede könnte falsch sein. Schatten Sie den Lesekopf ab, halten Sie ihn ruhig und versuchen Sie es erneut.",
        ),
        Failure::MeterChanged => (
            "Another meter answered\nNothing was written to it. Put the head back on the meter shown here, or read the new one first.",
            "Ein anderer Zähler hat geantwortet\nIn ihn wurde nichts geschrieben. Setzen Sie den Lesekopf wieder auf den hier gezeigten Zähler, oder lesen Sie zuerst den neuen ab.",
        ),
        Failure::SeveralAnswer => (
            "Several meters seem to answer\nRead this one by its meter number under “Connection and options”, or connect it alone. With a head, shade it.",
            "Es scheinen mehrere Zähler zu antworten\nLesen Sie diesen unter „Verbindung und Optionen“ über seine Zählernummer ab, oder schließen Sie ihn allein an. Einen Lesekopf schatten Sie ab.",
        ),
        Failure::NoMemoryAccess => (
            "The meter does not send the memory that was asked for\nIt may be another model, or keep its logs locked. A trace from the diagnosis page helps us to find out.",
            "Der Zähler sendet den angefragten Speicher nicht\nEr ist vielleicht ein anderes Modell oder hält seine Protokolle gesperrt. Ein Mitschnitt von der Diagnoseseite hilft uns, das zu klären.",
        ),
        Failure::UnsureModel => (
            "This needs a model that is certain\nRead the meter, compare with its type plate, and choose the model below the reading.",
            "Dafür muss das Modell sicher sein\nLesen Sie den Zähler ab, vergleichen Sie mit dem Typenschild und wählen Sie das Modell unter der Ablesung.",
        ),
        Failure::AddressTaken => (
            "Another meter already has this address or number\nChoose a free one; a bus scan shows which are in use.",
            "Ein anderer Zähler hat diese Adresse oder Nummer bereits\nWählen Sie eine freie; die Bussuche zeigt die belegten.",
        ),
        Failure::DeviceClock => (
            "This device's date is outside 2000 to 2080\nSet its clock, or type the time.",
            "Das Datum dieses Geräts liegt außerhalb von 2000 bis 2080\nStellen Sie seine Uhr, oder geben Sie die Zeit ein.",
        ),
        Failure::NotAcknowledged => (
            "The meter did not acknowledge the change, and still has the old value\nHold the head still and try again. This model may not take the command.",
            "Der Zähler hat die Änderung nicht quittiert und hat noch den alten Wert\nHalten Sie den Lesekopf ruhig und versuchen Sie es erneut. Dieses Modell nimmt den Befehl womöglich nicht an.",
        ),
        Failure::Cancelled => ("Cancelled", "Abgebrochen"),
    };
    pick(english, german).to_owned()
}

pub fn input(error: crate::meters::InputError) -> &'static str {
    use crate::meters::InputError::*;
    match error {
        Address => pick(
            "Enter a whole number from 0 to 250.",
            "Geben Sie eine ganze Zahl von 0 bis 250 ein.",
        ),
        EightDigits => pick(
            "Enter one to eight digits, and nothing else.",
            "Geben Sie eine bis acht Ziffern ein, sonst nichts.",
        ),
        NoSuchDate => pick(
            "This date is incomplete or does not exist. Enter another.",
            "Dieses Datum ist unvollständig oder existiert nicht. Geben Sie ein anderes ein.",
        ),
        YearOutOfRange => {
            pick("Enter a year from 2000 to 2080.", "Geben Sie ein Jahr von 2000 bis 2080 ein.")
        }
    }
}

pub fn storage(error: StorageError) -> &'static str {
    match error {
        StorageError::Full => pick(
            "Could not save: the storage is full\nFree some space on this device, or back up the archive and remove old entries.",
            "Speichern fehlgeschlagen: Der Speicher ist voll\nSchaffen Sie Platz auf diesem Gerät, oder sichern Sie das Archiv und entfernen Sie alte Einträge.",
        ),
        StorageError::FromLaterRelease => pick(
            "The archive belongs to a newer version of Meterlens\nIt is left untouched. Close all tabs of the app, and open it again while online.",
            "Das Archiv gehört zu einer neueren Version von Meterlens\nEs bleibt unverändert. Schließen Sie alle Tabs der App und öffnen Sie sie online erneut.",
        ),
        StorageError::Unavailable => pick(
            "The archive is not available, so nothing can be saved\nLeave the private window, or allow site data for this page. Until then, download each reading.",
            "Das Archiv ist nicht verfügbar, es kann nichts gespeichert werden\nVerlassen Sie das private Fenster oder erlauben Sie Websitedaten für diese Seite. Laden Sie bis dahin jede Ablesung herunter.",
        ),
    }
}

pub fn restore(error: &RestoreError) -> String {
    let (english, german) = match error {
        RestoreError::Damaged { line } => return damaged_backup(line),
        RestoreError::BrokenItem(number) => return broken_item(number),
        RestoreError::TooLarge => (
            "The file is larger than 250 MB\nNothing was changed. Check that it is a Meterlens backup.",
            "Die Datei ist größer als 250 MB\nEs wurde nichts geändert. Prüfen Sie, ob es eine Meterlens-Sicherung ist.",
        ),
        RestoreError::NotABackup => (
            "This is not a Meterlens backup\nNothing was changed. Pick a file that “Back up” has made.",
            "Das ist keine Meterlens-Sicherung\nEs wurde nichts geändert. Wählen Sie eine mit „Sichern“ erstellte Datei.",
        ),
        RestoreError::IsAnExport => (
            "This is a download of readings, not a backup\nNothing was changed. Open it on the decode page, or pick a file that “Back up” has made.",
            "Das ist ein Download von Ablesungen, keine Sicherung\nEs wurde nichts geändert. Öffnen Sie ihn unter „Dekodieren“ oder wählen Sie eine mit „Sichern“ erstellte Datei.",
        ),
        RestoreError::FromLaterRelease => (
            "This backup is from a newer version of Meterlens\nNothing was changed. Update the app first.",
            "Diese Sicherung stammt aus einer neueren Version von Meterlens\nEs wurde nichts geändert. Aktualisieren Sie zuerst die App.",
        ),
        RestoreError::OtherArchive => (
            "Demo readings and real ones are kept apart\nNothing was changed. Restore a demo backup in the demo, and a real one outside it.",
            "Demo-Ablesungen und echte bleiben getrennt\nEs wurde nichts geändert. Stellen Sie eine Demo-Sicherung in der Demo wieder her, eine echte außerhalb.",
        ),
    };
    pick(english, german).to_owned()
}

pub fn list(error: ListError) -> String {
    let (english, german) = match error {
        ListError::OpenQuote(line) => return open_quote(&line),
        ListError::TooLarge => (
            "The list is larger than 1 MB\nSplit it into several rounds.",
            "Die Liste ist größer als 1 MB\nTeilen Sie sie in mehrere Touren.",
        ),
        ListError::NotCsv => (
            "This is a workbook, not a CSV file\nIn the spreadsheet, choose “Save as” and the type CSV.",
            "Das ist eine Arbeitsmappe, keine CSV-Datei\nWählen Sie in der Tabellenkalkulation „Speichern unter“ und den Typ CSV.",
        ),
        ListError::NoMeters => (
            "No meter numbers were found\nThe file needs a column with numbers of up to 8 digits. Format it as text, so that the spreadsheet does not shorten them.",
            "Es wurden keine Zählernummern gefunden\nDie Datei braucht eine Spalte mit Nummern von bis zu 8 Ziffern. Formatieren Sie sie als Text, damit die Tabellenkalkulation sie nicht kürzt.",
        ),
    };
    pick(english, german).to_owned()
}

fn frame(error: FrameError) -> String {
    let byte = |value: u8| hex::compact(&[value]);
    let (start, length) = (pick("start byte", "Das Startbyte"), pick("length", "Die Länge"));
    let (what, position, expected, found) = match error {
        FrameError::Length { expected, found } => return wrong_length(&expected, &found),
        FrameError::Start { found } => (start, 1, "68, 10, E5".to_owned(), found),
        FrameError::LengthTooSmall { found } => (length, 2, "≥ 03".to_owned(), found),
        FrameError::LengthsDiffer { first, second } => (length, 3, byte(first), second),
        FrameError::SecondStart { found } => (start, 4, byte(0x68), found),
        FrameError::Checksum { position, expected, found } => {
            (pick("checksum", "Die Prüfsumme"), position, byte(expected), found)
        }
        FrameError::Stop { position, found } => {
            (pick("stop byte", "Das Stoppbyte"), position, byte(0x16), found)
        }
    };
    wrong_byte(&what, &position, &expected, &byte(found))
}

pub fn pasted(error: &InputError) -> String {
    let (english, german) = match error {
        InputError::NotHex { line, text } => return not_hex(line, text),
        InputError::Frame { line, error } => return broken_telegram(line, &frame(*error)),
        InputError::TooLarge => (
            "The input is larger than 5 MB\nSplit it, or cut out the telegrams that you need.",
            "Die Eingabe ist größer als 5 MB\nTeilen Sie sie, oder schneiden Sie die benötigten Telegramme aus.",
        ),
        InputError::NoTelegram => (
            "No M-Bus telegram was found\nPaste hex bytes that start with 68, 10 or E5, such as 68 4B 4B 68 … 16.",
            "Es wurde kein M-Bus-Telegramm gefunden\nFügen Sie Hex-Bytes ein, die mit 68, 10 oder E5 beginnen, etwa 68 4B 4B 68 … 16.",
        ),
    };
    pick(english, german).to_owned()
}
