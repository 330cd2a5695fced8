//! What the commands share of the terminal: common flags, messages, progress, files and signals.

pub mod block_output;
pub mod editions;
pub mod ending;
pub mod input;
pub mod interrupt;
pub mod messages;
pub mod output;
mod progress;
pub mod stamped;

pub use block_output::BlockOutputArgs;
pub use editions::EditionArgs;
pub use input::InputArgs;
pub use output::Output;
