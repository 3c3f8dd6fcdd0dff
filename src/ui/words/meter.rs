//! A meter, its status and its groups of values.

use super::pick;
use crate::meters::{Certainty, Condition};
use crate::protocol::Medium;

words! {
    meter: "Meter", "Zähler";
    meter_number: "Meter number", "Zählernummer";
    numbered(number): "No. {number}", "Nr. {number}";
    no_number: "no number", "ohne Nummer";
    model: "Model", "Modell";
    as_detected: "As detected", "Wie erkannt";
    generic_meter: "M-Bus meter", "M-Bus-Zähler";
    medium_code(code): "Medium {code}", "Medium {code}";

    this_meter: "Clock and operation", "Uhr und Betrieb";
    other_values: "More values", "Weitere Werte";
    tariffs: "Tariffs", "Tarife";
    tariff(number): "Tariff {number}", "Tarif {number}";
    cooling: "Cooling", "Kälte";
    cooling_energy: "Cooling energy", "Kälteenergie";
    cooling_volume: "Cooling volume", "Kältevolumen";
    pulse_inputs: "Pulse inputs", "Impulseingänge";
    pulse_input(number): "Input {number}", "Eingang {number}";
    subunit(number): "Subunit {number}", "Untereinheit {number}";
    due_date(number): "Due date {number}", "Stichtag {number}";
    due_date_last_year(number): "Last year's due date {number}", "Stichtag {number} im Vorjahr";
    next_due_date: "Next due date", "Nächster Stichtag";
    newest_log_entry: "Newest monthly entry", "Neuester Monatswert";
    log_entry(age): "Monthly entry {age}", "Monatswert {age}";
    storage(number): "Storage {number}", "Speicher {number}";
    maker_data: "Maker's own data", "Herstellerdaten";
    more_follows: "The meter has more values than these telegrams hold", "Der Zähler hat mehr Werte, als diese Telegramme enthalten";

    meter_clock: "Meter clock", "Zähleruhr";
    clock_right: "Agrees with this device.", "Stimmt mit diesem Gerät überein.";
    clock_slow(span): "{span} slow.", "Geht {span} nach.";
    clock_fast(span): "{span} fast.", "Geht {span} vor.";
    maybe_standard_time: "Many meters keep standard time all year.", "Viele Zähler bleiben ganzjährig auf Normalzeit.";

    no_fault: "The meter reports no fault", "Der Zähler meldet keinen Fehler";
    status_busy: "Meter is busy", "Zähler ist beschäftigt";
    status_application: "Application error", "Anwendungsfehler";
    status_alarm: "Alarm", "Alarm";
    status_power: "Power is low", "Versorgung schwach";
    status_permanent: "Permanent error", "Dauerhafter Fehler";
    status_temporary: "Temporary error", "Vorübergehender Fehler";
    status_maker: "Maker's own status", "Herstellereigener Status";
    status_byte(hex): "Status byte {hex} (hex). Look for a code on the meter's display.",
        "Statusbyte {hex} (hex). Sehen Sie nach einem Code auf der Anzeige des Zählers.";
}

pub fn certainty(certainty: Certainty) -> &'static str {
    match certainty {
        Certainty::Certain => pick("Model certain", "Modell sicher"),
        Certainty::Likely => pick("Model likely", "Modell wahrscheinlich"),
        Certainty::Possible => pick("Model guessed", "Modell vermutet"),
        Certainty::Confirmed => pick("Model chosen by you", "Modell von Ihnen gewählt"),
        Certainty::Generic => "",
    }
}

/// The second line, if any, is the advice.
pub fn condition(condition: Condition) -> &'static str {
    match condition {
        Condition::MemoryCorrupt => pick(
            "Parameter memory is corrupt\nThe values may be wrong. Have the meter replaced.",
            "Parameterspeicher ist defekt\nDie Werte können falsch sein. Lassen Sie den Zähler tauschen.",
        ),
        Condition::TemperatureFault => pick(
            "Temperature measurement has failed\nA sensor is broken or out of range. Have the sensors and their cables checked.",
            "Temperaturmessung ist gestört\nEin Fühler ist defekt oder außerhalb des Bereichs. Lassen Sie Fühler und Kabel prüfen.",
        ),
        Condition::SensorsSwapped => pick(
            "Flow and return sensors seem swapped\nThis also shows while the heating is off. If it stays during heating, have the sensors checked.",
            "Vor- und Rücklauffühler scheinen vertauscht\nDas erscheint auch bei abgeschalteter Heizung. Bleibt es im Heizbetrieb, lassen Sie die Fühler prüfen.",
        ),
        Condition::UltrasonicFault => pick(
            "Ultrasonic measurement has failed\nThis is a hardware fault. Have the meter replaced.",
            "Ultraschallmessung ist defekt\nDas ist ein Hardwarefehler. Lassen Sie den Zähler tauschen.",
        ),
        Condition::ReadTooOften => pick(
            "Read too often\nThe meter is saving its battery. Wait some minutes before the next reading.",
            "Zu oft ausgelesen\nDer Zähler schont seine Batterie. Warten Sie vor der nächsten Ablesung einige Minuten.",
        ),
        Condition::ReverseFlow => pick(
            "Water flows the wrong way\nCompare the arrow on the meter with the direction of flow.",
            "Falsche Durchflussrichtung\nVergleichen Sie den Pfeil auf dem Zähler mit der Fließrichtung.",
        ),
        Condition::Air => pick(
            "Air in the measuring path\nFlow and power cannot be measured. Have the pipe filled and vented.",
            "Luft in der Messstrecke\nDurchfluss und Leistung sind nicht messbar. Lassen Sie die Leitung füllen und entlüften.",
        ),
        Condition::MainsLost => pick(
            "Mains power is lost\nThe meter runs on its backup battery. Check its supply.",
            "Netzausfall\nDer Zähler läuft auf der Stützbatterie. Prüfen Sie die Versorgung.",
        ),
        Condition::BatteryLow => pick(
            "Battery is nearly empty\nHave the battery or the meter replaced soon.",
            "Batterie ist fast leer\nLassen Sie bald die Batterie oder den Zähler tauschen.",
        ),
        Condition::Leak => pick(
            "Leak detected\nCheck the pipes at the meter and at its pulse inputs.",
            "Leck erkannt\nPrüfen Sie die Leitungen am Zähler und an seinen Impulseingängen.",
        ),
        Condition::LeakInput1 => pick("Leak at pulse input 1", "Leck an Impulseingang 1"),
        Condition::LeakInput2 => pick("Leak at pulse input 2", "Leck an Impulseingang 2"),
        Condition::Seal => pick("Protection seal event", "Ereignis am Eichschutz"),
        Condition::CounterCleared => {
            pick("Operating or error time was cleared", "Betriebs- oder Fehlerzeit wurde gelöscht")
        }
        Condition::ProtectionChanged => {
            pick("Protection level was changed", "Schutzstufe wurde geändert")
        }
        Condition::DataChanged => pick("Data was changed", "Daten wurden geändert"),
        Condition::Unknown => pick("An event of an unknown kind", "Ein Ereignis unbekannter Art"),
        Condition::Restart => pick("The meter restarted", "Der Zähler wurde neu gestartet"),
    }
}

pub fn medium(medium: Medium) -> &'static str {
    use Medium::*;
    let (english, german) = match medium {
        Other => ("Other medium", "Anderes Medium"),
        Oil => ("Oil", "Öl"),
        Electricity => ("Electricity", "Strom"),
        Gas => ("Gas", "Gas"),
        HeatReturn => ("Heat (in the return pipe)", "Wärme (im Rücklauf)"),
        Steam => ("Steam", "Dampf"),
        WarmWater => ("Warm water", "Warmwasser"),
        Water => ("Water", "Wasser"),
        HeatCostAllocator => ("Heat cost allocator", "Heizkostenverteiler"),
        CompressedAir => ("Compressed air", "Druckluft"),
        CoolingReturn => ("Cooling (in the return pipe)", "Kälte (im Rücklauf)"),
        CoolingFlow => ("Cooling (in the flow pipe)", "Kälte (im Vorlauf)"),
        HeatFlow => ("Heat (in the flow pipe)", "Wärme (im Vorlauf)"),
        HeatAndCooling => ("Heat and cooling", "Wärme und Kälte"),
        BusComponent => ("Bus component", "Buskomponente"),
        Unknown => ("Unknown medium", "Unbekanntes Medium"),
        IrrigationWater => ("Irrigation water", "Bewässerung"),
        WaterLogger => ("Water data logger", "Wasser-Datenlogger"),
        GasLogger => ("Gas data logger", "Gas-Datenlogger"),
        GasConverter => ("Gas converter", "Mengenumwerter"),
        CalorificValue => ("Calorific value", "Brennwert"),
        HotWater => ("Hot water", "Heißwasser"),
        ColdWater => ("Cold water", "Kaltwasser"),
        DualWater => ("Hot and cold water", "Warm- und Kaltwasser"),
        Pressure => ("Pressure", "Druck"),
        AnalogConverter => ("A/D converter", "A/D-Wandler"),
        SmokeDetector => ("Smoke detector", "Rauchmelder"),
        RoomSensor => ("Room sensor", "Raumsensor"),
        GasDetector => ("Gas detector", "Gasmelder"),
        Breaker => ("Breaker", "Schalter"),
        Valve => ("Valve", "Ventil"),
        Display => ("Display unit", "Anzeigegerät"),
        WasteWater => ("Waste water", "Abwasser"),
        Garbage => ("Waste", "Abfall"),
        ServiceTool => ("Service tool", "Servicegerät"),
        Gateway => ("Gateway", "Gateway"),
        OneWayRepeater | TwoWayRepeater => ("Repeater", "Repeater"),
        RadioConverterSystemSide | RadioConverterMeterSide => ("Radio converter", "Funkumsetzer"),
        WiredAdapter => ("Wired adapter", "Busadapter"),
    };
    pick(english, german)
}
