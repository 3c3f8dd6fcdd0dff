use crate::reading::input::steps::at_once;
use crate::reading::input::{Input, Pasted};
pub use ::testing::*;
pub fn input(file: impl AsRef<[u8]>) -> Input {
    at_once(Input::read(file.as_ref()))
}
pub fn pasted(file: impl AsRef<[u8]>) -> Pasted {
    let mut pasted = Pasted::default();
    at_once(pasted.add_file(file.as_ref(), &crate::meters::ModelChoices::new()));
    pasted
}
