//! Prime fields, reconstruction, intervals and short forms of numbers.

use real_radical_algebra::modular::{PrimeField, Residues, rational_reconstruction};
use real_radical_algebra::number_traits::{Abs, BitTest};
use real_radical_algebra::*;

fn number(text: &str) -> Rational {
    parse_rational(text).unwrap()
}

fn natural(random: &mut Random, bits: u64) -> Natural {
    (0..bits).fold(Natural::ONE, |n, _| (n << 1) + random.below(2))
}

fn rational(random: &mut Random, most_bits: u64) -> Rational {
    let [a, b] = [(); 2].map(|()| random.below(most_bits));
    Rational::from_parts(Integer::from(natural(random, a)) * random.between(-2, 2), natural(random, b))
}

#[test]
fn only_primes_give_fields() {
    for n in (0..3000).chain([25_326_001, 916_327]).chain((1 << 31) - 200..(1 << 31) + 20) {
        let prime = n > 1 && n < 1 << 31 && (2..=u32::isqrt(n)).all(|d| n % d != 0);
        assert_eq!(PrimeField::new(n).is_some(), prime, "{n}");
    }
}

#[test]
fn field_operations_agree_with_remainders() {
    let mut random = Random::new(1);
    for field in [2, 3, 17, 65537, 1_073_741_827, 2_147_483_647].map(|p| PrimeField::new(p).unwrap()) {
        let p = u64::from(field.prime());
        for round in 0..2000 {
            let [a, b] = [(); 2].map(|()| if round == 0 { p - 1 } else { random.below(p) });
            let (x, y, mut row) = (a as u32, b as u32, [a as u32]);
            field.add_multiple(&mut row, x, &[y]);
            let found = [field.add(x, y), field.sub(x, y), field.mul(x, y), row[0]].map(u64::from);
            assert_eq!(found, [a + b, a + p - b, a * b, a + a * b].map(|n| n % p));
            assert_eq!(field.mul(x, field.inverse(x)), u32::from(x != 0));
            assert_eq!(field.integer(&(Integer::from(a) - (Integer::from(p) << 200))), x);
        }
    }
}

#[test]
fn reconstruction_finds_exactly_the_small_fractions() {
    for modulus in 1..60i64 {
        for residue in 0..modulus {
            let small = |n: &i64| 2 * n * n < modulus;
            let pairs = (1..6).filter(small).flat_map(|d| (-6..6).filter(small).map(move |n| (n, d)));
            let expected = pairs
                .filter(|(n, d)| (n - d * residue) % modulus == 0)
                .map(|(n, d)| (Rational::from(n) / Rational::from(d), d))
                .find(|(fraction, d)| *fraction.denominator() == Natural::from(*d as u64));
            let found = rational_reconstruction(&(residue as u64).into(), &(modulus as u64).into());
            assert_eq!(found, expected.map(|pair| pair.0), "{residue} modulo {modulus}");
        }
    }
}

#[test]
fn residues_give_back_their_vector() {
    let (mut random, budget) = (Random::new(2), Budget::unlimited());
    for bits in [3, 40, 300, 3000] {
        let vector: Vec<_> = (0..8).map(|_| rational(&mut random, bits)).collect();
        let numerators: Vec<_> = vector.iter().map(|c| c.numerator().clone()).collect();
        let (mut fractions, mut integers) = (Residues::new(8), Residues::new(8));
        for field in PrimeField::large().take(bits as usize / 15 + 2) {
            assert!(fractions.rationals(&budget).is_ok());
            fractions.include(field, &Vec::from_iter(vector.iter().map(|c| field.rational(c).unwrap())));
            integers.include(field, &Vec::from_iter(numerators.iter().map(|c| field.integer(c))));
        }
        assert!(fractions.modulus().bit_len() > 2 * bits as usize);
        assert_eq!(fractions.rationals(&budget), Ok(Some(vector)));
        assert_eq!(integers.integers(), numerators);
    }
}

#[test]
fn intervals_hold_the_results_at_their_ends() {
    let mut random = Random::new(3);
    let holds = |x: &Interval, value: Rational| x.low() <= value && value <= x.high();
    for round in 0..3000 {
        let [a, b, c, d] = [(); 4].map(|()| rational(&mut random, 90));
        let bits = random.below(70) as usize;
        let (b, d) = if round % 2 == 0 { (a.clone(), c.clone()) } else { (b, d) };
        let (x, y) = (Interval::between(&a, &b, bits), Interval::between(&c, &d, bits / 2));
        assert!(holds(&x, x.midpoint()) && (x.sign().is_some() || x.accuracy() <= 0));
        for (s, t) in [(&a, &c), (&a, &d), (&b, &c), (&b, &d)] {
            assert!(holds(&(&x + &y), s + t) && holds(&(&x - &y), s - t), "{s} {t}");
            assert!(holds(&(&x * &y), s * t) && holds(&-&x, -s), "{s} {t}");
            assert!(x.checked_div(&y).map_or_else(|| holds(&y, Rational::ZERO), |q| holds(&q, s / t)));
        }
    }
}

#[test]
fn intervals_lose_little_and_keep_points() {
    let [third, large, zero] = ["1/3", "1024", "0"].map(|text| Interval::from_rational(&number(text), 100));
    assert!((&(&third * &third) + &zero).checked_div(&third).unwrap().accuracy() > 94);
    assert_eq!((large.accuracy(), large.magnitude(), zero.magnitude()), (isize::MAX, Some(11), None));
    assert_eq!((&large - &large).sign(), Some(std::cmp::Ordering::Equal));
    assert_eq!((&third - &third).sign(), None);
}

#[test]
fn the_simplest_number_is_the_first_in_a_search() {
    let mut random = Random::new(4);
    for _ in 0..1000 {
        let mut ends = [(); 2]
            .map(|()| Rational::from_parts(random.between(-30, 30).into(), (1 + random.below(20)).into()));
        ends.sort();
        let with_denominator = |d: u8| {
            let (low, high) = ((&ends[0] * Integer::from(d)).ceil(), (&ends[1] * Integer::from(d)).floor());
            (low <= high).then(|| Rational::from_parts(Integer::ZERO.clamp(low, high), d.into()))
        };
        assert_eq!(Some(simplest_between(&ends[0], &ends[1])), (1..=20).find_map(with_denominator));
    }
}

#[test]
fn decimals_are_rounded_and_trimmed() {
    for (value, digits, text) in [
        ("0", 5, "0.0"),
        ("-2/3", 4, "-0.6667"),
        ("1/8", 2, "0.12"),
        ("3/8", 2, "0.38"),
        ("9999/1000", 3, "10.0"),
        ("123456", 2, "120000.0"),
        ("1/100000", 9, "0.00001"),
        ("1/300000", 3, "3.33e-6"),
        ("999999999999999", 20, "999999999999999.0"),
        ("999999999999999", 5, "1.0e15"),
        ("1500000000000000000000000000000", 0, "2.0e30"),
    ] {
        assert_eq!(to_decimal(&number(value), digits), text);
    }
    let mut random = Random::new(5);
    for value in (0..300).map(|_| rational(&mut random, 400)) {
        let read = Rational::try_from(to_decimal(&value, 12).parse::<f64>().unwrap()).unwrap();
        assert!((read - &value).abs() <= value.abs() * number("501/100000000000000"));
    }
}
