//! Files as editors save them.

use real_radical_input::decode;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn utf32(text: &str, bytes: fn(u32) -> [u8; 4]) -> Vec<u8> {
    text.chars().flat_map(|c| bytes(c.into())).collect()
}

#[test]
fn unicode_with_or_without_a_mark() {
    for text in ["x", "α² ≥ 𝑦\n", "x² + y² − 1\n", "# 圆\nx"] {
        for saved in
            [text.to_string(), format!("\u{feff}{}", text.replace('\n', "\r\n")), text.replace('\n', "\r")]
        {
            let files = [
                saved.clone().into_bytes(),
                utf16(&saved, u16::to_le_bytes),
                utf16(&saved, u16::to_be_bytes),
                utf32(&saved, u32::to_le_bytes),
                utf32(&saved, u32::to_be_bytes),
            ];
            for file in files {
                assert_eq!(decode(&file).as_deref(), Ok(text), "{file:?}");
            }
        }
    }
}

#[test]
fn windows_1252_and_padding() {
    assert_eq!(decode(b"x\xb2 \x96 \xbd\xd7y\r\n\x1a").unwrap(), "x² – ½×y\n");
    assert_eq!(decode(b"x - 1\n\0\0\0").unwrap(), "x - 1\n");
}

#[test]
fn other_files_are_named() {
    let files: [(&[u8], &str); 4] = [
        (b"%PDF-1.4", "PDF"),
        (b"{\\rtf1 x}", "rich-text"),
        (b"\xff\xfex\0y", "UTF-16"),
        (b"\x7fELF\x02\0\0\0\0\0\x01\x02", "binary"),
    ];
    for (file, what) in files {
        assert!(decode(file).unwrap_err().message.contains(what), "{what}");
    }
}
