//! Replaces a wasm file by an empty module whose custom section `xz` holds the original, compressed.
//! `www/src/engine/packing.js` undoes this.

use lzma_rust2::{CheckType, XzOptions, XzWriter};
use std::io::{self, Write};
use std::{env, fs};

/// The magic number and the version, the id of a custom section, and after its length the section's name.
const HEADER: &[u8] = b"\0asm\x01\0\0\0\0";
const NAME: &[u8] = b"\x02xz";

fn main() -> io::Result<()> {
    let path = env::args_os().nth(1).ok_or_else(|| io::Error::other("usage: real-radical-pack FILE.wasm"))?;
    let mut options = XzOptions::with_preset(6);
    options.set_check_sum_type(CheckType::Crc32);
    // Wasm code is not aligned, so a byte's position says nothing about it.
    options.lzma_options.pb = 0;
    options.lzma_options.lc = 4;
    options.lzma_options.nice_len = 273;
    let mut writer = XzWriter::new(NAME.to_vec(), options)?;
    writer.write_all(&fs::read(&path)?)?;
    let section = writer.finish()?;
    fs::write(&path, [HEADER, &leb128(section.len()), &section].concat())
}

fn leb128(mut number: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
    bytes
}
