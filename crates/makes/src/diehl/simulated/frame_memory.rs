//! What a meter remembers in order to tell a repeated frame from a new one.

use super::variant::FrameCounting;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Request,
    Command,
}

/// The last frame count bit with the reply to it. The first slot is for requests, or for all frames
/// on a meter with one bit, and the second is for commands.
#[derive(Clone, Debug, Default)]
pub struct FrameMemory([Option<(bool, Vec<u8>)>; 2]);

fn slot(counting: FrameCounting, kind: Kind) -> Option<usize> {
    match counting {
        FrameCounting::None => None,
        FrameCounting::OneBit => Some(0),
        FrameCounting::TwoBits => Some(usize::from(kind == Kind::Command)),
    }
}

impl FrameMemory {
    /// Returns the reply to send again, without acting, if this frame is a repeat.
    pub fn repeat(&self, counting: FrameCounting, kind: Kind, bit: bool) -> Option<Vec<u8>> {
        let (last_bit, reply) = self.0[slot(counting, kind)?].as_ref()?;
        (*last_bit == bit).then(|| reply.clone())
    }

    pub fn note(&mut self, counting: FrameCounting, kind: Kind, bit: bool, reply: &[u8]) {
        if let Some(slot) = slot(counting, kind) {
            self.0[slot] = Some((bit, reply.to_vec()));
        }
    }
}
