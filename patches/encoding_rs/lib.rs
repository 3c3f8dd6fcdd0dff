//! What the workbook reader uses of `encoding_rs`, on the browser's `TextDecoder`.
//!
//! Both follow the WHATWG Encoding Standard. The real crate's tables would take a ninth of the
//! download budget, and every browser has them already.

use std::borrow::Cow;

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type TextDecoder;

    #[wasm_bindgen(constructor, catch)]
    fn new(label: &str) -> Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method, getter)]
    fn encoding(this: &TextDecoder) -> String;

    #[wasm_bindgen(method)]
    fn decode(this: &TextDecoder, bytes: &[u8]) -> String;
}

/// By its name in the standard, in lower case.
#[derive(Debug, PartialEq, Eq)]
pub struct Encoding(&'static str);

macro_rules! encodings {
    ($($name:ident $label:literal,)*) => {
        $(pub static $name: Encoding = Encoding($label);)*
        static ALL: &[&Encoding] = &[$(&$name),*];
    };
}

encodings! {
    BIG5_INIT "big5",
    EUC_JP_INIT "euc-jp",
    EUC_KR_INIT "euc-kr",
    GB18030_INIT "gb18030",
    GBK_INIT "gbk",
    IBM866_INIT "ibm866",
    ISO_2022_JP_INIT "iso-2022-jp",
    ISO_8859_10_INIT "iso-8859-10",
    ISO_8859_13_INIT "iso-8859-13",
    ISO_8859_14_INIT "iso-8859-14",
    ISO_8859_15_INIT "iso-8859-15",
    ISO_8859_16_INIT "iso-8859-16",
    ISO_8859_2_INIT "iso-8859-2",
    ISO_8859_3_INIT "iso-8859-3",
    ISO_8859_4_INIT "iso-8859-4",
    ISO_8859_5_INIT "iso-8859-5",
    ISO_8859_6_INIT "iso-8859-6",
    ISO_8859_7_INIT "iso-8859-7",
    ISO_8859_8_INIT "iso-8859-8",
    ISO_8859_8_I_INIT "iso-8859-8-i",
    KOI8_R_INIT "koi8-r",
    KOI8_U_INIT "koi8-u",
    MACINTOSH_INIT "macintosh",
    REPLACEMENT_INIT "replacement",
    SHIFT_JIS_INIT "shift_jis",
    UTF_16BE_INIT "utf-16be",
    UTF_16LE_INIT "utf-16le",
    UTF_8_INIT "utf-8",
    WINDOWS_1250_INIT "windows-1250",
    WINDOWS_1251_INIT "windows-1251",
    WINDOWS_1252_INIT "windows-1252",
    WINDOWS_1253_INIT "windows-1253",
    WINDOWS_1254_INIT "windows-1254",
    WINDOWS_1255_INIT "windows-1255",
    WINDOWS_1256_INIT "windows-1256",
    WINDOWS_1257_INIT "windows-1257",
    WINDOWS_1258_INIT "windows-1258",
    WINDOWS_874_INIT "windows-874",
    X_MAC_CYRILLIC_INIT "x-mac-cyrillic",
}

pub const UTF_8: &Encoding = &UTF_8_INIT;
pub const UTF_16LE: &Encoding = &UTF_16LE_INIT;
pub const UTF_16BE: &Encoding = &UTF_16BE_INIT;
pub const REPLACEMENT: &Encoding = &REPLACEMENT_INIT;

impl Encoding {
    pub fn for_label(label: &[u8]) -> Option<&'static Self> {
        let name = TextDecoder::new(str::from_utf8(label).ok()?).ok()?.encoding();
        ALL.iter().copied().find(|encoding| encoding.0 == name)
    }

    pub fn name(&self) -> &'static str {
        self.0
    }

    /// A byte order mark overrules the encoding. Also returns the one used, and whether any bytes
    /// were malformed.
    pub fn decode<'a>(&'static self, bytes: &'a [u8]) -> (Cow<'a, str>, &'static Self, bool) {
        let (encoding, rest) = match bytes {
            [0xEF, 0xBB, 0xBF, rest @ ..] => (UTF_8, rest),
            [0xFF, 0xFE, rest @ ..] => (UTF_16LE, rest),
            [0xFE, 0xFF, rest @ ..] => (UTF_16BE, rest),
            _ => (self, bytes),
        };
        let (text, is_malformed) = encoding.decode_without_bom_handling(rest);
        (text, encoding, is_malformed)
    }

    pub fn decode_without_bom_handling<'a>(&self, bytes: &'a [u8]) -> (Cow<'a, str>, bool) {
        // These two come once for each cell, which is too often to call the browser.
        let text: Cow<str> = if self == UTF_8 {
            String::from_utf8_lossy(bytes)
        } else if self == UTF_16LE {
            let units = bytes.as_chunks().0.iter().copied().map(u16::from_le_bytes);
            char::decode_utf16(units)
                .map(|unit| unit.unwrap_or(char::REPLACEMENT_CHARACTER))
                .collect()
        } else {
            TextDecoder::new(self.0)
                .map_or(char::REPLACEMENT_CHARACTER.into(), |decoder| decoder.decode(bytes))
                .into()
        };
        let is_malformed = if self == UTF_8 {
            matches!(text, Cow::Owned(_))
        } else {
            text.contains(char::REPLACEMENT_CHARACTER)
        };
        (text, is_malformed)
    }

    pub fn decode_without_bom_handling_and_without_replacement<'a>(
        &self,
        bytes: &'a [u8],
    ) -> Option<Cow<'a, str>> {
        let (text, is_malformed) = self.decode_without_bom_handling(bytes);
        (!is_malformed).then_some(text)
    }

    pub fn new_decoder_without_bom_handling(&'static self) -> Decoder {
        Decoder { encoding: self, input: Vec::new(), output: String::new() }
    }
}

pub enum DecoderResult {
    InputEmpty,
    OutputFull,
    Malformed(u8, u8),
}

/// It holds its input back until the last part has come.
pub struct Decoder {
    encoding: &'static Encoding,
    input: Vec<u8>,
    output: String,
}

impl Decoder {
    pub fn encoding(&self) -> &'static Encoding {
        self.encoding
    }

    pub fn max_utf8_buffer_length_without_replacement(&self, length: usize) -> Option<usize> {
        length.checked_add(self.input.len())?.checked_mul(3)
    }

    fn take(&mut self, bytes: &[u8], is_last: bool) -> DecoderResult {
        self.input.extend_from_slice(bytes);
        if is_last {
            let input = std::mem::take(&mut self.input);
            match self.encoding.decode_without_bom_handling_and_without_replacement(&input) {
                Some(text) => self.output.push_str(&text),
                None => return DecoderResult::Malformed(1, 0),
            }
        }
        DecoderResult::InputEmpty
    }

    /// Also returns how many bytes were read.
    pub fn decode_to_string_without_replacement(
        &mut self,
        bytes: &[u8],
        text: &mut String,
        is_last: bool,
    ) -> (DecoderResult, usize) {
        let result = self.take(bytes, is_last);
        text.push_str(&std::mem::take(&mut self.output));
        (result, bytes.len())
    }

    /// Also returns how many bytes were read and written.
    pub fn decode_to_utf8_without_replacement(
        &mut self,
        bytes: &[u8],
        buffer: &mut [u8],
        is_last: bool,
    ) -> (DecoderResult, usize, usize) {
        let result = self.take(bytes, is_last);
        let fits = |length: &usize| self.output.is_char_boundary(*length);
        let written = (0..=buffer.len().min(self.output.len())).rfind(fits).unwrap_or(0);
        buffer[..written].copy_from_slice(self.output.drain(..written).as_str().as_bytes());
        let result = if self.output.is_empty() { result } else { DecoderResult::OutputFull };
        (result, bytes.len(), written)
    }
}
