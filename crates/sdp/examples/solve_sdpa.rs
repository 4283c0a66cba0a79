//! Solves a sparse SDPA file in `f64`: `solve_sdpa FILE [TOLERANCE]`.

use std::error::Error;

use real_radical_sdp::{Problem, Settings, solve};

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or("usage: solve_sdpa FILE [TOLERANCE]")?;
    let mut settings = Settings::default();
    if let Some(tolerance) = arguments.next() {
        settings.tolerance = tolerance.parse()?;
    }
    let text = std::fs::read_to_string(path)?;
    let problem = Problem::from_sdpa(&text).map_err(|error| error.to_string())?;
    let solution = solve(&problem, &settings, &mut ());
    println!("outcome: {:?}", solution.outcome);
    println!("iterations: {}", solution.measures.iteration);
    println!("minimum: {:e}", -solution.measures.objective);
    Ok(())
}
