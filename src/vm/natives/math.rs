//! The natives of `Math`, and the bits of reals.

use super::natives;
use crate::vm::machine::Machine;

natives! {
    "Double.ToBits" => |_: &mut Machine, value: f64| Ok(value.to_bits() as i64),
    "Single.ToBits" => |_: &mut Machine, value: f32| Ok(value.to_bits() as i32),
}
