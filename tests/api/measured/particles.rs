//! The tables of layers against plain solves, and the choice of a model with the interval of its radius.

use super::layers::{OVERTONES, PARTICLE_DENSITY, add_exact, sweep};
use super::*;

const REFERENCE: f64 = 2.0 * PI * 15e6;
const ALL_OVERTONES: [i32; 6] = [3, 5, 7, 9, 11, 13];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Hold {
    Stuck,
    /// With the stiffness over ω η R³, or over ω η R, and the loss angle.
    Bending(f64, f64),
    Sliding(f64, f64),
}

/// Spheres with this mean radius by volume, and this standard deviation of ln R.
#[derive(Clone, Copy, Debug)]
struct Layer {
    radius: f64,
    spread: f64,
    hold: Hold,
}

impl Layer {
    /// The name and the place of the one stiffness that is not rigid, its value for a `radius`, and the loss angle.
    fn contact(&self, radius: f64) -> Option<(&'static CStr, usize, f64, f64)> {
        let unit = REFERENCE * VISCOSITY * radius;
        match self.hold {
            Hold::Stuck => None,
            Hold::Bending(size, angle) => {
                Some((c"contact_bending_stiffness", 2, size * unit * radius * radius, angle))
            }
            Hold::Sliding(size, angle) => Some((c"contact_shear_stiffness", 0, size * unit, angle)),
        }
    }

    fn analysis(&self) -> Analysis {
        let mut fixed =
            vec![(c"particle_density", PARTICLE_DENSITY), (c"radius", self.radius), (c"spread", self.spread)];
        if let Some((name, _, stiffness, angle)) = self.contact(self.radius) {
            fixed.extend([(name, stiffness), (c"contact_loss_angle", angle)]);
        }
        Analysis::new(OSK_SAMPLE_SPHERES, &fixed)
    }

    /// The radius that lies so many deviations above the median.
    fn radius_at(&self, deviations: f64) -> f64 {
        self.radius * (self.spread * (deviations - 3.5 * self.spread)).exp()
    }

    fn add(&self, domain: &Domain, [x, y]: [f64; 2], radius: f64) {
        let Some((_, mode, own, angle)) = self.contact(radius) else {
            add_exact(domain, [x, y, radius], radius, OSK_MOTION_WITH_WALL);
            return;
        };
        let body = add_exact(domain, [x, y, 1.05 * radius], radius, OSK_MOTION_FREE);
        let mut stiffness = [1, 1, 3, 3].map(|power| 1e8 * REFERENCE * VISCOSITY * radius.powi(power));
        let (mut angles, mut contact) = ([0.0; 4], 0);
        (stiffness[mode], angles[mode]) = (own, angle);
        ok!(osk_add_contacts(domain.0, 1, &body, ptr(&stiffness), null(), &mut contact));
        ok!(osk_set_contact_power_law(domain.0, contact, 1, REFERENCE, ptr(&angles)));
    }

    /// Δf/n and ΔD of a sparse layer, by the trapezoidal rule in ln R.
    fn sparse(&self, coverage: f64) -> Vec<f64> {
        let deviations: Vec<f64> =
            if self.spread > 0.0 { (-3..6).map(f64::from).collect() } else { vec![0.0] };
        let weight = |deviation: f64| (-0.5 * deviation * deviation).exp();
        let shadow: f64 = deviations.iter().map(|&own| weight(own) * PI * self.radius_at(own).powi(2)).sum();
        let mut sums = vec![0.0; 6];
        for deviation in deviations {
            let alone = water();
            self.add(alone.using(OSK_ENGINE_AUTO, 1e-5), [0.0; 2], self.radius_at(deviation));
            ok!(osk_set_number_density(alone.0, coverage * weight(deviation) / shadow));
            sums.iter_mut().zip(sweep(&alone).concat()).for_each(|(sum, shift)| *sum += shift);
        }
        sums
    }

    /// The same for one box of 60 spheres, whose sizes are at even quantiles, with the largest first.
    fn dense(&self, coverage: f64, random: &mut Random) -> Vec<f64> {
        let mut deviations: Vec<f64> = (0..60_000).map(|_| normal(random)).collect();
        deviations.sort_by(|a, b| b.total_cmp(a));
        let radii: Vec<f64> =
            deviations.iter().skip(500).step_by(1000).map(|&own| self.radius_at(own)).collect();
        let side = (radii.iter().map(|radius| PI * radius * radius).sum::<f64>() / coverage).sqrt();
        let (domain, mut placed) =
            (Domain::new(OSK_BOUNDARY_WALL, [side; 2], VISCOSITY, DENSITY), Vec::new());
        domain.using(OSK_ENGINE_AUTO, 3e-3);
        let room = if self.hold == Hold::Stuck { 1.0 } else { 1.05 };
        while let Some(&radius) = radii.get(placed.len()) {
            let place = [(); 2].map(|()| random.between(0.0, side));
            let is_clear = |(other, own): (&[f64; 2], &f64)| {
                let [x, y] = [0, 1].map(|c| (place[c] - other[c] + 1.5 * side) % side - 0.5 * side);
                x.hypot(y) > room * (radius + own)
            };
            if placed.iter().zip(&radii).all(is_clear) {
                self.add(&domain, place, radius);
                placed.push(place);
            }
        }
        sweep(&domain).concat()
    }

    fn tabulated(&self, coverage: f64) -> Vec<f64> {
        let Shifts { df, dd, .. } = self.analysis().simulate(&water(), &OVERTONES, &[coverage]);
        [df, dd].concat()
    }
}

/// Δf/n is held to a share of the whole complex shift, since it passes through zero for soft contacts.
#[track_caller]
fn assert_near(layer: Layer, found: &[f64], expected: &[f64], [of_df, of_dd]: [f64; 2]) {
    for k in 0..3 {
        let whole = expected[k].hypot(0.5 * F0 * expected[k + 3]);
        let misses = [(found[k] - expected[k]) / whole, found[k + 3] / expected[k + 3] - 1.0];
        assert!(misses[0].abs() < of_df && misses[1].abs() < of_dd, "{layer:?}, overtone {k}: {misses:?}");
    }
}

#[test]
fn a_sparse_layer_has_the_shifts_of_its_spheres_at_any_size_within_the_tables_or_beyond() {
    const COVERAGE: f64 = 1e-6;
    for hold in [Hold::Stuck, Hold::Bending(200.0, 0.6), Hold::Sliding(30.0, 1.2)] {
        for radius in [1e-9, 30e-9, 250e-9] {
            let layer = Layer { radius, spread: 0.0, hold };
            assert_near(layer, &layer.tabulated(COVERAGE), &layer.sparse(COVERAGE), [2e-3; 2]);
        }
        for spread in [0.15, 0.35] {
            let layer = Layer { radius: 50e-9, spread, hold };
            assert_near(layer, &layer.tabulated(COVERAGE), &layer.sparse(COVERAGE), [5e-3, 1e-2]);
        }
    }
    // This one is solved, and so has ten times the domain's tolerance.
    let layer = Layer { radius: 1.2e-6, spread: 0.0, hold: Hold::Stuck };
    assert_near(layer, &layer.tabulated(COVERAGE), &layer.sparse(COVERAGE), [1e-2; 2]);
}

#[test]
fn the_tables_of_dense_layers_are_the_means_of_plain_solves() {
    const BOXES: usize = 3;
    let mut random = Random::new(0);
    for (layer, coverage) in [
        (Layer { radius: 25e-9, spread: 0.0, hold: Hold::Bending(300.0, 0.7) }, 0.36),
        (Layer { radius: 70e-9, spread: 0.0, hold: Hold::Sliding(100.0, 0.3) }, 0.1),
        (Layer { radius: 40e-9, spread: 0.2, hold: Hold::Stuck }, 0.25),
        (Layer { radius: 40e-9, spread: 0.2, hold: Hold::Bending(300.0, 0.7) }, 0.2),
    ] {
        let boxes: Vec<Vec<f64>> = (0..BOXES).map(|_| layer.dense(coverage, &mut random)).collect();
        let mean: Vec<f64> =
            (0..6).map(|i| boxes.iter().map(|own| own[i]).sum::<f64>() / BOXES as f64).collect();
        // One box scatters by about 0.7% in Δf and 3% in ΔD, so these are three standard errors of the mean.
        assert_near(layer, &layer.tabulated(coverage), &mean, [0.012, 0.052]);
    }
}

fn particles(fixed: &[(&CStr, f64)]) -> Analysis {
    Analysis::new(OSK_SAMPLE_PARTICLES, &[&[(c"particle_density", PARTICLE_DENSITY)], fixed].concat())
}

fn recorded(levels: &Shifts, seed: u64) -> Recording {
    let recording =
        Recording::with_usual_errors(&ALL_OVERTONES, &Shifts::measured(levels, 20, &mut Random::new(seed)));
    recording.baseline(0.0, 19.0);
    recording
}

/// Eight even steps up to a `coverage`.
fn uptake(analysis: &Analysis, coverage: f64) -> Shifts {
    let coverages: Vec<f64> = (0..9).map(|step| coverage * f64::from(step) / 8.0).collect();
    analysis.simulate(&water(), &ALL_OVERTONES, &coverages)
}

fn text(fill: impl FnOnce(*mut std::ffi::c_char) -> i32) -> String {
    let bytes: Vec<u8> = read(1024, |text: *mut u8| fill(text.cast()));
    CStr::from_bytes_until_nul(&bytes).unwrap().to_str().unwrap().into()
}

fn model(analysis: &Analysis) -> String {
    text(|model| status!(osk_analysis_choice(analysis.0, 1024, model, null_mut(), null_mut())))
}

fn profile(analysis: &Analysis, index: i64, radii: &[f64]) -> Vec<f64> {
    let n = radii.len();
    read(n, |out| status!(osk_analysis_profile(analysis.0, index, n, ptr(radii), 0, null_mut(), out)))
}

#[test]
fn the_simplest_model_that_fits_is_taken_and_the_interval_covers_all_that_do() {
    let (water, analysis) = (water(), particles(&[]));
    for (hold, expected) in [(Hold::Stuck, "stuck"), (Hold::Bending(250.0, 0.7), "bending")] {
        let layer = Layer { radius: 30e-9, spread: 0.0, hold };
        let recording = recorded(&uptake(&layer.analysis(), 0.35), 0);
        assert_eq!(analysis.fit(&water, &recording) & OSK_WARNING_REJECTED, 0);
        assert_eq!(model(&analysis), expected);
        let ([radius, _], [low, high]) = (analysis.finding(c"radius"), analysis.interval(c"radius"));
        close(radius, layer.radius, 0.1);
        assert!(low < layer.radius && layer.radius < high && high < 2.0 * low, "{low} to {high}");
        // On stuck layers, the extrapolation gives about nine tenths of the diameter.
        close(analysis.finding(c"extrapolated_height")[0], 2.0 * layer.radius, 0.25);

        // Told to, it takes stuck spheres even so. Their interval ends where χ² has risen by 1.96².
        let stuck = Analysis::new(OSK_SAMPLE_SPHERES, &[(c"particle_density", PARTICLE_DENSITY)]);
        let is_rejected = stuck.fit(&water, &recording) & OSK_WARNING_REJECTED != 0;
        assert_eq!((model(&stuck).as_str(), is_rejected), ("stuck", hold != Hold::Stuck));
        if hold == Hold::Stuck {
            let [own_low, own_high] = stuck.interval(c"radius");
            let chi_squares = profile(&stuck, 0, &[own_low, radius, own_high]);
            [0, 2].into_iter().for_each(|end| close(chi_squares[end] - chi_squares[1], 1.96 * 1.96, 0.02));
            assert!(low <= own_low && own_high <= high);
        }
    }
    let reason =
        text(|reason| status!(osk_analysis_choice(analysis.0, 1024, null_mut(), reason, null_mut())));
    assert!(reason.contains("simplest of 6") && reason.contains("rule out stuck"), "{reason}");
    let film = Analysis::new(OSK_SAMPLE_FILM, &[]);
    film.fit(
        &water,
        &recorded(&uptake(&Layer { radius: 1e-8, spread: 0.0, hold: Hold::Stuck }.analysis(), 0.2), 0),
    );
    refused! { OSK_ERROR_UNSUPPORTED: osk_analysis_choice(film.0, 0, null_mut(), null_mut(), null_mut()) => "not of a layer", }
    refused! { OSK_ERROR_ARGUMENT:
        osk_analysis_profile(analysis.0, 6, 1, &1e-8, 0, null_mut(), &mut 0.0) => "index = 6",
        osk_analysis_profile(analysis.0, 0, 1, &-1.0, 0, null_mut(), &mut 0.0) => "radius[0] = -1",
        osk_analysis_interval(analysis.0, c"coverage".as_ptr(), &mut 0.0, &mut 0.0) => "history",
    }
}

#[test]
fn the_intervals_of_runs_that_were_solved_hold_their_radius() {
    const TRIALS: usize = 10;
    let (water, analysis) = (water(), particles(&[]));
    let layers = [
        Layer { radius: 20e-9, spread: 0.0, hold: Hold::Sliding(300.0, 0.5) },
        Layer { radius: 40e-9, spread: 0.25, hold: Hold::Stuck },
    ];
    let mut held = 0.0;
    for layer in layers {
        let solved = layer.analysis();
        ok!(osk_analysis_set_sampling(solved.0, 2, 7));
        let levels = uptake(&solved, 0.24);
        for seed in 0..TRIALS as u64 {
            analysis.fit(&water, &recorded(&levels, seed));
            let [low, high] = analysis.interval(c"radius");
            held += f64::from((low..high).contains(&layer.radius));
            assert!(high < 2.5 * low, "{layer:?}: {low} to {high}");
        }
    }
    assert_mostly_held("a layer's radius", held, layers.len() * TRIALS);
}

#[test]
fn the_right_valley_is_found_among_radii_that_are_far_apart() {
    // A few spheres of a micrometre look much like the first, and the second raises the frequency.
    for (radius, hold) in [(3e-9, Hold::Bending(76.0, 0.5)), (220e-9, Hold::Sliding(30.0, 0.3))] {
        let (layer, analysis) = (Layer { radius, spread: 0.0, hold }, particles(&[]));
        let flags = analysis.fit(&water(), &recorded(&uptake(&layer.analysis(), 0.15), 0));
        let [low, high] = analysis.interval(c"radius");
        assert!(
            flags & OSK_WARNING_REJECTED == 0 && low < radius && radius < high,
            "{layer:?}: {low} to {high}"
        );
    }
}

#[test]
fn a_spread_is_fitted_or_fixed_and_gives_the_median() {
    let layer = Layer { radius: 60e-9, spread: 0.25, hold: Hold::Stuck };
    let recording = recorded(&uptake(&layer.analysis(), 0.4), 1);
    let analysis =
        Analysis::new(OSK_SAMPLE_SPHERES, &[(c"particle_density", PARTICLE_DENSITY)]).sharing(&[c"spread"]);
    assert_eq!(analysis.fit(&water(), &recording), 0, "{}", warning_text());
    assert_eq!(model(&analysis), "stuck with a spread");
    within_errors(analysis.finding(c"spread"), layer.spread, 0.2);
    within_errors(analysis.finding(c"median_radius"), layer.radius_at(0.0), 0.1);
    // A log-normal has ⟨Rᵏ⟩ = medianᵏ exp(k²σ²/2).
    let moment = |power: f64| layer.radius_at(0.5 * power * layer.spread).powf(power);
    within_errors(analysis.history(c"number_density")[179], 0.4 / (PI * moment(2.0)), 0.2);
    within_errors(
        analysis.history(c"dry_mass")[179],
        0.4 * 4.0 / 3.0 * PARTICLE_DENSITY * moment(3.0) / moment(2.0),
        0.05,
    );
}

#[test]
fn a_molar_mass_gives_a_hydrated_sphere_its_density_and_its_dry_mass() {
    // Albumin has 66.4 kg/mol at 1350 kg/m³, which fills 45.5% of a sphere of 3.5 nm and needs one of 2.69 nm.
    let (radius, molar_mass, water) = (3.5e-9, 66.4, water());
    let contact = [(c"contact_bending_stiffness", 2.5e-19), (c"contact_loss_angle", 0.6)];
    let wet = [(c"particle_density", DENSITY + 0.4548 * 350.0), (c"radius", radius), contact[0], contact[1]];
    let levels = Analysis::new(OSK_SAMPLE_SPHERES, &wet).simulate(&water, &ALL_OVERTONES, &[0.0, 0.3]);
    let recording = Recording::with_usual_errors(
        &ALL_OVERTONES,
        &Shifts::noisy(&levels, 20, [0.0; 2], &mut Random::new(0)),
    );
    recording.baseline(0.0, 19.0);
    let protein = |more: &[(&CStr, f64)]| {
        particles(&[&[(c"particle_density", 1350.0), (c"molar_mass", molar_mass)], more].concat())
    };
    let analysis = protein(&[(c"radius", radius)]);
    analysis.fit(&water, &recording);
    close(analysis.history(c"dry_mass")[39][0], 0.3 / (PI * radius * radius) * molar_mass / 6.02214e23, 1e-3);

    // A plateau alone does not give the size, and the fit says so.
    let analysis = protein(&[]);
    assert!(analysis.fit(&water, &recording) & OSK_WARNING_UNDETERMINED != 0);
    let [low, high] = analysis.interval(c"radius");
    assert!(low > 2.69e-9 && low < radius && high > 1.5 * low, "{low} to {high}");
    assert!(analysis.finding(c"extrapolated_height")[0].is_nan());

    let no_contact = Analysis::new(OSK_SAMPLE_SPHERES, &[wet[0], contact[1]]);
    refused! { OSK_ERROR_ARGUMENT:
        osk_analysis_fit_recording(protein(&[(c"radius", 2e-9)]).0, water.0, recording.0) => "at least 2.69",
        osk_analysis_fit_recording(protein(&[]).sharing(&[c"particle_density"]).0, water.0, recording.0) => "dry matter",
        osk_analysis_fit_recording(no_contact.0, water.0, recording.0) => "the contact is rigid",
    }
}
