//! A layer's height with no model, after Tellechea, Johannsmann, Steinmetz, Richter and Reviakine (Langmuir 25, 5177,
//! 2009).
//!
//! As particles adsorb, ΔD/Δf falls about linearly with Δf. Where that line reaches zero, the layer would be closed and
//! rigid, so Sauerbrey's mass there, over the liquid's density, is the particles' height.

use super::data::Series;
use crate::numerics::statistics::{DEVIATION_PER_MEDIAN, median};

/// Below this share of the largest load, the ratio is too noisy to use.
const LEAST_LOAD: f64 = 0.2;
/// The line needs this many points, which reach down to this share of the largest load.
const FEWEST_POINTS: usize = 3;
const LEAST_REACH: f64 = 0.6;

/// One stage at one overtone.
struct RatioPoint {
    mass: f64,
    ratio: f64,
    weight: f64,
}

/// The mass at which the line through the `points` falls to zero, if it does so beyond them.
fn closing_mass(mut points: Vec<RatioPoint>) -> Option<f64> {
    let most = points.iter().map(|point| point.mass).fold(0.0, f64::max);
    points.retain(|point| point.mass > LEAST_LOAD * most && point.ratio.is_finite());
    let sum =
        |of: &dyn Fn(&RatioPoint) -> f64| points.iter().map(|point| point.weight * of(point)).sum::<f64>();
    let [mass, ratio] = [sum(&|point| point.mass), sum(&|point| point.ratio)].map(|own| own / sum(&|_| 1.0));
    let slope = sum(&|point| (point.mass - mass) * point.ratio) / sum(&|point| (point.mass - mass).powi(2));
    let has_range =
        points.len() >= FEWEST_POINTS && points.iter().any(|point| point.mass < LEAST_REACH * most);
    Some(mass - ratio / slope).filter(|&closing| has_range && slope < 0.0 && closing > most)
}

impl Series<'_> {
    /// The median of the overtones' heights and their scatter, if most of them give one.
    pub fn extrapolated_height(&self, density: f64) -> Option<[f64; 2]> {
        let of_overtone = |(k, omega): (usize, &f64)| {
            let point = |row: usize| {
                // A rigid film has Z = iωm.
                let load = self.loads(self.selection.row(row))[k];
                RatioPoint {
                    mass: load.im / omega,
                    ratio: -load.re / load.im,
                    weight: self.selection.weights[row],
                }
            };
            closing_mass((0..self.rows()).map(point).collect()).map(|mass| mass / density)
        };
        let heights: Vec<f64> = self.omega.iter().enumerate().filter_map(of_overtone).collect();
        let height = median(heights.iter().copied());
        let scatter = DEVIATION_PER_MEDIAN * median(heights.iter().map(|own| (own - height).abs()));
        (2 * heights.len() > self.omega.len())
            .then_some([height, if heights.len() > 1 { scatter } else { f64::INFINITY }])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_falling_line_with_some_range_closes() {
        let line = |masses: &[f64], slope: f64| {
            closing_mass(
                masses
                    .iter()
                    .map(|&mass| RatioPoint { mass, ratio: 1.0 + slope * mass, weight: mass })
                    .collect(),
            )
        };
        assert!((line(&[1.0, 2.0, 3.0], -0.2).unwrap() - 5.0).abs() < 1e-12);
        assert_eq!([line(&[1.0, 2.0, 3.0], 0.2), line(&[2.8, 2.9, 3.0], -0.2)], [None; 2]);
    }
}
