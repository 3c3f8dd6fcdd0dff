//! Where the documents can be read in several ways, a simulated meter can be any of them.

#[derive(Clone, Debug, PartialEq)]
pub struct Variant {
    pub frame_counting: FrameCounting,
    /// Its frame count bits and its last reply outlast the optical port's sleep.
    pub remembers_asleep: bool,
    pub way_to_customer_telegram: WayBack,
    pub customer_telegram: CustomerTelegram,
    /// Like port 2, it acknowledges resets and always sends the same.
    pub is_fixed_to_one_set: bool,
    pub subcode_40: Subcode40,
    /// Answers "busy" to this request for data, counting from 1, and to every so manyth after it.
    pub busy_every: Option<u32>,
    pub memory: MemoryReplies,
    /// Acknowledges a read pointer in a form that it does not obey.
    pub acknowledges_other_pointer: bool,
    pub reports_due_dates_as: DateType,
    pub takes_due_dates_as: DateType,
    /// None goes by the family's document.
    pub reports_operating_time_in: Option<TimeUnit>,
    pub clears_operating_time_in: Option<TimeUnit>,
    pub logs_operating_time_in: Option<TimeUnit>,
    /// Which of the documented records clears the error time.
    pub error_time_record: usize,
    /// Its records have the extra place that an INT 7 keeps in its log.
    pub reports_tenths: bool,
    /// Its log holds mean temperatures, which have no moment.
    pub logs_means: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FrameCounting {
    None,
    OneBit,
    /// One for REQ_UD2, and one for SND_UD.
    TwoBits,
}

/// The reset that brings back the customer telegram.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WayBack {
    SubcodeF0,
    WithoutSubcode,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CustomerTelegram {
    /// As the document has it, with the values of due date 1.
    Factory,
    /// As a real SHARKY 775 sends it.
    WithoutDueDate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subcode40 {
    Answered,
    NotAcknowledged,
    /// Acknowledged, and the telegram stays as it was.
    Ignored,
    /// Acknowledged, and each request gets an application error.
    Refused,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MemoryReplies {
    pub is_offered: bool,
    pub length: u16,
    /// The pointer in a reply has already advanced.
    pub names_next_block: bool,
    pub has_length_byte: bool,
    pub has_trailing_byte: bool,
    /// A form that no document suggests, and that the master does not know.
    pub has_high_byte_first: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateType {
    G,
    F,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeUnit {
    Hours,
    Days,
}

impl Default for Variant {
    fn default() -> Self {
        Self {
            frame_counting: FrameCounting::OneBit,
            remembers_asleep: false,
            way_to_customer_telegram: WayBack::SubcodeF0,
            customer_telegram: CustomerTelegram::Factory,
            is_fixed_to_one_set: false,
            subcode_40: Subcode40::Answered,
            busy_every: None,
            memory: MemoryReplies {
                is_offered: true,
                length: 128,
                names_next_block: false,
                has_length_byte: false,
                has_trailing_byte: false,
                has_high_byte_first: false,
            },
            acknowledges_other_pointer: true,
            reports_due_dates_as: DateType::G,
            takes_due_dates_as: DateType::G,
            reports_operating_time_in: None,
            clears_operating_time_in: None,
            logs_operating_time_in: None,
            error_time_record: 0,
            reports_tenths: false,
            logs_means: false,
        }
    }
}

impl TimeUnit {
    /// The DIF and VIF of an operating time in this unit.
    pub fn head(self) -> &'static [u8] {
        match self {
            Self::Hours => &[0x0B, 0x26],
            Self::Days => &[0x0A, 0x27],
        }
    }
}
