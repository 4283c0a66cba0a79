//! Evidence that the smooth points of V meet every complex piece of a component.

use super::Prime;
use super::vanishing::{Neighbourhood, Piece, vanishing_ideal};
use crate::numbers::magnitude;
use real_radical_algebra::modular::PrimeField;
use real_radical_algebra::{
    Budget, Coordinates, Ideal, Natural, Parametrisation, Random, Rational, RealRoot, Stop,
};
use real_radical_verify::format::{Argument, Component, Fibre};
use real_radical_verify::reality::{
    Irreducibility, SmoothPoints, interpolation_monomials, no_polynomial_vanishes,
};
use std::cmp::Ordering;
use std::rc::Rc;

/// Primes that may show irreducibility, how many fibres each gets, and the bound on their places.
const MODULI: [u32; 2] = [103, 1009];
const FIBRES_PER_MODULUS: usize = 8;
const PLACES: u32 = 40;

/// A component that lies in the Zariski closure of V, with the evidence for it.
#[derive(Clone, Debug)]
pub struct Witness {
    pub ideal: Ideal,
    free: Vec<usize>,
    pub samples: Vec<SmoothPoints>,
    argument: Argument,
}

/// How much of a component some smooth points reach.
pub enum Coverage {
    Whole(Witness),
    /// Not every complex piece. These samples reach all the pieces that any did.
    Part(Vec<SmoothPoints>),
}

/// A witness by one of the two quick arguments: a full fibre, or irreducibility over C.
pub fn quick_witness(
    prime: &Prime,
    samples: &[SmoothPoints],
    budget: &Budget,
) -> Result<Option<Witness>, Stop> {
    if let Some(full) = samples.iter().find(|points| prime.is_full(points)) {
        return Ok(Some(Witness::new(prime, vec![full.clone()], Argument::FullFibre)));
    }
    let Some(first) = samples.first() else { return Ok(None) };
    let mut random = Random::new(2);
    // A fibre u^δ = c is irreducible only modulo primes that are 1 modulo δ. Below δ^2 they have too few
    // different powers.
    let step = prime.fibration.degree() as u32;
    let cyclic = (step + PLACES..).map(|k| k * step + 1).find(|&p| PrimeField::new(p).is_some());
    for modulus in cyclic.into_iter().chain(MODULI) {
        let Some(mut evidence) = Irreducibility::new(&prime.fibration, &prime.form, modulus) else {
            continue;
        };
        let mut places = Vec::new();
        for k in 0..FIBRES_PER_MODULUS + prime.fibration.degree() {
            let at: Vec<_> = (0..prime.dimension())
                .map(|_| random.below(u64::from(PLACES).min(1 << k.min(8))) as i32)
                .collect();
            if evidence.include(&at, budget)? {
                places.push(at);
            }
            if evidence.is_complete() {
                return Ok(Some(Witness::new(
                    prime,
                    vec![first.clone()],
                    Argument::Irreducible { prime: modulus, at: places },
                )));
            }
        }
    }
    Ok(None)
}

/// Finds by interpolation whether `samples` meet every complex piece, and if so the rank check that shows it.
pub fn coverage(prime: &Rc<Prime>, samples: &[SmoothPoints], budget: &Budget) -> Result<Coverage, Stop> {
    let piece = Piece { prime: prime.clone(), samples: samples.to_vec() };
    let identity = Coordinates::identity(prime.ideal().variables());
    let found = vanishing_ideal(&[piece], &mut [], prime.ideal(), &identity, 0, budget)?;
    let needed: Vec<_> = found.needed_samples.iter().map(|&k| samples[k].clone()).collect();
    if found.leads() != prime.ideal().staircase() {
        return Ok(Coverage::Part(needed));
    }
    let mut neighbourhoods: Vec<_> =
        needed.iter().map(|points| Neighbourhood::new(prime, points, budget)).collect::<Result<_, _>>()?;
    let (mut random, mut fibres) = (Random::new(3), needed.clone());
    let monomials = interpolation_monomials(&prime.fibration, budget)?;
    let without_form = monomials.iter().filter(|m| m.exponents()[prime.dimension()] == 0).count();
    let per_round: usize = needed.iter().map(|points| points.roots.len()).sum();
    // One branch alone may have to rule out every polynomial, but usually far fewer points do.
    for count in [without_form.max(3 * monomials.len() / (2 * per_round.max(1))), monomials.len()]
        .map(|count| count + 2)
    {
        while fibres.len() < count * needed.len() {
            for neighbourhood in &mut neighbourhoods {
                fibres.push(neighbourhood.sample(&mut random, budget)?);
            }
        }
        if no_polynomial_vanishes(&prime.fibration, &mut fibres, budget)? {
            return Ok(Coverage::Whole(Witness::new(prime, fibres, Argument::Interpolation)));
        }
    }
    Err(Stop::Limit("a rank check stayed unclear at the limit of its precision".into()))
}

impl Witness {
    fn new(prime: &Prime, samples: Vec<SmoothPoints>, argument: Argument) -> Self {
        Witness { ideal: prime.ideal().clone(), free: prime.fibration.free().to_vec(), samples, argument }
    }

    /// The witness for a finite set whose points all lie in V.
    pub fn of_points(set: &Parametrisation, budget: &Budget) -> Result<Self, Stop> {
        let points =
            SmoothPoints { at: Vec::new(), fibre: set.clone(), roots: set.polynomial().real_roots(budget)? };
        Ok(Witness {
            ideal: set.ideal().clone(),
            free: Vec::new(),
            samples: vec![points],
            argument: Argument::FullFibre,
        })
    }

    /// The evidence as a result holds it.
    pub fn to_format(&self, names: &[String], budget: &Budget) -> Result<Component, Stop> {
        let mut fibres = Vec::new();
        for sample in &self.samples {
            let full = sample.roots.len() == sample.fibre.polynomial().degree();
            let all =
                if full { sample.roots.clone() } else { sample.fibre.polynomial().real_roots(budget)? };
            let roots = sample
                .roots
                .iter()
                .map(|root| short_interval(root.clone(), &all, budget))
                .collect::<Result<_, _>>()?;
            fibres.push(Fibre { at: sample.at.iter().map(Rational::to_string).collect(), roots });
        }
        Ok(Component {
            generators: self
                .ideal
                .basis()
                .iter()
                .map(|g| g.write(names, budget))
                .collect::<Result<_, _>>()?,
            free: self.free.iter().map(|&i| names[i].clone()).collect(),
            form: self.samples[0].fibre.form().to_text(names),
            fibres,
            argument: self.argument.clone(),
        })
    }
}

/// An interval about `root` and no other of `all`, between neighbouring decimals of three or more digits.
fn short_interval(mut root: RealRoot, all: &[RealRoot], budget: &Budget) -> Result<[String; 2], Stop> {
    if root.low() == root.high() {
        return Ok([root.low(), root.high()].map(|end| end.to_string()));
    }
    let mut digits = 3;
    loop {
        let value = root.enclosure(4 * digits + 8, budget)?.midpoint();
        let places = digits as isize - magnitude(&value) * 3 / 10;
        let unit = Rational::ONE / Natural::from(10u8).pow(places.max(0) as usize);
        let nearest = &unit * (value / &unit).round();
        let ends = match root.compare_number(&nearest, budget)? {
            Ordering::Less => [&nearest - unit, nearest],
            Ordering::Equal => [nearest.clone(), nearest],
            Ordering::Greater => [nearest.clone(), nearest + unit],
        };
        let inside = |root: &RealRoot| root.lies_between(&ends[0], &ends[1], budget);
        if inside(&root)?
            && all.iter().map(|other| inside(other).map(usize::from)).sum::<Result<usize, _>>()? == 1
        {
            return Ok(ends.map(|end| end.to_string()));
        }
        digits *= 2;
    }
}
