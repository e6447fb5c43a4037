//! Tells the trap's corner from the diode's.
//!
//! But for inertia, a trapped sphere seen through a diode has S ∝ (f² + f_d²/a²)/((f² + f_c²)(f² + f_d²)). That stays
//! the same if f_c and f_d change places, while a and the sensitivity make up for it. So every minimum has a twin, whose
//! stiffness is f_d/f_c times its own. Of two that fit as well, the one with the faster diode is taken.

use super::oscillator::DiodeKeys;
use super::search::{Search, also_fitting, if_settled};
use crate::Result;
use crate::measure::fit::{Key, Point, Unknowns};
use crate::warning::{WarningKind, warn};

/// Diodes have corners of several kilohertz. One below this, in hertz, is more likely the trap's.
const SLOWEST_DIODE: f64 = 1e3;

/// The constants that set the two corners.
#[derive(Clone, Copy)]
struct Corners {
    stiffness: Key,
    diode: DiodeKeys,
}

impl Corners {
    /// The best constants with the corners exchanged.
    fn twin(self, search: &mut Search<'_>) -> Result<Unknowns> {
        let mut values = search.best().values.clone();
        let ratio = values[self.diode.frequency] / search.likelihood.corner(&values)?;
        values.set(self.stiffness, values[self.stiffness] * ratio);
        for key in [self.diode.frequency, self.diode.share, search.keys.sensitivity] {
            if search.constants[key].is_fitted() {
                values.set(key, values[key] / ratio);
            }
        }
        Ok(search.best().at(values))
    }

    /// The `minima` below `bar`, with the lowest first: those in which the diode is faster than the trap, and the others.
    fn sort(self, search: &mut Search<'_>, mut minima: Vec<Point>, bar: f64) -> Result<[Vec<Point>; 2]> {
        minima.sort_by(|a, b| a.chi_square.total_cmp(&b.chi_square));
        let mut sorted = [Vec::new(), Vec::new()];
        for minimum in minima.into_iter().filter(|minimum| minimum.chi_square <= bar) {
            let values = &minimum.unknowns.values;
            sorted[usize::from(search.likelihood.corner(values)? > values[self.diode.frequency])]
                .push(minimum);
        }
        Ok(sorted)
    }

    fn warn(self, usual: Option<&Point>, swapped: &[Point]) {
        let is_too_slow = |minimum: &&Point| minimum.unknowns.values[self.diode.frequency] < SLOWEST_DIODE;
        let doubt = if usual.is_some() {
            swapped.iter().find(|twin| !is_too_slow(twin)).map(|twin| {
                let stiffness = twin.unknowns.values[self.stiffness];
                format!(
                    "the lower is taken as the trap's, but a stiffness of {stiffness:.3e} N/m fits as well"
                )
            })
        } else {
            let slow = swapped.first().filter(is_too_slow);
            slow.map(|best| {
                format!(
                    "the best fit has a diode as slow as {:.3e} Hz",
                    best.unknowns.values[self.diode.frequency]
                )
            })
        };
        if let Some(doubt) = doubt {
            warn(
                WarningKind::Degenerate,
                format_args!(
                    "the trap's corner and the diode's can change places: {doubt}; fix diode_frequency or the sensitivity"
                ),
            );
        }
    }
}

pub(super) fn tell_apart(search: &mut Search<'_>) -> Result<()> {
    let (stiffness, is_fitted) = (search.keys.stiffness, |key: Key| search.constants[key].is_fitted());
    let Some(diode) = search.keys.diode.filter(|diode| is_fitted(diode.frequency) && is_fitted(stiffness))
    else {
        return Ok(());
    };
    let corners = Corners { stiffness, diode };
    let twin = corners.twin(search)?;
    let (may_have_floor, margin) =
        (search.is_open(search.keys.noise_floor), search.margin(&search.minima[0]));
    let mut minima = std::mem::take(&mut search.minima);
    minima.extend(if_settled(search.descend(&twin))?);
    let bar = margin + minima.iter().map(|minimum| minimum.chi_square).fold(f64::INFINITY, f64::min);
    let [mut usual, swapped] = corners.sort(search, minima, bar)?;
    // A slow diode's prompt share can stand in for a noise floor, which its twin then needs.
    if usual.is_empty() && may_have_floor {
        let with_floor = also_fitting(&search.constants, search.keys.noise_floor);
        let minima = if_settled(search.survey(&search.start(&with_floor, Some(&twin))))?;
        [usual, _] = corners.sort(search, minima.unwrap_or_default(), bar)?;
        if !usual.is_empty() {
            search.constants = with_floor;
        }
    }
    corners.warn(usual.first(), &swapped);
    search.minima = if usual.is_empty() { swapped } else { usual };
    Ok(())
}
