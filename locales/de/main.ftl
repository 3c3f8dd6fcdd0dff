## The frame, reading and downloads

pages = Seiten
# How numbers and dates are written, unless the browser names a region of this language.
locale = de-DE
tab-read = Ablesen
tab-history = Monate
tab-settings = Einstellen
tab-tools = Werkzeug
cancel = Abbrechen
progress = Fortschritt
show-more = Mehr anzeigen
open = Öffnen
stays-here = Ihre Ablesungen bleiben auf diesem Gerät.
works-offline = Funktioniert offline. Ihre Ablesungen bleiben auf diesem Gerät. Installieren Sie die App oder legen Sie sie auf den Startbildschirm.
install = App installieren
update-ready =
    Eine neue Version ist bereit
    Die Seite wird dazu neu geladen. Das Archiv bleibt erhalten.
update-now = Jetzt aktualisieren
later = Später
offline-failed =
    Der Offline-Betrieb ließ sich nicht einrichten
    Meterlens funktioniert hier nur online. Verlassen Sie ein privates Fenster und laden Sie neu. Bleibt es dabei, verändert oder sperrt der Server Dateien der App: Sagen Sie es dem Betreiber.
update-failed =
    Eine neue Version ließ sich nicht laden
    Diese funktioniert weiter, auch offline. Beim nächsten Start wird es erneut versucht.
crashed =
    In Meterlens ist ein Programmfehler aufgetreten
    Diese Seite ist womöglich nicht mehr aktuell. Ihr Archiv ist sicher. Laden Sie Ungespeichertes herunter und dann die Seite neu. Lief gerade eine Ablesung, wiederholen Sie sie.
download-unsaved = Ungespeichertes herunterladen
reload = Neu laden
demo = Demo
demo-explained = Zähler und Werte sind simuliert.
demo-meter = Simulierter Zähler
try-demo = Demo ausprobieren
leave-demo = Demo beenden
early-firmware = { $model }, frühe Firmware
read-title = Wärmezähler ablesen
read-meter = Zähler ablesen
drawing = Der Lesekopf kommt auf das runde Fenster unter der Anzeige des Zählers, das Kabel zeigt nach unten.
how-to-read =
    Stecken Sie den optischen Lesekopf an dieses Gerät.
    Halten Sie ihn auf das runde Fenster mit den zwei kleinen Dioden, meist mit dem Kabel nach unten.
    Drücken Sie „Zähler ablesen“. Wählen Sie beim ersten Mal den Lesekopf in der Liste des Browsers.
being-checked =
    Diese Werte werden noch geprüft
    Lassen Sie den Lesekopf auf dem Zähler.
badge-being-checked = Wird geprüft
more-options = Verbindung und Optionen
make-label = Hersteller
telegram-set-label = Abzulesende Werte
connection-label = Verbindung
address-label = Adresse
address-hint = Bei einem einzelnen Zähler bleibt die Adresse leer. Am Bus geben Sie die Primäradresse (0 bis 250) oder die achtstellige Zählernummer ein, * steht für jede Ziffer.
automatic = Automatisch
chip-of = Chip im Lesekopf ({ $head })
wired = Kabel, { $baud } Baud (M-Bus, RS-232, RS-485)
download-json = JSON herunterladen
download-csv = CSV herunterladen
download-xlsx = XLSX herunterladen
share = { $name } teilen
billing-table = Abrechnungstabelle
changes-table = Änderungstabelle
events-table = Ereignistabelle
csv-for = CSV-Dateien sind für
csv-english = Dezimalpunkt, Komma (UK, USA)
csv-german = Dezimalkomma, Semikolon (fast ganz Europa)
csv-swiss = Dezimalpunkt, Semikolon (Schweiz)
days = { $count } Tage
first-rows = Die ersten { $shown } von { $all } werden angezeigt. Der Download enthält alle.
stage-connecting = Verbinde mit dem Lesekopf …
stage-waking = Wecke den Zähler …
stage-asking = Frage den Zähler …
stage-receiving = Empfange …
stage-waiting = Warte auf die nächste Ablesung …
stage-resting = Dieser Hersteller verlangt eine Minute zwischen zwei Ablesungen …
trying-make = Versuch: { $make }
rest-left = Der zuletzt abgelesene Zähler ruht noch { $seconds } s.
another-meter = Dies ist ein anderer Zähler
no-answer-yet =
    Noch keine Antwort; die Suche läuft weiter
    Setzen Sie den Lesekopf mittig auf das Fenster und drücken Sie die Taste des Zählers.
    Hilft das nicht: den Lesekopf um 180° drehen.
stage-diagnosing = Horche auf die Leitung …
stage-finishing = Schließe ab, Lesekopf auflassen …
choose-head-through-serial = Seriellen Anschluss wählen
choose-head-through-usb = USB-Gerät wählen
connection-optical = Optischer Lesekopf
connection-optical-with = Optisch: { $method }
connection-standard = nur Wecken in 8N1
connection-steady = nur Wecken in 8E1
connection-with-link-reset = Engelmann, Sensus (erst Taste drücken)
telegram-set-all = Alle
telegram-set-user-data = Anwenderdaten
telegram-set-simple-billing = Einfache Abrechnung
telegram-set-enhanced-billing = Erweiterte Abrechnung
telegram-set-multi-tariff-billing = Mehrtarif-Abrechnung
telegram-set-instantaneous = Momentanwerte
telegram-set-installation = Installation und Inbetriebnahme
telegram-set-self-test = Selbsttest
telegram-set-adjustable = Einstellbares Telegramm
telegram-set-as-configured = Wie eingestellt (ohne Reset)

## A meter and its status

meter = Zähler
meter-number = Zählernummer
numbered = Nr. { $number }
no-number = ohne Nummer
model = Modell
as-detected = Wie erkannt
generic-meter = M-Bus-Zähler
medium-code = Medium { $code }
this-meter = Uhr und Betrieb
other-values = Weitere Werte
further-values = Übrige Werte ({ $count })
register-coded = Register { $code }
tariffs = Tarife
tariff = Tarif { $number }
cooling = Kälte
cooling-energy = Kälteenergie
cooling-volume = Kältevolumen
pulse-inputs = Impulseingänge
pulse-input = Eingang { $number }
subunit = Untereinheit { $number }
due-date = Stichtag { $number }
due-date-last-year = Stichtag { $number } im Vorjahr
next-due-date = Nächster Stichtag
newest-log-entry = Neuester Monatswert
log-entry = Monatswert { $age }
storage = Speicher { $number }
maker-data = Herstellerdaten
more-follows = Der Zähler hat mehr Werte, als diese Telegramme enthalten
doubtful-value = Zweifelhaft: { $value }
error-state-value = Kein gültiger Wert: Fehlerzustand
own-secondary-address = Sekundäradresse
badge-pasted = Eingefügt
by-radio = Funk (Wireless M-Bus)
values-doubtful =
    Zweifelhaft: Rechnen Sie nicht nach diesen Werten ab
    Das Telegramm ergibt ab einer Stelle keinen Sinn mehr; seine übrigen Bytes sind daher womöglich gar keine Werte. Es kann ein herstellereigener Block oder beschädigt sein.
values-unchecked =
    Ungeprüft: Dies kam ohne Prüfsumme
    Eine unterwegs veränderte Ziffer fiele nicht auf. Vergleichen Sie mit der Anzeige des Zählers, bevor Sie sich darauf verlassen.
meter-clock = Zähleruhr
clock-right = Stimmt mit diesem Gerät überein.
clock-slow = Geht { $span } nach.
clock-fast = Geht { $span } vor.
maybe-standard-time = Viele Zähler bleiben ganzjährig auf Normalzeit.
no-fault = Der Zähler meldet keinen Fehler
status-busy = Zähler ist beschäftigt
status-application = Anwendungsfehler
status-alarm = Alarm
status-power = Versorgung schwach
status-permanent = Dauerhafter Fehler
status-temporary = Vorübergehender Fehler
status-maker = Herstellereigener Status
status-byte = Statusbyte { $hex } (hex). Sehen Sie nach einem Code auf der Anzeige des Zählers.
info-code = Der Zähler meldet Code { $code }
info-with-code = { $words } (Code { $code })
info-choose-model = Seine Bedeutung hängt vom Modell ab. Wählen Sie das Modell unter der Ablesung oder schlagen Sie den Code in der Anleitung des Zählers nach.
info-look-up = Schlagen Sie ihn in der Anleitung des Zählers nach oder fragen Sie den Versorger.
info-tell-supplier = Bleibt es dabei, verständigen Sie den Versorger.
info-supply-lost = Die Versorgung war unterbrochen
info-external-alarm = Externer Alarm
info-flow-sensor = Der Vorlauffühler ist außerhalb des Messbereichs
info-return-sensor = Der Rücklauffühler ist außerhalb des Messbereichs
info-third-sensor = Der dritte Fühler ist außerhalb des Messbereichs
info-too-high = Fühler { $sensor } liegt über dem Messbereich
info-too-low = Fühler { $sensor } liegt unter dem Messbereich
info-difference = Die Temperaturdifferenz ist ungültig
info-cold-water-leak = Leck im Kaltwasser
info-burst = Rohrbruch
info-overload = Der Durchfluss liegt über dem Messbereich
certainty-likely = Modell wahrscheinlich
certainty-possible = Modell vermutet
condition-memory-corrupt =
    Parameterspeicher ist defekt
    Die Werte können falsch sein. Lassen Sie den Zähler tauschen.
condition-temperature-fault =
    Temperaturmessung ist gestört
    Ein Fühler ist defekt oder außerhalb des Bereichs. Lassen Sie Fühler und Kabel prüfen.
condition-sensors-swapped =
    Vor- und Rücklauffühler scheinen vertauscht
    Das erscheint auch bei abgeschalteter Heizung. Bleibt es im Heizbetrieb, lassen Sie die Fühler prüfen.
condition-ultrasonic-fault =
    Ultraschallmessung ist defekt
    Das ist ein Hardwarefehler. Lassen Sie den Zähler tauschen.
condition-read-too-often =
    Zu oft ausgelesen
    Der Zähler schont seine Batterie. Warten Sie vor der nächsten Ablesung einige Minuten.
condition-reverse-flow =
    Falsche Durchflussrichtung
    Vergleichen Sie den Pfeil auf dem Zähler mit der Fließrichtung.
condition-air =
    Luft in der Messstrecke
    Durchfluss und Leistung sind nicht messbar. Lassen Sie die Leitung füllen und entlüften.
condition-mains-lost =
    Netzausfall
    Der Zähler läuft auf der Stützbatterie. Prüfen Sie die Versorgung.
condition-battery-low =
    Batterie ist fast leer
    Lassen Sie bald die Batterie oder den Zähler tauschen.
condition-leak =
    Leck erkannt
    Prüfen Sie die Leitungen am Zähler und an seinen Impulseingängen.
condition-leak-input1 = Leck an Impulseingang 1
condition-leak-input2 = Leck an Impulseingang 2
condition-seal = Ereignis am Eichschutz
condition-counter-cleared = Betriebs- oder Fehlerzeit wurde gelöscht
condition-protection-changed = Schutzstufe wurde geändert
condition-data-changed = Daten wurden geändert
condition-unknown = Ein Ereignis unbekannter Art
condition-restart = Der Zähler wurde neu gestartet
medium-other = Anderes Medium
medium-oil = Öl
medium-electricity = Strom
medium-gas = Gas
medium-heat-return = Wärme (im Rücklauf)
medium-steam = Dampf
medium-warm-water = Warmwasser
medium-water = Wasser
medium-heat-cost-allocator = Heizkostenverteiler
medium-compressed-air = Druckluft
medium-cooling-return = Kälte (im Rücklauf)
medium-cooling-flow = Kälte (im Vorlauf)
medium-heat-flow = Wärme (im Vorlauf)
medium-heat-and-cooling = Wärme und Kälte
medium-bus-component = Buskomponente
medium-unknown = Unbekanntes Medium
medium-irrigation-water = Bewässerung
medium-water-logger = Wasser-Datenlogger
medium-gas-logger = Gas-Datenlogger
medium-gas-converter = Mengenumwerter
medium-calorific-value = Brennwert
medium-hot-water = Heißwasser
medium-cold-water = Kaltwasser
medium-dual-water = Warm- und Kaltwasser
medium-pressure = Druck
medium-analog-converter = A/D-Wandler
medium-smoke-detector = Rauchmelder
medium-room-sensor = Raumsensor
medium-gas-detector = Gasmelder
medium-breaker = Schalter
medium-valve = Ventil
medium-display = Anzeigegerät
medium-waste-water = Abwasser
medium-garbage = Abfall
medium-service-tool = Servicegerät
medium-gateway = Gateway
medium-repeater = Repeater
medium-radio-converter = Funkumsetzer
medium-wired-adapter = Busadapter

## History

history = Monatswerte
read-history = Monatswerte auslesen
history-intro = Zähler von Diehl, der T230 und T330 und neuere von Kamstrup speichern mindestens die letzten 24 Monate. Das Auslesen dauert etwa eine halbe Minute; lassen Sie den Lesekopf bis zum Signal auf dem Zähler. Der Zähler bleibt, wie er war.
history-of-readings = Dieses Modell liefert über die optische Schnittstelle keine Monatswerte. Sein Verlauf wächst mit jeder Ihrer Ablesungen.
no-map =
    Wo dieser Zähler seine Monatswerte speichert, ist nicht sicher bekannt
    Seine Kennung passt zu keinem dokumentierten Modell oder zu mehreren. Steht eines davon auf dem Typenschild, versuchen Sie es: Das Ergebnis wird am Zähler geprüft. Dabei wird der Speicherlesebefehl dieses Modells gesendet, dessen Wirkung auf andere Modelle unbekannt ist.
try-as = Als dieses Modell versuchen
history-confirmed =
    An diesem Zähler bestätigt
    Der neueste Eintrag gleicht dem, was der Zähler direkt meldet, und alle Daten und Zählerstände sind stimmig.
history-unconfirmed =
    Unbestätigt: Rechnen Sie nicht nach diesen Werten ab
    { $reason }
history-incomplete =
    Unvollständig
    Bis zu { $months } Monatswerte und { $events } Ereignisse wurden nicht gelesen. Lesen Sie die Monatswerte erneut aus.
energy-per-month = Energie je Monat ({ $unit })
energy-per-period = Energie je Zeitraum ({ $unit })
last-twelve-months = Letzte 12 Monate
year-before = Vorjahr
since-last-entry = Seit dem letzten Eintrag
energy-used = Energieverbrauch
volume-used = Volumenverbrauch
mean-cooling = Mittlere Auskühlung
date = Datum
consumption = Verbrauch
counter = Zählerstand
all-columns = Alle Spalten des Zählerspeichers
unconfirmed = unbestätigt
origin = Herkunft
origin-due-date = Stichtagswert des Zählers
origin-stored = im Zähler gespeichert
origin-log = Monatsspeicher des Zählers
origin-reading = Ablesung
origin-pasted = aus einem eingefügten Telegramm
origin-unchecked = ohne Prüfsumme
read-on = ausgelesen am { $date }
all-values-with-origin = Alle Werte mit Herkunft
values-disagree = Werte für dasselbe Datum widersprechen sich
same-months =
    { $count ->
        [one] Derselbe Monat in beiden Jahren
       *[other] Dieselben { $count } Monate in beiden Jahren
    }
as-year-before = So viel wie im Vorjahr
more-than-year-before = { $percent } % mehr als im Vorjahr
less-than-year-before = { $percent } % weniger als im Vorjahr
cooling-of = Auskühlung { $kelvin }
timeline-csv = Zeitreihe als CSV
timeline-xlsx = Zeitreihe als XLSX
for-home-assistant = Für Home Assistant
since = seit { $date }
log-entries = Alle Einträge
table-explained = ✓ kennzeichnet die an diesem Zähler nachgewiesenen Spalten. Die übrigen folgen der Herstellerbeschreibung (Aufbau { $layout }). Die mittlere Auskühlung ist geschätzt: Energie durch Volumen, mit 1,163 kWh je m³ und Kelvin.
event-log = Ereignisprotokoll
no-events = Das Protokoll enthält keine Ereignisse.
events-cleared = Das Protokoll wurde zuletzt am { $date } gelöscht.
events-not-read = Das Ereignisprotokoll wurde nicht vollständig gelesen.
no-end = { $start }, Ende nicht bekannt
events-unreadable =
    Unbestätigt: Einträge ohne gültiges Datum ({ $count })
    Das Protokoll dieses Zählers ist womöglich anders aufgebaut als dokumentiert.
events-inferred = Ereignisse folgen der Herstellerbeschreibung und lassen sich nicht gegenprüfen. Als Ende gilt der erste spätere Eintrag ohne den Fehler.
memory-viewer = Speicheransicht
memory-hint = Liest den Speicher roh und beschreibt ihn nie. Das Modell muss sicher oder auf der ersten Seite gewählt sein.
memory-area = Bereich
memory-from-address = Ab einer Adresse
memory-load-management = Lastmanagement (Subcode 60)
memory-manufacturing = Fertigung (Subcode B0)
start-address = Startadresse (hex)
blocks = Blöcke
read-memory = Speicher lesen
download-memory = Speicher herunterladen
doubt-no-entries = Es wurde kein Eintrag gefunden. Ein neuer Zähler schreibt den ersten am Monatsende.
doubt-not-read =
    Der Speicher ließ sich nicht lesen
    Ein unten gezeigter Monat ist der, den der Zähler direkt meldet.
doubt-no-reference = Der Zähler hat die Vergleichswerte für das Protokoll nicht gemeldet.
doubt-reference-not-found = Der neueste Eintrag, den der Zähler meldet, ist nicht unter den gelesenen.
doubt-mismatch = Das Protokoll weicht von der direkten Meldung des Zählers ab, es ist also anders aufgebaut als erwartet.
doubt-nothing-to-compare = Das Volumen steht noch auf null, was zu jedem Aufbau passen würde.
doubt-invalid-date = Ein Eintrag hat ein Datum, das es nicht gibt.
doubt-dates-out-of-order = Die Daten sind nicht in Folge. Vielleicht wurde die Zähleruhr zurückgestellt.
doubt-counter-runs-backwards = Ein Zählerstand sinkt zwischen zwei Einträgen.
doubt-counter-exceeds-today = Ein gespeicherter Zählerstand ist höher als der heutige.
log-field-energy = Energie
log-field-volume = Volumen
log-field-tariff1 = Tarif 1
log-field-tariff2 = Tarif 2
log-field-pulse1 = Impulseingang 1
log-field-pulse2 = Impulseingang 2
log-field-max-flow = Höchster Durchfluss
log-field-max-power = Höchste Leistung
log-field-flow-temperature = Vorlauf (Maximum oder Mittel)
log-field-return-temperature = Rücklauf (Maximum oder Mittel)
log-field-error-time = Fehlerzeit
log-field-operating-time = Betriebszeit
log-field-tariff-definition1 = Definition Tarif 1
log-field-tariff-definition2 = Definition Tarif 2
log-field-pulse-definition1 = Definition Eingang 1
log-field-pulse-definition2 = Definition Eingang 2

## The bill, and how the heating runs

check-bill = Abrechnung prüfen
bill-intro = Halten Sie den Lesekopf auf den Zähler und lesen Sie ihn ab. Sie sehen dann, was er im letzten Abrechnungsjahr gezählt hat, und können Ihre Abrechnung damit vergleichen. Ohne Lesekopf fügen Sie unter Werkzeuge ein Telegramm Ihres Zählers ein und speichern es dort.
last-year-missing =
    Der Stichtagswert des Vorjahres steckt noch im Zähler
    Halten Sie den Lesekopf darauf und lesen Sie ihn noch einmal ab.
last-year-pasted =
    Nur ein Stichtag ist bekannt
    Fügen Sie auch ein Telegramm von vor diesem Tag ein und speichern Sie es. Bis dahin lässt sich der Endstand der Abrechnung prüfen: Wählen Sie unten Anfangs- und Endstand.
last-year-not-kept =
    Nur ein Stichtag ist bekannt
    Der Zähler liefert keinen früheren. Lesen Sie ihn nach dem nächsten Stichtag erneut ab, dann lässt sich das ganze Jahr prüfen. Prüfen Sie bis dahin den Endstand der Abrechnung: Wählen Sie unten Anfangs- und Endstand.
months-missing =
    Die Monatswerte des Zählers sind noch nicht ausgelesen
    Sie reichen zwei Jahre zurück. Halten Sie den Lesekopf auf den Zähler und lesen Sie sie aus.
consumption-in = Verbrauch, { $period }
consumption-unknown = Der Verbrauch für { $period } ist nicht bekannt
estimate = Schätzung
about = etwa { $amount }
at-least = mindestens { $amount }
proven-range = Der Zähler belegt { $least } bis { $most }.
estimated-between = nach der Jahreszeit geschätzt, zwischen { $before } und { $after }
counter-at-start = Zählerstand zu Beginn des { $date }
counter-at-end = Zählerstand am Ende des { $date }
obstacle-no-values = Von diesem Zähler ist kein datierter Energiewert bekannt.
obstacle-start = Der älteste bekannte Wert ist vom { $date }. Prüfen lässt sich nur ein Zeitraum, der später beginnt.
obstacle-end = Der neueste bekannte Wert ist vom { $date }. Lesen Sie den Zähler nach dem Ende des Zeitraums ab oder wählen Sie einen früheren letzten Tag.
obstacle-unconfirmed = So weit reichen nur unbestätigte Werte: Monatswerte, die sich nicht prüfen ließen oder die eine um mehr als einen Monat falsche Uhr datiert hat.
obstacle-conflict = Der Zähler hat für den { $date } zwei verschiedene Werte geliefert.
obstacle-fell = Der Zählerstand fiel zwischen { $from } und { $until }. Vielleicht wurde der Zähler zurückgesetzt oder seine Uhr gestellt. Prüfen Sie die Zeiten davor und danach einzeln.
obstacle-unit = Der Zähler zählt in einer Einheit, die sich nicht in die der Abrechnung umrechnen lässt.
other-period = Anderer Zeitraum
first-day = Erster Tag
last-day = Letzter Tag
back-to-billing-year = Letztes Abrechnungsjahr
your-bill = Was steht auf Ihrer Abrechnung?
bill-gives = Die Abrechnung nennt
bill-gives-consumption = den Verbrauch
bill-gives-counters = Anfangs- und Endstand
billed-consumption = Verbrauch laut Abrechnung
billed-start = Anfangsstand
billed-end = Endstand
price = Preis je Einheit (optional)
price-example = etwa 0,12 €
bill-agrees = Die Abrechnung stimmt mit dem Zähler überein
bill-within = Das stimmt im Rahmen der Auflösung von { $step }.
bill-agrees-rounded = Die Abrechnung stimmt, so weit ihre Zahl reicht
bill-rounded-to = Die Abrechnung nennt den Wert nur auf { $step } genau.
bill-possible = Der Zähler kann es nicht entscheiden: Die Abrechnung kann stimmen
bill-possible-why = Auf den ersten oder letzten Tag des Zeitraums fällt kein Wert.
bill-cannot-tell = Der Zähler kann nicht entscheiden, ob die Abrechnung stimmt
bill-higher = Die Abrechnung liegt { $amount } über dem Zähler
bill-lower = Die Abrechnung liegt { $amount } unter dem Zähler
bill-against-meter = Die Abrechnung nennt { $bill }, der Zähler hat { $used } gezählt.
bill-against-range = Die Abrechnung nennt { $bill }, der Zähler hat zwischen { $least } und { $most } gezählt.
money-at-price = Das macht { $money }, bei { $price } je { $unit }.
slip-unit = Die Zahl würde in { $unit } passen. Prüfen Sie die Einheit, hier und auf der Abrechnung.
slip-too-large = Die Zahl ist um den Faktor { $factor } zu groß. Prüfen Sie das Komma, hier und auf der Abrechnung.
slip-too-small = Die Zahl ist um den Faktor { $factor } zu klein. Prüfen Sie das Komma, hier und auf der Abrechnung.
bill-other-counters = Anfangs- oder Endstand der Abrechnung passt nicht zu diesem Zähler
bills-start = Der Anfangsstand der Abrechnung von { $bill }
bills-end = Der Endstand der Abrechnung von { $bill }
counter-agrees = { $value } stimmt mit dem Zähler überein.
counter-higher = { $value } liegt { $amount } über dem des Zählers.
counter-lower = { $value } liegt { $amount } unter dem des Zählers.
bill-clock-off = Die Uhr des Zählers geht um { $span } falsch, er speichert seine Werte also entsprechend zu früh oder zu spät.
faults-in-period = In diesem Zeitraum meldete der Zähler: { $faults }.
events-in-period = Fehler und Ereignisse im Zeitraum
no-events-in-period = Das Ereignisprotokoll des Zählers enthält für diesen Zeitraum keine.
events-of-period-unknown = Für diesen Zeitraum wurde kein vollständiges Ereignisprotokoll ausgelesen, hier können also Fehler fehlen.
events-need-history = Es kommt mit den Monatswerten.
fault-at-reading = { $fault }, bei der Ablesung vom { $time }
how-heating-runs = Wie die Heizung läuft
cooling-good = Ihre Heizung kühlt das Wasser gut aus
cooling-poor = Ihre Heizung schickt das Wasser zu warm zurück
cooling-sentence = Es kam im Mittel etwa { $kelvin } kühler zurück ({ $period }). Das Ziel sind { $target }.
cooling-in = Mittlere Auskühlung, aus Energie und Volumen geschätzt: { $kelvin } ({ $period })
cooling-cost = Bei { $rate } % je Kelvin würden die fehlenden { $kelvin } { $percent } % mehr kosten, so viel wie { $energy }.
cooling-advice = Heizen Sie mit allen Heizkörpern statt mit wenigen heißen, und lassen Sie das Warmwasserventil und einen etwaigen Bypass prüfen.
cooling-unknown = Für die Auskühlung braucht es zwei bestätigte Werte von Energie und Volumen im Zeitraum.
cooling-target = Ziel Ihres Versorgers (K)
cooling-rate = Zuschlag des Versorgers (% des Arbeitspreises je K)
cooling-by-month = Auskühlung je Monat
month = Monat
below-target = unter dem Ziel
months-need-history = Lesen Sie die Monatswerte aus, um jeden Monat zu sehen.
no-hints = Durchfluss, Temperaturen und Leistung des Zählers passen zusammen.
no-hints-odd = Bei der letzten Ablesung passten Durchfluss, Temperaturen und Leistung nicht zusammen. Das kann ein kurzer Moment sein: Lesen Sie den Zähler noch zweimal ab, während die Heizung gleichmäßig läuft.
no-hints-no-flow = Bei der letzten Ablesung ließen sich Durchfluss, Temperaturen und Leistung nicht vergleichen. Lesen Sie den Zähler ab, während die Heizung läuft.
hints-explained = Dies sind Hinweise aus den Werten des Zählers selbst, keine Eichung.
hint-power =
    Die Leistung passt nicht zu Durchfluss und Temperaturen
    Der Zähler zeigt { $shown }, rechnerisch sind es { $computed }. Lesen Sie ihn nach zehn Minuten gleichmäßigen Heizens erneut ab. Bleibt es dabei, lassen Sie ihn vom Versorger prüfen.
hint-return-warmer =
    Der Rücklauf ist wärmer als der Vorlauf
    Es fließt Wasser, mit { $flow } im Vorlauf und { $back } im Rücklauf. Bleibt das beim Heizen so, lassen Sie prüfen, ob die Fühler vertauscht sind.
hint-flow-without-heat =
    Warmes Wasser fließt, ohne Wärme abzugeben
    { $flow } kommen nur { $kelvin } kühler zurück. Lassen Sie prüfen, ob ein Ventil klemmt oder ein Bypass offen ist.
hint-water-without-heat =
    Im Winter floss Wasser, aber es wurde keine Wärme gezählt
    Im { $month } waren es { $volume }. Haben Sie damals geheizt, lassen Sie die Temperaturfühler prüfen.
hint-stood-still =
    Der Zähler stand im Winter still
    Er zählte nichts im { $months }. Haben Sie damals geheizt, sagen Sie es Ihrem Versorger: Der Zähler könnte ausgefallen sein.
period-and-bill = Zeitraum oder Abrechnung ändern
status-then = Status zu diesem Zeitpunkt
report-footer = Mit Meterlens aus dem Zähler ausgelesen. Die Zahlen der Abrechnung hat der Nutzer eingegeben.
report-footer-pasted = Erstellt mit Meterlens, wo vermerkt aus Telegrammen, die der Nutzer eingefügt und datiert hat. Die Zahlen der Abrechnung hat der Nutzer eingegeben.
whole-months-only = Sie umfassen { $period }. Die Tage außerhalb zählen zum Verbrauch, haben aber keinen eigenen Wert.
advice-bill-days = Wählen Sie unter „Anderer Zeitraum“ einen ersten und einen letzten Tag, den ersten nicht nach dem letzten.
advice-bill-figure = Geben Sie eine Zahl wie 13746 oder 13,746 ein, so wie auf der Abrechnung.
advice-bill-end-below-start = Der Endstand liegt unter dem Anfangsstand. Prüfen Sie beide.
advice-bill-price = Geben Sie den Preis als Zahl wie 0,12 ein, auf Wunsch mit Währung.
advice-cooling-figure = Geben Sie Ziel und Zuschlag als bloße Zahlen ein, etwa 30 und 1,5.

## Settings

settings = Einstellungen
configure-intro = Einstellen lassen sich Zähler von Diehl und Hydrometer. Lesen Sie den Zähler ab, um seine Einstellungen zu sehen. Jede Änderung wird Ihnen vor dem Schreiben gezeigt.
confirm-model =
    Prüfen Sie das Modell auf dem Typenschild
    Stichtage, Impulszähler und das Löschen unterscheiden sich je Modell. Es muss daher sicher oder von Ihnen gewählt sein.
model-is-right = Das Modell stimmt
not-read-yet = Noch nicht gelesen
not-reported = Von diesem Zähler nicht gemeldet
type-a-time = Zeit eingeben statt der Zeit dieses Geräts
standard-all-year = Ganzjährig Normalzeit
new-time = Neues Datum mit Uhrzeit
new-address = Neue Adresse (0 bis 250)
new-number = Neue Nummer (bis 8 Ziffern)
new-due-date = Nächster Stichtag
new-count = Neuer Zählerstand, wie in der Anzeige
set-clock = Uhr stellen
set-address = Adresse setzen
set-number = Nummer setzen
set-due-date-1 = Stichtag 1 setzen
set-due-date-2 = Stichtag 2 setzen
set-counter-1 = Impulszähler 1 setzen
set-counter-2 = Impulszähler 2 setzen
clear-operating-time = Betriebszeit löschen
clear-error-time = Fehlerzähler löschen
old-value = Alt
new-value = Neu
confirm = Bestätigen
time-when-sent = Wird beim Senden neu bestimmt
irreversible = Das lässt sich nicht rückgängig machen.
cannot-check = Der Zähler meldet diesen Wert nicht, das Ergebnis bleibt daher womöglich unbekannt.
date-is-past = Dieses Datum ist vorbei, der Zähler wird dafür keine Werte speichern.
time-is-far =
    Diese Zeit liegt weit von heute entfernt
    Sie weicht { $span } von der Uhr dieses Geräts ab. Der Zähler datiert danach seine Monats- und Stichtagswerte.
number-is-identity = Abrechnungssysteme und das Archiv sehen ihn danach als anderen Zähler.
counter-is-overwritten = Der Zähler behält den alten Stand nicht. Prüfen Sie oben das Komma.
keep-head-on = Lassen Sie den Lesekopf auf diesem Zähler. Er wird vor dem Schreiben erneut identifiziert.
changes-made = Änderungen
read-back = zurückgelesen: { $value }
setting-clock = Uhr
setting-primary-address = Primäradresse
setting-meter-number = Zählernummer
setting-due-date1 = Stichtag 1
setting-due-date2 = Stichtag 2
setting-pulse-counter1 = Impulszähler 1
setting-pulse-counter2 = Impulszähler 2
setting-operating-time = Betriebszeit
setting-error-time = Fehlerzähler
outcome-confirmed =
    Bestätigt
    Der neue Wert wurde zurückgelesen.
outcome-unchanged =
    Quittiert, aber unverändert
    Der Hersteller hat diese Einstellung wohl gesperrt. Fragen Sie den Lieferanten des Zählers.
outcome-unknown =
    Ergebnis unbekannt
    Die Änderung wurde gesendet, der neue Wert aber nicht zurückgelesen. Lesen Sie den Zähler ab, bevor Sie es erneut versuchen.
outcome-not-written = Es wurde nichts geschrieben

## Archive, rounds and report

archive = Archiv
from-archive = Aus dem Archiv
search = Nach Nummer, Name, Einbauort oder Notiz suchen
archive-empty = Noch leer. Ablesungen, Monatswerte und Änderungen werden hier von selbst gespeichert.
archive-size = Zähler: { $meters } · Einträge: { $entries }
no-match = Kein Zähler passt zur Suche.
entry-count =
    { $count ->
        [one] 1 Eintrag
       *[other] { $count } Einträge
    }
used-since = +{ $amount } seit { $date }
unreadable = Unlesbar
without-values = Ohne Werte
reading = Ablesung
meter-titled = Zähler { $number }
name = Name
place-label = Einbauort
note = Notiz
saved-as-typed = Wird beim Tippen gespeichert.
trend = Zählerstand im Zeitverlauf ({ $unit })
not-in-archive = Das ist nicht im Archiv. Vielleicht wurde es gelöscht.
all-of-meter = Alle Einträge dieses Zählers
delete-entry = Diesen Eintrag löschen
delete-meter = Diesen Zähler löschen
deleted = Gelöscht
undo = Rückgängig
remove-for-good = Gelöschte Einträge endgültig entfernen
removal-explained = Deren Namen, Einbauorte und Notizen werden mit entfernt, ebenso alle früheren Fassungen solcher Angaben. Das lässt sich nicht rückgängig machen.
remove-now = Jetzt entfernen
export-all = Alles exportieren
backup = Sicherung
back-up = Sichern
restore = Wiederherstellen
restored = Wiederhergestellt. Neue Elemente: { $added }. Schon vorhanden: { $known }.
is-persistent = Dauerhafter Speicher ist gewährt: Der Browser leert das Archiv nicht von selbst. Das Löschen der Websitedaten tut es trotzdem, sichern Sie also.
is-not-persistent = Dauerhafter Speicher ist nicht gewährt: Der Browser kann das Archiv bei Platzmangel leeren. Installieren Sie die App und sichern Sie.
unsaved =
    Nicht im Archiv gespeichert: { $count }
    Laden Sie sie herunter, bevor Sie die Seite schließen.
unsaved-as-json = Ungespeicherte als JSON
unsaved-as-csv = Ungespeicherte als CSV
unsaved-as-backup = Ungespeicherte als Sicherung
formerly = Einträge unter der früheren Nummer { $number }
save-again = Erneut speichern
rounds = Touren
round = Tour
new-round = Eine Liste importieren
round-intro = Nehmen Sie die Liste des Büros, wie sie ist: XLSX, XLS, ODS oder CSV, bis 5 MB und 10.000 Zeilen. Sie startet eine neue Tour oder korrigiert die laufende; deren Ergebnisse bleiben erhalten.
import-list = Liste importieren
opening-list = Liste wird geöffnet …
which-sheet = Welches Blatt ist die Liste?
sheet-with-rows = { $name } ({ $count } Zeilen)
which-number-column =
    In welcher Spalte stehen die Nummern der abzulesenden Zähler?
    Mehrere kommen infrage.
check-columns =
    Prüfen Sie die Spalten
    Die Datei sagt nicht eindeutig, was sie enthalten. Vergleichen Sie die Vorschau unten mit der Liste.
list-address = Anschrift
tenant = Mieter
previous-reading = Voriger Zählerstand
unit = Einheit
unit-of-meter = Die des jeweiligen Zählers
decimal-mark = Schreibweise der Zahlen
decimal-comma = 1.234,5
decimal-point = 1,234.5
preview = Vorschau
stops-listed = Stationen auf der Liste: { $count }
stops-without-number = { $count } ohne Nummer
unclear-cells = Nicht verstandene Zellen: { $count }
unclear-cell = Zeile { $row }: „{ $text }“
unclear-cells-explained = Ihre Zeilen sind trotzdem Stationen, ohne diese Nummer oder diesen Zählerstand. Hat die Tabellenkalkulation eine Nummer gekürzt, formatieren Sie die Spalte als Text und importieren Sie erneut.
correct-round = „{ $name }“ korrigieren
column = Spalte { $number }
no-column = Keine
start-round = Tour starten
discard = Verwerfen
finish-round = Tour beenden
round-finished = beendet
round-count = { $done } von { $all } Stationen erledigt
attention-count =
    { $count ->
        [one] 1 auffällig
       *[other] { $count } auffällig
    }
unlisted-count = { $count } nicht auf der Liste
open-count = { $count } offen
stop = Station
next-stop = Nächste Station
stop-dropped = Die korrigierte Liste enthält diese Station nicht mehr.
all-done =
    Alle Stationen sind erledigt
    Laden Sie die Liste für das Büro herunter und beenden Sie die Tour.
fine = In Ordnung
needs-attention = Auffällig
used = Verbrauch { $amount }
previous-on-list = { $amount } laut Liste
previous-read-on = { $amount } am { $date }
concern-status = Der Zähler meldet den Status { $hex } (hex)
concern-no-energy = Der Zähler hat keinen Energiewert gesendet
concern-fell = Der Zählerstand liegt unter dem vorigen ({ $previous })
concern-old-fell = Der Endstand des alten Zählers liegt unter seinem vorigen Stand ({ $previous })
concern-no-consumption = Kein Verbrauch seit dem vorigen Zählerstand ({ $previous })
concern-too-much = Unplausibel hoher Verbrauch seit dem vorigen Zählerstand ({ $previous })
concern-clock = Die Zähleruhr geht um { $span } falsch
concern-shared-number = Zähler mehrerer Hersteller haben diese Nummer
concern-other-maker = Die Liste nennt einen anderen Hersteller; dieser Zähler meldet { $maker }
concern-old-final = Der Endstand des alten Zählers fehlt
concern-unreadable = Die gespeicherte Ablesung ist unlesbar
nobody-home = Nicht angetroffen
no-access = Kein Zugang
meter-defective = Zähler defekt
meter-missing = Zähler fehlt
stop-replaced = Getauscht
stop-typed = Eingetippt
typed-by-hand = Von Hand eingetippt
read-failed-here = Die Ablesung schlug fehl. Versuchen Sie es erneut, tippen Sie die Anzeige ab oder schließen Sie die Station ab.
type-value = Anzeige abtippen
energy-on-display = Energie in der Anzeige
volume-on-display = Volumen in m³ (optional)
typed-for-good = Ohne Tausendertrennzeichen eingeben. Der Wert wird überall als eingetippt gekennzeichnet.
save = Speichern
site-note = Notiz vor Ort
note-on-last = Notiz zur eben erledigten Station
open-again = Wieder öffnen
all-values = Alle Werte
assign-hint = Gehört er zu einer Station, tippen Sie diese an und ordnen Sie ihn dort zu.
assign-here = Zähler { $number } dieser Station zuordnen
undo-assignment = Zuordnung aufheben
replacement-explained = Zähler { $new } ersetzt Zähler { $old }. Sein Anfangsstand gilt als null.
old-final = Endstand des alten Zählers
old-final-was = alter Zähler endete bei { $amount } (eingetippt)
search-stops = Stationen durchsuchen
open-only = Nur offene
attention-only = Nur auffällige
by-address = Nach Anschrift
no-address = Ohne Anschrift
no-stop-fits = Keine Station passt.
download-list = Liste herunterladen
download-list-explained = Das ist die Tabelle des Büros, um Ihre Ergebnisse ergänzt. Die Dateien darunter haben feste Spalten, für andere Programme.
finish-question = Diese Tour beenden?
finish = Beenden
none-open = Keine Station ist offen
still-open = Noch offen: { $count }
and-more = und { $count } weitere
finish-explained = Spätere Ablesungen zählen nicht mehr dazu. Sie können die Tour jederzeit wieder öffnen.
reopen-round = Tour wieder öffnen
delete-round = Diese Tour löschen
added-outcome = Ergebnis
added-meter = Abgelesener Zähler
added-unit = Energieeinheit
added-volume = Volumen (m³)
added-due-date = Stichtag
added-due-date-energy = Energie am Stichtag
added-due-date-volume = Volumen am Stichtag (m³)
added-old-final = Endstand alter Zähler (eingetippt)
added-time = Zeitpunkt
added-typed-or-read = Eingetippt oder ausgelesen
value-typed = eingetippt
value-read = ausgelesen
value-read-final-typed = ausgelesen; alter Zähler eingetippt
value-simulated = ausgelesen (Demo)
value-pasted = eingefügtes Telegramm
not-on-list = Dieser Zähler steht nicht auf der Liste der Tour
stop-read = Abgelesen
stop-open = Offen
stop-unlisted = Nicht auf der Liste
report = Ableseprotokoll
report-title = Ableseprotokoll
print = Drucken oder als PDF speichern
no-report = Lesen Sie zuerst einen Zähler ab.
history-of = Monatswerte, ausgelesen { $time }
earlier-changes = Frühere Änderungen stehen im Archiv.

## Tools

live-view = Live-Ansicht
tools = Werkzeuge
decode-purpose = Erklärt Telegramme aus der Zwischenablage oder aus Dateien, Byte für Byte.
live-view-purpose = Zeichnet Durchfluss, Leistung und Temperaturen bei der Inbetriebnahme auf.
bus-scan-purpose = Findet die Zähler an einem Bus und liest alle ab.
diagnosis-purpose = Prüft den Lesekopf und zeigt, was über die Leitung ging.
memory-viewer-purpose = Für Fachleute: der rohe Speicher eines Diehl-Zählers.
battery-warning =
    Jede Ablesung belastet die Batterie des Zählers
    Nur für die Inbetriebnahme gedacht. Die Ansicht endet von selbst und pausiert, wenn der Zähler es verlangt (E-5).
interval = Ablesen alle
stop-after = Beenden nach
start-live = Starten
temperatures = Temperaturen
backing-off = Der Zähler wurde zu oft ausgelesen (E-5). Pause für { $minutes } Minuten.
live-slowed = Der Hersteller dieses Zählers verlangt { $seconds } s zwischen zwei Ablesungen, daher kommen sie seltener.
live-ended = Die Live-Ansicht wurde beendet, um die Batterie zu schonen.
bus-scan = Bussuche
scan-intro = Findet die Zähler an einem Kabelbus. Bei 2400 Baud dauern die Primäradressen etwa eine Minute. Die Sekundärsuche findet auch Zähler mit gleicher Adresse und braucht einige Sekunden je Zähler.
scan-primary = Primäradressen suchen
scan-secondary = Sekundäradressen suchen
found = Gefundene Zähler: { $count }
read-all-found = Alle gefundenen ablesen
collision =
    Mehrere Zähler antworten unter { $address }
    Suchen Sie über die andere Adressart, oder schließen Sie sie einzeln an und vergeben eigene Adressen.
diagnosis = Diagnose
head-test = Selbsttest des Lesekopfs
head-test-intro = Halten Sie den Lesekopf etwa einen Zentimeter über weißes Papier. Die meisten Leseköpfe sehen dann ihr eigenes Licht.
test-head = Lesekopf testen
echo-clean =
    Der Lesekopf funktioniert
    Er hat genau das empfangen, was er gesendet hat.
echo-garbled =
    Das Echo ist gestört
    Schatten Sie den Lesekopf ab, ändern Sie den Abstand zum Papier und testen Sie erneut.
echo-missing =
    Kein Echo
    Ändern Sie den Abstand und prüfen Sie, ob der richtige Anschluss gewählt ist.
    Manche intakten Leseköpfe unterdrücken ihr Echo. Eine Handykamera zeigt oft, ob die Diode blinkt.
traffic = Datenverkehr des letzten Dialogs
traffic-time = Zeit
traffic-what = Was
traffic-bytes = Bytes
no-traffic = Lesen Sie zuerst einen Zähler ab, ob er antwortet oder nicht.
line-set = Leitung
sent = Gesendet
received = Empfangen
line-error = Paritäts- oder Rahmenfehler
pause = Pause
pause-was = { $milliseconds } ms nach dem berechneten Ende des Weckens (erlaubt: 4,6 bis 137,5 ms)
download-trace = Mitschnitt herunterladen
mask-numbers = Zählernummern in der Datei verbergen

## What went wrong, and what to do

advice-left-unchecked =
    Der Zähler steht womöglich noch auf einem anderen Telegramm
    Andere Auslesegeräte bekämen dann andere Werte als erwartet. Setzen Sie den Lesekopf noch heute wieder auf denselben Zähler und drücken Sie „Zähler ablesen“: Das stellt ihn zurück. Verlangt er eine Pause, warten Sie vorher einige Minuten. Lehnt er ab oder ist „Wie eingestellt“ gewählt, wählen Sie „Alle“ unter „Verbindung und Optionen“.
advice-left-on-other-telegram =
    Der Zähler ließ sich nicht auf das vorgefundene Telegramm zurückstellen
    Kein dokumentierter Befehl bringt es zurück, andere Auslesegeräte bekommen also jetzt andere Werte. Liest ein Abrechnungssystem diesen Zähler aus, informieren Sie dessen Betreiber: Die Software des Herstellers kann das Telegramm wieder einstellen.
advice-left-rolling =
    Der Zähler sendet womöglich weiter bei jeder Anfrage alle Monatswerte
    Das leert seine Batterie. Setzen Sie den Lesekopf noch heute wieder auf denselben Zähler und drücken Sie „Zähler ablesen“: Das schaltet es ab.
advice-address =
    Die Adresse ist ungültig
    Geben Sie unter „Verbindung und Optionen“ 0 bis 250, eine achtstellige Zählernummer oder nichts ein.
advice-memory-address =
    Die Startadresse ist ungültig
    Geben Sie bis zu vier Hexziffern ein, etwa 1780.
advice-unreadable =
    Unlesbare Einträge: { $count }
    Sie sind beschädigt oder stammen aus einer neueren Version. Sie bleiben unverändert erhalten und gehen in Sicherungen ein, aber nicht in Exporte.
advice-file-unreadable =
    Die Datei lässt sich nicht öffnen
    Sie ist vielleicht ein Ordner oder wurde verschoben. Wählen Sie sie erneut.
advice-download =
    Der Download ließ sich nicht starten
    Erlauben Sie Downloads für diese Seite und versuchen Sie es erneut.
advice-share =
    Dieses Gerät teilt solche Dateien nicht
    Sie wurde heruntergeladen. Hängen Sie sie aus Ihren Downloads an.
advice-nothing-to-download =
    Diese Tabelle wäre leer
    Es gibt noch keine Einträge dieser Art.
advice-other-protocol =
    Dieser Zähler spricht ein anderes Protokoll: { $name }
    Meterlens liest diesen Zähler damit nicht. Nutzen Sie die Software des Herstellers oder, falls vorhanden, die M-Bus-Klemmen des Zählers.
advice-refused =
    Der Zähler hat die Anfrage abgelehnt
    { $error }
    Wählen Sie unter „Verbindung und Optionen“ andere abzulesende Werte, etwa „Alle“.
advice-damaged-backup =
    Die Sicherung ist in Zeile { $line } beschädigt
    Es wurde nichts geändert. Verwenden Sie eine andere Kopie.
advice-broken-item =
    Element { $number } der Sicherung ist beschädigt
    Es wurde nichts geändert. Verwenden Sie eine andere Kopie.
advice-open-quote =
    Ein Anführungszeichen in Zeile { $line } wird nie geschlossen
    Entfernen Sie es, oder speichern Sie die Liste erneut aus der Tabellenkalkulation.
advice-not-hex =
    Zeile { $line }: „{ $text }“ ist kein Hex
    Jedes Byte braucht zwei Ziffern aus 0-9 und A-F.
advice-broken-telegram =
    Das Telegramm in Zeile { $line } ist fehlerhaft
    { $error } Kopieren Sie es erneut, vollständig und unverändert.
advice-wrong-byte = { $what } an Byte { $position } ist falsch: erwartet { $expected }, gefunden { $found }.
advice-wrong-length = Falsche Länge: Die ersten Bytes kündigen insgesamt { $expected } Bytes an, es sind aber { $found }.
advice-head-insecure-page =
    Diese Seite ist nicht sicher, daher verbirgt der Browser den Lesekopf
    Öffnen Sie sie über https:// oder auf diesem Gerät als http://localhost.
advice-head-apple-tablet =
    Ein iPad oder iPhone kann keinen Zähler ablesen
    Kein Browser darauf erreicht einen Lesekopf. Hier können Sie Telegramme dekodieren, Ablesungen ansehen und eine Sicherung importieren. Zum Ablesen brauchen Sie Chrome oder Edge auf einem Computer oder Android-Tablet.
advice-head-unsupported-browser =
    Dieser Browser erreicht keinen Lesekopf
    Er hat weder Web Serial noch WebUSB. Öffnen Sie die Seite in Chrome oder Edge. Demo, Archiv und Dekodieren funktionieren auch hier.
advice-head-none-picked =
    Es wurde kein Lesekopf gewählt
    Stand er nicht in der Liste, prüfen Sie das Kabel. Ein Tablet braucht einen OTG-Adapter.
    Installieren Sie unter Windows und macOS den Treiber für den Chip des Lesekopfs (FTDI, CP210x, CH340 oder PL2303).
    Treten Sie unter Linux der Gruppe „dialout“ bei und melden Sie sich neu an.
    Unter Ubuntu kann brltty einen CH340 belegen: Entfernen Sie es, wenn Sie keine Braillezeile brauchen. Das Chromium-Snap braucht „snap connect chromium:raw-usb“.
advice-head-blocked =
    Der Browser hat den Zugriff auf den Lesekopf blockiert
    Öffnen Sie die Seite in einem eigenen Tab und erlauben Sie serielle Schnittstellen und USB-Geräte in den Website-Einstellungen.
advice-head-unknown-chip =
    Der Chip dieses Lesekopfs ist nicht bekannt
    Der Hersteller nutzt eine eigene USB-Kennung. Wählen Sie den Chip laut Datenblatt und lesen Sie erneut ab.
advice-port-busy =
    Der Anschluss ist belegt und lässt sich nicht öffnen
    Schließen Sie andere Programme und Tabs, die den Lesekopf nutzen, oder stecken Sie ihn neu an.
    Treten Sie unter Linux der Gruppe „dialout“ bei und melden Sie sich neu an. Das Chromium-Snap braucht außerdem „snap connect chromium:raw-usb“.
    Unter Windows öffnet ein CH340 mit Treiber 3.8 womöglich nur einmal je Anstecken. Treiber 3.5 funktioniert.
advice-port-reopen-failed =
    Der Lesekopf ließ sich kein zweites Mal öffnen
    Stecken Sie ihn neu an und lesen Sie ab. Ab jetzt wird der Zähler ohne erneutes Öffnen geweckt.
    Unter Windows tut das ein CH340 mit Treiber 3.8. Treiber 3.5 funktioniert.
advice-port-out-of-reach =
    Der Bluetooth-Lesekopf ist nicht erreichbar
    Schalten Sie ihn ein, bringen Sie ihn näher und schließen Sie andere Apps, die ihn nutzen.
    Einen anderen Lesekopf wählen Sie unter „Verbindung und Optionen“.
advice-port-claimed =
    Das System oder eine andere App belegt den Lesekopf
    Schließen Sie auf dem Tablet andere Apps, die ihn nutzen, und stecken Sie ihn neu an.
    Am Computer hält ihn der Systemtreiber: Wählen Sie ihn stattdessen als seriellen Anschluss.
advice-port-unplugged =
    Der Lesekopf wurde abgezogen
    Stecken Sie ihn an und versuchen Sie es erneut.
advice-port-unsupported =
    Dieses USB-Gerät lässt sich aus dem Browser nicht ansteuern
    Es ist kein serieller Adapter oder ein CH340, der für gerade Parität zu alt ist. Wählen Sie einen anderen Lesekopf oder nutzen Sie ihn am Computer als seriellen Anschluss.
advice-port-faulty =
    Der Lesekopf reagiert nicht auf den Browser
    Stecken Sie ihn neu an. Falls Sie den Chip gewählt haben, prüfen Sie das unter „Verbindung und Optionen“.
plain-text-protocol = Klartext
advice-failure-silence-wired =
    Kein Zähler antwortet
    Prüfen Sie die Verdrahtung und die Versorgung des Pegelwandlers.
    Prüfen Sie die Adresse und versuchen Sie die anderen Baudraten.
    Bei einem Diehl-Zähler ist Port 2 außer Betrieb, solange sein Funk eingeschaltet ist. Nutzen Sie Port 1 oder den Lesekopf.
advice-failure-garbled-wired =
    Die Antwort ist gestört
    Vielleicht antworten mehrere Zähler zugleich: Geben Sie eine Adresse ein oder durchsuchen Sie den Bus.
    Prüfen Sie Baudrate und Verdrahtung.
advice-failure-silence =
    Der Zähler antwortet nicht: Es wurde nichts empfangen
    Setzen Sie den Lesekopf mittig auf das runde Fenster. Hilft das nicht: den Lesekopf um 180° drehen.
    Drücken Sie die Taste des Zählers und lesen Sie erneut ab.
    Testen Sie den Lesekopf auf der Diagnoseseite.
advice-failure-only-echo =
    Der Lesekopf funktioniert und hört sein Echo, aber der Zähler antwortet nicht
    Setzen Sie den Lesekopf mittig und flach auf das Fenster. Hilft das nicht: den Lesekopf um 180° drehen.
    Drücken Sie die Taste des Zählers und lesen Sie erneut ab.
    Prüfen Sie unter „Verbindung und Optionen“, dass kein anderer Hersteller gewählt ist.
advice-failure-garbled =
    Es wurden nur gestörte Bytes empfangen
    Schatten Sie den Lesekopf gegen Lampen und Tageslicht ab.
    Setzen Sie ihn mittig auf, wischen Sie das Fenster ab und halten Sie ihn ruhig.
    Zähler anderer Hersteller nutzen womöglich eine andere Baudrate.
advice-failure-asks-for-pause =
    Der Zähler verlangt eine Pause
    Er ist beschäftigt oder wurde zu oft ausgelesen (E-5) und schont seine Batterie. Warten Sie einige Minuten und versuchen Sie es erneut.
advice-failure-no-values =
    Der Zähler hat ohne Werte geantwortet
    Das zählt nicht als Ablesung. Er wurde womöglich zu oft ausgelesen (E-5), was ein anderer Fehler in seiner Anzeige verdeckt. Warten Sie einige Minuten und versuchen Sie es erneut.
advice-failure-memory-not-understood =
    Der Zähler sendet seinen Speicher in einer Form, die Meterlens nicht kennt
    Seine Antworten bleiben erhalten, eine spätere Version kann sie also womöglich anzeigen. Ein Mitschnitt von der Diagnoseseite hilft uns dabei.
advice-failure-lost-contact =
    Der Zähler antwortet nicht mehr
    Halten Sie den Lesekopf ruhig oder prüfen Sie das Kabel und versuchen Sie es erneut. Warten Sie nach vielen Ablesungen einige Minuten.
advice-failure-inconsistent =
    Die Antworten des Zählers stimmten nicht überein
    Keine wird angezeigt, denn jede könnte falsch sein. Schatten Sie den Lesekopf ab, halten Sie ihn ruhig und versuchen Sie es erneut.
advice-failure-meter-changed =
    Ein anderer Zähler hat geantwortet
    In ihn wurde nichts geschrieben. Setzen Sie den Lesekopf wieder auf den hier gezeigten Zähler, oder lesen Sie zuerst den neuen ab.
advice-failure-several-answer =
    Es scheinen mehrere Zähler zu antworten
    Lesen Sie diesen unter „Verbindung und Optionen“ über seine Zählernummer ab, oder schließen Sie ihn allein an. Einen Lesekopf schatten Sie ab.
advice-failure-no-memory-access =
    Der Zähler sendet den angefragten Speicher nicht
    Er ist vielleicht ein anderes Modell oder hält seine Protokolle gesperrt. Ein Mitschnitt von der Diagnoseseite hilft uns, das zu klären.
advice-failure-unsure-model =
    Dafür muss das Modell sicher sein
    Lesen Sie den Zähler ab, vergleichen Sie mit dem Typenschild und wählen Sie das Modell unter der Ablesung.
advice-failure-address-taken =
    Ein anderer Zähler hat diese Adresse oder Nummer bereits
    Wählen Sie eine freie; die Bussuche zeigt die belegten.
advice-failure-device-clock =
    Das Datum dieses Geräts liegt außerhalb von 2000 bis 2080
    Stellen Sie seine Uhr, oder geben Sie die Zeit ein.
advice-failure-not-acknowledged =
    Der Zähler hat die Änderung nicht quittiert und hat noch den alten Wert
    Halten Sie den Lesekopf ruhig und versuchen Sie es erneut. Dieses Modell nimmt den Befehl womöglich nicht an.
advice-failure-fixed-line =
    Dieser Lesekopf kann nicht auf die Baudrate dieses Herstellers wechseln
    Verwenden Sie einen USB-Lesekopf.
advice-failure-no-log =
    Die Monatswerte dieses Modells sind nicht erreichbar
    Seine aktuellen Werte wurden abgelesen und gespeichert. Die Anzeige des Zählers oder die Software des Herstellers zeigt womöglich die Monate.
advice-failure-no-present-values =
    Dieser Zähler hat keine Live-Ansicht
    Er sendet weder Durchfluss noch Leistung oder Temperaturen. Seine Anzeige zeigt sie.
advice-failure-few-readouts =
    Dieser Zähler erlaubt nur wenige Ablesungen am Tag
    Er wurde daher einmal abgelesen. Beobachten Sie stattdessen seine Anzeige.
advice-failure-other-make =
    Diesen Hersteller liest Meterlens nur
    Einstellen kann es allein Zähler von Diehl und Hydrometer. Nutzen Sie die Software des Herstellers.
advice-failure-cancelled = Abgebrochen
advice-input-address = Geben Sie eine ganze Zahl von 0 bis 250 ein.
advice-input-eight-digits = Geben Sie eine bis acht Ziffern ein, sonst nichts.
advice-input-counter = Geben Sie den Stand wie in der Anzeige ein, etwa 12,345: höchstens acht Ziffern, ohne Tausendertrennzeichen.
advice-input-figure = Geben Sie eine Zahl wie 45135 oder 45,135 ein, ohne Einheit und Tausendertrennzeichen.
advice-input-thousands = Das Zeichen kann Tausender trennen oder Nachkommastellen. Geben Sie 18500 für Tausender ein oder 18,5 für Nachkommastellen; hat die Anzeige drei davon, hängen Sie eine Null an.
advice-input-too-fine = Dieser Zähler zählt in Schritten von { $step }. Geben Sie weniger Stellen ein.
advice-input-no-such-date = Dieses Datum ist unvollständig oder existiert nicht. Geben Sie ein anderes ein.
advice-input-year-out-of-range = Geben Sie ein Jahr von 2000 bis 2080 ein.
advice-storage-full =
    Speichern fehlgeschlagen: Der Speicher ist voll
    Schaffen Sie Platz auf diesem Gerät, oder sichern Sie das Archiv und entfernen Sie alte Einträge.
advice-storage-from-later-release =
    Das Archiv gehört zu einer neueren Version von Meterlens
    Es bleibt unverändert. Schließen Sie alle Tabs der App und öffnen Sie sie online erneut.
advice-storage-unavailable =
    Das Archiv ist nicht verfügbar, es kann nichts gespeichert werden
    Verlassen Sie das private Fenster oder erlauben Sie Websitedaten für diese Seite. Laden Sie bis dahin jede Ablesung herunter.
advice-restore-too-large =
    Die Datei ist größer als 250 MB
    Es wurde nichts geändert. Prüfen Sie, ob es eine Meterlens-Sicherung ist.
advice-restore-not-a-backup =
    Das ist keine Meterlens-Sicherung
    Es wurde nichts geändert. Wählen Sie eine mit „Sichern“ erstellte Datei.
advice-restore-is-an-export =
    Das ist ein Download von Ablesungen, keine Sicherung
    Es wurde nichts geändert. Öffnen Sie ihn unter „Dekodieren“ oder wählen Sie eine mit „Sichern“ erstellte Datei.
advice-restore-from-later-release =
    Diese Sicherung stammt aus einer neueren Version von Meterlens
    Es wurde nichts geändert. Aktualisieren Sie zuerst die App.
advice-restore-other-archive =
    Demo-Ablesungen und echte bleiben getrennt
    Es wurde nichts geändert. Stellen Sie eine Demo-Sicherung in der Demo wieder her, eine echte außerhalb.
advice-list-too-large =
    Die Liste ist größer als 5 MB
    Entfernen Sie Bilder und andere Blätter, oder teilen Sie sie in mehrere Touren.
advice-list-too-large-unpacked =
    Die Arbeitsmappe ist entpackt größer als 50 MB
    Kopieren Sie nur die Liste in eine neue Mappe, oder speichern Sie sie als CSV.
advice-list-too-many-cells =
    Die Tabelle hat mehr als 10.000 Zeilen oder 100 Spalten
    Teilen Sie sie in mehrere Touren, und entfernen Sie andere große Blätter und verirrte Zellen weit außerhalb.
advice-list-protected =
    Die Arbeitsmappe ist mit einem Kennwort geschützt
    Speichern Sie eine Kopie ohne Kennwort.
advice-list-damaged =
    Diese Datei lässt sich nicht als Arbeitsmappe lesen
    Sie ist beschädigt oder ein anderes Dokument. Öffnen Sie sie in der Tabellenkalkulation und speichern Sie sie als XLSX oder CSV.
advice-workbooks-unavailable =
    Der Programmteil für Arbeitsmappen ließ sich nicht laden
    Laden Sie die Seite neu, sobald Sie online sind. CSV funktioniert auch so.
advice-list-no-meters =
    Es wurden keine Zählernummern gefunden
    Die Datei braucht eine Spalte mit Nummern von bis zu 8 Ziffern. Formatieren Sie sie als Text, damit die Tabellenkalkulation sie nicht kürzt.
advice-frame-start-byte = Das Startbyte
advice-frame-length = Die Länge
advice-frame-checksum = Die Prüfsumme
advice-frame-stop = Das Stoppbyte
advice-pasted-too-large =
    Die Eingabe ist größer als 5 MB
    Teilen Sie sie, oder schneiden Sie die benötigten Telegramme aus.
advice-pasted-no-telegram =
    Es wurde kein Telegramm gefunden
    Fügen Sie die Bytes eines Zählers vollständig ein, etwa 68 4B 4B 68 … 16 vom Kabel oder 5E 44 A5 11 … vom Funk.
flaw-radio-short = Es ist ein Funktelegramm von Zähler { $meter }, dem { $count } Bytes fehlen.
flaw-radio-long = Es ist ein Funktelegramm von Zähler { $meter } mit { $count } Bytes mehr, als es ankündigt. Manche Empfänger hängen die Signalstärke an: Lassen Sie diese weg.
flaw-radio-crc = Es ist ein Funktelegramm von Zähler { $meter } mit falscher CRC bei Byte { $position }.
flaw-radio-odd = Es ist ein Funktelegramm von Zähler { $meter } mit einem Zeichen zu wenig oder zu viel.
flaw-kmp-crc = Es ist ein KMP-Telegramm mit falscher CRC: erwartet { $expected }, gefunden { $found }.
flaw-kmp-unfinished = Es ist ein KMP-Telegramm, das nicht mit 0D endet.
flaw-check-character = Es ist eine Textauslesung mit falschem Prüfzeichen (hex): erwartet { $expected }, gefunden { $found }. Womöglich fehlt eine Ziffer.
flaw-readout-unfinished = Es ist eine Textauslesung, die nicht mit „!“ endet.
flaw-readout-shape = Es ist eine Textauslesung, und diese Zeile hat nicht die Form Code(Wert).
advice-key-malformed =
    Dies ist kein Schlüssel
    Ein Schlüssel hat 32 Ziffern aus 0-9 und A-F. Übernehmen Sie ihn erneut aus dem Schreiben Ihres Versorgers.
advice-key-wrong =
    Der Schlüssel ist falsch
    Prüfen Sie ihn Ziffer für Ziffer, und ob er zu dieser Zählernummer gehört. Jeder Zähler kann einen eigenen haben.
advice-key-wrong-mac =
    Der Schlüssel passt, aber der MAC ist falsch
    Das Telegramm wurde unterwegs verändert, daher wird kein Wert gezeigt. Kopieren Sie es erneut oder nehmen Sie ein anderes.
advice-key-incomplete =
    Dieses Telegramm lässt sich nicht entschlüsseln
    Ihm fehlen die Adresse des Zählers, der Nachrichtenzähler oder einige Blöcke. Nehmen Sie ein anderes.
advice-time-in-future = Diese Zeit liegt in der Zukunft. Geben Sie an, wann das Telegramm empfangen wurde.
advice-time-before-stored = Das Telegramm enthält einen Wert vom { $date }, wurde also später gesendet. Geben Sie an, wann es empfangen wurde.

## Decoding, and what bytes mean

decode-title = Telegramme dekodieren
decode = Dekodieren
paste-here = Hex-Bytes oder ein Protokoll einfügen, oder Dateien hier ablegen
open-files = Dateien öffnen
decode-hint = M-Bus per Kabel oder Funk von allen Herstellern, LoRaWAN-Daten von Elvaco, KMP von Kamstrup und Ultraheat-Auslesungen. Als Hex, Dezimalzahlen, Base64, Python-Bytes oder Binärdatei, bis 5 MB.
decoding = Wird dekodiert …
kmp-request = Anfrage an einen Kamstrup (KMP)
key-needed =
    Dieses Telegramm ist verschlüsselt
    Geben Sie den Schlüssel des Zählers ein. Der Lieferant des Zählers oder Ihr Versorger hat ihn. Er wird hier einmal verwendet und nie gespeichert oder gesendet.
key-label = Schlüssel (32 Hex-Ziffern)
decrypt = Entschlüsseln
save-pasted = Im Archiv speichern, für die Prüfung der Abrechnung
time-from-clock = Diese Zeit stammt von der Uhr des Zählers. Korrigieren Sie sie, falls die Uhr falsch ging. Die Werte werden im Klartext gespeichert.
time-unknown = Das Telegramm sagt nicht, wann es gesendet wurde. Ist es nicht von eben, geben Sie seine Zeit ein. Die Werte werden im Klartext gespeichert.
time-of-telegram = Wann der Zähler es gesendet hat
save-with-time = Mit dieser Zeit speichern
pasted-saved = Im Archiv gespeichert für { $time }
more-errors = Es folgen weitere Fehler. Beheben Sie zuerst diese.
which-telegram = Telegramm ({ $count } gefunden)
sent-to = Gesendet an
secondary-address = Sekundäradresse (F passt auf alles)
bytes-explained = Die Bytes, erklärt
bytes-by-arrow-keys = Bytes des Telegramms; mit den Pfeiltasten bewegen
legend-frame = Rahmen
legend-header = Kopf
legend-dif = Kodierung (DIF)
legend-vif = Bedeutung (VIF)
legend-scale = Skalierung
legend-register = Register und Einheit
legend-data = Wert
legend-other = Sonstiges
byte-is = Byte { $position }, { $hex }: { $field }
character = Das Zeichen { $character }
record-is = Datensatz { $number }: { $name } = { $value }
bytes-follow = { $count } Bytes vom Steuerfeld bis zum letzten Datenbyte
place = Speicher { $storage }, Tarif { $tariff }, Untereinheit { $subunit }
in-steps-of = in Schritten von { $step }
primary = Primäradresse { $address }
integer = { $bits }-Bit-Ganzzahl
bcd = { $digits } BCD-Ziffern
record-error = Kein Wert: Der Zähler meldet Datensatzfehler { $code }
every-year = Jedes Jahr am { $day }. { $month }
recurring = Wiederkehrendes Datum ({ $rule })
encrypted =
    Die Daten sind verschlüsselt (Modus { $mode })
    Die Modi 5 und 7 öffnet Meterlens auf der Seite zum Dekodieren mit dem Schlüssel des Zählers. Dies sind die Rohbytes.
maker-cipher =
    Herstellereigene Verschlüsselung (Modus { $mode })
    Meterlens öffnet sie nicht. Lesen Sie den Zähler stattdessen mit einem optischen Lesekopf ab. Dies sind die Rohbytes.
compact-frame =
    Ein Kompakttelegramm
    Es enthält Werte ohne ihre Bedeutung. Der Zähler sendet ab und zu auch ein längeres, vollständiges Telegramm: Fügen Sie dieses ein. Dies sind die Rohbytes.
encrypted-link =
    Die Daten sind verschlüsselt (erweiterte Verbindungsschicht)
    Ohne den Schlüssel des Zählers sind sie nicht lesbar. Dies sind die Rohbytes.
maker-format =
    Herstellereigenes Format (CI { $ci })
    Nur die Software des Herstellers kann es lesen. Dies sind die Rohbytes.
unknown-format =
    Unbekanntes Format (CI { $ci })
    Es ist keine der Antworten, die Meterlens kennt. Dies sind die Rohbytes.
meter-says = Anwendungsfehler: { $error }
error-code = Code { $code }
application-reset =
    Befehl: Application Reset { $code }
    Er wählt die nächsten Antworten: { $set }.
set-baud-rate = Befehl: auf { $baud } Baud umschalten
problem-meter-error = Kein Wert: Der Zähler zeigt ERR
problem-invalid-digits = Kein Wert: ungültige Ziffern
problem-marked-invalid = Kein Wert: als ungültig markiert
problem-no-data = Kein Wert gesendet
problem-substitute = Kein Wert: Der Zähler hat einen Fehler
problem-date-unset = Datum nicht gesetzt
problem-date-invalid = Ungültiges Datum
problem-date-format = Unbekanntes Datumsformat
problem-unknown-unit = Kein Wert: Einheit oder Skalierung unbekannt
problem-compact-profile = Eine gepackte Wertereihe
problem-too-many-extensions = Kein Wert: zu viele Erweiterungsbytes
problem-truncated = Kein Wert: Das Telegramm endet hier
problem-unknown-structure = Ab hier unbekannter Aufbau
application-error-unspecified = nicht näher bezeichnet
application-error-unimplemented-ci = der Zähler kennt diesen Befehl nicht
application-error-buffer-too-long = Puffer zu lang
application-error-too-many-records = zu viele Datensätze
application-error-premature-end-of-record = ein Datensatz endet zu früh
application-error-too-many-difes = mehr als zehn DIFE
application-error-too-many-vifes = mehr als zehn VIFE
application-error-busy = der Zähler ist beschäftigt
application-error-too-many-readouts = zu oft ausgelesen
reset-subcode-60 = Lastmanagement
reset-subcode-b0 = Fertigung
reset-subcode-c0 = Entwicklung (Speicher)
reset-subcode-reserved = reserviert
content-link-reset =
    Befehl: Verbindung zurücksetzen (SND_NKE)
    An den gewählten Zähler gesendet, hebt er die Auswahl auf.
content-request-data = Befehl: Daten senden (REQ_UD2)
content-request-alarm = Befehl: Alarm senden (REQ_UD1)
content-select = Befehl: über Sekundäradresse auswählen
content-write = Befehl: in den Zähler schreiben
content-unknown = Ein unbekannter Befehl
content-acknowledgement =
    Quittung
    Ein Rahmen ist angekommen. Das heißt nicht, dass er gewirkt hat.
content-data = Daten
content-alarm = Der Zähler meldet einen Alarm
content-truncated-header = Das Telegramm endet in seinem Kopf
field-acknowledgement = Quittung
field-start = Rahmenanfang
field-length = Länge
field-control = Steuerfeld
field-address = Adresse
field-ci = Art des Inhalts (CI)
field-number = Zählernummer
field-maker = Hersteller
field-version = Version
field-medium = Medium
field-access-number = Zugriffszähler
field-status = Status
field-signature = Signatur, kennzeichnet Verschlüsselung
field-medium-and-unit = Medium und Einheit
field-code = Code
field-dif = Kodierung des Werts (DIF)
field-dife = welches Register (DIFE)
field-vif = Messgröße (VIF)
field-vife = Zusatz zur Messgröße (VIFE)
field-unit-text = Einheit als Text
field-lvar = Länge und Art des Werts
field-data = Wert
field-filler = Füllbyte
field-maker-marker = Beginn der Herstellerdaten; 1F kündigt ein weiteres Telegramm an
field-maker-data = Herstellerdaten
field-undecoded = nicht dekodiert
field-checksum = Prüfsumme ab dem Steuerfeld
field-stop = Rahmenende
field-crc = CRC, die die Bytes davor absichert
field-command = Befehl
field-argument = was abgefragt wird
field-escape = Fluchtzeichen: Das nächste Byte ist invertiert
field-register = welches Register
field-unit = Einheit
field-exponent = Vorzeichen und Zehnerpotenz
field-log-header = welcher Speicher und welche Einträge
field-speed = Geschwindigkeit des Folgenden
field-bracket = Klammer um einen Wert
field-line-end = Zeilenende
field-check-character = Prüfzeichen, das XOR von allem nach dem Start
field-link-extension = erweiterte Verbindungsschicht
field-authentication = Nachrichtenzähler und MAC
field-format = Format der Nutzdaten
control-08 = RSP_UD: Antwort eines Zählers
control-40 = SND_NKE: Verbindung zurücksetzen
control-43 = SND_UD: Daten an den Zähler
control-44 = SND_NR: ungefragt gesendet
control-4a = REQ_UD1: Anfrage nach Alarmen
control-4b = REQ_UD2: Anfrage nach Daten
bus-address-fd = Der gewählte Zähler (FD)
bus-address-fe = Jeder Zähler, mit Antwort (FE)
bus-address-ff = Alle Zähler, ohne Antwort (FF)
ci-50 = Application Reset
ci-51 = Zu schreibende Datensätze
ci-52 = Auswahl
ci-70 = Anwendungsfehler
ci-72 = Datensätze nach vollem Kopf
ci-76 = Datensätze nach vollem Kopf, höchstes Byte zuerst
ci-7a = Datensätze nach kurzem Kopf
ci-78 = Datensätze ohne Kopf
ci-73 = Feste Struktur mit zwei Zählerständen
ci-b7 = Herstellereigenes Format
kmp-registers = Register
kmp-log = Ein Datenspeicher
data-field-float = 32-Bit-Gleitkommazahl
data-field-no-data = Keine Daten
data-field-variable-length = Variable Länge

## What records measure

unit-days = Tage
unit-months = Monate
unit-years = Jahre
unit-volume-per-pulse = m³/Impuls
unit-energy-per-pulse = kWh/Impuls
function-instantaneous = einfacher Wert
function-maximum = Maximum
function-minimum = Minimum
function-error = im Fehlerzustand
quantity-energy = Energie
quantity-volume = Volumen
quantity-mass = Masse
quantity-on-time = Einschaltdauer
quantity-operating-time = Betriebszeit
quantity-error-time = Fehlerzeit
quantity-power = Leistung
quantity-volume-flow = Durchfluss
quantity-leak-flow = Leckdurchfluss
quantity-mass-flow = Massenstrom
quantity-flow-temperature = Vorlauf
quantity-return-temperature = Rücklauf
quantity-temperature-difference = Spreizung
quantity-external-temperature = Temperatur
quantity-temperature-limit = Kalt-/Warmgrenze
quantity-pressure = Druck
quantity-date = Datum
quantity-date-time = Datum und Uhrzeit
quantity-heat-cost-units = Verbrauchseinheiten
quantity-averaging-duration = Mittelungsdauer
quantity-actuality-duration = Alter des Werts
quantity-fabrication-number = Fabriknummer
quantity-identification = Zählernummer
quantity-bus-address = Primäradresse
quantity-plain-text = Wert
quantity-maker-specific = Herstellereigener Wert
quantity-unknown = Unbekannter Datensatz
quantity-reactive-energy = Blindenergie
quantity-apparent-energy = Scheinenergie
quantity-reactive-power = Blindleistung
quantity-apparent-power = Scheinleistung
quantity-cumulative-maximum-power = Kumulierte Höchstleistung
quantity-coefficient-of-performance = Leistungszahl
quantity-relative-humidity = Relative Feuchte
quantity-moisture = Feuchte
quantity-phase-voltage-to-voltage = Phasenwinkel U zu U
quantity-phase-voltage-to-current = Phasenwinkel U zu I
quantity-frequency = Frequenz
quantity-voltage = Spannung
quantity-current = Stromstärke
quantity-rating-factor = Bewertungsfaktor
quantity-credit = Guthaben
quantity-debit = Soll
quantity-access-number = Zugriffsnummer
quantity-medium = Medium
quantity-manufacturer = Hersteller
quantity-parameter-set = Parametersatz
quantity-model-version = Modell oder Version
quantity-hardware-version = Hardwareversion
quantity-firmware-version = Firmwareversion
quantity-software-version = Softwareversion
quantity-metering-point = Messstelle
quantity-ownership-number = Eigentumsnummer
quantity-access-code = Zugangscode
quantity-password = Passwort
quantity-security-key = Schlüssel
quantity-error-flags = Fehlerbits
quantity-error-mask = Fehlermaske
quantity-digital-output = Digitalausgang
quantity-digital-input = Digitaleingang
quantity-tariff-gate = Freigabe
quantity-tariff-definition = Definition
quantity-baud-rate = Baudrate
quantity-response-delay = Antwortverzögerung
quantity-retries = Wiederholungen
quantity-remote-control = Fernsteuerung oder Lesezeiger
quantity-first-storage = Erste Speichernummer
quantity-last-storage = Letzte Speichernummer
quantity-storage-block-size = Speicherblockgröße
quantity-tariff-descriptor = Tarifbeschreibung
quantity-storage-interval = Speicherintervall
quantity-operator-data = Betreiberdaten
quantity-time-point-second = Sekunde
quantity-time-since-readout = Zeit seit letzter Auslesung
quantity-tariff-start = Tarifbeginn
quantity-tariff-duration = Tarifdauer
quantity-tariff-period = Tarifperiode
quantity-dimensionless = Zahl ohne Einheit
quantity-data-container = Datencontainer
quantity-transmission-period = Sendeintervall
quantity-reset-counter = Rücksetzungen
quantity-cumulation-counter = Kumulierungen
quantity-control-signal = Steuersignal
quantity-day-of-week = Wochentag
quantity-week-number = Kalenderwoche
quantity-day-change = Tageswechsel
quantity-parameter-activation = Parameteraktivierung
quantity-supplier-information = Versorgerinformation
quantity-time-since-cumulation = Zeit seit Kumulierung
quantity-battery-operating-time = Batterielaufzeit
quantity-battery-change-date = Batteriewechseldatum
quantity-battery-remaining = Batterierestlaufzeit
quantity-signal-level = Signalpegel
quantity-daylight-saving = Sommerzeitregel
quantity-listening-window = Empfangsfenster
quantity-stop-counter = Stillstände
quantity-selected-application = Gewählte Anwendung
quantity-due-date = Eingestellter Stichtag (Monat-Tag)
quantity-monthly-day = Tag der Monatswerte
quantity-nominal-flow = Nenndurchfluss
quantity-flow-time = Zeit mit Durchfluss
quantity-volume-times-flow-temperature = Volumen × Vorlauftemperatur
quantity-volume-times-return-temperature = Volumen × Rücklauftemperatur
quantity-logged-registers = Register im Speicher
qualifier-average = Mittelwert
qualifier-or-average = oder Mittelwert
qualifier-relative-deviation = relative Abweichung
qualifier-derived = abgeleitete Einheit
qualifier-per-input-pulse = je Eingangsimpuls
qualifier-per-output-pulse = je Ausgangsimpuls
qualifier-second-channel = zweiter Kanal
qualifier-uncorrected = unkorrigiert
qualifier-positive-only = nur vorwärts
qualifier-negative-only = nur rückwärts
qualifier-absolute = beide Richtungen
qualifier-import-minus-export = Bezug minus Abgabe
qualifier-base-conditions = im Normzustand
qualifier-obis-code = OBIS-Kennzahl
qualifier-lower-limit = Untergrenze
qualifier-upper-limit = Obergrenze
qualifier-below-lower-limit = unter der Grenze
qualifier-above-upper-limit = über der Grenze
qualifier-count-of = Anzahl
qualifier-duration-of = Dauer
qualifier-date-of-begin = Beginn
qualifier-date-of-end = Ende
qualifier-first = erstes Mal
qualifier-last = letztes Mal
qualifier-leakage = Leck
qualifier-overflow = Überlauf
qualifier-correction-offset = Korrekturwert
qualifier-future = künftig
qualifier-maker-specific = Herstellervariante
qualifier-phase-l1 = L1
qualifier-phase-l2 = L2
qualifier-phase-l3 = L3
qualifier-neutral = N
qualifier-quadrant1 = Q1
qualifier-quadrant2 = Q2
qualifier-quadrant3 = Q3
qualifier-quadrant4 = Q4
qualifier-to-meter = zum Zähler
qualifier-from-meter = vom Zähler
