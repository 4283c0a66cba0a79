//! Arithmetic on natural numbers given as 64-bit limbs, least significant first.

use dashu_int::UBig;

/// a·b + c + d, as its low and high limbs.
#[cfg(not(target_arch = "wasm32"))]
#[inline(always)]
fn multiply_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let wide = u128::from(a) * u128::from(b) + u128::from(c) + u128::from(d);
    (wide as u64, (wide >> 64) as u64)
}

/// a·b + c + d, as its low and high limbs. In wasm a 128-bit product would be a library call.
#[cfg(target_arch = "wasm32")]
#[inline(always)]
fn multiply_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    const HALF: u64 = 0xffff_ffff;
    let low = (a & HALF) * (b & HALF) + (c & HALF) + (d & HALF);
    let first = (a >> 32) * (b & HALF) + (low >> 32) + (c >> 32);
    let second = (a & HALF) * (b >> 32) + (first & HALF) + (d >> 32);
    ((second << 32) | (low & HALF), (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32))
}

/// Lends `work` some limbs that are zero, from the stack if they are few.
#[inline(always)]
pub fn with_zeros<R>(length: usize, work: impl FnOnce(&mut [u64]) -> R) -> R {
    let (mut small, mut medium, mut large);
    work(match length {
        ..=16 => {
            small = [0; 16];
            &mut small[..length]
        }
        17..=40 => {
            medium = [0; 40];
            &mut medium[..length]
        }
        _ => {
            large = vec![0; length];
            &mut large
        }
    })
}

/// Adds one limb to `sum`, which has room for the result.
#[inline(always)]
fn add_limb(sum: &mut [u64], mut carry: u64) {
    for limb in sum {
        let overflow;
        (*limb, overflow) = limb.overflowing_add(carry);
        if !overflow {
            return;
        }
        carry = 1;
    }
}

/// Adds a·2^(64·offset) to `sum`, which has room for the result, less the limbs that fall below it.
#[inline(always)]
pub fn add(sum: &mut [u64], a: &[u64], offset: i64) {
    add_multiple(sum, 1, a, offset);
}

/// The same for a multiple of a.
#[inline(always)]
fn add_multiple(sum: &mut [u64], factor: u64, a: &[u64], offset: i64) {
    if -offset >= a.len() as i64 {
        return;
    }
    let a = &a[(-offset).max(0) as usize..];
    let (row, above) = sum[offset.max(0) as usize..].split_at_mut(a.len());
    let mut carry = 0;
    for (limb, &other) in row.iter_mut().zip(a) {
        (*limb, carry) = multiply_add(factor, other, *limb, carry);
    }
    add_limb(above, carry);
}

/// Adds a·b·2^(64·offset) to `sum`, which has room for the result. Products of limbs that fall below
/// the first limb of `sum` are left out.
pub fn add_product(sum: &mut [u64], a: &[u64], b: &[u64], offset: i64) {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    for (i, &factor) in short.iter().enumerate().rev() {
        add_multiple(sum, factor, long, offset + i as i64);
    }
}

/// The same as [`add_product`] for factors of `N` limbs, with loops that the compiler can unroll. It also
/// leaves out the products of limbs that fall below the top `N` + 2 limbs of a·b.
fn add_leading_product<const N: usize>(sum: &mut [u64], a: &[u64], b: &[u64], offset: i64) {
    let (a, b, mut product) = (&a[..N], &b[..N], [0; 8]);
    for (i, &factor) in a.iter().enumerate() {
        let mut carry = 0;
        for (j, &other) in b.iter().enumerate() {
            if let Some(place) = (i + j + 2).checked_sub(N) {
                (product[place], carry) = multiply_add(factor, other, product[place], carry);
            }
        }
        product[i + 2] = carry;
    }
    add(sum, &product[..N + 2], offset + N as i64 - 2);
}

/// Adds a term of an inner product to `sum`, which has three limbs more than a full-length factor.
#[inline(always)]
pub fn add_term(sum: &mut [u64], a: &[u64], b: &[u64], offset: i64) {
    match (sum.len() - 3, a.len(), b.len()) {
        (_, 0, _) | (_, _, 0) => {}
        (3, 3, 3) => add_leading_product::<3>(sum, a, b, offset),
        (4, 4, 4) => add_leading_product::<4>(sum, a, b, offset),
        (5, 5, 5) => add_leading_product::<5>(sum, a, b, offset),
        _ => add_product(sum, a, b, offset),
    }
}

/// Replaces `a` by |a - b|, for equal lengths, and tells whether b was the larger.
#[inline]
pub fn distance(a: &mut [u64], b: &[u64]) -> bool {
    let mut borrow = false;
    for (limb, &other) in a.iter_mut().zip(b) {
        let (partial, first) = limb.overflowing_sub(other);
        let (difference, second) = partial.overflowing_sub(u64::from(borrow));
        (*limb, borrow) = (difference, first | second);
    }
    if borrow {
        a.iter_mut().for_each(|limb| *limb = !*limb);
        add_limb(a, 1);
    }
    borrow
}

/// The number that the limbs spell.
pub fn to_integer(limbs: &[u64]) -> UBig {
    UBig::from_le_bytes(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<u8>>())
}

/// The limbs of a number.
pub fn from_integer(integer: &UBig) -> Vec<u64> {
    let limb = |bytes: &[u8]| bytes.iter().rev().fold(0, |limb, &byte| limb << 8 | u64::from(byte));
    integer.to_le_bytes().chunks(8).map(limb).collect()
}
