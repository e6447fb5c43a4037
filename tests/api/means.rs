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
