//! MiniC# Studio, driven through its window as a user would: by labels, clicks and keys.

mod buffer;
mod debugging;
mod driver;
mod editing;
mod projects;
mod running;
mod saving;
