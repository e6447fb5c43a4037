//! The local optimiser: Gauss–Newton steps within a box, which bounds cut and failures shrink.
//!
//! Each step minimises |r + J d|² with every dᵢ within the trust radius and the bounds, as in the
//! "dogbox" method of Voglis and Lagaris (2004). A box, unlike Levenberg and Marquardt's ellipsoid, lets one
//! unknown cross a plateau at full stride while the others take the short steps that they need.

use super::covariance::unit_columns;
use super::unknowns::{Axis, Unknowns};
use crate::{Error, Result, Warnings};
use nalgebra::{DMatrix, DVector};

/// The first trust radius, and the largest: one and three e-foldings of an unknown.
const FIRST_RADIUS: f64 = 1.0;
const LARGEST_RADIUS: f64 = 3.0;
/// Steps shorter than this change no digit that a fit reports.
const SHORTEST_STEP: f64 = 1e-10;
/// Enough to cross every unknown's whole range several times.
const MOST_STEPS: usize = 300;
/// The radius shrinks below this share of the predicted gain, and grows above the next.
const POOR_GAIN: f64 = 0.1;
const GOOD_GAIN: f64 = 0.5;
/// It then becomes these multiples of the step, which are the usual ones.
const SHRINKING: f64 = 0.25;
const GROWTH: f64 = 2.0;
/// Rounding blurs the residuals by about this share of the data.
const ROUNDING: f64 = 1e-11;
/// A search has converged when a full step would gain less than this share of χ².
const CONVERGED: f64 = 1e-10;
/// A search that stalls has still found a minimum if no unknown alone could gain this share of
/// χ², or of 1 if that is more. That is a thirtieth of a standard error.
const STATIONARY: f64 = 1e-3;
/// Damping on unit columns, so that a step does not wander along directions that the data cannot see.
const DAMPING: f64 = 1e-8;
/// A gain in χ² that is worth a hundredth of a standard error.
pub(crate) const NEGLIGIBLE_GAIN: f64 = 1e-4;
/// The relative error of a derivative that is a finite difference.
const DIFFERENCE_PRECISION: f64 = 1e-6;

/// A model beside some data.
pub(crate) trait Residuals {
    /// At the values of the `unknowns`, with the derivatives along their shared axes.
    fn evaluate(&mut self, unknowns: &Unknowns) -> Result<Evaluation>;

    /// The root of the sum of the data's squares, in standard deviations.
    fn size(&self) -> f64;

    /// The relative error of the model, below which χ² need not be smooth.
    fn precision(&self) -> f64 {
        DIFFERENCE_PRECISION
    }

    /// A descent from this χ² ends once a full step would gain no more.
    fn negligible_gain(&self, _chi_square: f64) -> f64 {
        NEGLIGIBLE_GAIN
    }
}

/// The residuals at one set of values.
pub(crate) struct Evaluation {
    /// The model less the data, in standard deviations.
    pub residuals: DVector<f64>,
    /// Their derivatives, with a column for each shared unknown.
    pub jacobian: DMatrix<f64>,
    /// The doubts about the model at those values. Only the best fit's reach the caller.
    pub warnings: Warnings,
}

/// Values of the unknowns, with the residuals there.
pub(crate) struct Point {
    pub unknowns: Unknowns,
    pub chi_square: f64,
    pub evaluation: Evaluation,
    /// Its place along each shared axis.
    pub(super) x: DVector<f64>,
}

/// Where a local search ended.
pub(super) struct Descent {
    pub point: Point,
    /// Whether that is a minimum, and not just where the search gave up.
    pub is_minimum: bool,
}

/// Whether an error is due to the values tried, so that others may do better.
pub(crate) fn is_failed_trial(error: &Error) -> bool {
    matches!(error, Error::Singular(_) | Error::NotConverged { .. } | Error::Inaccurate(_))
}

impl Point {
    pub(super) fn new(data: &mut dyn Residuals, unknowns: &Unknowns) -> Result<Self> {
        let x = unknowns.shared.iter().map(|axis| axis.place(&unknowns.values));
        Self::placed(data, unknowns.clone(), DVector::from_iterator(x.len(), x))
    }

    fn placed(data: &mut dyn Residuals, mut unknowns: Unknowns, x: DVector<f64>) -> Result<Self> {
        for (axis, &x) in unknowns.shared.iter().zip(&x) {
            unknowns.values.set(axis.key, axis.coordinate.value(x));
        }
        let evaluation = data.evaluate(&unknowns)?;
        let chi_square = evaluation.residuals.norm_squared();
        if !(chi_square + evaluation.jacobian.sum()).is_finite() {
            return Err(Error::Inaccurate("the model overflows, in units of the data's deviations".into()));
        }
        Ok(Self { unknowns, chi_square, evaluation, x })
    }

    /// Goes down to the nearest minimum of χ².
    pub(super) fn descend(self, data: &mut dyn Residuals) -> Result<Descent> {
        let (mut point, mut radius, size) = (self, FIRST_RADIUS, data.size());
        let rounding = ROUNDING * size;
        for _ in 0..MOST_STEPS {
            let (model, chi_square) = (LinearModel::new(&point), point.chi_square);
            let negligible = CONVERGED * chi_square + rounding.powi(2) + data.negligible_gain(chi_square);
            if point.x.is_empty() || model.full_gain() <= negligible {
                return Ok(Descent { point, is_minimum: true });
            }
            let (x, predicted) = model.step_within(radius);
            let length = (&x - &point.x).amax();
            if length < SHORTEST_STEP {
                break;
            }
            let trial = match Self::placed(data, point.unknowns.clone(), x) {
                Err(error) if is_failed_trial(&error) => None,
                outcome => Some(outcome?),
            };
            // On a plateau the gain is lost in rounding, but the exact gradient still shows the way.
            let noise = 2.0 * rounding * chi_square.sqrt();
            let gain =
                trial.as_ref().map_or(f64::NEG_INFINITY, |trial| chi_square - trial.chi_square + noise);
            if gain < POOR_GAIN * predicted {
                radius = SHRINKING * length;
            } else if gain > GOOD_GAIN * predicted {
                radius = radius.max(GROWTH * length).min(LARGEST_RADIUS);
            }
            point = trial.filter(|_| gain > 0.0).unwrap_or(point);
        }
        let negligible = STATIONARY * point.chi_square.max(1.0) + (data.precision() * size).powi(2);
        let is_minimum = LinearModel::new(&point).best_single_gain() <= negligible;
        Ok(Descent { point, is_minimum })
    }
}

/// The residuals near a point, as r + A y. The unit columns of A make yᵢ = lengthᵢ dxᵢ.
struct LinearModel<'a> {
    point: &'a Point,
    axes: &'a [Axis],
    matrix: DMatrix<f64>,
    lengths: Vec<f64>,
}

impl<'a> LinearModel<'a> {
    fn new(point: &'a Point) -> Self {
        let axes = &point.unknowns.shared;
        let (matrix, mut lengths) = unit_columns(point.evaluation.jacobian.clone());
        for (i, length) in lengths.iter_mut().enumerate() {
            *length = (*length * axes[i].coordinate.slope(point.x[i])).max(f64::MIN_POSITIVE);
        }
        Self { point, axes, matrix, lengths }
    }

    fn residuals(&self) -> &DVector<f64> {
        &self.point.evaluation.residuals
    }

    /// The limits on each yᵢ, if xᵢ may move by `reach` of its distance to each bound.
    fn limits(&self, reach: impl Fn(f64) -> f64) -> Vec<[f64; 2]> {
        let limits = |(i, Axis { coordinate, .. }): (usize, &Axis)| {
            let x = self.point.x[i];
            [-reach(x - coordinate.bounds().start()), reach(coordinate.bounds().end() - x)]
                .map(|d| d * self.lengths[i])
        };
        self.axes.iter().enumerate().map(limits).collect()
    }

    /// Limits that hold only the unknowns which are on a bound.
    fn open_limits(&self) -> Vec<[f64; 2]> {
        self.limits(|distance| if distance > 0.0 { f64::INFINITY } else { 0.0 })
    }

    /// |r|² - |r + A y|², in a form that does not cancel.
    fn gain(&self, y: &DVector<f64>) -> f64 {
        let change = &self.matrix * y;
        -change.dot(&(2.0 * self.residuals() + &change))
    }

    /// What a step of any length could gain.
    fn full_gain(&self) -> f64 {
        self.gain(&bounded_least_squares(&self.matrix, self.residuals(), &self.open_limits()))
    }

    /// The most that any one unknown could gain alone.
    fn best_single_gain(&self) -> f64 {
        let downhill = -self.matrix.tr_mul(self.residuals());
        downhill
            .iter()
            .zip(self.open_limits())
            .map(|(y, [low, high])| y.clamp(low, high).powi(2))
            .fold(0.0, f64::max)
    }

    /// The best place within `radius` along every axis, and the gain that it promises.
    fn step_within(&self, radius: f64) -> (DVector<f64>, f64) {
        let limits = self.limits(|distance| distance.min(radius));
        let y = bounded_least_squares(&self.matrix, self.residuals(), &limits);
        let x = DVector::from_fn(y.len(), |i, _| {
            let x = self.point.x[i] + y[i] / self.lengths[i];
            let (low, high) = self.axes[i].coordinate.bounds().into_inner();
            // A step to a bound must land on it exactly.
            [low, high].into_iter().find(|bound| (x - bound).abs() < SHORTEST_STEP).unwrap_or(x)
        });
        (x, self.gain(&y))
    }
}

/// The y within `limits`, which include zero, that minimises |r + A y|: the active-set method of Stark
/// and Parker (Comput. Stat. 10, 129, 1995).
fn bounded_least_squares(a: &DMatrix<f64>, r: &DVector<f64>, limits: &[[f64; 2]]) -> DVector<f64> {
    let count = limits.len();
    let mut y = DVector::zeros(count);
    let mut held = vec![false; count];
    // Each pass holds or frees one variable. The limit only guards against cycling by rounding.
    for _ in 0..10 * count {
        let step = free_step(a, &(r + a * &y), &held);
        let share_until_limit = |i: usize| (limits[i][usize::from(step[i] > 0.0)] - y[i]) / step[i];
        let moving = (0..count).filter(|&i| step[i] != 0.0);
        let blocking = moving.map(|i| (share_until_limit(i), i)).min_by(|a, b| a.0.total_cmp(&b.0));
        if let Some((share, i)) = blocking.filter(|&(share, _)| share < 1.0) {
            y += share * &step;
            y[i] = limits[i][usize::from(step[i] > 0.0)];
            held[i] = true;
            continue;
        }
        y += step;
        let downhill = -a.tr_mul(&(r + a * &y));
        let would_leave =
            |&i: &usize| held[i] && downhill[i] != 0.0 && y[i] != limits[i][usize::from(downhill[i] > 0.0)];
        match (0..count).filter(would_leave).max_by(|&i, &j| downhill[i].abs().total_cmp(&downhill[j].abs()))
        {
            Some(i) => held[i] = false,
            None => break,
        }
    }
    DVector::from_fn(count, |i, _| y[i].clamp(limits[i][0], limits[i][1]))
}

/// The damped least-squares step of the variables that are not `held`.
fn free_step(a: &DMatrix<f64>, r: &DVector<f64>, held: &[bool]) -> DVector<f64> {
    let (rows, count) = a.shape();
    let damped = DMatrix::from_fn(rows + count, count, |i, j| match i.checked_sub(rows) {
        None if held[j] => 0.0,
        None => a[(i, j)],
        Some(k) => DAMPING * f64::from(k == j),
    });
    let (q, triangle) = damped.qr().unpack();
    let step =
        triangle.solve_upper_triangular(&-q.rows(0, rows).tr_mul(r)).unwrap_or_else(|| DVector::zeros(count));
    DVector::from_fn(count, |i, _| if held[i] || a.column(i).amax() == 0.0 { 0.0 } else { step[i] })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::measure::fit::{Constant, Constants, Coordinate, Role};

    /// A saturating curve a t/(b + t), which cannot be evaluated for b in `broken`.
    struct Saturation {
        truth: [f64; 2],
        broken: std::ops::Range<f64>,
    }

    fn curve([a, b]: [f64; 2]) -> DVector<f64> {
        DVector::from_fn(5, |i, _| 1e3 * a * (i + 1) as f64 / (b + (i + 1) as f64))
    }

    impl Residuals for Saturation {
        fn evaluate(&mut self, unknowns: &Unknowns) -> Result<Evaluation> {
            let [a, b] = both(unknowns);
            if self.broken.contains(&b) {
                return Err(Error::Singular("broken".into()));
            }
            let unit = curve([1.0, b]);
            let jacobian = DMatrix::from_fn(5, 2, |i, j| unit[i] * [1.0, -a / (b + (i + 1) as f64)][j]);
            Ok(Evaluation {
                residuals: a * unit - curve(self.truth),
                jacobian,
                warnings: Warnings::default(),
            })
        }

        fn size(&self) -> f64 {
            curve(self.truth).norm()
        }

        fn negligible_gain(&self, _: f64) -> f64 {
            0.0
        }
    }

    fn both(unknowns: &Unknowns) -> [f64; 2] {
        [0, 1].map(|i| unknowns.values[unknowns.shared[i].key])
    }

    fn descend(mut problem: Saturation, start: [f64; 2]) -> ([f64; 2], bool) {
        let mut constants = Constants::default();
        let axes = start.map(|start| {
            let key = constants.declare(Constant::new("", "", "").fixed_at(start).with_role(Role::Shared));
            Axis::new(key, Coordinate::non_negative(1.0))
        });
        let start = Point::new(&mut problem, &Unknowns::new(&constants, &axes)).unwrap();
        let end = start.descend(&mut problem).unwrap();
        (both(&end.point.unknowns), end.is_minimum)
    }

    #[test]
    fn plateaus_are_crossed_and_failed_trials_are_stepped_around() {
        for (start, broken) in [([0.0, 0.0], 0.0..0.0), ([1e-7, 1e8], 0.0..0.0), ([2.0, 0.01], 3.3..1e30)] {
            let ([a, b], is_minimum) = descend(Saturation { truth: [2.0, 3.0], broken }, start);
            assert!(is_minimum && (a - 2.0).abs() + (b - 3.0).abs() < 1e-8, "{a}, {b} from {start:?}");
        }
    }

    #[test]
    fn a_minimum_beyond_a_bound_ends_on_it() {
        let ([_, b], is_minimum) = descend(Saturation { truth: [2.0, -0.2], broken: 0.0..0.0 }, [1.0, 1.0]);
        assert!(is_minimum && b == 0.0);
    }

    #[test]
    fn a_search_that_is_walled_off_says_so() {
        assert!(!descend(Saturation { truth: [2.0, 3.0], broken: 1.0..1e30 }, [2.0, 0.1]).1);
    }

    #[test]
    fn bounded_least_squares_holds_only_what_it_must() {
        // Unbounded, the answer is (3, -1). With y₀ held at 1, y₁ minimises (y₁ - 1)² + (y₁ + 1)².
        let a = DMatrix::from_row_slice(2, 2, &[1.0, 1.0, 0.0, 1.0]);
        let y = bounded_least_squares(&a, &DVector::from_vec(vec![-2.0, 1.0]), &[[-1.0, 1.0], [-0.1, 0.1]]);
        assert!((y[0] - 1.0).abs() + y[1].abs() < 1e-12);
    }
}
