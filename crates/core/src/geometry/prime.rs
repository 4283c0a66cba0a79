//! A component of positive dimension, and its smooth real points.

use real_radical_algebra::{Budget, Fibration, Ideal, Polynomial, Random, Rational, Stop};
use real_radical_verify::reality::{SmoothPoints, open_inequalities};

/// The denominators of the small random numbers over which fibres are looked at before anything costlier.
const DENOMINATORS: [u8; 5] = [1, 1, 2, 1, 4];

/// An ideal that is prime over Q, with what it takes to look for its points in V. Several primes of one
/// dimension may stay together if [`Prime::probe`] finds a full fibre of their intersection.
#[derive(Debug)]
pub struct Prime {
    pub fibration: Fibration,
    /// A linear form that separates the points of almost every fibre.
    pub form: Polynomial,
    /// The inequalities that do not vanish on the whole component, reduced modulo its ideal.
    pub inequalities: Vec<Polynomial>,
}

impl Prime {
    pub fn new(
        fibration: Fibration,
        form: Polynomial,
        inequalities: &[Polynomial],
        budget: &Budget,
    ) -> Result<Self, Stop> {
        let inequalities = open_inequalities(fibration.ideal(), inequalities, budget)?;
        Ok(Prime { fibration, form, inequalities })
    }

    pub fn ideal(&self) -> &Ideal {
        self.fibration.ideal()
    }

    pub fn dimension(&self) -> usize {
        self.fibration.free().len()
    }

    /// How many free variables occur in the ideal or the inequalities.
    pub fn essential_dimension(&self) -> usize {
        let occurs =
            |i: usize| self.ideal().basis().iter().chain(&self.inequalities).any(|p| p.degree_in(i) > 0);
        self.fibration.free().iter().filter(|&&i| occurs(i)).count()
    }

    /// The smooth points of V over `at`, if there are any.
    pub fn points_over(&self, at: &[Rational], budget: &Budget) -> Result<Option<SmoothPoints>, Stop> {
        let points = SmoothPoints::over(&self.fibration, &self.form, at, &self.inequalities, budget)?;
        Ok(points.filter(|points| !points.roots.is_empty()))
    }

    /// Whether every complex point of a fibre is among `points`.
    pub fn is_full(&self, points: &SmoothPoints) -> bool {
        points.roots.len() == self.fibration.degree()
    }

    /// The smooth points over each of `places` that has any, up to the first full fibre.
    pub fn points_over_any(
        &self,
        places: impl IntoIterator<Item = Vec<Rational>>,
        budget: &Budget,
    ) -> Result<Vec<SmoothPoints>, Stop> {
        let mut found = Vec::new();
        for at in places {
            found.extend(self.points_over(&at, budget)?);
            if found.last().is_some_and(|points| self.is_full(points)) {
                break;
            }
        }
        Ok(found)
    }

    /// The smooth points over a few small numbers.
    pub fn probe(&self, budget: &Budget) -> Result<Vec<SmoothPoints>, Stop> {
        let mut random = Random::new(0);
        let mut places: Vec<_> = [0, 1].map(|a| vec![Rational::from(a); self.dimension()]).into();
        for denominator in DENOMINATORS {
            let place = (0..self.dimension())
                .map(|_| Rational::from(random.between(-3, 3)) / Rational::from(denominator))
                .collect();
            if !places.contains(&place) {
                places.push(place);
            }
        }
        places.push((0..self.dimension()).map(|k| Rational::ONE / Rational::from(k + 3)).collect());
        self.points_over_any(places, budget)
    }
}
