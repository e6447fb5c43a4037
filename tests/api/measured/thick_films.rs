//! Films past their resonances, and films thicker than the shear wave reaches.

use super::*;
use std::ffi::c_void;

const OVERTONES: [i32; 5] = [3, 5, 7, 9, 11];
const NOISE: [f64; 2] = [0.1, 3e-8];
/// The readings of the bare crystal with which each run starts.
const BASELINE: usize = 40;
/// The viscosity and the density.
const WATER: [f64; 2] = [VISCOSITY, DENSITY];
const AIR: [f64; 2] = [1.8e-5, 1.2];

fn bath([viscosity, density]: [f64; 2]) -> Domain {
    Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], viscosity, density)
}

/// One power-law layer of 1000 kg/m³.
#[derive(Clone, Copy, Debug)]
struct Film {
    thickness: f64,
    modulus: f64,
    phase: f64,
}

impl Film {
    /// Δf/n and ΔD by the transmission-line formula, written with the tangent and with time as exp(+iωt).
    fn shifts(self, n: i32, [viscosity, density]: [f64; 2]) -> [f64; 2] {
        let (i, n) = (C64::new(0.0, 1.0), f64::from(n));
        let omega = 2.0 * PI * F0 * n;
        let own =
            C64::from_polar(1e3 * self.modulus * (n / 3.0).powf(2.0 * self.phase / PI), self.phase).sqrt();
        let top = (i * omega * viscosity * density).sqrt();
        let t = i * (omega * 1e3 / own * self.thickness).tan();
        let shift = i * F0 / (PI * 8.8e6) * (own * (top + own * t) / (own + top * t) - top);
        [shift.re / n, 2.0 * shift.im / (n * F0)]
    }

    /// The thickness of the first resonance at the third overtone.
    fn quarter_wave(self) -> f64 {
        (self.modulus / 1e3).sqrt() / (12.0 * F0 * (0.5 * self.phase).cos())
    }

    fn with_thickness(self, thickness: f64) -> Self {
        Self { thickness, ..self }
    }

    fn fixed(self) -> Analysis {
        Analysis::new(OSK_SAMPLE_FILM, &[(c"modulus", self.modulus), (c"phase", self.phase)])
    }
}

fn levels(films: &[Film], overtones: &[i32], liquid: [f64; 2]) -> Shifts {
    let shifts = |c: usize| {
        films.iter().flat_map(|film| overtones.iter().map(move |&n| film.shifts(n, liquid)[c])).collect()
    };
    Shifts { time: (0..films.len()).map(|second| second as f64).collect(), df: shifts(0), dd: shifts(1) }
}

/// A baseline, and then one reading of each of `films`, which fits are limited to.
fn run(films: &[Film], overtones: &[i32], liquid: [f64; 2], random: &mut Random) -> Recording {
    run_by(films, overtones, liquid, |levels| {
        Recording::new(overtones, &Shifts::noisy(levels, 1, NOISE, random))
    })
}

fn run_by(
    films: &[Film],
    overtones: &[i32],
    liquid: [f64; 2],
    record: impl FnOnce(&Shifts) -> Recording,
) -> Recording {
    let all = [&[films[0].with_thickness(0.0); BASELINE], films].concat();
    let recording = record(&levels(&all, overtones, liquid));
    ok!(osk_recording_set_window(recording.baseline(0.0, BASELINE as f64 - 1.0).0, BASELINE as f64, 1e9, 0));
    recording
}

/// `film` as it grows from nothing in so many `steps`.
fn growing(film: Film, steps: usize) -> Vec<Film> {
    (1..=steps).map(|step| film.with_thickness(film.thickness * step as f64 / steps as f64)).collect()
}

/// Each finding of `name` with the film at its time. A time whose readings all pass for spikes has none.
fn along(analysis: &Analysis, name: &CStr, films: &[Film]) -> Vec<([f64; 2], Film)> {
    let n = analysis.points();
    let times: Vec<f64> = read(n, |time| {
        status!(osk_analysis_history(analysis.0, name.as_ptr(), n, time, null_mut(), null_mut()))
    });
    analysis
        .history(name)
        .into_iter()
        .zip(times.iter().map(|&time| films[time as usize - BASELINE]))
        .collect()
}

#[test]
fn one_time_past_a_resonance_is_found_with_or_without_a_start() {
    for thickness in [4e-7, 5e-7, 2e-6] {
        let film = Film { thickness, modulus: 1e6, phase: 0.3 };
        let recording =
            Recording::new(&OVERTONES, &levels(&[film.with_thickness(0.0), film], &OVERTONES, WATER));
        ok!(osk_recording_set_window(recording.baseline(0.0, 0.0).0, 1.0, 1.0, 0));
        ok!(osk_recording_set_noise(recording.0, 1, &0.3, &1e-7));
        for analysis in [film.fixed(), Analysis::new(OSK_SAMPLE_FILM, &[])] {
            for (start, is_shared) in [(0.0, false), (0.0, true), (thickness, false), (thickness, true)] {
                let set = if is_shared { osk_analysis_share } else { osk_analysis_follow };
                ok!(set(analysis.0, c"thickness".as_ptr(), start));
                assert_eq!(analysis.fit(&bath(WATER), &recording), 0, "{}", warning_text());
                close(analysis.finding(c"thickness")[0], thickness, 1e-5);
            }
        }
    }
}

#[test]
fn the_intervals_of_films_through_resonance_hold() {
    const TIMES: usize = 60;
    let trials = seeds(12);
    let roles = ["fixed", "shared", "following time", "shared, one mean"];
    for (errors, role) in
        ["noise alone", "usual errors"].into_iter().flat_map(|errors| roles.map(|role| (errors, role)))
    {
        let (mut held, mut warned) = ([0.0; 3], 0);
        for seed in trials.clone() {
            let random = &mut Random::new(seed);
            let (liquid, overtones) =
                ([WATER, AIR][seed as usize % 2], &OVERTONES[..2 + seed as usize / 2 % 4]);
            let [modulus, phase] =
                [[5.0, 9.0], [-2.0, 0.0]].map(|[low, high]| 10f64.powf(random.between(low, high)));
            let material = Film { thickness: 0.0, modulus, phase };
            let film = material.with_thickness(material.quarter_wave() * random.between(1.0, 5.0));
            let mut films = growing(film, TIMES);
            if seed % 3 == 0 {
                films.reverse();
            }
            let analysis = if role == "fixed" { film.fixed() } else { Analysis::new(OSK_SAMPLE_FILM, &[]) };
            if role == "following time" {
                films.iter_mut().zip(0..).for_each(|(film, step)| film.modulus *= 1.01_f64.powi(step));
                [c"modulus", c"phase"]
                    .into_iter()
                    .for_each(|name| ok!(osk_analysis_follow(analysis.0, name.as_ptr(), 0.0)));
            } else if role == "shared, one mean" {
                films.fill(film);
            }
            let recording = if errors == "noise alone" {
                run(&films, overtones, liquid, random)
            } else {
                let measure = |levels: &Shifts| {
                    Recording::with_usual_errors(overtones, &Shifts::measured(levels, 1, random))
                };
                run_by(&films, overtones, liquid, measure)
            };
            ok!(osk_recording_set_window(
                recording.0,
                BASELINE as f64,
                1e9,
                i32::from(role == "shared, one mean")
            ));
            warned += usize::from(analysis.fit(&bath(liquid), &recording) & OSK_WARNING_REJECTED != 0);
            for (k, name) in [c"thickness", c"modulus", c"phase"].into_iter().enumerate() {
                let found = along(&analysis, name, &films);
                let is_held = |&&(finding, film): &&([f64; 2], Film)| {
                    let truth = [film.thickness, film.modulus, film.phase][k];
                    finding[0] == truth || holds(finding, truth)
                };
                held[k] += found.iter().filter(is_held).count() as f64 / found.len() as f64;
            }
        }
        let count = trials.clone().count();
        println!(
            "{errors}, moduli {role}: {:.3?} held, and {warned} of {count} were rejected",
            held.map(|held| held / count as f64)
        );
        held.into_iter().for_each(|held| assert_mostly_held(role, held, count));
        // Within the instrument's errors, a thinner film that is only fair is kept, with its warning.
        let rarity = if errors == "noise alone" { 100 } else { 25 };
        assert!(warned <= 1 + count / rarity, "moduli {role}: {warned} of {count} were rejected");
    }
}

#[test]
fn a_film_with_no_loss_is_followed_although_its_shifts_repeat() {
    // Every 3.3 µm the third overtone is as if bare, so only the way there tells the thickness.
    let film = Film { thickness: 9e-6, modulus: 1e7, phase: 0.0 };
    let films = [vec![film.with_thickness(0.0)], growing(film, 300)].concat();
    let analysis = film.fixed();
    analysis.fit(&bath(AIR), &run(&films, &[3], AIR, &mut Random::new(0)));
    for ([thickness, _], film) in along(&analysis, c"thickness", &films) {
        assert!((thickness - film.thickness).abs() < 1e-9, "{thickness} for {film:?}");
    }
}

#[test]
fn a_film_beyond_the_waves_reach_has_only_a_lower_limit() {
    let film = Film { thickness: 1.5e-6, modulus: 1e5, phase: 1.3 };
    // The wave decays by e over this length, and so the echo is e⁻⁶ at three and far below the noise at seven.
    let decay = (film.modulus / 1e3).sqrt() / (6.0 * PI * F0 * (0.5 * film.phase).sin());
    let is_limit =
        |[value, error]: [f64; 2]| error.is_infinite() && (2.0 * decay..7.0 * decay).contains(&value);
    let fit = |analysis: &Analysis, recording: &Recording| {
        let flags = analysis.fit(&bath(WATER), recording);
        assert!(
            flags == OSK_WARNING_UNDETERMINED && warning_text().contains("lower limit"),
            "{}",
            warning_text()
        );
    };
    for seed in seeds(4) {
        let films =
            [growing(film, 150), vec![film; 50], growing(film, 50).into_iter().rev().collect()].concat();
        let recording = run(&films, &OVERTONES, WATER, &mut Random::new(seed));
        let analysis = Analysis::new(OSK_SAMPLE_FILM, &[]);
        fit(&analysis, &recording);
        within_errors(analysis.finding(c"modulus"), film.modulus, 1e-3);
        for (found, own) in along(&analysis, c"thickness", &films) {
            if own.thickness > 7.0 * decay || found[1].is_infinite() {
                assert!(is_limit(found) && found[0] < own.thickness, "{found:?} for {own:?}");
            } else {
                assert!((found[0] - own.thickness).abs() < 5.0 * found[1], "{found:?} for {own:?}");
            }
        }
        assert!(analysis.history(c"mass")[170][1].is_infinite());

        for (average, is_shared) in [(1, false), (1, true), (0, true)] {
            let plateau = (BASELINE + 150) as f64;
            ok!(osk_recording_set_window(recording.0, plateau, plateau + 49.0, average));
            let analysis =
                Analysis::new(OSK_SAMPLE_FILM, &[]).sharing(if is_shared { &[c"thickness"] } else { &[] });
            fit(&analysis, &recording);
            assert!(is_limit(analysis.finding(c"thickness")), "{:?}", analysis.finding(c"thickness"));
            within_errors(analysis.finding(c"phase"), film.phase, 1e-3);
        }
    }
}

#[test]
fn a_coated_crystal_in_air_is_fitted_from_the_files_own_zero() {
    let film = Film { thickness: 3e-6, modulus: 1.5e9, phase: 0.05 };
    // With two overtones and a misfit, some of the many thicker films fit better by chance.
    for (overtones, misfit) in [(&OVERTONES[..3], 1.0), (&OVERTONES[..2], 0.97), (&OVERTONES[..2], 1.03)] {
        let mut coated = levels(&[film], overtones, AIR);
        coated.dd[0] *= misfit;
        let recording = Recording::new(overtones, &Shifts::noisy(&coated, 100, NOISE, &mut Random::new(0)));
        ok!(osk_recording_set_reference(recording.0, null()));
        let analysis = Analysis::new(OSK_SAMPLE_FILM, &[]);
        let flags = analysis.fit(&bath(AIR), &recording);
        assert_eq!(flags, if misfit == 1.0 { 0 } else { OSK_WARNING_REJECTED }, "{}", warning_text());
        close(analysis.history(c"thickness")[99][0], film.thickness, 1e-3);
        close(analysis.finding(c"modulus")[0], film.modulus, 0.01);
        close(analysis.finding(c"phase")[0], film.phase, 0.03);
    }
}

#[test]
fn a_thin_film_that_nearly_fits_is_not_given_up_for_a_thick_one() {
    // Half a wavelength of an elastic solid adds nothing, so with a trace of loss it gives any film a constant ΔD.
    let df = [-22.9, -22.2, -21.7, -21.3, -21.0];
    let levels =
        Shifts { time: vec![0.0; 2], df: [[0.0; 5], df].concat(), dd: [[0.0; 5], [1.05e-6; 5]].concat() };
    let recording = Recording::with_usual_errors(
        &OVERTONES,
        &Shifts::noisy(&levels, 50, [0.01, 1e-9], &mut Random::new(0)),
    );
    ok!(osk_recording_set_window(recording.baseline(0.0, 49.0).0, 50.0, 99.0, 0));
    let analysis = Analysis::new(OSK_SAMPLE_FILM, &[]);
    analysis.fit(&bath(WATER), &recording);
    // Sauerbrey's mass is 4e-6 kg/m², and a soft film in water hides some more.
    assert!((3.8e-6..1e-5).contains(&analysis.history(c"mass")[0][0]), "{:?}", analysis.history(c"mass")[0]);
}

#[test]
fn a_longer_run_takes_no_more_passes_and_can_be_cancelled_at_once() {
    extern "C" fn note(passes: *mut c_void, stage: i32, done: i64, _: i64, _: f64) -> i32 {
        // SAFETY: the test gives the address of a number that outlives the fit.
        let passes = unsafe { &mut *passes.cast::<i64>() };
        let is_cancelled = *passes < 0;
        *passes = done;
        i32::from(is_cancelled || stage != OSK_STAGE_FITTING)
    }
    // The film softens, so that the model is wrong, as it is for most real runs.
    let recording = |times: usize| {
        let mut films = growing(Film { thickness: 3e-8, modulus: 1e6, phase: 0.6 }, times);
        films.iter_mut().for_each(|film| film.modulus /= 1.0 + film.thickness / 1e-8);
        run(&films, &OVERTONES, WATER, &mut Random::new(0))
    };
    let (water, analysis, mut passes) = (bath(WATER), Analysis::new(OSK_SAMPLE_FILM, &[]), 0_i64);
    let counter = &raw mut passes;
    ok!(osk_set_progress(water.0, Some(note), counter.cast()));
    let [short, long] = [1000, 10_000].map(|times| {
        analysis.fit(&water, &recording(times));
        // SAFETY: no fit is running.
        unsafe { counter.replace(0) }
    });
    assert!(short > 0 && long < 2 * short, "{short} and {long} passes");

    // SAFETY: no fit is running.
    unsafe { counter.write(-1) };
    refused! { OSK_ERROR_CANCELLED: osk_analysis_fit_recording(analysis.0, water.0, recording(100).0) => "cancelled", }
    assert_eq!(passes, 0, "the first report comes before the first pass");
}
