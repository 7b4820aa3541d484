//! From the bytes of a saved file to text, and back.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250};

pub const MAX_FILE_BYTES: usize = 16 << 20;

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
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    #[error("it is not a text file")]
    Binary,
    #[error("it is larger than {} MiB", MAX_FILE_BYTES >> 20)]
    TooLarge,
}

/// A byte-order mark decides first, and then `codepage`.
pub fn decode(bytes: &[u8], codepage: Option<&'static Encoding>) -> Result<Decoded, DecodeError> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(DecodeError::TooLarge);
    }
    let bom = Encoding::for_bom(bytes);
    let known = bom.map(|bom| bom.0).or(codepage).or(str::from_utf8(bytes).is_ok().then_some(UTF_8));
    let encoding = known.unwrap_or(WINDOWS_1250);
    let text = encoding.decode_with_bom_removal(bytes).0.into_owned();
    if text.contains('\0') {
        return Err(DecodeError::Binary);
    }
    Ok(Decoded {
        text,
        encoding: TextEncoding { encoding, has_bom: bom.is_some() },
        is_guessed: known.is_none(),
    })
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
