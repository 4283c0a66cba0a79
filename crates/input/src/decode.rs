//! From the bytes of a file to its text.

use crate::error::{Fault, InputError, Span};
use crate::limits::{MAX_BYTES, MAX_FILE_BYTES};

/// The characters of the bytes 0x80 to 0x9f in Windows-1252. The other bytes are as in Latin-1.
const WINDOWS_1252: &str = "€\u{fffd}‚ƒ„…†‡ˆ‰Š‹Œ\u{fffd}Ž\u{fffd}\u{fffd}‘’“”•–—˜™š›œ\u{fffd}žŸ";

/// The first bytes of files that people may take for text.
const OTHER_FORMATS: [(&[u8], &str); 6] = [
    (b"%PDF-", "a PDF document"),
    (b"PK\x03\x04", "an office document or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "an office document"),
    (b"{\\rtf", "a rich-text document"),
    (b"\x1f\x8b", "a compressed file"),
    (b"\x89PNG", "a picture"),
];

/// The text of a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else in
/// Windows-1252. Its line ends become `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, InputError> {
    let not_text = |what: &str| {
        Span::default()
            .fault(&format!("the file is {what}, not plain text"), "save it as plain text")
            .located("")
    };
    if bytes.len() > MAX_FILE_BYTES {
        return Err(too_long().located(""));
    }
    if let Some((_, what)) = OTHER_FORMATS.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(not_text(what));
    }
    let text = match wide_encoding(bytes) {
        Some((width, big_endian)) => decode_wide(bytes, width, big_endian),
        None => Some(decode_narrow(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes))),
    };
    let text = text.ok_or_else(|| not_text("binary data or damaged UTF-16"))?;
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') {
        return Err(not_text("binary data"));
    }
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

pub(crate) fn too_long() -> Fault {
    let message = format!("the input is too long: the limit is {} MB", MAX_BYTES / 1_000_000);
    Span::default().fault(&message, "")
}

/// The bytes of a code unit and whether the high one comes first, if they are more than one.
fn wide_encoding(bytes: &[u8]) -> Option<(usize, bool)> {
    let all_units = |fits: fn(&[u8]) -> bool| !bytes.is_empty() && bytes.chunks(4).all(fits);
    match bytes {
        _ if all_units(|unit| matches!(unit, [_, _, 0 | 1, 0])) => Some((4, false)),
        _ if all_units(|unit| matches!(unit, [0, 0 | 1, _, _])) => Some((4, true)),
        [0xff, 0xfe, ..] => Some((2, false)),
        [0xfe, 0xff, ..] => Some((2, true)),
        _ => {
            // Any system has ASCII characters, whose high byte in UTF-16 is zero.
            let ascii =
                |high: usize| bytes.chunks_exact(2).filter(|u| u[high] == 0 && u[1 - high] != 0).count();
            let (big, little) = (ascii(0), ascii(1));
            let padded = bytes.iter().skip_while(|b| **b != 0).all(|b| *b == 0) && bytes.len() > 2;
            (big + little > 0 && !padded).then_some((2, big > little))
        }
    }
}

fn decode_wide(bytes: &[u8], width: usize, big_endian: bool) -> Option<String> {
    if !bytes.len().is_multiple_of(width) {
        return None;
    }
    let push = |unit: u32, byte: &u8| unit << 8 | u32::from(*byte);
    let units = bytes
        .chunks(width)
        .map(|u| if big_endian { u.iter().fold(0, push) } else { u.iter().rfold(0, push) });
    match width {
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).collect(),
        _ => units.map(char::from_u32).collect(),
    }
}

fn decode_narrow(bytes: &[u8]) -> String {
    let legacy = |byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_1252.chars().nth(usize::from(byte - 0x80)).unwrap_or('\u{fffd}'),
        _ => char::from(*byte),
    };
    str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(legacy).collect(), String::from)
}
