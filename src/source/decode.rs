//! From the bytes of a saved file to text, and back.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250};

pub const MAX_FILE_BYTES: usize = 16 << 20;
/// So much of its start tells what kind of file it is.
const SAMPLE_BYTES: usize = 2048;
/// DOS editors end a file with this character.
pub(super) const CTRL_Z: char = '\u{1A}';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TextEncoding {
    pub encoding: &'static Encoding,
    pub has_bom: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// With the line ends that the file has.
    pub text: String,
    pub encoding: TextEncoding,
    /// The bytes are in no Unicode encoding, and were read as Windows-1250.
    pub is_guessed: bool,
    /// Some bytes mean nothing in the encoding, and became U+FFFD.
    pub is_damaged: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error("it is not a text file")]
    Binary,
    #[error("it is larger than {} MiB", MAX_FILE_BYTES >> 20)]
    TooLarge,
}

/// A byte-order mark decides first, then the zero bytes of UTF-16, and then `codepage`.
pub fn decode(bytes: &[u8], codepage: Option<&'static Encoding>) -> Result<Decoded, DecodeError> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(DecodeError::TooLarge);
    }
    let bom = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let known = bom
        .or_else(|| unmarked_utf16(bytes))
        .or(codepage)
        .or_else(|| str::from_utf8(bytes).is_ok().then_some(UTF_8));
    let encoding = known.unwrap_or(WINDOWS_1250);
    let (text, is_damaged) = encoding.decode_with_bom_removal(bytes);
    let text = text.trim_end_matches(CTRL_Z);
    if is_binary(text) {
        return Err(DecodeError::Binary);
    }
    Ok(Decoded {
        text: text.to_owned(),
        encoding: TextEncoding { encoding, has_bom: bom.is_some() },
        is_guessed: known.is_none(),
        is_damaged,
    })
}

/// Source text is largely ASCII, of which UTF-16 makes every other byte zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let bytes = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let zeros = |side: usize| bytes.chunks_exact(2).filter(|unit| unit[side] == 0).count();
    let (first, second) = (zeros(0), zeros(1));
    let is_utf16 = first.max(second) > bytes.len() / 8 && first.max(second) > 4 * first.min(second);
    is_utf16.then_some(if first > second { UTF_16BE } else { UTF_16LE })
}

/// Text has no zeros, and at most a stray control character.
fn is_binary(text: &str) -> bool {
    let sample = &text.as_bytes()[..text.len().min(SAMPLE_BYTES)];
    let controls =
        sample.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()).count();
    text.contains('\0') || controls > 8 + sample.len() / 32
}

/// The encoding that a name (`utf-8`, `latin2`) or a Windows code page number (`1250`) stands for.
pub fn encoding_named(name: &str) -> Option<&'static Encoding> {
    let label = match name.parse::<u32>() {
        Ok(65001) => "utf-8".to_owned(),
        Ok(1200) => "utf-16le".to_owned(),
        Ok(1201) => "utf-16be".to_owned(),
        Ok(number @ 28591..=28606) => format!("iso-8859-{}", number - 28590),
        Ok(866) => "ibm866".to_owned(),
        Ok(number) => format!("windows-{number}"),
        Err(_) => name.to_owned(),
    };
    Encoding::for_label_no_replacement(label.as_bytes())
}

impl TextEncoding {
    pub const UTF_8: Self = Self { encoding: UTF_8, has_bom: false };

    /// None if the encoding lacks a character of `text`.
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        let marked = format!("{}{text}", if self.has_bom { "\u{FEFF}" } else { "" });
        if self.encoding == UTF_16LE || self.encoding == UTF_16BE {
            let to_bytes = if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Some(marked.encode_utf16().flat_map(to_bytes).collect());
        }
        let (bytes, _, is_lossy) = self.encoding.encode(&marked);
        (!is_lossy).then(|| bytes.into_owned())
    }
}
