//! I(V) ⊆ J: smooth points of V on every irreducible piece of J.
//!
//! The tests are public so that the solver looks for evidence with the code that will judge it.

mod interpolation;
mod irreducibility;

pub use interpolation::{interpolation_monomials, no_polynomial_vanishes};
pub use irreducibility::Irreducibility;

use crate::format::{Argument, Component, Fibre, Reality};
use crate::reading::{Ring, rational};
use crate::rejection::{Rejection, require, required};
use real_radical_algebra::{Budget, Fibration, Ideal, Parametrisation, Polynomial, Rational, RealRoot, Stop};

/// A reduced fibre, with those of its real points near which the variety lies in V.
#[derive(Clone, Debug)]
pub struct SmoothPoints {
    /// The values of the free variables.
    pub at: Vec<Rational>,
    /// The whole fibre.
    pub fibre: Parametrisation,
    /// The values of the form at those points.
    pub roots: Vec<RealRoot>,
}

impl SmoothPoints {
    /// The points over `at`, if there is a fibre and `form` has a square-free characteristic polynomial on
    /// it. `inequalities` may leave out those that lie in the ideal.
    pub fn over(
        fibration: &Fibration,
        form: &Polynomial,
        at: &[Rational],
        inequalities: &[Polynomial],
        budget: &Budget,
    ) -> Result<Option<Self>, Stop> {
        let Some(ideal) = fibration.fibre(at, budget)? else { return Ok(None) };
        let Some(fibre) = Parametrisation::new(&ideal, form, budget)? else { return Ok(None) };
        // An isolated point has no neighbours at which an inequality that is 0 could fail.
        let roots = fibre.roots_where(inequalities, !at.is_empty(), budget)?;
        Ok(Some(SmoothPoints { at: at.to_vec(), fibre, roots }))
    }
}

/// The inequalities that do not lie in `ideal`, reduced modulo it.
pub fn open_inequalities(
    ideal: &Ideal,
    inequalities: &[Polynomial],
    budget: &Budget,
) -> Result<Vec<Polynomial>, Stop> {
    let mut reduced: Vec<_> =
        inequalities.iter().map(|f| ideal.reduce(f, budget)).collect::<Result<_, _>>()?;
    reduced.retain(|f| !f.is_zero());
    Ok(reduced)
}

/// Checks that every polynomial that vanishes on V lies in `ideal`, which must hold the equations.
pub(crate) fn check(
    ring: &Ring,
    ideal: &Ideal,
    inequalities: &[Polynomial],
    reality: &Reality,
    budget: &Budget,
) -> Result<(), Rejection> {
    let mut parts = Vec::new();
    for component in &reality.components {
        let generators = ring.polynomials(&component.generators, budget)?;
        let part = if generators == ideal.basis() {
            ideal.clone()
        } else {
            Ideal::new(ring.len(), &generators, budget)?
        };
        check_component(ring, &part, inequalities, component, budget)?;
        parts.push(part);
    }
    require(ideal.is_intersection_of(&parts, budget)?, || {
        "the components do not intersect to the ideal of the generators".into()
    })
}

fn check_component(
    ring: &Ring,
    ideal: &Ideal,
    inequalities: &[Polynomial],
    component: &Component,
    budget: &Budget,
) -> Result<(), Rejection> {
    let free: Vec<_> = component.free.iter().map(|name| ring.variable(name)).collect::<Result<_, _>>()?;
    require(free.is_sorted_by(|a, b| a < b), || "the free variables are not in order".into())?;
    let fibration =
        required(Fibration::new(ideal, &free, budget)?, "a component is not finite over its free variables")?;
    require(fibration.generic_part(budget)? == *ideal, || {
        "a component has a piece that its fibres miss".into()
    })?;
    let form = ring.polynomial(&component.form, budget)?;
    let whole_linear = form.terms().iter().all(|(m, c)| m.degree() == 1 && c.denominator().is_one());
    require(whole_linear, || "a form is not linear with whole coefficients".into())?;

    let inequalities = open_inequalities(ideal, inequalities, budget)?;
    let mut samples = Vec::new();
    for fibre in &component.fibres {
        samples.push(listed_points(&fibration, &form, &inequalities, fibre, budget)?);
    }
    let count = samples.first().map_or(0, |sample| sample.roots.len());
    require(count > 0, || "a component has no smooth real point".into())?;
    let complete = match &component.argument {
        Argument::FullFibre => count == fibration.degree(),
        Argument::Irreducible { prime, at } => {
            let mut evidence =
                required(Irreducibility::new(&fibration, &form, *prime), "the modulus is not a prime")?;
            at.iter().try_for_each(|at| evidence.include(at, budget).map(drop))?;
            evidence.is_complete()
        }
        Argument::Interpolation => no_polynomial_vanishes(&fibration, &mut samples, budget)?,
    };
    require(complete, || "the smooth points are not shown to meet every piece of a component".into())
}

/// The points that `fibre` lists, each confirmed to be a different smooth point in V.
fn listed_points(
    fibration: &Fibration,
    form: &Polynomial,
    inequalities: &[Polynomial],
    fibre: &Fibre,
    budget: &Budget,
) -> Result<SmoothPoints, Rejection> {
    let at: Vec<_> = fibre.at.iter().map(|a| rational(a, budget)).collect::<Result<_, _>>()?;
    require(at.len() == fibration.free().len(), || "a fibre does not fix each free variable".into())?;
    let points = SmoothPoints::over(fibration, form, &at, inequalities, budget)?;
    let mut points = required(points, "a fibre is not shown to be reduced")?;
    let mut unlisted = std::mem::take(&mut points.roots);
    for [low, high] in &fibre.roots {
        let (low, high) = (rational(low, budget)?, rational(high, budget)?);
        budget.spend(64 * unlisted.len() as u64)?;
        let inside =
            unlisted.iter().position(|root| root.compare(&low).is_ge() && root.compare(&high).is_le());
        points
            .roots
            .push(unlisted.remove(required(inside, "a sample point is not a smooth point of the real set")?));
    }
    Ok(points)
}
