## Listening with a stick

radio-title = Per Funk ablesen
radio-purpose = Die Zähler eines Hauses vom Treppenhaus aus empfangen, mit einem USB-Funkstick.
listen = Empfangen
stop-listening = Empfang beenden
still-listening = Der Funkstick empfängt
show-radio = Anzeigen
how-to-listen =
    Stecken Sie einen Funkstick für Wireless M-Bus in dieses Gerät. Wir empfehlen den IMST iU891A-XL.
    Drücken Sie „Empfangen“. Beim ersten Mal zeigt der Browser eine Geräteliste: Wählen Sie dort den Stick aus.
    Wählen Sie Ihren Zähler anhand seiner Nummer aus. Oder importieren Sie zuerst unter „Touren“ die Liste aus dem Büro. Dann werden deren Zähler im Vorbeigehen abgehakt.
stick-starting = Verbindung zum Stick wird aufgebaut …
listening-with = Empfang in den Modi T1 und C1 mit dem { $stick }
listening-in-turn =
    Empfang abwechselnd in den Modi T1 und C1 mit dem { $stick }
    Die Firmware dieses Sticks empfängt immer nur einen Modus und wechselt deshalb etwa alle zwei Minuten. Planen Sie die doppelte Zeit ein oder aktualisieren Sie den Stick auf Firmware 14 oder neuer.
listening-only-t =
    Empfang nur im Modus T1 mit dem { $stick }
    Die Firmware dieses Sticks kennt den Modus C1 nicht und empfängt deshalb die meisten Zähler von Kamstrup und Qundis nicht. Dafür brauchen Sie eine andere Firmware oder einen anderen Stick.
heard-count = Telegramme: { $telegrams } · Empfangene Zähler: { $meters }
damaged-count = Beschädigte Telegramme: { $count }
which-device = Welches Gerät ist angeschlossen?
which-device-explained = Der Browser kann Funksticks und optische Ausleseköpfe nicht unterscheiden, weil sie dieselben USB-Chips verwenden. Sehen Sie auf dem Etikett des Geräts nach, denn ein Amber-Stick kann Anfragen für ein anderes Gerät als Funktelegramm aussenden. Meterlens merkt sich Ihre Antwort.
less-likely-sticks = Diese Sticks haben normalerweise einen anderen USB-Chip:
it-is-a-head = Es ist ein optischer Auslesekopf
say-which-device = Es ist ein anderer Stick-Typ
stick-unplugged =
    Der Funkstick wurde abgezogen
    Stecken Sie ihn wieder ein, dann geht der Empfang von selbst weiter. Alle bisherigen Ablesungen sind gespeichert. Wenn nichts geschieht, hat der Browser den Stick vergessen: Wählen Sie ihn unten erneut aus.
about-sticks = Welche Sticks funktionieren?
sticks-explained =
    Wir empfehlen den IMST iU891A-XL. Unterstützt werden auch der IMST iM871A, der Würth/Amber Metis (AMB8465) sowie CUL und nanoCUL. Alle vier wurden bisher nur in einer Simulation getestet.
    Meterlens empfängt nur. Der Stick sendet nichts, und seine gespeicherten Einstellungen werden nicht verändert.
signal-strong = Stark, { $dbm } dBm
signal-fair = Mittel, { $dbm } dBm
signal-weak = Schwach, { $dbm } dBm
signal-strength = Signal { $dbm } dBm
heard-at = empfangen um { $time }

## A round by radio

still-missing = Fehlt noch
missing-count =
    { $count ->
        [one] 1 fehlt
       *[other] { $count } fehlen
    }
none-missing =
    Es fehlt kein Zähler mehr
    Gehen Sie zur Tour, um die Liste für das Büro herunterzuladen.
missing-explained = Die meisten Zähler senden alle paar Minuten, manche nur alle 20 Minuten oder nur zu den üblichen Arbeitszeiten. Gehen Sie näher an eine Wohnung heran, deren Zähler stumm bleiben. Tippen Sie auf einen Zähler, um ihn anders abzulesen oder einen Grund anzugeben.
done-stops = Erledigt
to-the-round = Zur Tour
not-heard-yet = Nicht empfangen
being-saved = Empfangen
no-radio-number = Keine Funknummer
radio-number = Funknummer, falls abweichend
floor-basement = Untergeschoss
floor-ground = Erdgeschoss
floor-numbered = { $number }. Obergeschoss
floor-attic = Dachgeschoss

## Own meters and those of others

other-meters = Andere Zähler in der Nähe
others-explained = Diese Zähler stehen nicht auf der Liste. Ihre Werte werden weder ausgewertet noch gespeichert. Lesen Sie einen davon nur ab, wenn er zu Ihrem Auftrag gehört, etwa weil er einen Zähler der Liste ersetzt hat.
pick-own-explained = Suchen Sie die Nummer, die auf Ihrem Zähler steht, und drücken Sie daneben „Ablesen“. Die Werte aller anderen Zähler gehen nur Ihre Nachbarn etwas an und werden weder ausgewertet noch gespeichert. Zähler von Techem senden unter einer anderen Nummer als der aufgedruckten: Fragen Sie Ihren Vermieter nach der Funknummer.
search-number = Nach einer Nummer suchen
radio-module = Funkmodul { $number }
read-this-meter = Ablesen
own-meters = Ihre Zähler
own-not-heard =
    Dieser Zähler wurde diesmal noch nicht empfangen
    Lassen Sie den Empfang einige Minuten in seiner Nähe laufen. Manche Zähler senden nur alle 20 Minuten oder nur zu den üblichen Arbeitszeiten, und bei manchen ist der Funk ausgeschaltet. Frühere Ablesungen stehen im Archiv.
own-in-archive = Im Archiv anzeigen
not-my-meter = Diesen Zähler nicht mehr ablesen
add-own-meter = Zähler über seine Nummer hinzufügen
add-own-explained = Wenn Sie die Nummer Ihres Zählers kennen, geben Sie sie hier ein. Der Zähler wird dann abgelesen, sobald er empfangen wird.
own-number = Nummer Ihres Zählers
add-meter = Zähler hinzufügen

## Why a meter has no reading

radio-not-decoded =
    Warten auf Telegramm
    Lassen Sie den Empfang laufen. Die meisten Zähler senden innerhalb weniger Minuten erneut.
radio-no-key =
    Kein Schlüssel
    Dieser Zähler verschlüsselt seine Werte. Den Schlüssel erhalten Sie von Ihrem Versorger, Ihrem Vermieter oder dem Lieferanten des Zählers. Geben Sie ihn dann weiter unten auf dieser Seite ein.
radio-wrong-key =
    Falscher Schlüssel
    Prüfen Sie den Schlüssel Zeichen für Zeichen und vergewissern Sie sich, dass er zu dieser Zählernummer gehört.
radio-undecryptable =
    Nicht zu entschlüsseln
    Das Telegramm besteht seine Prüfung nicht oder ist unvollständig. Warten Sie auf ein weiteres.
radio-cut =
    Telegramm abgeschnitten
    Nur der Anfang des Telegramms kam unbeschädigt an. Gehen Sie näher heran. Hilft das nicht, ist das Telegramm für diesen Stick zu lang, was beim nanoCUL häufig vorkommt.
radio-unconfirmed =
    Wird bestätigt
    Das Telegramm könnte beschädigt sein, deshalb muss ein zweites die Werte bestätigen. Lassen Sie den Empfang laufen.
radio-compact =
    Warten auf volles Telegramm
    Dieser Zähler hat nur Werte ohne Beschreibung gesendet. Erst ein volles Telegramm sagt, was sie bedeuten. Das kann bis zu 15 Minuten dauern.
radio-closed-cipher =
    Herstellereigene Verschlüsselung
    Dieser Zähler verwendet eine Verschlüsselung, die Meterlens nicht öffnet. Lesen Sie ihn mit einem optischen Auslesekopf oder am Display ab.
radio-unknown-format =
    Format unbekannt
    Dieser Zähler sendet in einem Format, das Meterlens nicht lesen kann. Lesen Sie ihn mit einem optischen Auslesekopf oder am Display ab.
radio-no-counter =
    Kein Stand gesendet
    Das Telegramm enthält keinen Zählerstand, den Meterlens verwenden kann. Lassen Sie den Empfang laufen, denn manche Zähler senden mehrere Arten von Telegrammen, oder lesen Sie ihn am Display ab.

## Keys

keys = Schlüssel
no-keys = Es sind keine Schlüssel geladen
key-count = Schlüssel für { $count } Zähler
general-key-count = { $count } Schlüssel für alle Zähler
keys-explained = Viele Zähler verschlüsseln ihre Werte. Öffnen Sie eine Tabelle oder Textdatei mit Zählernummern und Schlüsseln oder eine KEM-Datei von Kamstrup. Schlüssel gelangen nie in eine Sicherung, einen Export oder eine Datei für Kollegen.
open-key-file = Schlüsseldatei öffnen
opening-key-file = Die Datei wird geöffnet …
keys-added =
    { $count ->
        [0] Aus der Datei ließ sich kein Schlüssel übernehmen
        [one] 1 Schlüssel wurde aus der Datei übernommen
       *[other] { $count } Schlüssel wurden aus der Datei übernommen
    }
flawed-keys =
    { $count ->
        [one] Ein Schlüssel ist nicht verwendbar. Er steht in Zeile
       *[other] Die Schlüssel von { $count } Zeilen sind nicht verwendbar. Sie stehen in den Zeilen
    } { $rows }. Ein Schlüssel braucht genau 32 Zeichen aus 0-9 und A-F und daneben eine Zählernummer. In einer Tabelle muss seine Zelle als Text formatiert sein.
kem-needs-password =
    Diese KEM-Datei braucht ihr Passwort
    Oft ist es Ihre Kundennummer bei Kamstrup.
kem-password = Passwort der KEM-Datei
open-kem = Mit Passwort öffnen
type-a-key = Einen Schlüssel eingeben
key-number = Zählernummer (leer lassen, wenn der Schlüssel für alle Zähler gilt)
add-key = Schlüssel verwenden
keep-keys = Schlüssel auf diesem Gerät behalten
keys-are-kept = Die Schlüssel bleiben unverschlüsselt in diesem Browser gespeichert, bis Sie sie löschen.
keys-are-not-kept = Die Schlüssel werden vergessen, sobald diese Seite geschlossen oder neu geladen wird.
delete-keys = Alle Schlüssel löschen
keys-in-list =
    Diese Datei enthält { $count } Funkschlüssel
    Die Schlüssel werden für den Empfang verwendet, aber aus der Liste entfernt. Sie stehen weder in Sicherungen noch in Dateien für Kollegen oder in der Liste, die ans Büro zurückgeht.
these-are-no-keys = Das sind keine Schlüssel: stehen lassen
list-had-keys =
    Die Datei aus dem Büro enthielt Funkschlüssel
    Ihre Zellen sind in diesem Download leer. Das Büro sollte deshalb seine Originaldatei behalten.
list-holds-keys =
    Die Datei aus dem Büro scheint Funkschlüssel zu enthalten
    Sie stehen auch in diesem Download, in Sicherungen und in Dateien für Kollegen. Geben Sie diese nur an Personen weiter, die die Schlüssel kennen dürfen.
list-keys-gone =
    Die Schlüssel der Liste sind nicht geladen
    Schlüssel sind nicht Teil einer Tour oder einer Übergabe. Öffnen Sie die Datei aus dem Büro unten unter „Schlüssel“, oder bitten Sie das Büro darum.

## The demo

demo-house = Demo-Haus
demo-house-explained = Ein simulierter Stick empfängt acht Wohnungen und einige Nachbarn. Starten Sie den Empfang und wählen Sie einen Zähler aus, als wäre es Ihrer, oder lesen Sie das Haus als Techniker mit der Liste aus dem Büro ab.
start-demo-round = Tour durch dieses Haus starten
use-demo-keys = Schlüssel des Hauses laden
demo-list-headings = Adresse;Etage;Wohnung;Zählernummer;Art;Stichtagswert;Einheit;Schlüssel
demo-building = Haus

## What went wrong, and what to do

advice-may-be-stick =
    Ist das der Funkstick?
    Dieses Gerät hat denselben USB-Chip wie Ihr { $stick }, deshalb wurde nichts an das Gerät gesendet. Wenn es der Stick ist, schließen Sie stattdessen den Auslesekopf an. Wenn es der Auslesekopf ist, bestätigen Sie das unten und versuchen Sie es erneut.
advice-stick-browser =
    Dieser Browser kann keinen Funkstick ansprechen
    Öffnen Sie diese Seite in Chrome oder Edge, auf einem Computer oder einem Android-Gerät. Auf iPhone und iPad kann kein Browser einen Stick verwenden.
advice-stick-none-picked =
    Es wurde kein Funkstick ausgewählt
    Wenn der Stick nicht in der Liste des Browsers stand, stecken Sie ihn neu ein. Ein Tablet braucht einen USB-OTG-Adapter.
    Installieren Sie unter Windows und macOS den Treiber des Stick-Herstellers.
    Fügen Sie unter Linux Ihren Benutzer der Gruppe „dialout“ hinzu und melden Sie sich neu an.
advice-stick-unknown-chip =
    Meterlens erkennt den USB-Chip in diesem Gerät nicht
    Schlagen Sie den Chip im Datenblatt des Sticks nach, wählen Sie ihn unten aus und drücken Sie erneut „Empfangen“.
advice-stick-not-recognised =
    Dieses Gerät antwortet nicht wie ein { $stick }
    Prüfen Sie, um welchen Stick-Typ es sich handelt und ob Sie das richtige Gerät ausgewählt haben. Stimmt beides, ziehen Sie den Stick ab, stecken Sie ihn wieder ein und drücken Sie „Empfangen“.
advice-stick-mode-refused =
    Der { $stick } lässt sich nicht auf den Empfang von Zählern einstellen
    Er antwortet, nimmt aber die Modi T1 und C1 nicht an. Ziehen Sie ihn ab, stecken Sie ihn wieder ein und drücken Sie „Empfangen“. Hilft das nicht, braucht er eine Firmware für Wireless M-Bus auf 868 MHz.
advice-stick-busy =
    Der Funkstick ist belegt und lässt sich nicht öffnen
    Schließen Sie andere Programme, Apps und Tabs, die ihn verwenden, oder ziehen Sie ihn ab und stecken Sie ihn wieder ein.
    Fügen Sie unter Linux Ihren Benutzer der Gruppe „dialout“ hinzu und melden Sie sich neu an.
    Wählen Sie den Stick an einem Computer als seriellen Anschluss aus und nicht als USB-Gerät.
advice-stick-unsupported =
    Der Browser kann dieses USB-Gerät nicht verwenden
    Entweder ist es kein Funkstick, oder sein USB-Chip ist zu alt. Wählen Sie ein anderes Gerät oder verwenden Sie dieses als seriellen Anschluss an einem Computer.
advice-stick-faulty =
    Der Funkstick reagiert nicht auf den Browser
    Ziehen Sie ihn ab, stecken Sie ihn wieder ein und drücken Sie „Empfangen“.
advice-radio-number =
    Das ist keine Zählernummer
    Ein Zähler sendet unter einer Nummer mit bis zu acht Ziffern. Ist die aufgedruckte Nummer länger, geben Sie ihre letzten acht Ziffern ein.
advice-keys-not-kept =
    Die Schlüssel ließen sich nicht auf diesem Gerät behalten
    Der Speicher des Browsers ist voll oder gesperrt. Die Schlüssel funktionieren weiter, bis diese Seite geschlossen wird.
advice-no-keys-in-file =
    In dieser Datei wurden keine Schlüssel gefunden
    Ein Schlüssel hat 32 Zeichen aus 0-9 und A-F und muss neben oder unter der Nummer seines Zählers stehen. Ist die Datei ein PDF oder ein ZIP-Archiv, kopieren Sie Nummern und Schlüssel in eine Textdatei oder eine Tabelle.
advice-kem-password =
    Das Passwort ist falsch
    Versuchen Sie Ihre Kundennummer bei Kamstrup oder fragen Sie die Person, die die Datei erstellt hat. Achten Sie auf Groß- und Kleinschreibung.
advice-kem-damaged =
    Diese KEM-Datei ist beschädigt oder unvollständig
    Laden Sie sie erneut herunter und öffnen Sie sie unverändert.
advice-key-file-encrypted =
    Die Schlüssel in dieser Datei sind mit einem Transportschlüssel verschlüsselt
    Solche Dateien kann Meterlens nicht öffnen. Bitten Sie den Lieferanten um eine Tabelle mit Zählernummern und Schlüsseln.
