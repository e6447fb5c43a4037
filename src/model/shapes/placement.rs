//! Seeded random placement without overlap.

use crate::error::{arg, require};
use crate::model::{Boundary, Cell, Neighbours, admit};
use crate::numerics::memory;
use crate::{Error, Result};
use rand_pcg::Pcg64;
use rand_pcg::rand_core::{Rng, SeedableRng};
use std::f64::consts::PI;

/// Random sequential adsorption jams at a coverage of 0.547.
const HIGHEST_COVERAGE: f64 = 0.5;
/// A few discs can jam earlier by chance, and are then placed afresh.
const ROUNDS: usize = 200;
/// After this many failed tries in a row, the discs count as jammed.
const MOST_MISSES: usize = 20_000;
/// The share by which rounding may lift a coverage above the highest.
const ROUNDING: f64 = 1e-9;

/// A uniform random number from 0 up to `side`, made of as many bits as a double holds.
fn uniform(generator: &mut Pcg64, side: f64) -> f64 {
    let bits = f64::MANTISSA_DIGITS;
    side * (generator.next_u64() >> (u64::BITS - bits)) as f64 / (1u64 << bits) as f64
}

/// The centres of `n` discs that do not overlap in a periodic box, by random sequential adsorption.
/// One seed always gives the same centres.
///
/// # Errors
///
/// [`Error::InvalidArgument`] if a length is not positive, if the discs would cover more than half the
/// box, or if they jam in it.
pub fn place_discs(lx: f64, ly: f64, radius: f64, n: usize, seed: u64) -> Result<Vec<[f64; 2]>> {
    arg("lx").positive(lx)?;
    arg("ly").positive(ly)?;
    arg("radius").positive(radius)?;
    require!(2.0 * radius <= lx.min(ly), "radius = {radius:?}: a disc would overlap its own image");
    let coverage = n as f64 * PI * radius * radius / (lx * ly);
    require!(
        coverage <= HIGHEST_COVERAGE * (1.0 + ROUNDING),
        "n = {n}: a coverage of {coverage:.3} is above {HIGHEST_COVERAGE}"
    );
    adsorb_discs([lx, ly], n, |_| radius, seed)
}

/// The same for discs of unequal sizes, which arrive with the largest first.
pub(crate) fn adsorb_discs(
    [lx, ly]: [f64; 2],
    n: usize,
    radius: impl Fn(usize) -> f64,
    seed: u64,
) -> Result<Vec<[f64; 2]>> {
    admit(n)?;
    let mut generator = Pcg64::seed_from_u64(seed);
    let mut centres = memory::with_room(n)?;
    for _ in 0..ROUNDS {
        let mut placed = Neighbours::new(Cell::new(Boundary::Open, lx, ly)?, 2.0 * radius(0));
        let mut misses = 0;
        centres.clear();
        while centres.len() < n && misses < MOST_MISSES {
            let [x, y] = [lx, ly].map(|side| uniform(&mut generator, side));
            misses += 1;
            let (own, mut is_clear) = (radius(centres.len()), true);
            placed.around([x, y, 0.0], |other, distance| is_clear &= distance >= own + radius(other));
            if is_clear {
                placed.insert(centres.len(), [x, y, 0.0]);
                centres.push([x, y]);
                misses = 0;
            }
        }
        if centres.len() == n {
            return Ok(centres);
        }
    }
    Err(Error::InvalidArgument(format!("n = {n}: that many discs jam in this box")))
}
