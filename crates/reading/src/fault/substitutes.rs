//! Finds the figures that a faulty meter sends as if it had measured them.

use protocol::Qualifier;
use protocol::{Function, Problem, Quantity, Record};

use super::{Condition, Health, Sensor};
use crate::{Place, Reading};

/// The top of a heat meter's range in hundredths of a degree, which stands for an open sensor.
const TOP_TEMPERATURE: i128 = 18_500;

fn is_present_value(record: &Record) -> bool {
    Place::of(record) == Place::CURRENT
        && record.function == Function::Instantaneous
        && matches!(record.qualifiers[..], [] | [Qualifier::PositiveOnly])
}

fn hundredths(record: &Record) -> Option<i128> {
    record.number()?.digits_at(-2)
}

fn is_zero(record: &Record) -> bool {
    record.number().is_some_and(|number| number.digits() == 0)
}

impl Reading {
    /// Marks each present value that only stands in for a measurement. If the fault or the model's
    /// habit is known, the value becomes a [`Problem::Substitute`]. Otherwise it is kept, in doubt.
    pub fn mark_substitutes(&mut self) {
        use Quantity::*;
        let conditions: Vec<Condition> =
            self.faults().iter().map(|fault| fault.condition).collect();
        let any = |test: fn(Condition) -> bool| conditions.iter().copied().any(test);
        let sensors: Vec<Sensor> =
            conditions.iter().filter_map(|each| each.failed_sensor()).collect();
        let has_unplaced_sensor =
            sensors.iter().any(|each| !matches!(each, Sensor::Flow | Sensor::Return));
        let is_known_to_substitute =
            self.detection.model.is_some_and(|model| model.sends_substitutes());
        let may_be_faulty = is_known_to_substitute && self.health() == Health::Unknown;

        let is_substitute = |record: &Record, sensor| {
            let is_top = hundredths(record) >= Some(TOP_TEMPERATURE) && record.unit == "°C";
            let may_have_failed = any(Condition::may_affect_anything) || has_unplaced_sensor;
            sensors.contains(&sensor)
                || may_have_failed && (is_top || is_zero(record))
                || may_be_faulty && is_top
        };
        let lacks = |quantity, sensor| {
            self.current(quantity).is_some_and(|record| is_substitute(record, sensor))
        };
        let lacks_flow_temperature = lacks(FlowTemperature, Sensor::Flow);
        let lacks_return_temperature = lacks(ReturnTemperature, Sensor::Return);
        let lacks_temperature = lacks_flow_temperature
            || lacks_return_temperature
            || sensors.iter().any(|sensor| matches!(sensor, Sensor::Flow | Sensor::Return));
        let lacks_flow = any(Condition::stops_flow_measurement)
            || is_known_to_substitute && any(Condition::may_affect_anything);
        let lacks_power = lacks_flow || conditions.contains(&Condition::InvalidDifference);

        let is_certain = is_known_to_substitute || !sensors.is_empty() || lacks_flow;
        // A fault that does not say which sensor has failed leaves both in doubt.

        let is_unvouched_zero =
            |quantity| may_be_faulty && self.current(quantity).is_some_and(is_zero);
        let [doubts_flow_temperature, doubts_return_temperature] =
            [FlowTemperature, ReturnTemperature].map(|quantity| {
                has_unplaced_sensor && !lacks_temperature || is_unvouched_zero(quantity)
            });
        let records = self.telegrams.iter_mut().flat_map(|telegram| &mut telegram.records);
        for record in records.filter(|record| is_present_value(record) && record.value.is_ok()) {
            let is_substitute = match record.quantity {
                FlowTemperature => lacks_flow_temperature,
                ReturnTemperature => lacks_return_temperature,
                TemperatureDifference => lacks_temperature,
                VolumeFlow => lacks_flow && is_zero(record),
                Power => lacks_temperature || lacks_power && is_zero(record),
                _ => false,
            };
            let is_in_doubt = match record.quantity {
                FlowTemperature => doubts_flow_temperature,
                ReturnTemperature => doubts_return_temperature,
                TemperatureDifference | Power => {
                    doubts_flow_temperature || doubts_return_temperature
                }
                // Some models also stop sending the flow while a temperature sensor has failed.
                VolumeFlow => is_known_to_substitute && lacks_temperature && is_zero(record),
                _ => false,
            };
            if is_substitute && is_certain {
                record.value = Err(Problem::Substitute);
            } else {
                record.is_likely_substitute = is_substitute || is_in_doubt;
            }
        }
    }
}
