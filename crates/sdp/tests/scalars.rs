//! The floating-point types against exact rationals.

use dashu_base::Abs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use real_radical_algebra::Random;
use real_radical_sdp::{BigFloat, DoubleDouble, Scalar};

fn power_of_two(exponent: isize) -> RBig {
    RBig::from(2).pow(exponent)
}

/// Often zero, short, or next to a power of two, where carries run far.
fn rational(random: &mut Random) -> RBig {
    let denominator = if random.below(2) == 0 { 1 } else { 1 + random.below(1000) };
    let main = RBig::from_parts(IBig::from(random.between(-3, 3)), UBig::from(denominator));
    let nudge = RBig::from(random.between(-1, 1)) * power_of_two(-random.between(1, 200) as isize);
    (main + nudge) * power_of_two(32 * random.between(-4, 4) as isize)
}

#[track_caller]
fn assert_near(computed: &BigFloat, exact: &RBig, size: &RBig, bits: usize) {
    let error = (computed.to_rational() - exact).abs();
    assert!(error <= size.clone().abs() * power_of_two(-(bits as isize)), "{computed:?} is not {exact}");
}

fn check_arithmetic<T: Scalar>(bits: usize, narrow: impl Fn(&BigFloat) -> T, widen: impl Fn(&T) -> BigFloat) {
    let mut random = Random::new(1);
    for _ in 0..500 {
        let [a, b, c] = [(); 3].map(|()| narrow(&BigFloat::from_rational(&rational(&mut random), bits)));
        let [p, q, r] = [&a, &b, &c].map(|x| widen(x).to_rational());
        let check = |computed: T, exact: RBig| assert_near(&widen(&computed), &exact, &exact, bits - 4);
        check(a.plus(&b), &p + &q);
        check(a.minus(&b), &p - &q);
        check(a.times(&b), &p * &q);
        if !q.is_zero() {
            check(a.over(&b), &p / &q);
        }
        if a.is_positive() {
            check(a.sqrt().times(&a.sqrt()), p.clone());
        }
        let dot = T::dot([(&a, &b), (&b, &c), (&c, &a)].into_iter());
        let size = (&p * &q).abs() + (&q * &r).abs() + (&r * &p).abs();
        assert_near(&widen(&dot), &(&p * &q + &q * &r + &r * &p), &size, bits - 4);
    }
}

#[test]
fn arithmetic_is_accurate() {
    check_arithmetic::<DoubleDouble>(106, |x| x.into(), |x| x.into());
    for bits in [53, 128, 200, 1024, 2500] {
        check_arithmetic(bits, BigFloat::clone, BigFloat::clone);
    }
}

#[test]
fn conversions_and_comparisons_agree_with_rationals() {
    let mut random = Random::new(2);
    for _ in 0..1000 {
        let (given, bits) = (rational(&mut random), random.between(1, 300) as usize);
        let (a, b) =
            (BigFloat::from_rational(&given, bits), BigFloat::from_rational(&rational(&mut random), 90));
        let (p, q, shift) = (a.to_rational(), b.to_rational(), random.between(-200, 200) as isize);
        assert_near(&a, &given, &given, bits);
        assert_near(&a.with_precision(20), &p, &p, 20);
        assert_eq!((a.partial_cmp(&b), a == b), (p.partial_cmp(&q), p == q));
        assert_eq!(a.to_f64(), p.to_f64().value());
        assert_eq!(a.scaled(shift).to_rational(), &p * power_of_two(shift));
        assert_eq!((-&a).abs().to_rational(), p.clone().abs());
        assert_eq!((&a * &b).precision(), bits.max(90));
        match a.magnitude() {
            Some(floor) => assert!((power_of_two(floor)..power_of_two(floor + 1)).contains(&p.abs())),
            None => assert!(p.is_zero()),
        }
    }
}

#[test]
fn the_edges_of_the_range() {
    for value in [0.0, -1.5, 5e-324, f64::MIN_POSITIVE, f64::MAX] {
        assert_eq!(BigFloat::from_f64(value, 64).to_f64(), value);
    }
    let one = BigFloat::from_f64(1.0, 64);
    assert_eq!((one.scaled(1 << 30).to_f64(), one.scaled(-1 << 30).to_f64()), (f64::INFINITY, 0.0));
    assert_eq!(&one.scaled(1 << 30) * &one.scaled(-1 << 30), one);
    assert_eq!(&one + &one.scaled(-1 << 30), one);
    for undefined in [&one / &BigFloat::zero(), (-&one).sqrt(), BigFloat::from_f64(f64::NAN, 64)] {
        assert!(undefined.is_zero());
    }
}
