//! Finite sets, split into orbits of conjugate points.

use real_radical_algebra::{
    Budget, Ideal, Parametrisation, Polynomial, RealPoint, RealRoot, Stop, Univariate,
};
use std::cell::OnceCell;
use std::rc::Rc;

/// The points of a finite set that belong to one irreducible factor of its polynomial.
#[derive(Debug)]
pub struct Orbit {
    pub set: Rc<Parametrisation>,
    pub factor: Univariate,
    /// The roots of the factor whose points lie in V.
    pub roots: Vec<RealRoot>,
    /// Often not needed, and costly when the orbit is large.
    ideal: OnceCell<Ideal>,
}

impl Orbit {
    /// The orbits of the points of `ideal`, which must be finitely many.
    pub fn all(ideal: &Ideal, inequalities: &[Polynomial], budget: &Budget) -> Result<Vec<Orbit>, Stop> {
        let set = Rc::new(Parametrisation::of_radical(ideal, budget)?);
        let functions = set.functions(inequalities, budget)?;
        let mut orbits = Vec::new();
        for (factor, _) in set.polynomial().factors(budget)? {
            let roots =
                real_radical_algebra::roots_where(factor.real_roots(budget)?, &functions, false, budget)?;
            orbits.push(Orbit { set: set.clone(), factor, roots, ideal: OnceCell::new() });
        }
        Ok(orbits)
    }

    /// Whether all its points lie in V. If only some do, the ideal of V is not rational.
    pub fn is_full(&self) -> bool {
        self.roots.len() == self.factor.degree()
    }

    /// The ideal of all its points.
    pub fn ideal(&self, budget: &Budget) -> Result<&Ideal, Stop> {
        if let Some(ideal) = self.ideal.get() {
            return Ok(ideal);
        }
        let ideal = self.set.part(&self.factor, budget)?;
        Ok(self.ideal.get_or_init(|| ideal))
    }

    /// Whether two orbits are the same points.
    pub fn equals(&self, other: &Orbit, budget: &Budget) -> Result<bool, Stop> {
        if Rc::ptr_eq(&self.set, &other.set) || self.factor.degree() != other.factor.degree() {
            return Ok(self.factor == other.factor);
        }
        Ok(self.ideal(budget)? == other.ideal(budget)?)
    }

    /// The union of each run of orbits of one finite set, as if it were one orbit.
    pub fn unions(orbits: &[Rc<Orbit>], budget: &Budget) -> Result<Vec<Rc<Orbit>>, Stop> {
        let join = |a: Rc<Orbit>, b: &Rc<Orbit>| {
            let (factor, roots) =
                (a.factor.product(&b.factor, budget)?, [a.roots.as_slice(), &b.roots].concat());
            Ok(Rc::new(Orbit { set: a.set.clone(), factor, roots, ideal: OnceCell::new() }))
        };
        let runs = orbits.chunk_by(|a, b| Rc::ptr_eq(&a.set, &b.set));
        runs.map(|run| run[1..].iter().try_fold(run[0].clone(), join)).collect()
    }

    /// The points in V of several orbits.
    pub fn points(orbits: &[Rc<Orbit>], budget: &Budget) -> Result<Vec<RealPoint>, Stop> {
        let mut points = Vec::new();
        for union in Orbit::unions(orbits, budget)? {
            points.extend(union.set.points(&union.roots, budget)?);
        }
        Ok(points)
    }
}

/// The ideal of all the points of several different orbits.
pub fn ideal_of_orbits(variables: usize, orbits: &[Rc<Orbit>], budget: &Budget) -> Result<Ideal, Stop> {
    let parts: Vec<_> = Orbit::unions(orbits, budget)?
        .iter()
        .map(|union| union.ideal(budget).cloned())
        .collect::<Result<_, _>>()?;
    Ideal::intersection_of(variables, &parts, budget)
}
