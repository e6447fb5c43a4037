//! The verdict on a fit to a spectrum, its standard errors and its doubts.

use super::leakage;
use super::likelihood::residual;
use super::scatter::NoiseSource;
use super::search::Search;
use crate::measure::fit::{Covariance, Findings, Goodness, Role, is_too_large};
use crate::measure::periodogram::block;
use crate::warning::{WarningKind, warn};
use crate::{Result, SpectrumPoint};

/// N independent points are pooled into this many times √N groups, to look for a smooth misfit.
const GROUPS_PER_ROOT: f64 = 2.0;
/// Noise alone makes a peak that rejects the model in at most this share of spectra.
const FALSE_PEAKS: f64 = 2e-4;
/// A corner below this many steps of the frequency cannot be told from drift.
const LOWEST_CORNER: f64 = 2.0;

/// How the best model compares with the data.
pub(super) struct Misfit {
    model: Vec<f64>,
    /// The model less the data, in each point's own standard deviations.
    pub residuals: Vec<f64>,
    pub goodness: Goodness,
    /// The point that stands highest above the model, if noise would not put it there.
    peak: Option<usize>,
}

impl Misfit {
    pub fn of(search: &mut Search<'_>) -> Result<Self> {
        let model = search.likelihood.model(&search.minima[0].unknowns.values)?;
        let ratio =
            |(point, model): (&SpectrumPoint, &f64)| SpectrumPoint { power: point.power / model, ..*point };
        let ratios: Vec<SpectrumPoint> = search.likelihood.points.iter().zip(&model).map(ratio).collect();
        let (residuals, mut goodness) = judge(search, &ratios);
        // Noise that was measured from the residuals fits them point by point almost whatever the model is.
        if search.scatter.source == NoiseSource::Residuals {
            let groups = pooled(&ratios, GROUPS_PER_ROOT * search.worths().iter().sum::<f64>().sqrt());
            if groups.len() > search.best().shared.len() + 1 {
                goodness =
                    Some(judge(search, &groups).1).filter(|coarse| coarse.is_rejected).unwrap_or(goodness);
            }
        }
        let peak = peak(&residuals, search.scatter.freedom);
        if peak.is_some() && !goodness.is_rejected {
            goodness = Goodness::of_measured(goodness.chi_square, goodness.freedom, true, &residuals, 1);
        }
        Ok(Self { model, residuals, goodness, peak })
    }
}

/// A narrow peak hardly shows in the χ² of many points, though it can move the fit.
fn peak(residuals: &[f64], noise_freedom: f64) -> Option<usize> {
    // A normal tail beyond z is under exp(-z²/2)/10 here. Student's law has the same tail at the `limit`.
    let square = 2.0 * (0.1 * residuals.len() as f64 / FALSE_PEAKS).ln();
    let limit = (square * (1.0 + (square + 1.0) / (2.0 * noise_freedom))).sqrt();
    let highest = (0..residuals.len()).min_by(|&a, &b| residuals[a].total_cmp(&residuals[b]));
    highest.filter(|&highest| residuals[highest] < -limit)
}

/// The means of about so many groups, each with an equal number of the blocks.
fn pooled(ratios: &[SpectrumPoint], groups: f64) -> Vec<SpectrumPoint> {
    ratios.chunks((ratios.len() as f64 / groups).ceil() as usize).map(block).collect()
}

/// The residuals and the verdict, from `ratios` of the data to the model.
fn judge(search: &Search<'_>, ratios: &[SpectrumPoint]) -> (Vec<f64>, Goodness) {
    let (scatter, span) = (search.scatter, search.scatter.span());
    let (mut residuals, mut chi_square, mut independent) = (Vec::new(), 0.0, 0.0);
    for ratio in ratios {
        let worth = scatter.span_of(ratio.count as f64) / span;
        let averages = ratio.averages / worth;
        let [own, _] = residual(&SpectrumPoint { averages, ..*ratio }, 1.0);
        residuals.push(own);
        // A deviance has a mean of 1 + 1/(6n), by Bartlett's correction.
        chi_square += own * own / (1.0 + 1.0 / (6.0 * averages));
        independent += worth;
    }
    let freedom = (ratios.len() - search.best().shared.len()) as f64;
    let independent_freedom = freedom * independent / ratios.len() as f64;
    let is_rejected = is_too_large(chi_square / freedom, independent_freedom, scatter.freedom);
    let goodness = Goodness::of_measured(chi_square, freedom, is_rejected, &residuals, 1);
    (residuals, goodness)
}

pub(super) fn conclude(search: &mut Search<'_>) -> Result<Findings> {
    let Misfit { model, residuals, goodness, peak } = Misfit::of(search)?;
    let best = search.best().clone();
    let mut slopes = search.likelihood.log_slopes(&best)?;
    slopes
        .row_iter_mut()
        .zip(&search.likelihood.points)
        .for_each(|(mut row, point)| row *= point.averages.sqrt());
    let covariance = Covariance::new(&slopes.tr_mul(&slopes));
    let leakage = leakage::shifts(search, &model, &slopes, &covariance.matrix)?;

    let mut constants = search.constants.clone();
    for key in [search.keys.noise_floor, search.keys.drift] {
        if constants[key].is_automatic() {
            constants[key].assign(Role::Fixed, Some(0.0));
        }
    }
    let (points, data) = search.likelihood.points.iter().map(|point| (point.frequency, point.power)).unzip();
    let mut findings = Findings {
        points,
        data,
        model,
        residuals,
        ..Findings::new(&constants, &best, &covariance, goodness)
    };
    for (i, axis) in best.shared.iter().enumerate() {
        let noise = goodness.error_scale * search.scatter.widening() * covariance.error(i);
        findings[axis.key].push(best.values[axis.key], noise.hypot(leakage[i]));
    }
    raise_doubts(search, &findings, peak)?;
    Ok(findings)
}

fn raise_doubts(search: &mut Search<'_>, findings: &Findings, peak: Option<usize>) -> Result<()> {
    let corner = search.likelihood.corner(&search.minima[0].unknowns.values)?;
    let (oscillator, points) = (search.likelihood.oscillator, &search.likelihood.points);
    oscillator.doubt_model(points[points.len() - 1].frequency)?;
    oscillator.doubt_fit(&search.constants, &search.best().values, points);
    if search.scatter.source == NoiseSource::TooSmooth {
        warn(
            WarningKind::ShortRun,
            "the residuals are alike over much of the band, so the errors do not hold: either the model is wrong, or a \
             window or padding leaves under ten independent points; widen the band, or use longer segments",
        );
    }
    let is_unresolved = search.spectrum.fourier_step().is_some_and(|step| corner < LOWEST_CORNER * step);
    if is_unresolved && search.constants[search.keys.stiffness].is_fitted() {
        warn(
            WarningKind::Drift,
            format_args!(
                "the spectrum does not level off above {corner:.2e} Hz, where drift looks the same as a soft trap; subtract \
                 any drift from the series, or use longer segments"
            ),
        );
    }
    let highest =
        peak.map(|peak| format!("the point at {:.4e} Hz stands out most; ", points[peak].frequency));
    findings.goodness.warn(None, &format!("; {}{}", highest.unwrap_or_default(), oscillator.usual_misfits()));
    let bar = search.minima[0].chi_square + search.margin(&search.minima[0]);
    let rivals = search.minima[1..].iter().filter(|rival| rival.chi_square < bar);
    findings.warn(search.best(), rivals.map(|rival| &rival.unknowns.values));
    Ok(())
}
