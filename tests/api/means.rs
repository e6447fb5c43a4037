//! The running mean of frames.

use crate::support::*;

struct Mean(*mut osk_mean);

impl Drop for Mean {
    fn drop(&mut self) {
        status!(osk_mean_destroy(self.0));
    }
}

impl Mean {
    fn new() -> Self {
        let mut handle = null_mut();
        ok!(osk_mean_create(0.02, 1.0, 1, &3, &mut handle));
        Self(handle)
    }

    /// Δf/n, ΔD, their errors, and the independent frames.
    fn shifts(&self) -> [f64; 5] {
        let mut shifts = [0.0; 5];
        let [a, b, c, d, e] = &mut shifts;
        ok!(osk_mean_shifts(self.0, 1, a, b, c, d, e));
        shifts
    }

    /// Of the series x ← `memory` x + noise, with unit variance, whose mean has the variance (1 + m)/(1 - m)N.
    fn of_series(random: &mut Random, memory: f64, count: usize) -> Self {
        let mean = Self::new();
        let mut noise = || random.between(-1.0, 1.0) * 3f64.sqrt();
        let mut x = noise();
        for _ in 0..count {
            x = memory * x + (1.0 - memory * memory).sqrt() * noise();
            ok!(osk_mean_add_shifts(mean.0, 1, &x, &(5.0 - 2.0 * x)));
        }
        mean
    }
}

#[test]
fn its_errors_are_those_of_an_autoregressive_series() {
    let mut random = Random::new(1);
    for (memory, count) in [(0.0, 200), (0.8, 500), (0.98, 6000)] {
        let trials: Vec<_> = (0..200).map(|_| Mean::of_series(&mut random, memory, count).shifts()).collect();
        let exact = ((1.0 + memory) / (1.0 - memory) / count as f64).sqrt();
        close(trials.iter().map(|trial| trial[2]).sum::<f64>() / 200.0, exact, 0.1);
        let held = trials.iter().filter(|trial| trial[0].abs() < 1.96 * trial[2]).count();
        assert!((180..=198).contains(&held), "memory {memory}: {held} of 200 intervals hold the mean");
        close(trials[0][3], 2.0 * trials[0][2], 1e-9);
    }
}

/// A damped oscillator that noise drives: its deviation, its relaxation time and its period, in frames.
#[derive(Clone, Copy, Debug)]
struct Motion(f64, f64, f64);

const fn relaxing(deviation: f64, relaxation: f64) -> Motion {
    Motion(deviation, relaxation, f64::INFINITY)
}

const WHITE: Motion = relaxing(1.0, 0.01);

impl Motion {
    /// The factor on its complex amplitude from one frame to the next.
    fn decay(self) -> C64 {
        C64::new(-1.0 / self.1, 2.0 * PI / self.2).exp()
    }

    /// The sum of its covariance over all pairs of frames, over the square of their `count`.
    fn variance_of_mean(self, count: usize) -> f64 {
        let pairs = |lag: usize| if lag == 0 { count } else { 2 * (count - lag) } as f64;
        let sum: f64 = (0..count).map(|lag| pairs(lag) * self.decay().powu(lag as u32).re).sum();
        sum * (self.0 / count as f64).powi(2)
    }

    fn add_to(self, series: &mut [f64], random: &mut Random) {
        let mut kick = || C64::new(random.between(-1.0, 1.0), random.between(-1.0, 1.0)) * 3f64.sqrt();
        let (decay, mut amplitude) = (self.decay(), kick());
        let renewed = (1.0 - decay.norm_sqr()).sqrt();
        for value in series {
            amplitude = decay * amplitude + renewed * kick();
            *value += self.0 * amplitude.re;
        }
    }
}

/// Shares of many runs, and their mean error over the true one.
#[derive(Debug)]
struct Coverage {
    held: f64,
    held_or_warned: f64,
    warned: f64,
    width: f64,
}

impl Coverage {
    /// Of runs of `count` frames that are the sum of some `motions`.
    fn of(count: usize, motions: &[Motion]) -> Self {
        let exact = motions.iter().map(|motion| motion.variance_of_mean(count)).sum::<f64>().sqrt();
        let mut sums = [0.0; 4];
        for seed in seeds(1000) {
            let (mut series, mut random, mean) = (vec![0.0; count], Random::new(seed), Mean::new());
            motions.iter().for_each(|motion| motion.add_to(&mut series, &mut random));
            series.iter().for_each(|value| ok!(osk_mean_add_shifts(mean.0, 1, value, &0.0)));
            let [found, _, error, ..] = mean.shifts();
            let (holds, warns) = (found.abs() < 1.96 * error, warnings() == OSK_WARNING_SHORT_RUN);
            let terms = [holds.into(), (holds || warns).into(), warns.into(), error / exact];
            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
        }
        let [held, held_or_warned, warned, width] = sums.map(|sum| sum / seeds(1000).count() as f64);
        let found = Self { held, held_or_warned, warned, width };
        println!("{count} frames of {motions:?}: {found:.3?}");
        found
    }
}

#[test]
fn intervals_hold_under_ringing_and_fast_noise_and_are_not_wide() {
    let slow = relaxing(0.7, 30.0);
    let runs: [(usize, &[Motion]); 11] = [
        (50, &[WHITE]),
        (2000, &[slow]),
        (200, &[Motion(1.0, 20.0, 8.0)]),
        (2000, &[Motion(1.0, 100.0, 40.0)]),
        (2000, &[slow, Motion(2.0, 40.0, 3.0)]),
        (2000, &[slow, Motion(1.5, 20.0, 8.0)]),
        (2000, &[slow, Motion(1.5, 200.0, 100.0)]),
        (2000, &[relaxing(0.2, 50.0), WHITE]),
        (5000, &[relaxing(0.15, 100.0), relaxing(0.4, 10.0), Motion(1.0, 30.0, 6.0), WHITE]),
        (20_000, &[slow, Motion(1.5, 20.0, 8.0)]),
        (20_000, &[relaxing(0.1, 300.0), Motion(1.5, 200.0, 33.0), WHITE]),
    ];
    for (count, motions) in runs {
        let found = Coverage::of(count, motions);
        assert!(found.held >= 0.9 && found.warned < 0.15 && found.width < 1.25, "{motions:?}: {found:?}");
    }
}

#[test]
fn in_a_run_of_few_relaxation_times_an_interval_holds_or_has_a_warning() {
    let slow = relaxing(0.7, 30.0);
    let runs: [(usize, &[Motion]); 4] = [
        (100, &[slow]),
        (300, &[slow, Motion(1.5, 20.0, 8.0)]),
        (300, &[slow, WHITE]),
        (2000, &[Motion(1.0, 600.0, 600.0)]),
    ];
    for (count, motions) in runs {
        let found = Coverage::of(count, motions);
        assert!(found.held_or_warned >= 0.9, "{motions:?}: {found:?}");
    }
}

#[test]
fn a_drift_under_ringing_is_named_and_a_pure_period_leaves_an_error() {
    let (drifting, alternating) = (Mean::new(), Mean::new());
    for frame in (0..4097).map(f64::from) {
        ok!(osk_mean_add_shifts(drifting.0, 1, &(frame.sin() + 2e-5 * frame), &0.0));
        ok!(osk_mean_add_shifts(alternating.0, 1, &(PI * frame).cos(), &0.0));
    }
    assert!(drifting.shifts()[4] > 100.0 && warning_text().contains("drift"), "{}", warning_text());
    let [mean, _, error, ..] = alternating.shifts();
    assert!(mean < 1.96 * error && error < 2.0 * mean && warnings() == 0);
}

#[test]
fn a_run_that_is_short_for_its_correlation_warns() {
    let mut random = Random::new(2);
    for (memory, flags) in [(0.0, 0), (0.99, OSK_WARNING_SHORT_RUN)] {
        Mean::of_series(&mut random, memory, 200).shifts();
        assert_eq!(warnings(), flags);
    }
}

#[test]
fn frames_give_the_mean_of_their_sweeps_and_a_bad_one_is_not_counted() {
    let (domain, mean, none) = (Domain::trimer(), Mean::new(), null_mut());
    refused!(OSK_ERROR_ARGUMENT:
        osk_mean_shifts(mean.0, 1, none, none, none, none, none) => "no frames",
        osk_mean_add_shifts(mean.0, 1, &1.0, &f64::NAN) => "dd[0]",
        osk_mean_add_shifts(mean.0, 0, null(), null()) => "df_per_n",
        osk_mean_add_frame(mean.0, null_mut()) => "domain is NULL",
        osk_mean_create(5e6, 1.0, 1, &0, &mut null_mut()) => "overtones[0]",
    );
    assert_eq!(
        status!(osk_mean_add_frame(mean.0, Domain::unbounded(OSK_BOUNDARY_OPEN).0)),
        OSK_ERROR_UNSUPPORTED
    );
    let mut sum = 0.0;
    for height in [1.0, 1.4, 2.2] {
        domain.place(0, &[[0.3, 0.2, height]]);
        ok!(osk_mean_add_frame(mean.0, domain.0));
        assert_eq!(mean.shifts()[2].is_finite(), height > 1.0);
        sum += read::<f64, _>(1, |df| {
            status!(osk_qcm_sweep(domain.0, 0.02, 1.0, 1, &3, none, df, none, none, none))
        })[0];
    }
    close(mean.shifts()[0], sum / 3.0, 1e-14);
}
