//! The meter's memory, which holds its logs. It is only ever read.

mod image;
mod reader;
pub mod reply_form;
mod viewer;

pub use image::Memory;
pub use reader::MemoryReader;
pub use reply_form::is_memory;
pub use viewer::read_for_viewer;
