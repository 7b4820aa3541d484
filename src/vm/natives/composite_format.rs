//! Formats such as `"{0,5:F1} and {1}"`. MiniC# turns each argument into text; all the rest is here.

use super::arrays::Elements;
use super::binding::NewString;
use super::checks::quoted;
use super::natives;
use crate::vm::fault::{Fault, exception};
use crate::vm::heap::Object;
use crate::vm::machine::Machine;

const LARGEST_NUMBER: i32 = 999_999;

natives! {
    "CompositeFormat.CountItems" => count_items,
    "CompositeFormat.NextItem" => |_: &mut Machine, format: &[u16], previous: i32| {
        let mut reader = Reader::new(format, previous);
        if previous > 0 {
            reader.item()?;
        }
        while reader.text()?.is_some() {}
        Ok(reader.at as i32 + 1)
    },
    "CompositeFormat.IndexOf" => |_: &mut Machine, format: &[u16], item: i32| Ok(Reader::new(format, item).item()?.index),
    "CompositeFormat.WidthOf" => |_: &mut Machine, format: &[u16], item: i32| Ok(Reader::new(format, item).item()?.width),
    "CompositeFormat.FormatOf" => |_: &mut Machine, format: &[u16], item: i32| {
        Ok(Reader::new(format, item).item()?.format.map(<[u16]>::to_vec))
    },
    "CompositeFormat.Assemble" => assemble,
}

/// Checks the whole format, and pays for reading its items again.
fn count_items(machine: &mut Machine, format: &[u16], arguments: i32) -> Result<i32, Fault> {
    machine.charge(format.len())?;
    let (mut reader, mut count) = (Reader::new(format, 0), 0);
    loop {
        while reader.text()?.is_some() {}
        if !reader.take(b'{') {
            return Ok(count);
        }
        let index = reader.item()?.index;
        if index >= arguments {
            return Err(reader.problem(&format!(
                "asks for argument {{{index}}}, but they count from 0 and number {arguments}"
            )));
        }
        count += 1;
    }
}

/// The format with `texts` in place of its items.
fn assemble(
    machine: &mut Machine,
    format: &[u16],
    Elements(texts): Elements<'_, Option<Object>>,
) -> Result<NewString, Fault> {
    machine.charge(format.len())?;
    let (mut reader, mut texts) = (Reader::new(format, 0), texts.iter());
    let pieces = std::iter::from_fn(move || {
        reader.text().ok()?.or_else(|| {
            reader.take(b'{').then(|| reader.item().ok())??;
            Some(texts.next()?.and_then(Object::text).unwrap_or_default())
        })
    });
    NewString::from_pieces(machine, pieces)
}

struct Item<'a> {
    index: i32,
    width: i32,
    format: Option<&'a [u16]>,
}

#[derive(Clone)]
struct Reader<'a> {
    format: &'a [u16],
    at: usize,
}

impl<'a> Reader<'a> {
    fn new(format: &'a [u16], start: i32) -> Self {
        Self { format, at: format.len().min(start as usize) }
    }

    /// A run of plain text, or a doubled brace as one. None at an item and at the end.
    fn text(&mut self) -> Result<Option<&'a [u16]>, Fault> {
        match self.format[self.at..] {
            [brace @ (0x7B | 0x7D), second, ..] if second == brace => {
                self.at += 2;
                Ok(Some(&self.format[self.at - 1..self.at]))
            }
            [] | [0x7B, ..] => Ok(None),
            [0x7D, ..] => Err(self.problem("has a '}' that closes no item; for a brace itself, write two")),
            _ => Ok(Some(self.take_while(|unit| !matches!(unit, 0x7B | 0x7D)))),
        }
    }

    /// The item whose `{` is just behind.
    fn item(&mut self) -> Result<Item<'a>, Fault> {
        let (index, mut width) = (self.number()?, 0);
        if self.take(b',') {
            while self.take(b' ') {}
            width = if self.take(b'-') { -self.number()? } else { self.number()? };
        }
        let format = self.take(b':').then(|| self.take_while(|unit| unit != u16::from(b'}')));
        if !self.take(b'}') {
            return Err(self.problem("has an item that is not closed with '}'"));
        }
        Ok(Item { index, width, format })
    }

    fn number(&mut self) -> Result<i32, Fault> {
        let digits = self.take_while(|unit| (0x30..=0x39).contains(&unit));
        let append = |number: i32, digit: &u16| {
            Some(number * 10 + i32::from(digit - 0x30)).filter(|&n| n <= LARGEST_NUMBER)
        };
        while self.take(b' ') {}
        let number = digits.iter().try_fold(0, append).filter(|_| !digits.is_empty());
        number.ok_or_else(|| self.problem("needs a number after '{' or ','; for a brace itself, write two"))
    }

    fn take(&mut self, wanted: u8) -> bool {
        let is_next = self.format.get(self.at) == Some(&wanted.into());
        self.at += usize::from(is_next);
        is_next
    }

    fn take_while(&mut self, is_wanted: impl Fn(u16) -> bool) -> &'a [u16] {
        let rest = &self.format[self.at..];
        let length = rest.iter().take_while(|&&unit| is_wanted(unit)).count();
        self.at += length;
        &rest[..length]
    }

    #[cold]
    fn problem(&self, problem: &str) -> Fault {
        exception("FormatException", format!("the format {} {problem}", quoted(self.format)))
    }
}
