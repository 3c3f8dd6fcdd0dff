//! A meter, its status and its groups of values.

use leptos_fluent::tr;
use meters::Condition;
use meters::kamstrup::{Info, InfoCode};
use protocol::Medium;

use super::{format, title_of};

/// The second line, if any, is the advice.
pub fn condition(condition: Condition) -> String {
    match condition {
        Condition::MemoryCorrupt => tr!("condition-memory-corrupt"),
        Condition::TemperatureFault => tr!("condition-temperature-fault"),
        Condition::SensorsSwapped => tr!("condition-sensors-swapped"),
        Condition::UltrasonicFault => tr!("condition-ultrasonic-fault"),
        Condition::ReadTooOften => tr!("condition-read-too-often"),
        Condition::ReverseFlow => tr!("condition-reverse-flow"),
        Condition::Air => tr!("condition-air"),
        Condition::MainsLost => tr!("condition-mains-lost"),
        Condition::BatteryLow => tr!("condition-battery-low"),
        Condition::Leak => tr!("condition-leak"),
        Condition::LeakInput1 => tr!("condition-leak-input1"),
        Condition::LeakInput2 => tr!("condition-leak-input2"),
        Condition::Seal => tr!("condition-seal"),
        Condition::CounterCleared => {
            tr!("condition-counter-cleared")
        }
        Condition::ProtectionChanged => {
            tr!("condition-protection-changed")
        }
        Condition::DataChanged => tr!("condition-data-changed"),
        Condition::Unknown => tr!("condition-unknown"),
        Condition::Restart => tr!("condition-restart"),
    }
}

fn info(info: Info) -> String {
    match info {
        Info::SupplyLost => tr!("info-supply-lost"),
        Info::BatteryLow => title_of(&tr!("condition-battery-low")),
        Info::ExternalAlarm => tr!("info-external-alarm"),
        Info::FlowSensor => tr!("info-flow-sensor"),
        Info::ReturnSensor => tr!("info-return-sensor"),
        Info::ThirdSensor => tr!("info-third-sensor"),
        Info::TooHigh(sensor) => tr!("info-too-high", { "sensor" => sensor }),
        Info::TooLow(sensor) => tr!("info-too-low", { "sensor" => sensor }),
        Info::Difference => tr!("info-difference"),
        Info::ColdWaterLeak => tr!("info-cold-water-leak"),
        Info::Leak => title_of(&tr!("condition-leak")),
        Info::Burst => tr!("info-burst"),
        Info::Air => title_of(&tr!("condition-air")),
        Info::WrongDirection => title_of(&tr!("condition-reverse-flow")),
        Info::Overload => tr!("info-overload"),
    }
}

/// The words first, where the model's table is known.
pub fn info_title(code: &InfoCode) -> String {
    if code.meanings.is_empty() {
        return tr!("info-code", { "code" => code.code.clone() });
    }
    let words = format::joined(code.meanings.iter().copied().map(info));
    tr!("info-with-code", { "words" => words, "code" => code.code.clone() })
}

pub fn medium(medium: Medium) -> String {
    use Medium::*;
    match medium {
        Other => tr!("medium-other"),
        Oil => tr!("medium-oil"),
        Electricity => tr!("medium-electricity"),
        Gas => tr!("medium-gas"),
        HeatReturn => tr!("medium-heat-return"),
        Steam => tr!("medium-steam"),
        WarmWater => tr!("medium-warm-water"),
        Water => tr!("medium-water"),
        HeatCostAllocator => tr!("medium-heat-cost-allocator"),
        CompressedAir => tr!("medium-compressed-air"),
        CoolingReturn => tr!("medium-cooling-return"),
        CoolingFlow => tr!("medium-cooling-flow"),
        HeatFlow => tr!("medium-heat-flow"),
        HeatAndCooling => tr!("medium-heat-and-cooling"),
        BusComponent => tr!("medium-bus-component"),
        Unknown => tr!("medium-unknown"),
        IrrigationWater => tr!("medium-irrigation-water"),
        WaterLogger => tr!("medium-water-logger"),
        GasLogger => tr!("medium-gas-logger"),
        GasConverter => tr!("medium-gas-converter"),
        CalorificValue => tr!("medium-calorific-value"),
        HotWater => tr!("medium-hot-water"),
        ColdWater => tr!("medium-cold-water"),
        DualWater => tr!("medium-dual-water"),
        Pressure => tr!("medium-pressure"),
        AnalogConverter => tr!("medium-analog-converter"),
        SmokeDetector => tr!("medium-smoke-detector"),
        RoomSensor => tr!("medium-room-sensor"),
        GasDetector => tr!("medium-gas-detector"),
        Breaker => tr!("medium-breaker"),
        Valve => tr!("medium-valve"),
        Display => tr!("medium-display"),
        WasteWater => tr!("medium-waste-water"),
        Garbage => tr!("medium-garbage"),
        ServiceTool => tr!("medium-service-tool"),
        Gateway => tr!("medium-gateway"),
        OneWayRepeater | TwoWayRepeater => tr!("medium-repeater"),
        RadioConverterSystemSide | RadioConverterMeterSide => tr!("medium-radio-converter"),
        WiredAdapter => tr!("medium-wired-adapter"),
    }
}
