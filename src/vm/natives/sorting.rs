//! `Array.Sort`.
//!
//! The sort is not stable. Wherever equal keys can be told apart it is an introsort that makes
//! .NET's choices, so that they end in .NET's order.

use std::ops::Range;

use super::arrays::Array;
use super::natives;
use super::values::compare_reals;
use crate::il::Primitive;
use crate::vm::fault::Fault;
use crate::vm::heap::Object;
use crate::vm::machine::Machine;

/// The longest range that is sorted by insertion.
const SHORT_RANGE: usize = 16;

natives! {
    "Array.Sort" => sort,
}

fn sort(
    machine: &mut Machine,
    keys: Object,
    items: Option<Object>,
    start: i32,
    count: i32,
) -> Result<(), Fault> {
    let items = items
        .filter(|&items| items != keys)
        .map(|items| Array::with_one_dimension(machine, items))
        .transpose()?;
    let keys = Array::with_one_dimension(machine, keys)?;
    let range = keys.range(start, count)?;
    items.map(|items| items.range(start, count)).transpose()?;
    let levels = range.len().checked_ilog2().map_or(0, |log| log as usize + 1);
    machine.charge(range.len() * levels)?;
    // SAFETY: the range is checked, and each slice has the type of the elements.
    unsafe {
        match machine.program[keys.element_type].primitive().filter(|_| items.is_none()) {
            Some(Primitive::Char) => keys.slice::<u16>(range).sort_unstable(),
            Some(Primitive::Int) => keys.slice::<i32>(range).sort_unstable(),
            Some(Primitive::Long) => keys.slice::<i64>(range).sort_unstable(),
            Some(Primitive::Double) => {
                keys.slice::<f64>(range).sort_unstable_by(|&a, &b| compare_reals(a, b))
            }
            _ => return Sorter { machine, keys, items }.introsort(range, 2 * levels),
        }
    }
    Ok(())
}

struct Sorter<'m> {
    machine: &'m mut Machine,
    keys: Array,
    items: Option<Array>,
}

impl Sorter<'_> {
    fn is_less(&mut self, first: usize, second: usize) -> Result<bool, Fault> {
        let (first, second) = (self.keys.value(self.machine, first), self.keys.value(self.machine, second));
        Ok(first.compare(second, self.machine, "InvalidOperationException")?.is_lt())
    }

    fn swap(&mut self, first: usize, second: usize) {
        self.keys.swap(first, second);
        self.items.inspect(|items| items.swap(first, second));
    }

    fn order_pair(&mut self, first: usize, second: usize) -> Result<(), Fault> {
        if self.is_less(second, first)? {
            self.swap(first, second);
        }
        Ok(())
    }

    fn order_three(&mut self, first: usize, second: usize, third: usize) -> Result<(), Fault> {
        self.order_pair(first, second)?;
        self.order_pair(first, third)?;
        self.order_pair(second, third)
    }

    fn introsort(&mut self, range: Range<usize>, depth_left: usize) -> Result<(), Fault> {
        match range.len() {
            3 => self.order_three(range.start, range.start + 1, range.start + 2),
            0..=SHORT_RANGE => self.insertion_sort(range),
            _ if depth_left == 0 => self.heapsort(range),
            _ => {
                let pivot = self.partition(range.start, range.end - 1)?;
                self.introsort(pivot + 1..range.end, depth_left - 1)?;
                self.introsort(range.start..pivot, depth_left - 1)
            }
        }
    }

    fn insertion_sort(&mut self, range: Range<usize>) -> Result<(), Fault> {
        for mut position in range.clone() {
            while position > range.start && self.is_less(position, position - 1)? {
                self.swap(position, position - 1);
                position -= 1;
            }
        }
        Ok(())
    }

    /// Splits around the median of the first, middle and last keys, and gives its final place.
    fn partition(&mut self, first: usize, last: usize) -> Result<usize, Fault> {
        let (middle, pivot) = (first.midpoint(last), last - 1);
        self.order_three(first, middle, last)?;
        self.swap(middle, pivot);
        let (mut left, mut right) = (first, pivot);
        loop {
            (left, right) = (left + 1, right - 1);
            while left < pivot && self.is_less(left, pivot)? {
                left += 1;
            }
            while right > first && self.is_less(pivot, right)? {
                right -= 1;
            }
            if left >= right {
                self.swap(left, pivot);
                return Ok(left);
            }
            self.swap(left, right);
        }
    }

    fn heapsort(&mut self, range: Range<usize>) -> Result<(), Fault> {
        for root in (0..range.len() / 2).rev() {
            self.sift_down(range.clone(), root)?;
        }
        for end in range.clone().rev() {
            self.swap(range.start, end);
            self.sift_down(range.start..end, 0)?;
        }
        Ok(())
    }

    /// `root` counts from the start of `heap`.
    fn sift_down(&mut self, heap: Range<usize>, mut root: usize) -> Result<(), Fault> {
        while 2 * root + 1 < heap.len() {
            let mut child = heap.start + 2 * root + 1;
            if child + 1 < heap.end && self.is_less(child, child + 1)? {
                child += 1;
            }
            if !self.is_less(heap.start + root, child)? {
                break;
            }
            self.swap(heap.start + root, child);
            root = child - heap.start;
        }
        Ok(())
    }
}
