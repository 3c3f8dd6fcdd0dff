//! Why a read failed, in the words that the page uses.

use std::{error, fmt, io};

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use master::mbus::RestoreOutcome;
use master::{Failure, ForeignProtocol};
use protocol::ApplicationError;

const ENGLISH: &str = include_str!("../../locales/en/main.ftl");

/// Why a [`Reader`](crate::Reader) could not do what it was asked. It displays as the page's advice in
/// English: a line that says what happened, and then a line for each thing to try.
#[derive(Debug)]
pub struct ReadError {
    failure: Option<Failure>,
    restore: RestoreOutcome,
    port_error: Option<io::Error>,
}

impl ReadError {
    pub(super) fn new(
        failure: Option<Failure>,
        restore: RestoreOutcome,
        port_error: Option<io::Error>,
    ) -> Self {
        Self { failure, restore, port_error }
    }

    /// Returns a stable name for the cause, such as `silence`, `garbled`, `no_log` or `unsure_model`.
    /// It is `not_restored` if all was read, but the meter could not be left as it was found.
    pub fn name(&self) -> &'static str {
        self.failure.map_or("not_restored", Failure::name)
    }

    /// Tells whether the same call may succeed on another try, perhaps after a pause or with the head moved.
    pub fn is_worth_retrying(&self) -> bool {
        self.failure.is_some_and(Failure::is_worth_retrying)
            || matches!(self.restore, RestoreOutcome::Unchecked | RestoreOutcome::Streaming)
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let restore = match self.restore {
            RestoreOutcome::AsFound => None,
            RestoreOutcome::Unchecked => Some("advice-left-unchecked"),
            RestoreOutcome::OnAnotherTelegram => Some("advice-left-on-other-telegram"),
            RestoreOutcome::Streaming => Some("advice-left-rolling"),
        };
        let texts = self.failure.map(advice).into_iter().chain(restore.map(|id| message(id, None)));
        out.write_str(&texts.collect::<Vec<_>>().join("\n"))
    }
}

impl error::Error for ReadError {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        self.port_error.as_ref().map(|error| error as _)
    }
}

fn advice(failure: Failure) -> String {
    let named =
        |prefix: &str, name: &str| message(&format!("{prefix}-{}", name.replace('_', "-")), None);
    let other_protocol = |name: &str| message("advice-other-protocol", Some(("name", name)));
    match failure {
        Failure::Port(_) => named("advice-port", failure.name()),
        Failure::OtherProtocol(ForeignProtocol::Iec62056) => other_protocol("IEC 62056-21"),
        Failure::OtherProtocol(ForeignProtocol::Sml) => other_protocol("SML"),
        Failure::OtherProtocol(ForeignProtocol::Text) => {
            other_protocol(&message("plain-text-protocol", None))
        }
        Failure::Refused(error) => {
            let reason = match error {
                ApplicationError::Other(code) => {
                    message("error-code", Some(("code", &code.to_string())))
                }
                known => named("application-error", known.into()),
            };
            message(
                "advice-refused",
                Some(("error", &message("meter-says", Some(("error", &reason))))),
            )
        }
        _ => named("advice-failure", failure.name()),
    }
}

/// Falls back to the message's id, which still names the cause.
fn message(id: &str, argument: Option<(&str, &str)>) -> String {
    let mut bundle = FluentBundle::default();
    bundle.set_use_isolating(false);
    bundle.add_resource_overriding(
        FluentResource::try_new(ENGLISH.to_owned()).unwrap_or_else(|(resource, _)| resource),
    );
    let Some(pattern) = bundle.get_message(id).and_then(|message| message.value()) else {
        return id.to_owned();
    };
    bundle
        .format_pattern(pattern, Some(&FluentArgs::from_iter(argument)), &mut Vec::new())
        .into_owned()
}

#[cfg(test)]
mod tests {
    use master::PortError;

    use super::*;

    #[test]
    fn every_failure_of_a_read_has_the_pages_advice() {
        use Failure::*;
        for failure in [
            Port(PortError::Faulty),
            Port(PortError::Unplugged),
            Cancelled,
            Silence,
            OnlyEcho,
            Garbled,
            OtherProtocol(ForeignProtocol::Text),
            AsksForPause,
            Refused(ApplicationError::Other(42)),
            Refused(ApplicationError::TooManyDifes),
            NoValues,
            LostContact,
            Inconsistent,
            MeterChanged,
            NoMemoryAccess,
            MemoryNotUnderstood,
            UnsureModel,
            NoLog,
        ] {
            let text = ReadError::new(Some(failure), RestoreOutcome::Streaming, None).to_string();
            assert!(
                !text.contains("advice-") && !text.contains("error-") && !text.contains('{'),
                "{text}"
            );
            assert!(text.contains("drains its battery"), "{text}");
        }
    }
}
