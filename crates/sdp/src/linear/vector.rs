//! Vectors of `f64` in the widest registers that the processor has.

#![allow(unsafe_code)]

use std::ops::{Add, Mul, Sub};

/// Some `f64` side by side. Each operation rounds each lane exactly as it would round a single `f64`.
pub trait Vector: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    /// The number of lanes.
    const WIDTH: usize;
    /// The vector with half as many lanes, or one.
    type Half: Vector;

    fn from_fn(lane: impl Fn(usize) -> f64) -> Self;
    fn lane(self, index: usize) -> f64;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::from_fn(|_| value)
    }
}

impl Vector for f64 {
    const WIDTH: usize = 1;
    type Half = f64;

    #[inline(always)]
    fn from_fn(lane: impl Fn(usize) -> f64) -> Self {
        lane(0)
    }

    #[inline(always)]
    fn lane(self, _: usize) -> f64 {
        self
    }
}

/// Work that can be done with vectors of any width. `run` must be `#[inline(always)]`.
pub trait Job {
    type Output;
    fn run<V: Vector>(self) -> Self::Output;
}

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64", target_feature = "simd128"))]
macro_rules! vector {
    ($name:ident($register:ty), $half:ty, [$($lane:literal)*], $add:ident, $sub:ident, $mul:ident) => {
        #[derive(Clone, Copy)]
        struct $name($register);

        impl super::Vector for $name {
            const WIDTH: usize = [$($lane),*].len();
            type Half = $half;

            #[inline(always)]
            fn from_fn(lane: impl Fn(usize) -> f64) -> Self {
                // SAFETY: the sizes agree, and every bit pattern is valid for both types.
                Self(unsafe { std::mem::transmute::<[f64; Self::WIDTH], $register>([$(lane($lane)),*]) })
            }

            #[inline(always)]
            fn lane(self, index: usize) -> f64 {
                // SAFETY: as above.
                unsafe { std::mem::transmute::<$register, [f64; Self::WIDTH]>(self.0)[index] }
            }
        }

        vector!($name, Add::add = $add);
        vector!($name, Sub::sub = $sub);
        vector!($name, Mul::mul = $mul);
    };
    ($name:ident, $operator:ident::$method:ident = $intrinsic:ident) => {
        impl std::ops::$operator for $name {
            type Output = Self;

            #[inline(always)]
            #[allow(unused_unsafe)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: the type is private, and `widest` hands it out only where its instructions exist.
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        }
    };
}

#[cfg(target_arch = "x86_64")]
mod processor {
    use std::arch::x86_64::*;

    use super::Job;

    vector!(Two(__m128d), f64, [0 1], _mm_add_pd, _mm_sub_pd, _mm_mul_pd);
    vector!(Four(__m256d), Two, [0 1 2 3], _mm256_add_pd, _mm256_sub_pd, _mm256_mul_pd);
    vector!(Eight(__m512d), Four, [0 1 2 3 4 5 6 7], _mm512_add_pd, _mm512_sub_pd, _mm512_mul_pd);

    #[target_feature(enable = "avx512f,avx512vl")]
    fn with_avx512<J: Job>(job: J) -> J::Output {
        job.run::<Eight>()
    }

    #[target_feature(enable = "avx2")]
    fn with_avx2<J: Job>(job: J) -> J::Output {
        job.run::<Four>()
    }

    #[inline(never)]
    fn with_sse2<J: Job>(job: J) -> J::Output {
        job.run::<Two>()
    }

    #[inline]
    pub fn widest<J: Job>(job: J) -> J::Output {
        if is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512vl") {
            // SAFETY: the features were just detected.
            unsafe { with_avx512(job) }
        } else if is_x86_feature_detected!("avx2") {
            // SAFETY: as above.
            unsafe { with_avx2(job) }
        } else {
            with_sse2(job)
        }
    }
}

#[cfg(any(target_arch = "aarch64", target_feature = "simd128"))]
mod processor {
    #[cfg(target_arch = "aarch64")]
    use std::arch::aarch64::{float64x2_t as Register, vaddq_f64 as add, vmulq_f64 as mul, vsubq_f64 as sub};
    #[cfg(target_feature = "simd128")]
    use std::arch::wasm32::{f64x2_add as add, f64x2_mul as mul, f64x2_sub as sub, v128 as Register};

    vector!(Two(Register), f64, [0 1], add, sub, mul);

    #[inline(never)]
    pub fn widest<J: super::Job>(job: J) -> J::Output {
        job.run::<Two>()
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64", target_feature = "simd128")))]
mod processor {
    pub fn widest<J: super::Job>(job: J) -> J::Output {
        job.run::<f64>()
    }
}

/// Runs a job with the widest vectors there are.
pub use processor::widest;
