//! The thermal tune of a bare cantilever.

use super::*;

const SCALE: f64 = 1e-8;
const NAMES: [&CStr; 3] = [c"stiffness", c"resonance_frequency", c"quality_factor"];

/// A damped oscillator's spectrum, in volts squared per hertz.
fn mode([stiffness, resonance, quality]: [f64; 3], f: f64) -> f64 {
    let x = f / resonance;
    2.0 * KT
        / (PI * stiffness * resonance * quality * SCALE * SCALE)
        / ((1.0 - x * x).powi(2) + (x / quality).powi(2))
}

fn tune(step: f64, count: u32, seed: u64, power: impl Fn(f64) -> f64) -> Spectrum {
    let frequency: Vec<f64> = (1..=count).map(|i| step * f64::from(i)).collect();
    Spectrum::noisy(&frequency, &frequency.iter().map(|&f| power(f)).collect::<Vec<_>>(), 30, seed)
}

fn cantilever() -> Analysis {
    Analysis::new(OSK_SAMPLE_CANTILEVER, &[(c"sensitivity", SCALE)])
}

#[test]
fn the_simulated_spectrum_keeps_equipartition() {
    let fixed: Vec<(&CStr, f64)> = NAMES.into_iter().zip([0.1, 2e4, 2.0]).collect();
    let frequency: Vec<f64> = (0..10_000).map(|i| 100.0 * (f64::from(i) + 0.5)).collect();
    let psd = simulated(&Analysis::new(OSK_SAMPLE_CANTILEVER, &fixed), &water(), &frequency);
    close(100.0 * psd.iter().sum::<f64>(), KT / 0.1, 1e-5);
}

#[test]
fn the_intervals_hold_in_a_liquid() {
    let (truth, mut held) = ([0.1, 2e4, 2.0], [0; 3]);
    for seed in seeds(60) {
        let analysis = cantilever();
        tune(200.0, 400, seed, |f| mode(truth, f)).fit(&analysis);
        (0..3).for_each(|i| held[i] += usize::from(holds(analysis.finding(NAMES[i]), truth[i])));
    }
    (0..3).for_each(|i| assert_calibrated(NAMES[i].to_str().unwrap(), held[i], seeds(60).count()));
}

#[test]
fn the_first_resonance_is_found_among_drift_noise_and_the_second_mode() {
    for (truth, step, floor) in [([0.05, 2.4e4, 2.0], 100.0, 0.01), ([40.0, 3e5, 500.0], 25.0, 100.0)] {
        let [stiffness, resonance, quality] = truth;
        let power = |f: f64| {
            let background = mode(truth, 0.0) * (floor + (300.0 / f).powi(2));
            mode(truth, f) + mode([20.0 * stiffness, 8.0 * resonance, 2.0 * quality], f) + background
        };
        let analysis = cantilever();
        let flags = tune(step, (10.0 * resonance / step) as u32, 0, power).fit(&analysis);
        assert_eq!(flags, 0, "{}", warning_text());
        NAMES
            .into_iter()
            .zip(truth)
            .for_each(|(name, truth)| within_errors(analysis.finding(name), truth, 0.05));
    }
}

#[test]
fn a_doubtful_resonance_is_never_quiet() {
    let (truth, analysis) = ([0.1, 2e4, 10.0], cantilever());
    let twins = tune(100.0, 2000, 0, |f| mode(truth, f) + mode([0.05, 6e4, 100.0], f));
    assert!(twins.fit(&analysis) & OSK_WARNING_ASSUMED != 0 && warning_text().contains("another"));
    ok!(osk_spectrum_set_band(twins.0, 1e4, 3e4));
    assert_eq!(twins.fit(&analysis) & OSK_WARNING_ASSUMED, 0);

    let short = tune(100.0, 170, 0, |f| mode(truth, f));
    assert!(short.fit(&analysis) & OSK_WARNING_ASSUMED != 0 && warning_text().contains("outside the band"));
    tune(100.0, 400, 0, |f| mode([0.1, 2.003e4, 400.0], f)).fit(&analysis);
    assert!(warning_text().contains("too narrow"), "{}", warning_text());
}

#[test]
fn a_known_stiffness_gives_the_sensitivity_and_one_of_them_is_needed() {
    let spectrum = tune(200.0, 400, 1, |f| mode([0.1, 2e4, 2.0], f));
    let known = Analysis::new(OSK_SAMPLE_CANTILEVER, &[(c"stiffness", 0.1)]);
    assert_eq!(spectrum.fit(&known), 0, "{}", warning_text());
    within_errors(known.finding(c"sensitivity"), SCALE, 0.02);
    refused! { OSK_ERROR_ARGUMENT:
        osk_analysis_fit_spectrum(Analysis::new(OSK_SAMPLE_CANTILEVER, &[]).0, water().0, spectrum.0) => "fix either",
    }

    // A sphere of no size on a cantilever is the same.
    let holder = Analysis::new(
        OSK_SAMPLE_TRAP_NORMAL,
        &[(c"radius", 1e-9), (c"particle_density", DENSITY), (c"sensitivity", SCALE)],
    )
    .sharing(&[c"cantilever_mass", c"cantilever_friction"]);
    assert_eq!(spectrum.fit(&holder), 0, "{}", warning_text());
    let omega = 2.0 * PI * 2e4;
    within_errors(holder.finding(c"stiffness"), 0.1, 0.03);
    within_errors(holder.finding(c"cantilever_mass"), 0.1 / (omega * omega), 0.03);
    within_errors(holder.finding(c"cantilever_friction"), 0.1 / (2.0 * omega), 0.05);
}
