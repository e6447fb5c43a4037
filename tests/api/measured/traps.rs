//! Thermal spectra: reading them, and finding the trap that made them.

mod cantilevers;
mod drift;
mod units;
mod windows;

use super::*;

const RADIUS: f64 = 1e-6;
const SILICA: f64 = 2000.0;
const KT: f64 = 1.380649e-23 * 298.15;
const STIFFNESS: f64 = 1e-4;
const SENSITIVITY: f64 = 2e-6;

struct Spectrum(*mut osk_spectrum);

impl Drop for Spectrum {
    fn drop(&mut self) {
        status!(osk_spectrum_destroy(self.0));
    }
}

impl Spectrum {
    /// Each value is the mean of `averages` exponential numbers about the `truth`.
    fn noisy(frequency: &[f64], truth: &[f64], averages: usize, seed: u64) -> Self {
        let mut random = Random::new(seed);
        let mut scatter =
            || (0..averages).map(|_| -(1.0 - random.between(0.0, 1.0)).ln()).sum::<f64>() / averages as f64;
        let psd: Vec<f64> = truth.iter().map(|truth| truth * scatter()).collect();
        Self::new(frequency, &psd, Some(averages as f64))
    }

    fn new(frequency: &[f64], psd: &[f64], averages: Option<f64>) -> Self {
        let (averages, mut out) = (averages.map(|averages| vec![averages; psd.len()]), null_mut());
        let averages = averages.as_deref().map_or(null(), ptr);
        ok!(osk_spectrum_create(psd.len(), ptr(frequency), ptr(psd), averages, &mut out));
        Self(out)
    }

    fn read(text: &str, column: &CStr, sample_rate: f64) -> Result<Self, String> {
        let (file, mut out) = (File::new(text), null_mut());
        let status = status!(osk_read_spectrum(
            file.0.as_ptr(),
            column.as_ptr(),
            sample_rate,
            0.0,
            0,
            null(),
            &mut out
        ));
        if status == OSK_OK { Ok(Self(out)) } else { Err(message()) }
    }

    /// The frequencies, the densities and the averages.
    fn points(&self) -> [Vec<f64>; 3] {
        let n = read::<i64, _>(1, |n| status!(osk_spectrum_counts(self.0, n, null_mut())))[0] as usize;
        let mut points = [(); 3].map(|()| vec![0.0; n]);
        let [frequency, psd, averages] = points.each_mut().map(|column| column.as_mut_ptr());
        ok!(osk_spectrum_points(self.0, n, frequency, psd, averages));
        points
    }

    /// The flags of the fit's warnings.
    fn fit(&self, analysis: &Analysis) -> i32 {
        let water = Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], VISCOSITY, DENSITY);
        ok!(osk_analysis_fit_spectrum(analysis.0, water.0, self.0));
        warnings()
    }
}

fn trap(sample: i32, fixed: &[(&CStr, f64)]) -> Analysis {
    Analysis::new(sample, &[&[(c"radius", RADIUS), (c"particle_density", SILICA)], fixed].concat())
}

fn spaced(lowest: f64, highest: f64, count: usize) -> Vec<f64> {
    (0..count).map(|i| lowest * (highest / lowest).powf(i as f64 / (count - 1) as f64)).collect()
}

fn simulated(analysis: &Analysis, liquid: &Domain, frequency: &[f64]) -> Vec<f64> {
    let n = frequency.len();
    read(n, |psd| status!(osk_analysis_simulate_spectrum(analysis.0, liquid.0, n, ptr(frequency), 0.0, psd)))
}

/// In volts, straight from the solver. `holder` is the stiffness, the friction and the mass.
fn solved(height: Option<f64>, axis: usize, holder: [f64; 3], frequency: &[f64]) -> Vec<f64> {
    let boundary = if height.is_some() { OSK_BOUNDARY_WALL } else { OSK_BOUNDARY_OPEN };
    let domain = Domain::new(boundary, [f64::INFINITY; 2], VISCOSITY, DENSITY);
    ok!(osk_add_exact_sphere(
        domain.0,
        ptr(&[0.0, 0.0, height.unwrap_or(0.0)]),
        RADIUS,
        SILICA,
        OSK_MOTION_FREE,
        null_mut()
    ));
    let along =
        |value: f64| std::array::from_fn::<f64, 6, _>(|motion| if motion == axis { value } else { 0.0 });
    let [stiffness, friction, mass] = holder.map(along);
    ok!(osk_add_body_traps(domain.0, 1, &0, ptr(&stiffness), ptr(&friction), ptr(&mass), null_mut()));
    let omega: Vec<f64> = frequency.iter().map(|f| 2.0 * PI * f).collect();
    read(omega.len(), |psd| {
        status!(osk_body_spectrum(
            domain.0,
            KT,
            1,
            ptr(&along(1.0 / SENSITIVITY)),
            omega.len(),
            ptr(&omega),
            psd
        ))
    })
}

#[test]
fn the_simulated_spectrum_is_the_solvers() {
    let frequency = spaced(10.0, 1e6, 12);
    for (sample, axis) in [(OSK_SAMPLE_TRAP_PARALLEL, 0), (OSK_SAMPLE_TRAP_NORMAL, 2)] {
        let analysis =
            trap(sample, &[(c"stiffness", STIFFNESS), (c"height", 1.2e-6), (c"sensitivity", SENSITIVITY)]);
        let liquid = Domain::new(OSK_BOUNDARY_OPEN, [1.0; 2], VISCOSITY, DENSITY);
        let found = simulated(&analysis, &liquid, &frequency);
        found
            .into_iter()
            .zip(solved(Some(1.2e-6), axis, [STIFFNESS, 0.0, 0.0], &frequency))
            .for_each(|(found, exact)| close(found, exact, 1e-3));
    }
}

#[test]
fn a_thin_shear_layer_is_solved_up_to_the_spheres_limit_and_extrapolated_beyond() {
    // R/δ runs from 3 to 99.
    let frequency = [3e6, 3e8, 8e8, 1.5e9, 3.1e9];
    let (height, liquid) = (1.02e-6, Domain::new(OSK_BOUNDARY_OPEN, [1.0; 2], VISCOSITY, DENSITY));
    for (sample, axis) in [(OSK_SAMPLE_TRAP_PARALLEL, 0), (OSK_SAMPLE_TRAP_NORMAL, 2)] {
        let analysis =
            trap(sample, &[(c"stiffness", STIFFNESS), (c"height", height), (c"sensitivity", SENSITIVITY)]);
        let found = simulated(&analysis, &liquid, &frequency);
        assert_eq!(warnings(), 0);
        let exact = solved(Some(height), axis, [STIFFNESS, 0.0, 0.0], &frequency);
        found.iter().zip(&exact).for_each(|(&found, &exact)| close(found, exact, 1e-3));

        // The friction of a boundary layer goes as √f and the inertia as f, so the spectrum falls as f^-3.5.
        let beyond = simulated(&analysis, &liquid, &[4.0 * frequency[4]]);
        assert_eq!(warnings(), OSK_WARNING_EXTRAPOLATED);
        close(beyond[0] * 4f64.powf(3.5), exact[4], 0.03);
    }
}

#[test]
fn a_complex_constant_viscosity_is_not_causal() {
    let (frequency, liquid) = (spaced(20.0, 2e4, 100), water());
    ok!(osk_set_complex_viscosity(liquid.0, ptr(&[VISCOSITY, 0.2 * VISCOSITY])));
    let psd = simulated(&trap(OSK_SAMPLE_TRAP_PARALLEL, &[(c"stiffness", STIFFNESS)]), &liquid, &frequency);
    assert_eq!(warnings(), OSK_WARNING_NOT_CAUSAL);
    let spectrum = Spectrum::noisy(&frequency, &psd, 100, 0);
    ok!(osk_analysis_fit_spectrum(trap(OSK_SAMPLE_TRAP_PARALLEL, &[]).0, liquid.0, spectrum.0));
    assert_eq!(warnings(), OSK_WARNING_NOT_CAUSAL);
}

#[test]
fn the_traps_corner_is_not_taken_for_the_diodes() {
    // A small bead has so little inertia that the two corners could change places.
    let (radius, share) = (1e-7, 0.3_f64);
    let friction = 6.0 * PI * VISCOSITY * radius;
    let frequency = spaced(20.0, 2e4, 300);
    // A diode, a floor that a slow diode would mimic, and a trap whose corner could be a diode's.
    for (corner, diode, floor) in [(200.0, 7e3, 0.0), (200.0, f64::INFINITY, 1e-3), (1500.0, 7e3, 0.0)] {
        let stiffness = 2.0 * PI * corner * friction;
        let recorded = |f: &f64| {
            let filter = share.powi(2) + (1.0 - share.powi(2)) / (1.0 + (f / diode).powi(2));
            1e-6 * (filter / (1.0 + (f / corner).powi(2)) + floor)
        };
        for seed in seeds(3) {
            let spectrum =
                Spectrum::noisy(&frequency, &frequency.iter().map(recorded).collect::<Vec<_>>(), 100, seed);
            let analysis = Analysis::new(
                OSK_SAMPLE_TRAP_PARALLEL,
                &[(c"radius", radius), (c"particle_density", DENSITY)],
            )
            .sharing(&[c"diode_frequency", c"diode_share"]);
            spectrum.fit(&analysis);
            assert_eq!(warning_text().contains("change places"), corner > 1e3, "{}", warning_text());
            within_errors(analysis.finding(c"stiffness"), stiffness, 0.1);
        }
    }
}

#[test]
fn the_intervals_hold_even_for_a_single_periodogram() {
    const TRIALS: usize = 100;
    let frequency = spaced(20.0, 2e4, 400);
    let truth = solved(None, 0, [STIFFNESS, 0.0, 0.0], &frequency);
    let analysis = trap(OSK_SAMPLE_TRAP_PARALLEL, &[(c"noise_floor", 0.0)]);
    for averages in [1, 50] {
        let trial = |seed: u64| {
            let is_quiet = Spectrum::noisy(&frequency, &truth, averages, seed).fit(&analysis) == 0;
            [
                holds(analysis.finding(c"stiffness"), STIFFNESS),
                holds(analysis.finding(c"sensitivity"), SENSITIVITY),
                is_quiet,
            ]
        };
        let trials: Vec<[bool; 3]> = (0..TRIALS as u64).map(trial).collect();
        let count = |which: usize| trials.iter().filter(|trial| trial[which]).count();
        assert_calibrated("a stiffness", count(0), TRIALS);
        assert_calibrated("a sensitivity", count(1), TRIALS);
        assert!(count(2) >= TRIALS - 2);
    }
}

#[test]
fn the_height_needs_the_scale_and_the_fit_says_so() {
    let (frequency, height) = (spaced(5.0, 2e4, 300), 1.3e-6);
    for (sample, axis) in [(OSK_SAMPLE_TRAP_PARALLEL, 0), (OSK_SAMPLE_TRAP_NORMAL, 2)] {
        let spectrum = Spectrum::noisy(
            &frequency,
            &solved(Some(height), axis, [STIFFNESS, 0.0, 0.0], &frequency),
            400,
            1,
        );
        let scaled = trap(sample, &[(c"sensitivity", SENSITIVITY)]).sharing(&[c"height"]);
        assert_eq!(spectrum.fit(&scaled), 0, "{}", warning_text());
        within_errors(scaled.finding(c"stiffness"), STIFFNESS, 0.005);
        within_errors(scaled.finding(c"height"), height, 0.01);
        assert_eq!(scaled.finding(c"noise_floor"), [0.0, 0.0]);

        let unscaled = trap(sample, &[]).sharing(&[c"height"]);
        assert!(
            spectrum.fit(&unscaled) & OSK_WARNING_DEGENERATE != 0
                && warning_text().contains("stiffness, height and sensitivity")
        );
        assert!(unscaled.finding(c"stiffness")[1] > 10.0 * scaled.finding(c"stiffness")[1]);
    }
}

#[test]
fn a_diode_a_floor_and_a_peak_are_allowed_for() {
    let frequency = spaced(20.0, 1e5, 600);
    let (corner, share) = (9e3, 0.4_f64);
    let motion = solved(None, 0, [STIFFNESS, 0.0, 0.0], &frequency);
    let floor = 0.3 * motion[599];
    let recorded = |(&f, motion): (&f64, &f64)| {
        let hum = if (145.0..155.0).contains(&f) { 30.0 } else { 1.0 };
        hum * motion * (share.powi(2) + (1.0 - share.powi(2)) / (1.0 + (f / corner).powi(2))) + floor
    };
    let spectrum =
        Spectrum::noisy(&frequency, &frequency.iter().zip(&motion).map(recorded).collect::<Vec<_>>(), 500, 2);
    let analysis = trap(OSK_SAMPLE_TRAP_PARALLEL, &[]).sharing(&[c"diode_frequency", c"diode_share"]);
    assert!(spectrum.fit(&analysis) & OSK_WARNING_REJECTED != 0);
    ok!(osk_spectrum_add_exclusion(spectrum.0, 140.0, 160.0));
    assert_eq!(spectrum.fit(&analysis), 0, "{}", warning_text());
    for (name, truth) in [
        (c"stiffness", STIFFNESS),
        (c"diode_frequency", corner),
        (c"diode_share", share),
        (c"noise_floor", floor),
    ] {
        within_errors(analysis.finding(name), truth, 0.05);
    }
    let n = analysis.points();
    let fitted: Vec<f64> = read(n, |f| {
        status!(osk_analysis_fitted_spectrum(analysis.0, n, f, null_mut(), null_mut(), null_mut()))
    });
    assert!(fitted == spectrum.points()[0] && !fitted.iter().any(|f| (140.0..160.0).contains(f)));
}

#[test]
fn a_cantilevers_stiffness_mass_and_friction_come_back() {
    let (frequency, holder) = (spaced(200.0, 1e5, 500), [0.1, 3e-7, 1e-11]);
    let spectrum = Spectrum::noisy(&frequency, &solved(Some(1.5e-6), 2, holder, &frequency), 200, 3);
    let analysis = trap(OSK_SAMPLE_TRAP_NORMAL, &[(c"height", 1.5e-6), (c"sensitivity", SENSITIVITY)])
        .sharing(&[c"cantilever_mass", c"cantilever_friction"]);
    assert_eq!(spectrum.fit(&analysis), 0, "{}", warning_text());
    for (name, truth) in [c"stiffness", c"cantilever_friction", c"cantilever_mass"].into_iter().zip(holder) {
        within_errors(analysis.finding(name), truth, 0.02);
    }
}

#[test]
fn a_time_series_fits_only_with_its_aliases() {
    // A small bead in a soft trap has no inertia to speak of, so its exact steps are those of Ornstein and Uhlenbeck.
    let (radius, stiffness, rate) = (1e-7, 1e-6, 1000.0);
    let memory = (-stiffness / (6.0 * PI * VISCOSITY * radius * rate)).exp();
    let mut random = Random::new(0);
    let step = |x: &mut f64, _| {
        *x = memory * *x + (KT / stiffness * (1.0 - memory * memory)).sqrt() * normal(&mut random);
        Some(*x)
    };
    let samples: Vec<f64> = (0..60_000).scan(0.0, step).collect();
    let rows: String = samples.iter().enumerate().map(|(i, x)| format!("{i};{:.4}\n", 1e9 * x)).collect();
    let spectrum = Spectrum::read(&format!("time (ms);x (nm)\n{rows}"), c"", 0.0).unwrap();
    let analysis = Analysis::new(
        OSK_SAMPLE_TRAP_PARALLEL,
        &[(c"radius", radius), (c"particle_density", DENSITY), (c"noise_floor", 0.0)],
    );
    assert_eq!(spectrum.fit(&analysis), 0, "{}", warning_text());
    within_errors(analysis.finding(c"stiffness"), stiffness, 0.015);
    assert_eq!(analysis.finding(c"sensitivity"), [1e-9, 0.0]);
    ok!(osk_spectrum_set_aliasing(spectrum.0, 0.0));
    assert!(spectrum.fit(&analysis) & OSK_WARNING_REJECTED != 0);

    // By Parseval's theorem the blocks hold the variance, and each is as wide as it has points.
    let mut out = null_mut();
    ok!(osk_series_spectrum(samples.len() - 1, ptr(&samples), rate, &mut out));
    let direct = Spectrum(out);
    ok!(osk_spectrum_set_blocking(direct.0, 100));
    let [_, psd, averages] = direct.points();
    let samples = &samples[..59_999];
    let mean = samples.iter().sum::<f64>() / 59_999.0;
    let variance = samples.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / 59_999.0;
    close(
        psd.iter().zip(&averages).map(|(psd, count)| psd * count * rate / 59_999.0).sum::<f64>(),
        variance,
        1e-10,
    );
    assert_eq!((averages.len(), averages[0]), (300, 100.0));
}

#[test]
fn a_spectrums_file_may_have_any_usual_names_and_its_averages_are_found() {
    let frequency = spaced(10.0, 1e4, 2000);
    for averages in [1, 4, 100] {
        let truth: Vec<f64> = frequency.iter().map(|f| 1.0 / (1e5 + f * f)).collect();
        let [_, psd, _] = Spectrum::noisy(&frequency, &truth, averages, 0).points();
        let table = |scale: f64| {
            frequency.iter().zip(&psd).map(|(f, psd)| format!("{}\t{psd:e}\n", f / scale)).collect::<String>()
        };
        for (header, scale) in
            [("frequency_hz\tpsd\n", 1.0), ("Thermal tune\n\nf (kHz)\tS (V^2/Hz)\n", 1e3), ("", 1.0)]
        {
            let [found, density, estimate] =
                Spectrum::read(&format!("{header}{}", table(scale)), c"", 0.0).unwrap().points();
            close(found[1999], 1e4, 1e-12);
            assert_eq!(density, psd);
            close(estimate[0], averages as f64, 0.25);
        }
    }
    let two: String = (0..20).map(|i| format!("{},{}\n", i % 3, i % 5)).collect();
    let refusal = |column, rate| Spectrum::read(&format!("x,y\n{two}"), column, rate).err();
    assert!(
        refusal(c"", 10.0).unwrap().contains("`column`")
            && refusal(c"y", 0.0).unwrap().contains("`sample_rate`")
    );
    let chosen = Spectrum::read(&format!("x,y\n{two}"), c"Y", 10.0).unwrap();
    let notes: Vec<u8> = read(400, |notes| status!(osk_spectrum_notes(chosen.0, 400, notes)));
    assert!(String::from_utf8_lossy(&notes).contains("\"y\" is read as a time series"));
}

#[test]
fn bad_spectra_and_traps_are_refused() {
    let (frequency, water) = (spaced(1.0, 100.0, 10), water());
    let (spectrum, mut out) = (Spectrum::noisy(&frequency, &[1.0; 10], 5, 0), null_mut());
    refused! { OSK_ERROR_ARGUMENT:
        osk_spectrum_create(5, ptr(&frequency), ptr(&frequency), null(), &mut out) => "at least 8",
        osk_spectrum_create(10, ptr(&[1.0; 10]), ptr(&frequency), null(), &mut out) => "frequency[1]",
        osk_spectrum_create(10, ptr(&frequency), ptr(&[-1.0; 10]), null(), &mut out) => "psd[0]",
        osk_spectrum_create(10, ptr(&frequency), ptr(&frequency), ptr(&[0.5; 10]), &mut out) => "averages[0]",
        osk_series_spectrum(20, ptr(&[f64::NAN; 20]), 1.0, &mut out) => "samples[0]",
        osk_spectrum_set_band(spectrum.0, 200.0, 300.0) => "no point there",
        osk_spectrum_add_exclusion(spectrum.0, 2.0, 1.0) => "low = 2",
        osk_spectrum_set_blocking(spectrum.0, -1) => "points = -1",
        osk_spectrum_set_aliasing(spectrum.0, 150.0) => "above half",
        osk_analysis_fit_spectrum(Analysis::new(OSK_SAMPLE_TRAP_NORMAL, &[]).0, water.0, spectrum.0) => "radius has no value",
        osk_analysis_fit_spectrum(trap(OSK_SAMPLE_TRAP_NORMAL, &[(c"height", 1e-7)]).0, water.0, spectrum.0) => "that of the centre",
    }
    ok!(osk_spectrum_copy(spectrum.0, &mut out));
    let narrow = Spectrum(out);
    ok!(osk_spectrum_set_band(narrow.0, 1.0, 2.0));
    refused! { OSK_ERROR_ARGUMENT: osk_analysis_fit_spectrum(trap(OSK_SAMPLE_TRAP_NORMAL, &[]).0, water.0, narrow.0) => "too few", }
    assert_eq!(spectrum.points()[0].len(), 10);
}
