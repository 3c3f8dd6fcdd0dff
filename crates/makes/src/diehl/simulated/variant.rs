//! Where the documents can be read in several ways, a simulated meter can be any of them.

/// One way of reading the documents. The default is the likeliest.
#[derive(Clone, Debug, PartialEq)]
pub struct Variant {
    /// How the meter keeps the frame count bit.
    pub frame_counting: FrameCounting,
    /// Whether its frame count bits and its last reply outlast the optical port's sleep.
    pub remembers_through_sleep: bool,
    /// The reset that brings back the customer telegram.
    pub customer_reset: CustomerReset,
    /// What the customer telegram holds.
    pub customer_telegram: CustomerTelegram,
    /// Whether it acknowledges resets but always sends the same, as port 2 does (SHARKY 775,
    /// section 4).
    pub is_fixed_to_one_set: bool,
    /// What it does about the reset with subcode 0x40.
    pub subcode_40: Subcode40,
    /// With `Some(n)`, it answers every nth request for data with "busy".
    pub busy_every: Option<u32>,
    /// The form of its memory replies.
    pub memory: MemoryReplies,
    /// Whether it acknowledges a pointer command of the kind that it does not obey.
    pub acknowledges_other_pointer: bool,
    /// The data type in which it reports its next due dates.
    pub reports_due_dates_as: DateType,
    /// The only data type in which it accepts a new due date.
    pub takes_due_dates_as: DateType,
    /// The unit in which it reports its operating time, or `None` for the documented one.
    pub reports_operating_time_in: Option<TimeUnit>,
    /// The only unit in which it lets its operating time be cleared, or `None` for the documented
    /// one.
    pub clears_operating_time_in: Option<TimeUnit>,
    /// The unit in which it logs its operating time, or `None` for the documented one.
    pub logs_operating_time_in: Option<TimeUnit>,
    /// The index of the one documented record that clears its error time.
    pub error_time_record: usize,
    /// Whether its records have the extra decimal place that an INT 7 keeps in its log.
    pub reports_tenths: bool,
    /// Whether its log holds mean temperatures, which have no time, instead of maxima.
    pub logs_means: bool,
}

/// How a meter keeps the frame count bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FrameCounting {
    /// It ignores the bit, and takes every frame for a new one.
    None,
    /// It keeps one bit for all frames.
    OneBit,
    /// It keeps one bit for REQ_UD2, and one for SND_UD.
    TwoBits,
}

/// The reset that brings back the customer telegram.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CustomerReset {
    /// The reset with subcode 0xF0 does.
    SubcodeF0,
    /// The reset without a subcode does.
    WithoutSubcode,
    /// No reset does.
    None,
}

/// What the customer telegram holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CustomerTelegram {
    /// The present values and those of due date 1 (SHARKY 775, section 5).
    Factory,
    /// Only the present values, as a real SHARKY 775 has been seen to send.
    WithoutDueDate,
}

/// What a meter does about the reset with subcode 0x40, which should bring its newest log entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subcode40 {
    /// It acknowledges the reset, and sends that telegram.
    Answered,
    /// It does not acknowledge the reset.
    NotAcknowledged,
    /// It acknowledges the reset, but keeps its telegram.
    Ignored,
    /// It acknowledges the reset, and answers each request with an application error.
    Refused,
}

/// The form of a meter's replies in memory mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MemoryReplies {
    /// Whether the meter has a memory mode at all.
    pub is_offered: bool,
    /// The number of bytes of memory in each reply.
    pub length: u16,
    /// Whether the pointer in a reply has already advanced to the next block.
    pub names_next_block: bool,
    /// Whether a length byte follows the pointer.
    pub has_length_byte: bool,
    /// Whether a further byte follows the memory.
    pub has_trailing_byte: bool,
    /// Whether the pointer is big-endian. No document suggests this, and the master does not
    /// understand it.
    pub has_high_byte_first: bool,
}

/// The data types of EN 13757-3 in which a due date may be sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateType {
    /// A date alone.
    G,
    /// A date with a time.
    F,
}

/// The unit of a time counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeUnit {
    /// It counts hours, in six digits.
    Hours,
    /// It counts days, in four digits.
    Days,
}

impl Default for Variant {
    fn default() -> Self {
        Self {
            frame_counting: FrameCounting::OneBit,
            remembers_through_sleep: false,
            customer_reset: CustomerReset::SubcodeF0,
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
    /// Returns the DIF and VIF of an operating time in this unit.
    pub(super) fn head(self) -> &'static [u8] {
        match self {
            Self::Hours => &[0x0B, 0x26],
            Self::Days => &[0x0A, 0x27],
        }
    }
}
