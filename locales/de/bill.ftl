## The bill, and how the heating runs

check-bill = Abrechnung prüfen
bill-intro = Ihre Abrechnung beruht auf zwei Ständen Ihres Zählers. Tippen Sie ein, was sein Display zeigt, oder lesen Sie ihn mit einem Auslesekopf aus, und vergleichen Sie dann die Abrechnung damit. Wenn Sie ein Telegramm (ein Datenpaket Ihres Zählers) haben, können Sie es auch unter „Extras“, „Dekodieren“ einfügen.
last-year-missing =
    Der Vorjahreswert ist noch nicht ausgelesen
    Der Zähler speichert seinen Stand einmal im Jahr, am Stichtag. Für die Prüfung wird auch der Wert des Vorjahres gebraucht. Setzen Sie den Auslesekopf auf den Zähler und lesen Sie ihn noch einmal ab.
last-year-pasted =
    Nur ein Stichtag ist bekannt
    Am Stichtag speichert der Zähler seinen Stand für die Jahresabrechnung. Um ein ganzes Jahr zu prüfen, fügen Sie zusätzlich ein Telegramm ein, das vor diesem Tag gesendet wurde, und speichern Sie es. Bis dahin können Sie den Endstand Ihrer Abrechnung prüfen: Wählen Sie dazu unten „Anfangs- und Endstand“.
last-year-not-kept =
    Nur ein Stichtag ist bekannt
    Am Stichtag speichert der Zähler seinen Stand für die Jahresabrechnung. Dieser Zähler gibt nur den letzten Stichtag aus. Lesen Sie ihn nach dem nächsten Stichtag erneut ab, dann lässt sich das ganze Jahr prüfen. Bis dahin können Sie den Endstand Ihrer Abrechnung prüfen: Wählen Sie dazu unten „Anfangs- und Endstand“.
months-missing =
    Die Monatswerte des Zählers sind noch nicht ausgelesen
    Sie reichen zwei Jahre zurück und können die Prüfung genauer machen. Setzen Sie den Auslesekopf auf den Zähler und drücken Sie „Monatswerte auslesen“.
days-missing =
    Mit den Tageswerten des Zählers wird diese Prüfung genau
    Dieses Modell speichert jede Nacht seinen Zählerstand, meist für die letzten 15 Monate. Setzen Sie den Auslesekopf auf den Zähler und drücken Sie „Monatswerte auslesen“. Das dauert etwa anderthalb Minuten.
consumption-in = Verbrauch, { $period }
consumption-unknown = Der Verbrauch im Zeitraum { $period } ist nicht bekannt
estimate = Schätzung
about = etwa { $amount }
at-least = mindestens { $amount }
proven-range = Nach den Werten des Zählers liegt der tatsächliche Verbrauch zwischen { $least } und { $most }.
estimated-between = geschätzt aus { $before } und { $after }, unter Berücksichtigung der Jahreszeit
counter-at-start = Zählerstand am { $date } (Tagesbeginn)
counter-at-end = Zählerstand am { $date } (Tagesende)
obstacle-no-values = Für diesen Zähler liegt kein Zählerstand mit Datum vor.
obstacle-start = Der älteste bekannte Zählerstand ist vom { $date }, also nach dem Beginn des Zeitraums.
obstacle-end = Der neueste bekannte Zählerstand ist vom { $date }, also vor dem Ende des Zeitraums. Lesen Sie den Zähler ab, tippen Sie einen späteren Stand ein, oder lassen Sie den Zeitraum früher enden.
obstacle-unconfirmed = Für diesen Zeitraum gibt es nur unbestätigte Werte. Entweder ließen sich die Monatswerte nicht prüfen, oder die Uhr des Zählers ging beim Speichern um mehr als einen Monat falsch.
obstacle-conflict = Für den { $date } gibt es zwei verschiedene Werte. Wurde einer eingetippt, korrigieren Sie ihn.
obstacle-fell = Der Zählerstand ist zwischen dem { $from } und dem { $until } gesunken. Vielleicht ist ein eingetippter Wert falsch, oder der Zähler wurde zurückgesetzt oder seine Uhr verstellt. Korrigieren Sie den Wert, oder prüfen Sie die Zeiträume davor und danach getrennt.
other-period = Anderer Zeitraum
first-day = Erster Tag
last-day = Letzter Tag
back-to-billing-year = Letztes Abrechnungsjahr
your-bill = Was steht auf Ihrer Abrechnung?
assumed-period = Geprüft wird der Zeitraum { $period }. Gilt Ihre Abrechnung für andere Tage, geben Sie diese oben unter „Anderer Zeitraum“ ein.
outdated-bill =
    Sie haben eine Abrechnung für { $period } eingegeben
    Die Seite zeigt diesen Zeitraum nicht mehr. Wenn Sie jetzt Zahlen eingeben, ersetzen diese die bisherige Abrechnung.
show-outdated-bill = Bisherige Abrechnung zeigen
bill-gives = Die Abrechnung nennt
bill-gives-consumption = den Verbrauch
bill-gives-counters = Anfangs- und Endstand
billed-consumption = Verbrauch laut Abrechnung
billed-start = Anfangsstand
billed-end = Endstand
price = Preis pro Einheit (optional)
price-example = z. B. 0,12 €/kWh
bill-agrees = Die Abrechnung stimmt mit dem Zähler überein
bill-within = Die Abweichung beträgt höchstens { $step }. Genauer zählt der Zähler nicht.
bill-agrees-rounded = Die Abrechnung stimmt bis auf die Rundung mit dem Zähler überein
bill-rounded-to = Die Abrechnung nennt den Wert nur auf { $step } genau.
bill-possible = Die Abrechnung kann stimmen, lässt sich aber nicht genau prüfen
bill-cannot-tell = Die Abrechnung lässt sich anhand des Zählers nicht vollständig prüfen
bill-higher = Abgerechnet wurden { $amount } mehr, als der Zähler gemessen hat
bill-lower = Abgerechnet wurden { $amount } weniger, als der Zähler gemessen hat
bill-against-meter = Laut Abrechnung sind es { $bill }, der Zähler hat { $used } gemessen.
bill-against-range = Laut Abrechnung sind es { $bill }, der Zähler hat zwischen { $least } und { $most } gemessen.
slip-unit = Die Zahl würde zum Zähler passen, wenn sie in { $unit } angegeben wäre. Prüfen Sie die hier gewählte Einheit und die Einheit auf der Abrechnung.
slip-too-large = Die Zahl ist um den Faktor { $factor } zu groß. Prüfen Sie, ob das Komma in Ihrer Eingabe und auf der Abrechnung an der richtigen Stelle steht.
slip-too-small = Die Zahl ist um den Faktor { $factor } zu klein. Prüfen Sie, ob das Komma in Ihrer Eingabe und auf der Abrechnung an der richtigen Stelle steht.
bill-other-counters = Der Anfangs- oder Endstand der Abrechnung passt nicht zu diesem Zähler
bills-start = Der Anfangsstand laut Abrechnung ({ $bill })
bills-end = Der Endstand laut Abrechnung ({ $bill })
counter-agrees = { $value } stimmt mit dem Zählerstand überein.
bill-clock-off = Die Uhr des Zählers geht um { $span } falsch. Er speichert seine Zählerstände deshalb entsprechend zu früh oder zu spät.
faults-in-period = In diesem Zeitraum hat der Zähler gemeldet: { $faults }.
events-in-period = Fehler und Ereignisse in diesem Zeitraum
no-events-in-period = Der Zähler hat in diesem Zeitraum keine Fehler oder Ereignisse protokolliert.
events-of-period-unknown = Für diesen Zeitraum wurde kein vollständiges Ereignisprotokoll ausgelesen. Es kann also Fehler gegeben haben, die hier nicht stehen.
events-need-history = Sie erhalten das Protokoll, wenn Sie die Monatswerte auslesen.
fault-at-reading = { $fault }, gemeldet bei der Ablesung am { $time }
how-heating-runs = Wie gut Ihre Heizung läuft
cooling-good = Ihre Heizung nutzt das Heizwasser gut aus
cooling-poor = Das Heizwasser fließt zu warm zurück
cooling-sentence = Das Wasser war im Rücklauf durchschnittlich etwa { $kelvin } kühler als im Vorlauf ({ $period }). Diese Auskühlung soll mindestens { $target } betragen. Ein Unterschied von 1 K (Kelvin) entspricht 1 °C.
cooling-in = Mittlere Auskühlung des Heizwassers, aus Energie und Volumen geschätzt: { $kelvin } ({ $period })
cooling-cost = Zum Zielwert fehlen { $kelvin }. Bei einem Zuschlag von { $rate } % pro Kelvin würden Sie { $percent } % mehr zahlen. Das entspricht einem Mehrverbrauch von { $energy }.
cooling-advice = Heizen Sie lieber mit allen Heizkörpern auf mittlerer Stufe als mit wenigen sehr heißen. Lassen Sie das Warmwasserventil und, falls vorhanden, den Bypass prüfen.
cooling-unknown = Meterlens kann nicht berechnen, wie stark Ihre Heizung das Wasser abkühlt. Dafür sind mindestens zwei bestätigte Zählerstände mit Energie und Volumen innerhalb des Zeitraums nötig.
cooling-target = Zielwert Ihres Versorgers (K)
cooling-rate = Zuschlag (% des Arbeitspreises pro K)
cooling-by-month = Auskühlung nach Monaten
month = Monat
below-target = unter dem Zielwert
months-need-history = Lesen Sie die Monatswerte aus, um die einzelnen Monate zu sehen.
no-hints = Durchfluss, Temperaturen und Leistung, die der Zähler anzeigt, passen zusammen.
no-hints-odd = Bei der letzten Ablesung passten Durchfluss, Temperaturen und Leistung nicht zusammen. Das kann kurzzeitig vorkommen. Lesen Sie den Zähler noch zweimal ab, während die Heizung gleichmäßig läuft.
no-hints-fault = Durchfluss, Temperaturen und Leistung wurden nicht verglichen, weil der Zähler bei der letzten Ablesung eine Störung gemeldet hat.
no-hints-no-flow = Bei der letzten Ablesung ließen sich Durchfluss, Temperaturen und Leistung nicht vergleichen. Lesen Sie den Zähler ab, während die Heizung läuft.
hints-explained = Manche Versorger geben einen Zielwert dafür vor, wie stark Ihre Heizung das Wasser abkühlen muss, und berechnen für jedes fehlende Kelvin einen Zuschlag. Beides steht in Ihrem Vertrag oder Preisblatt. Alle Angaben in diesem Abschnitt beruhen auf den Werten des Zählers selbst und ersetzen keine amtliche Prüfung des Zählers.
hint-power =
    Die Leistung passt nicht zu Durchfluss und Temperaturen
    Der Zähler zeigt { $shown }, aus Durchfluss und Temperaturen ergeben sich aber { $computed }. Lesen Sie ihn erneut ab, wenn die Heizung zehn Minuten gleichmäßig gelaufen ist. Bleibt die Abweichung, lassen Sie den Zähler von Ihrem Versorger prüfen.
hint-return-warmer =
    Das Wasser fließt wärmer zurück, als es ankommt
    Der Zähler misst { $flow } im Vorlauf und { $back } im Rücklauf. Wenn das im Heizbetrieb so bleibt, lassen Sie prüfen, ob die beiden Fühler vertauscht sind.
hint-flow-without-heat =
    Warmes Wasser fließt, ohne Wärme abzugeben
    Bei einem Durchfluss von { $flow } kühlt das Wasser nur um { $kelvin } ab. Lassen Sie prüfen, ob ein Ventil klemmt oder ein Bypass offen ist.
hint-water-without-heat =
    Im Winter ist Wasser geflossen, aber es wurde keine Wärme gemessen
    Im { $month } hat der Zähler { $volume } Wasser, aber keine Energie erfasst. Wenn Sie in dieser Zeit geheizt haben, lassen Sie die Temperaturfühler prüfen.
hint-stood-still =
    Der Zähler stand im Winter still
    Der Zählerstand hat sich im { $months } nicht verändert. Wenn Sie in dieser Zeit geheizt haben, verständigen Sie Ihren Versorger: Der Zähler könnte ausgefallen sein.
period-and-bill = Zeitraum oder Abrechnung ändern
status-then = Status bei der Ablesung
report-footer = Erstellt mit Meterlens. Die Zahlen der Abrechnung hat der Nutzer eingegeben.
report-footer-pasted = Als eingefügt gekennzeichnete Werte stammen aus Telegrammen (Datenpaketen des Zählers), die der Nutzer eingefügt und datiert hat.
whole-months-only = Die Werte oben umfassen den Zeitraum { $period }. Die übrigen Tage sind im Gesamtverbrauch enthalten, aber nicht einzeln aufgeführt.
advice-bill-days = Wählen Sie unter „Anderer Zeitraum“ den ersten und den letzten Tag. Der erste Tag darf nicht nach dem letzten liegen.
advice-bill-figure = Geben Sie die Zahl so ein, wie sie auf der Abrechnung steht, zum Beispiel 13746 oder 13,746.
advice-bill-end-below-start = Der Endstand ist niedriger als der Anfangsstand. Nennt die Abrechnung zwei Zähler, kreuzen Sie „Der Zähler wurde in diesem Zeitraum getauscht“ an. Prüfen Sie sonst beide Eingaben.
advice-bill-price = Das wird nicht als Preis verstanden. Schreiben Sie ihn wie 0,12 €/kWh, 12,5 ct oder 4,10 € pro m³, in einer Einheit, die zum Zähler passt.
advice-cooling-figure = Geben Sie Zielwert und Zuschlag als Zahlen ohne Einheit ein, zum Beispiel 30 und 1,5.

## The bill's form
tab-bill = Rechnung
doubt-a-bill = Zweifel an Ihrer Heiz- oder Wasserabrechnung?
doubt-a-bill-explained = Sie brauchen kein Gerät. Tippen Sie ein, was das Display des Zählers zeigt, vergleichen Sie es mit der Abrechnung, und erstellen Sie ein Protokoll für Ihren Vermieter oder Versorger.
billed-old-final = Ausbaustand (alter Zähler)
billed-new-first = Einbaustand (neuer Zähler)
meter-was-replaced = Der Zähler wurde in diesem Zeitraum getauscht
exchange-explained = Geben Sie alle vier Werte so ein, wie sie auf der Abrechnung stehen. Der Anfangsstand gehört zum alten Zähler, und der Zähler auf dieser Seite ist der neue. Wenn Sie ein Tauschprotokoll haben, tippen Sie auch den Stand des alten Zählers ein, und wählen Sie ihn hier aus.
day-of-exchange = Tag des Tauschs (optional)
replaced-meter = Der alte Zähler
old-meter-not-here = Ich habe keine Stände von ihm
price-example-water = z. B. 4,10 €/m³
price-per = { $money } pro { $unit }
understood-as = Verstanden als { $figure }
understood-with-decimals = Verstanden als { $figure }, mit drei Nachkommastellen
not-understood = Das wird nicht als Zahl verstanden.
quoted = „{ $words }“
advice-old-meter-backwards = Der Endstand des alten Zählers ist niedriger als der Anfangsstand. Prüfen Sie beide Eingaben.
advice-new-meter-backwards = Der Endstand ist niedriger als der erste Stand des neuen Zählers. Prüfen Sie beide Eingaben.
advice-exchange-outside-period = Der Tag des Tauschs liegt nicht im Zeitraum. Korrigieren Sie ihn, oder ändern Sie den Zeitraum unter „Anderer Zeitraum“.
bill-of-allocator =
    Die Einheiten eines Heizkostenverteilers werden direkt verglichen
    Er beginnt an jedem Stichtag wieder bei null. Sein Stichtagswert sind also die Einheiten des Jahres. Vergleichen Sie ihn mit dem Ablesewert auf Ihrer Abrechnung, bevor dieser mit dem Faktor des Heizkörpers multipliziert wird.

## The verdict on a bill
bill-probably-higher = Die Abrechnung ist wahrscheinlich um { $amount } zu hoch
bill-probably-lower = Die Abrechnung ist wahrscheinlich um { $amount } zu niedrig
bill-unlikely-counters = Der Anfangs- oder Endstand der Abrechnung ist wahrscheinlich falsch
bill-agrees-in-part = Ein Teil der Abrechnung stimmt mit dem Zähler überein, der Rest lässt sich nicht prüfen
bill-in-part = Laut Abrechnung sind es { $bill }. Für { $figures } liegt kein Zählerstand vor, deshalb wird dort mit der Zahl der Abrechnung gerechnet.
bill-against-most = Laut Abrechnung sind es { $bill }, der Zähler hat in diesem Zeitraum höchstens { $most } gemessen.
bill-against-least = Laut Abrechnung sind es { $bill }, der Zähler hat in diesem Zeitraum mindestens { $least } gemessen.
bill-against-nothing = Laut Abrechnung sind es { $bill }. Kein bekannter Zählerstand deckt diesen Zeitraum ab.
bill-against-estimate =
    Die Zählerstände lassen etwa { $likely } erwarten, und die Abrechnung liegt { $off } { $side ->
        [above] darüber
       *[below] darunter
    }. Das ist eine Schätzung und kein Beweis, weil nicht für beide Enden des Zeitraums ein Zählerstand vorliegt.
bill-above-total = Das ist mehr, als dieser Zähler insgesamt gezählt hatte. Es kann nur stimmen, wenn der Zähler in diesem Zeitraum getauscht wurde oder nach seinem höchsten Stand wieder bei null begonnen hat.
bills-old-final = Der Endstand des alten Zählers laut Abrechnung ({ $bill })
bills-new-first = Der erste Stand des neuen Zählers laut Abrechnung ({ $bill })
counter-off =
    { $value } liegt { $amount } { $side ->
        [above] über
       *[below] unter
    } dem Zählerstand.
counter-off-estimate =
    { $value } liegt { $amount } { $side ->
        [above] über
       *[below] unter
    } der Schätzung für diesen Tag.
counter-unknown = { $value } lässt sich nicht prüfen, weil für diesen Tag kein Zählerstand bekannt ist.
bill-lacks = Um auch den Verbrauch zu prüfen, übernehmen Sie { $figures } aus der Abrechnung.
bill-lacks-exchange-day = Um auch den Ausbaustand des alten Zählers zu prüfen, geben Sie den Tag des Tauschs ein.
bill-consumption-derived = Der Verbrauch der Abrechnung ist hier aus ihren Zählerständen errechnet. Vergewissern Sie sich, dass sie diese Menge berechnet.
bill-typed-day = Ein eingetippter Stand gilt für seinen ganzen Tag. Eine Abweichung bis zum Verbrauch eines Tages muss deshalb kein Fehler sein.
money-difference =
    Bei { $price } macht der Unterschied { $money } aus. { $proof ->
        [estimate] Stimmt die Schätzung, wurde dieser Betrag
       *[proven] Dieser Betrag wurde
    } { $side ->
        [above] zu viel berechnet, eine Korrektur ginge also zugunsten des Kunden.
       *[below] zu wenig berechnet, eine Korrektur ginge also zugunsten des Versorgers.
    }
surcharge-at-price = Bei { $price } beträgt dieser Zuschlag { $money }.
bill-beside-meter = Abrechnung und Zähler im Vergleich
difference = Differenz
estimated = geschätzt
at-the-least = mindestens
estimated-evenly = geschätzt aus { $before } und { $after }, bei gleichem Verbrauch an jedem Tag
nearby-period =
    Meint die Abrechnung den Zeitraum { $period }?
    Für diesen Zeitraum hat der Zähler Stände gespeichert. Abrechnungen geben ihn oft mit einem etwas anderen ersten oder letzten Tag an.
check-nearby-period = { $period } prüfen
type-missing-day =
    Der Zählerstand vom { $date } würde die Prüfung genauer machen
    Sie finden ihn vielleicht in einem Übergabeprotokoll, als Endstand einer früheren Abrechnung oder unter den gespeicherten Werten im Display des Zählers.

## The report on a bill
sender-explained = Diese Angaben stehen oben auf dem Protokoll. Sie bleiben auf diesem Gerät.
sender-name = Ihr Name
sender-address = Ihre Anschrift
bill-number = Rechnungsnummer
letter-subject = Prüfung der Abrechnung für { $period }
letter-subject-numbered = Prüfung der Abrechnung Nr. { $number } für { $period }
letter-old-meter = Er ersetzt: { $meter }
origin-of-values = Herkunft der Zählerstände
faults-explained = Was diese Fehler für die Abrechnung bedeuten
effect-stops-counting = Solange das andauert, fehlt dem Zähler eine nötige Messung. Er zählt dann meist zu wenig oder gar nichts.
effect-leak = Austretendes Wasser kann als Verbrauch gezählt werden. Das ist kein Fehler des Zählers.
effect-verification = Der Zähler kann noch richtig zählen, aber seine Werte dürfen möglicherweise nicht mehr abgerechnet werden.
effect-none = Das allein ändert nichts an dem, was der Zähler zählt.
effect-unknown = Das kann die Zählung beeinflusst haben. Ob es so war, kann der Lieferant des Zählers klären.
closing-correct = Bitte korrigieren Sie die Abrechnung entsprechend dem Zähler, oder erklären Sie die Abweichung schriftlich.
closing-lower = Die Abrechnung berechnet weniger, als die Zählerstände zeigen. Dieses Protokoll dient Ihrer Information.
closing-unlikely = Die Abrechnung passt schlecht zu den Zählerständen. Bitte prüfen Sie sie, und senden Sie mir die zugrunde liegenden Zählerstände mit Datum.
closing-agrees = Der Zähler bestätigt die Zahlen in der Tabelle oben. Insoweit ist keine Korrektur nötig.
closing-open = Die Zählerstände klären die Abrechnung nicht vollständig. Bitte senden Sie mir die zugrunde liegenden Zählerstände mit Datum.
report-footer-typed = Als eingetippt gekennzeichnete Werte hat der Nutzer vom Display des Zählers oder aus einem Protokoll übernommen.

## Typing a reading
type-reading = Zählerstand eintippen
correct-reading = Korrigieren
correct-title = Eingetippten Zählerstand korrigieren
type-intro = Übernehmen Sie, was der Zähler anzeigt. Nötig sind nur seine Nummer und ein Wert. Eine Jahresabrechnung lässt sich aber erst mit den beiden Stichtagswerten genau prüfen.
unit-on-display = Einheit im Display
filed-under = Wird unter den acht Ziffern { $number } gespeichert
typed-present = Die Ablesung
typed-present-explained = Drücken Sie einmal die Taste des Zählers, wenn das Display leer ist. Geben Sie bei einem Übergabeprotokoll oder einem Foto den Tag ein, an dem es entstanden ist.
day-of-reading = Tag der Ablesung
typed-counter = Zählerstand an diesem Tag
typed-volume = Volumen in m³ (optional)
stored-values = Im Zähler gespeicherte Werte
stored-values-explained = Einmal im Jahr, am Stichtag, speichert der Zähler den Stand für die Abrechnung. Zeigt das Display das Vorjahr nicht an, nehmen Sie den Endstand der vorigen Abrechnung.
last-due-date = Letzter Stichtag
on-last-due-date = Stand am letzten Stichtag
due-date-before = Stichtag davor
on-due-date-before = Stand am Stichtag davor
month-day = Datum von Monatswert { $number }
on-month-day = Stand von Monatswert { $number }
add-month = Monatswert hinzufügen
save-and-check = Speichern und Abrechnung prüfen
typed-is-marked = Die Werte werden überall als eingetippt gekennzeichnet. Sie können sie später korrigieren.
typed-in = eingetippt
values-typed =
    Diese Werte wurden eingetippt
    Sie wurden nicht aus dem Zähler ausgelesen und zeigen nicht, ob er einen Fehler hat.
origin-typed-due-date = als Stichtagswert eingetippt
origin-typed-month = als Monatswert eingetippt
origin-typed-reading = als Stand vom { $date } eingetippt
advice-typed-number = Geben Sie die Zählernummer ein. Sie steht auf dem Zähler und meist auch auf der Abrechnung.
advice-typed-day = Geben Sie den Tag der Ablesung ein. Er darf nicht in der Zukunft liegen.
advice-typed-no-value = Geben Sie mindestens einen Zählerstand ein.
advice-typed-figure = „{ $figure }“ ist kein Zählerstand in der gewählten Einheit. Geben Sie nur die Ziffern und das Komma aus dem Display ein.
advice-typed-stored-day = Der gespeicherte Wert { $figure } braucht ein Datum, das vor dem Tag der Ablesung liegt.
advice-typed-order = Die Werte vom { $earlier } und vom { $later } passen nicht zusammen, denn ein Zähler zählt nur aufwärts. Prüfen Sie beide Daten und die Kommas. Einer der beiden Werte kann schon früher gespeichert worden sein.
find-on-display = So finden Sie diese Werte im Display
display-diehl =
    Diehl oder Hydrometer SHARKY und SCYLAR, Danfoss Infocal
    Halten Sie die Taste, bis das Display zur Schleife 2 wechselt. Kurzes Drücken zeigt dann den Stichtag und seinen Wert mit der Kennung „Accd 1“ oder „Accd 1A“, und später die des Vorjahres mit „Accd 1L“.
display-kamstrup =
    Kamstrup MULTICAL 402, 403 und 603
    Drücken Sie die zweite Taste, während die Energie angezeigt wird. Sie blättert durch die gespeicherten Werte mit ihrem Datum: erst die Jahre, dann die Monate. Der Versorger kann sie ausgeblendet haben.
display-sensus =
    Sensus PolluStat
    Drücken Sie kurz die Taste, bis sich ein Datum und ein Zählerstand abwechseln. Das ist der letzte Stichtag mit seinem Wert.
display-zenner =
    Zenner multidata
    Halten Sie die Taste, bis die Ebene 2 erscheint. Kurzes Drücken zeigt dann die Energie am Stichtag und dessen Datum.
display-other =
    Andere Zähler
    Drücken Sie mehrmals kurz die Taste, und achten Sie auf ein Datum wie 31.12. mit einem Zählerstand davor oder danach. Erscheint keines, halten Sie die Taste einige Sekunden, um zur nächsten Ebene zu kommen. Ein Wasserzähler mit Rollenzählwerk speichert nichts.

## Home Assistant
home-assistant-explained = Eine neue Datei beginnt ihre Summe bei 0. Wenn Sie für diesen Zähler schon eine Datei importiert haben, wählen Sie die letzte unter „Frühere Datei fortsetzen“. Sonst kann der Import in Home Assistant Verbrauch löschen. Werte vor der ersten Zeile dieser Datei werden ausgelassen.
continue-export = Frühere Datei fortsetzen
advice-not-statistics =
    Das ist keine Statistikdatei für Home Assistant
    Wählen Sie die zuletzt importierte Datei. Ihr Name endet auf „home-assistant.csv“.
advice-statistics-other-meter =
    Diese Datei gehört zu einem anderen Zähler
    Sie hat keine Zeile für { $id }. Wählen Sie die Datei dieses Zählers, oder beginnen Sie eine neue.
advice-statistics-line =
    Zeile { $line } dieser Datei ist nicht lesbar
    Wählen Sie die Datei so, wie sie heruntergeladen wurde, ohne Änderungen aus einer Tabellenkalkulation.
advice-statistics-lower =
    Der Zähler zeigt jetzt weniger, als diese Datei für eine frühere Zeit angibt
    Vielleicht wurde er zurückgesetzt, oder ein eingetippter Wert ist falsch. Korrigieren Sie diesen Wert, oder löschen Sie die Statistik in Home Assistant und beginnen Sie eine neue Datei.
