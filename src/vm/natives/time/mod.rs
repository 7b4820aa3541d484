//! The natives of the clock and the calendar. Time is counted in .NET's ticks of 100 ns, dates from 1 January 1.

pub mod format;
pub mod parse;
mod pattern;

use std::time::Duration;

use chrono::{Datelike, NaiveDate};

use super::{console, natives};
use crate::vm::fault::{Fault, FaultKind};
use crate::vm::machine::Machine;

const SECOND: i64 = 10_000_000;
const MINUTE: i64 = 60 * SECOND;
const HOUR: i64 = 60 * MINUTE;
const DAY: i64 = 24 * HOUR;
const START_OF_1970: i64 = 719_162 * DAY;
const START_OF_10000: i64 = 3_652_059 * DAY;

/// The longest that a native waits before it asks the host whether to go on.
pub const WAIT_SLICE: Duration = Duration::from_millis(50);

natives! {
    "Clock.get_Now" => |machine: &mut Machine| {
        let ticks = (machine.host().now().as_nanos() / 100).min((START_OF_10000 - START_OF_1970 - 1) as u128);
        Ok(START_OF_1970 + ticks as i64)
    },
    "Clock.get_LocalOffset" => |machine: &mut Machine| Ok(i64::from(machine.host().utc_offset()) * SECOND),
    "Random.get_HostSeed" => |machine: &mut Machine| Ok(machine.host().random_seed() as i64),
    "Thread.Sleep" => sleep,
    "DateTime.StartOfDay" => |_: &mut Machine, year: i32, month: i32, day: i32| Ok(start_of_day(year, month, day).unwrap_or(-1)),
    "DateTime.get_Year" => |_: &mut Machine, ticks: i64| Ok(date(ticks).year()),
    "DateTime.get_Month" => |_: &mut Machine, ticks: i64| Ok(date(ticks).month() as i32),
    "DateTime.get_Day" => |_: &mut Machine, ticks: i64| Ok(date(ticks).day() as i32),
    "DateTime.get_DayOfYear" => |_: &mut Machine, ticks: i64| Ok(date(ticks).ordinal() as i32),
}

fn date(ticks: i64) -> NaiveDate {
    NaiveDate::from_num_days_from_ce_opt((ticks / DAY + 1) as i32).unwrap_or_default()
}

fn start_of_day(year: i32, month: i32, day: i32) -> Option<i64> {
    let date =
        NaiveDate::from_ymd_opt(year, month as u32, day as u32).filter(|_| (1..=9999).contains(&year))?;
    Some(i64::from(date.num_days_from_ce() - 1) * DAY)
}

pub fn check_stop(machine: &mut Machine) -> Result<(), Fault> {
    if machine.host().should_stop() { Err(Box::new(FaultKind::Stopped)) } else { Ok(()) }
}

/// A millisecond costs an instruction, so the instruction limit also ends a sleep that -1 makes endless.
fn sleep(machine: &mut Machine, milliseconds: i32) -> Result<(), Fault> {
    let mut left = match milliseconds {
        -1 => Duration::MAX,
        _ => Duration::from_millis(super::checks::non_negative(milliseconds)? as u64),
    };
    console::flush(machine)?;
    while !left.is_zero() {
        let slice = left.min(WAIT_SLICE);
        machine.charge(slice.as_millis() as usize)?;
        machine.host().sleep(slice);
        check_stop(machine)?;
        left -= slice;
    }
    Ok(())
}
