//! Where a layer is thicker than the shear wave reaches, the data give only a lower limit on its thickness.
//!
//! The curvature of χ² does not show that, since the noise always leaves a shallow minimum somewhere. So χ² is
//! compared with that of an endless layer, and the limit is where it has risen by the same excess on the thin side.

use super::law::{Curve, Trial};
use super::merit::is_loud;
use super::projection::RunFit;
use super::time_fit::TimeFit;
use crate::measure::fit::{Axis, Covariance, Finding, Findings, Key};
use crate::warning::{WarningKind, warn};
use nalgebra::{Cholesky, DMatrix, DVector, Dyn};

/// A thickness is ruled out by this much χ², which is five standard errors. Fewer would too often let the noise
/// choose one of the many that look alike.
pub(super) const LEAST_EXCESS: f64 = 25.0;
/// Where an endless layer is within this many times that excess, χ² is no parabola.
const NEARLY_ENDLESS: f64 = 4.0;
/// The thickness at such a time fits some of the noise, which biases the shared constants. That does not average down,
/// and amounts to less than this share of each reading's noise.
const BIAS: f64 = 0.5;
/// Another constant may move by this many of its standard errors to suit a thickness, since those errors come partly
/// from the same data. But it moves the shifts by at most so many deviations, beyond which it need not act linearly.
const LEEWAY: f64 = 2.0;
const MOST_LEEWAY: f64 = 30.0;
/// These halvings of an axis find a limit to about 1%.
const HALVINGS: usize = 10;

/// The excess that rules a thickness out, which noise exceeds no more often at any of `rows` times than at one.
pub(super) fn excess(rows: usize) -> f64 {
    LEAST_EXCESS + 2.0 * (rows as f64).ln()
}

/// The last value from `inside` towards `outside` that `is_allowed`.
pub(super) fn edge<E>(
    axis: &Axis,
    [inside, outside]: [f64; 2],
    mut is_allowed: impl FnMut(f64) -> std::result::Result<bool, E>,
) -> std::result::Result<f64, E> {
    let [mut inside, mut outside] = [inside, outside].map(|value| axis.coordinate.place(value));
    for _ in 0..HALVINGS {
        let middle = 0.5 * (inside + outside);
        *(if is_allowed(axis.coordinate.value(middle))? { &mut inside } else { &mut outside }) = middle;
    }
    Ok(axis.coordinate.value(outside))
}

fn residuals_at(fit: &TimeFit<'_>, curve: &dyn Curve, key: Key, value: f64) -> DVector<f64> {
    fit.series.residuals(fit.data, curve, &fit.values.with(key, value))
}

/// The common errors of the times at which a layer is nearly endless, as changes of one time's residuals.
pub(super) fn biases(fit: &TimeFit<'_>, trial: &Trial<'_>) -> Vec<DVector<f64>> {
    let Some(echoes) = trial.curve.echoes() else { return Vec::new() };
    let bar = fit.chi_square() + NEARLY_ENDLESS * LEAST_EXCESS;
    let is_nearly_endless = |axis: &Axis| {
        let endless = echoes.endless(&fit.values, axis.key);
        endless
            .is_some_and(|endless| residuals_at(fit, &*trial.curve, axis.key, endless).norm_squared() < bar)
    };
    let is_biased = is_loud(fit.data) && trial.unknowns.per_time.iter().any(is_nearly_endless);
    let columns = fit.data.len();
    let of_column = |own: usize| {
        let size = if is_biased && !fit.data[own].value.is_nan() { BIAS } else { 0.0 };
        DVector::from_fn(columns, |column, _| if column == own { size } else { 0.0 })
    };
    (0..columns).map(of_column).collect()
}

/// One time's χ² along one thickness. The common errors and the other constants follow it to first order.
pub(super) struct ThicknessProfile<'a> {
    fit: &'a TimeFit<'a>,
    curve: &'a dyn Curve,
    axis: &'a Axis,
    endless: f64,
    /// The covariance of the residuals from the noise and from all that may follow.
    spread: Cholesky<f64, Dyn>,
}

impl<'a> ThicknessProfile<'a> {
    /// Along the axis in this `place`, if it is a thickness. The `columns` and the `covariance` are that time's.
    pub fn new(
        fit: &'a TimeFit<'a>,
        trial: &'a Trial<'a>,
        place: usize,
        columns: &DMatrix<f64>,
        covariance: &Covariance,
        misfit: f64,
    ) -> Option<Self> {
        let axis = trial.unknowns.axes().nth(place)?;
        let endless = trial.curve.echoes()?.endless(&fit.values, axis.key)?;
        let (shared, count) = (trial.unknowns.shared.len(), fit.data.len());
        let common = columns.columns(shared, columns.ncols() - 1 - shared);
        let mut spread = DMatrix::identity(count, count) * misfit + common * common.transpose();
        let slopes = columns.column_iter().take(shared).chain(fit.jacobian.column_iter());
        for (other, slope) in
            slopes.enumerate().filter(|(other, slope)| *other != place && slope.amax() > 0.0)
        {
            let change =
                slope * (LEEWAY * covariance.error(other)).min(MOST_LEEWAY * misfit.sqrt() / slope.norm());
            spread += &change * change.transpose();
        }
        Some(Self { fit, curve: &*trial.curve, axis, endless, spread: spread.cholesky()? })
    }

    fn is_within(&self, thickness: f64, excess: f64) -> bool {
        let chi_square = |residuals: &DVector<f64>| residuals.dot(&self.spread.solve(residuals));
        let there = residuals_at(self.fit, self.curve, self.axis.key, thickness);
        chi_square(&there) < chi_square(&self.fit.residuals) + excess
    }

    /// The first thickness from the best towards `outside` that exceeds the `excess`.
    fn edge(&self, outside: f64, excess: f64) -> f64 {
        let best = self.fit.values[self.axis.key].min(self.endless);
        let is_allowed = |thickness| Ok::<_, std::convert::Infallible>(self.is_within(thickness, excess));
        let Ok(edge) = edge(self.axis, [best, outside], is_allowed);
        edge
    }

    /// If an endless layer fits, and no layer does not, the thickness that it must exceed.
    pub fn lower_limit(&self, excess: f64) -> Option<f64> {
        (self.is_within(self.endless, excess) && !self.is_within(0.0, excess)).then(|| self.edge(0.0, excess))
    }

    /// A standard error that covers the thick side, where χ² rises ever more slowly. It is 0 if χ² is a parabola.
    pub fn least_error(&self, excess: f64) -> f64 {
        if self.is_within(self.endless, NEARLY_ENDLESS * excess) && !self.is_within(0.0, excess) {
            (self.edge(self.endless, excess) - self.fit.values[self.axis.key]).max(0.0) / excess.sqrt()
        } else {
            0.0
        }
    }
}

/// A thickness that the data only bound from below.
#[derive(Clone, Copy)]
pub(super) struct Limit {
    pub key: Key,
    pub least: f64,
}

/// Warns of the first constant that has only a limit. `limited` has each such constant, with each row at which it does.
pub(super) fn warn_of_limits(limited: &[(Key, usize)], findings: &Findings) {
    let Some(&(key, first)) = limited.first() else { return };
    let rows: Vec<usize> = limited.iter().filter(|(own, _)| *own == key).map(|&(_, row)| row).collect();
    let (Finding { constant, values, .. }, time) = (&findings[key], &findings.points);
    let (when, limit) = if let &[limit] = values.as_slice() {
        (String::new(), limit)
    } else {
        let last = rows[rows.len() - 1];
        let (count, all) = (rows.len(), time.len());
        (
            format!(" at {count} of the {all} times, from {:.1} to {:.1} s", time[first], time[last]),
            values[last],
        )
    };
    warn(
        WarningKind::Undetermined,
        format_args!(
            "the data give only a lower limit on {}{when}: it is at least {limit:.3e} m, which is as far as the \
                 shear wave reaches into the layer; the limit stands as the value, with an infinite error; a lower \
                 overtone reaches further",
            constant.name
        ),
    );
}

/// Warns if a time could as well lie on another branch, well outside its errors.
pub(super) fn warn_of_fork(best: &RunFit, findings: &Findings) {
    let Some((row, others)) = &best.path.fork else { return };
    for axis in &best.unknowns.per_time {
        let (finding, other) = (&findings[axis.key], others[axis.key]);
        if finding.excludes(*row, other) {
            warn(
                WarningKind::Undetermined,
                format_args!(
                    "the data do not decide {} at {:.1} s: {other:.3e} fits about as well as {:.3e}, with another \
                     number of resonances; add overtones, or give a start",
                    finding.constant.name, findings.points[*row], finding.values[*row]
                ),
            );
        }
    }
}
