//! The kernel of a generic element of K_t, for the equations as they were typed.

use super::expose::{Exposure, expose};
use super::pencil::{Block, Pencil, Weight};
use super::program::{DOUBLE, Optimum, Program, Until};
use crate::chain::{Square, Step};
use crate::frame::Frame;
use real_radical_algebra::{Budget, Ideal, Monomial, Polynomial, Rational, Stop, System, Truncation};
use real_radical_sdp::BigFloat;

/// The most localising matrices of K_t.
const MAX_WEIGHTS: usize = 2048;
/// The two precisions whose solutions are compared when a kernel is not rational.
const COMPARED_BITS: [usize; 2] = [4 * DOUBLE, 8 * DOUBLE];

/// The set K_t, with the linear conditions that facial reduction has found so far.
pub struct Relaxation {
    order: u32,
    frame: Frame,
    weights: Vec<Weight>,
    space: Truncation,
    steps: Vec<Step>,
}

/// The kernel of a generic M_t, found exactly.
pub struct Kernel {
    /// The monomials that lead no kernel polynomial. Those of degree at most s number rank M_s.
    pub standard: Vec<Monomial>,
    /// Polynomials whose multiples of degree at most t-2 span the kernel of M_{t-2}.
    pub generators: Vec<Polynomial>,
    /// The sums of squares that put them there.
    pub steps: Vec<Step>,
}

impl Relaxation {
    /// K_t in a frame that fits the system.
    pub fn new(system: &System, order: u32, budget: &Budget) -> Result<Self, Stop> {
        let frame = Frame::fitting(system.variables.len(), &system.equations, &system.inequalities, budget)?;
        Relaxation::in_frame(system, order, frame, budget)
    }

    pub(super) fn in_frame(system: &System, order: u32, frame: Frame, budget: &Budget) -> Result<Self, Stop> {
        let n = system.variables.len();
        let inequalities = frame.enter_all(&system.inequalities, budget)?;
        let weights = Weight::all(n, &inequalities, order, (usize::MAX, MAX_WEIGHTS + 1), budget)?;
        if weights.len() > MAX_WEIGHTS {
            return Err(Stop::Limit(format!(
                "the inequalities have more than the limit of {MAX_WEIGHTS} products"
            )));
        }
        let space =
            Truncation::of_multiples(n, &frame.enter_all(&system.equations, budget)?, 2 * order, budget)?;
        Ok(Relaxation { order, frame, weights, space, steps: Vec::new() })
    }

    /// Facial reduction with at most `max_bits` bits. It can be called again if it stays unclear.
    ///
    /// A `hint` is an ideal that is thought to hold the kernel. Squares are sought there first, which spares
    /// recognising long fractions. That no kernel is left is always decided without it.
    pub fn generic_kernel(
        &mut self,
        max_bits: usize,
        hint: Option<&Ideal>,
        budget: &Budget,
    ) -> Result<Option<Kernel>, Stop> {
        let hint = hint.map(|ideal| self.frame.enter_ideal(ideal, budget)).transpose()?;
        let mut bits = DOUBLE;
        while bits <= max_bits {
            let pencil = self.pencil_without_known_kernel(budget)?;
            if self.is_empty() {
                return self.kernel(budget).map(Some);
            }
            match self.expose(pencil, hint.as_ref(), bits, budget)? {
                Exposure::Definite => return self.kernel(budget).map(Some),
                Exposure::Unclear => bits *= 2,
                Exposure::Squares(step) => {
                    let weight = |square: &Square| {
                        self.weights.iter().find(|w| w.inequalities == square.inequalities).cloned()
                    };
                    let found: Vec<_> =
                        step.iter().filter_map(|s| Some((weight(s)?, s.polynomial.clone()))).collect();
                    self.add_kernel(&found, budget)?;
                    self.steps.push(self.frame.leave_step(&step, budget)?);
                    bits = DOUBLE;
                }
            }
        }
        Ok(None)
    }

    fn expose(
        &mut self,
        pencil: Pencil,
        hint: Option<&Ideal>,
        bits: usize,
        budget: &Budget,
    ) -> Result<Exposure, Stop> {
        if let Some(hint) = hint {
            let blocks =
                pencil.blocks.iter().map(|block| block.within(hint, budget)).collect::<Result<_, _>>()?;
            let restricted = Pencil::balanced(blocks, &mut self.space, budget)?;
            match expose(restricted, &mut self.space, bits, budget)? {
                Exposure::Definite => {}
                found => return Ok(found),
            }
        }
        expose(pencil, &mut self.space, bits, budget)
    }

    /// The standard monomials of a generic M_t: exactly if `max_bits` bits suffice, and otherwise numerically.
    pub fn standard_monomials(&mut self, max_bits: usize, budget: &Budget) -> Result<Vec<Monomial>, Stop> {
        match self.generic_kernel(max_bits, None, budget)? {
            Some(kernel) => Ok(kernel.standard),
            None => self.numerical_standard_monomials(budget),
        }
    }

    /// The standard monomials of a generic M_t when its kernel is not rational. The central path ends at a
    /// generic point, so a pivot is 0 exactly if it goes on shrinking when the precision is doubled.
    fn numerical_standard_monomials(&mut self, budget: &Budget) -> Result<Vec<Monomial>, Stop> {
        let monomials = self.space.standard_monomials(self.order, budget)?;
        let mut matrices = Vec::new();
        for bits in COMPARED_BITS {
            let Some((_, y)) = self.moments(bits, budget)? else { return Ok(Vec::new()) };
            let entry = |space: &mut Truncation, m: Monomial| {
                Ok(BigFloat::from_rational(&apply(&y, &space.reduce(&m.into(), budget)?), bits))
            };
            let row = |a: &Monomial| {
                monomials.iter().map(|b| entry(&mut self.space, a * b)).collect::<Result<Vec<_>, Stop>>()
            };
            matrices.push(monomials.iter().map(row).collect::<Result<Vec<_>, _>>()?);
        }
        let mut standard = Vec::new();
        for (k, monomial) in monomials.into_iter().enumerate() {
            let (coarse, fine) = (&matrices[0][k][k], &matrices[1][k][k]);
            if *coarse > BigFloat::zero() && *fine > coarse.scaled(-4) && *fine < coarse.scaled(4) {
                matrices.iter_mut().try_for_each(|matrix| eliminate(matrix, k, budget))?;
                standard.push(monomial);
            } else if k == 0 {
                break;
            }
        }
        Ok(standard)
    }

    /// Moments at the end of the central path, as the coefficients of a polynomial in the frame. There are
    /// none if the trace of every M(y) is 0.
    pub(super) fn moments(
        &mut self,
        bits: usize,
        budget: &Budget,
    ) -> Result<Option<(Optimum, Polynomial)>, Stop> {
        let pencil = self.pencil(budget)?;
        let program = Program::new(&pencil, budget)?;
        if program.reaches_identity {
            return Ok(Some((Optimum::Positive, pencil.identity_moments(budget)?)));
        }
        let Some(pivot) = program.pivot() else { return Ok(None) };
        let (optimum, solution) = program.solve(pivot, bits, Until::Convergence, budget)?;
        Ok(Some((optimum, program.moments(pivot, &solution, self.space.variables()))))
    }

    /// The moment of a monomial in the user's variables.
    pub(super) fn moment(
        &mut self,
        y: &Polynomial,
        monomial: Monomial,
        budget: &Budget,
    ) -> Result<Rational, Stop> {
        Ok(apply(y, &self.space.reduce(&self.frame.enter(&monomial.into(), budget)?, budget)?))
    }

    /// The matrices, without the rows and columns that the linear conditions make redundant.
    pub(super) fn pencil(&mut self, budget: &Budget) -> Result<Pencil, Stop> {
        Ok(self.split_common_kernel(budget)?.0)
    }

    /// The pencil once all that follows from the known kernel without a solve has been added.
    fn pencil_without_known_kernel(&mut self, budget: &Budget) -> Result<Pencil, Stop> {
        loop {
            self.close_kernel(budget)?;
            let (pencil, common) = self.split_common_kernel(budget)?;
            if self.is_empty() || !self.add_kernel(&common, budget)? {
                return Ok(pencil);
            }
        }
    }

    /// The polynomials that are in the kernel of a block whatever the moments, and the pencil on the rest.
    fn split_common_kernel(&mut self, budget: &Budget) -> Result<(Pencil, Vec<(Weight, Polynomial)>), Stop> {
        let pencil =
            Pencil::balanced(Block::standard(&self.weights, &self.space, budget)?, &mut self.space, budget)?;
        let (mut common, mut kept) = (Vec::new(), pencil.everything());
        for (k, block) in pencil.blocks.iter().enumerate() {
            for (redundant, polynomial) in pencil.common_kernel(k, budget)? {
                kept[k][redundant] = false;
                common.push((block.weight.clone(), polynomial));
            }
        }
        Ok((pencil.keeping(&kept), common))
    }

    /// Whether 1 is in the kernel, so that no element has y_0 = 1.
    fn is_empty(&self) -> bool {
        self.space.generators(self.order).any(Polynomial::is_constant)
    }

    /// If p is in the kernel of M_t and deg p + 2 <= t, then so is each x_i * p.
    fn close_kernel(&mut self, budget: &Budget) -> Result<(), Stop> {
        loop {
            let known: Vec<_> =
                self.space.generators(self.order).map(|p| (self.weights[0].clone(), p.clone())).collect();
            if !self.add_kernel(&known, budget)? {
                return Ok(());
            }
        }
    }

    /// Adds the conditions that put each polynomial, and its multiples of lower degree than the block's
    /// order, in the kernel of its block.
    fn add_kernel(&mut self, kernel: &[(Weight, Polynomial)], budget: &Budget) -> Result<bool, Stop> {
        let mut multiples = Vec::new();
        for (weight, p) in kernel {
            let extra = weight.order.saturating_sub(p.degree() + 1);
            multiples.push((p.times(&weight.product, budget)?, weight.order + extra));
        }
        self.space.add(&multiples, budget)
    }

    fn kernel(&self, budget: &Budget) -> Result<Kernel, Stop> {
        let low = self.space.generators(self.order).filter(|p| p.degree() + 2 <= self.order);
        Ok(Kernel {
            standard: if self.is_empty() {
                Vec::new()
            } else {
                self.space.standard_monomials(self.order, budget)?
            },
            generators: low.map(|p| self.frame.leave(p, budget)).collect::<Result<_, _>>()?,
            steps: self.steps.clone(),
        })
    }
}

/// The linear functional with moments `y`, at a polynomial in normal form.
fn apply(y: &Polynomial, polynomial: &Polynomial) -> Rational {
    polynomial.terms().iter().fold(Rational::ZERO, |sum, (m, c)| sum + c * y.coefficient(m))
}

/// Replaces the rows and columns after `k` by their Schur complement.
fn eliminate(matrix: &mut [Vec<BigFloat>], k: usize, budget: &Budget) -> Result<(), Stop> {
    let (done, rest) = matrix.split_at_mut(k + 1);
    for row in rest {
        budget.spend(8 * row.len() as u64)?;
        let multiple = &row[k] / &done[k][k];
        row.iter_mut().zip(&done[k]).skip(k + 1).for_each(|(a, b)| *a = &*a - &(&multiple * b));
    }
    Ok(())
}
