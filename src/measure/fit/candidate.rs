//! One of several models that a fit chose among, with its profile of χ² along the constant that matters most.

/// χ² rises by this at the ends of a 95% interval, which are this many standard errors from the middle.
pub(crate) const INTERVAL_RISE: f64 = INTERVAL_ERRORS * INTERVAL_ERRORS;
pub(crate) const INTERVAL_ERRORS: f64 = 1.96;

/// A model that was tried.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Candidate {
    /// Such as `bending`.
    pub name: String,
    /// Radii in ascending order, each with the least χ² that the other constants allow. It is empty if the radius is
    /// fixed, or if the model is too slow for that.
    pub profile: Vec<[f64; 2]>,
}

/// Which model a fit took, and why.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Choice {
    /// From the simplest on.
    pub candidates: Vec<Candidate>,
    /// The name of the one that was taken.
    pub model: String,
    /// In sentences.
    pub reason: String,
}

impl Candidate {
    /// The profile at any `radius`, or NaN beyond its ends. The root of its rise is taken as straight in ln R between
    /// the points, which is exact for a parabola.
    pub fn chi_square_at(&self, radius: f64) -> f64 {
        let lowest = self.profile.iter().map(|point| point[1]).fold(f64::INFINITY, f64::min);
        let around = self.profile.windows(2).find(|pair| (pair[0][0]..=pair[1][0]).contains(&radius));
        around.map_or(f64::NAN, |pair| {
            let along = (radius / pair[0][0]).ln() / (pair[1][0] / pair[0][0]).ln();
            let [before, after] = [0, 1].map(|i| (pair[i][1] - lowest).sqrt());
            lowest + (before + along * (after - before)).powi(2)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_parabola_in_the_log_of_the_radius_is_exact() {
        let parabola = |radius: f64| 3.0 + 7.0 * (radius / 2.0).ln().powi(2);
        let profile = [1.0, 2.0, 5.0].map(|radius| [radius, parabola(radius)]).into();
        let candidate = Candidate { name: String::new(), profile };
        assert!(
            [1.3, 4.0]
                .iter()
                .all(|&radius| (candidate.chi_square_at(radius) - parabola(radius)).abs() < 1e-12)
        );
        assert!(candidate.chi_square_at(6.0).is_nan());
    }
}
