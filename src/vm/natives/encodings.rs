//! The natives of `Encoding`: text to bytes and back. An encoding goes by its web name.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::arrays::Elements;
use super::binding::NewString;
use super::checks::{decoded, range};
use super::natives;
use crate::vm::fault::{Fault, exception};
use crate::vm::machine::Machine;

natives! {
    "Encoding.Recognize" => |machine: &mut Machine, name: &[u16]| Ok(match Codec::named(&decoded(machine, name)?)? {
        Codec::Direct(0x7F) => "us-ascii".to_owned(),
        Codec::Direct(_) => "iso-8859-1".to_owned(),
        Codec::Table(encoding) if encoding == UTF_16LE => "utf-16".to_owned(),
        Codec::Table(encoding) => encoding.name().to_ascii_lowercase(),
    }),
    "Encoding.Encode" => encode,
    "Encoding.Decode" => decode,
    "Encoding.DecodeFile" => |machine: &mut Machine, name: String, bytes: Elements<'_, u8>| {
        let (name, mark) = Encoding::for_bom(bytes.0).map_or((name, 0), |(found, mark)| (found.name().into(), mark));
        let count = (bytes.0.len() - mark) as i32;
        decode(machine, name, bytes, mark as i32, count)
    },
}

#[derive(Clone, Copy)]
enum Codec {
    /// Each byte up to this one is its own code point. The web's tables treat these two as Windows-1252.
    Direct(u8),
    Table(&'static Encoding),
}

impl Codec {
    fn named(name: &str) -> Result<Self, Fault> {
        let is_known =
            |found: &&'static Encoding| found.is_single_byte() || [UTF_8, UTF_16LE, UTF_16BE].contains(found);
        match name.to_ascii_lowercase().as_str() {
            "ascii" | "us-ascii" => Ok(Self::Direct(0x7F)),
            "latin1" | "iso-8859-1" => Ok(Self::Direct(0xFF)),
            label => {
                Encoding::for_label(label.as_bytes()).filter(is_known).map(Self::Table).ok_or_else(|| {
                    exception("ArgumentException", format!("there is no encoding \"{name:.40}\""))
                })
            }
        }
    }
}

/// A character that the encoding lacks becomes `?`.
fn encode(machine: &mut Machine, name: String, units: &[u16]) -> Result<Vec<u8>, Fault> {
    let text = decoded(machine, units)?;
    Ok(match Codec::named(&name)? {
        Codec::Direct(last) => {
            units.iter().map(|&unit| if unit <= last.into() { unit as u8 } else { b'?' }).collect()
        }
        Codec::Table(encoding) if encoding == UTF_8 => text.into_bytes(),
        Codec::Table(encoding) if encoding == UTF_16LE => {
            units.iter().flat_map(|unit| unit.to_le_bytes()).collect()
        }
        Codec::Table(encoding) if encoding == UTF_16BE => {
            units.iter().flat_map(|unit| unit.to_be_bytes()).collect()
        }
        Codec::Table(encoding) => {
            let byte = |character: char| match encoding.encode(character.encode_utf8(&mut [0; 4])) {
                (bytes, _, false) => bytes[0],
                _ => b'?',
            };
            text.chars().map(byte).collect()
        }
    })
}

fn decode(
    machine: &mut Machine,
    name: String,
    Elements(all): Elements<'_, u8>,
    start: i32,
    count: i32,
) -> Result<NewString, Fault> {
    let bytes = &all[range(start, count, all.len())?];
    machine.charge(bytes.len())?;
    machine.check_text_length(bytes.len() / 2)?;
    let text = match Codec::named(&name)? {
        Codec::Direct(last) => {
            bytes.iter().map(|&byte| if byte <= last { char::from(byte) } else { '?' }).collect()
        }
        Codec::Table(encoding) => encoding.decode_without_bom_handling(bytes).0,
    };
    NewString::encode(machine, &text)
}
