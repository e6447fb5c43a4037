//! Layers of spheres that are solved afresh: against plain solves, and sizes from runs that they had no part in.

use super::*;
use std::ffi::c_void;

pub const OVERTONES: [i32; 3] = [3, 7, 11];
pub const PARTICLE_DENSITY: f64 = 1300.0;
const NOISE: [f64; 2] = [0.2, 5e-8];

fn spheres(fixed: &[(&CStr, f64)]) -> Analysis {
    let analysis =
        Analysis::new(OSK_SAMPLE_SPHERES, &[&[(c"particle_density", PARTICLE_DENSITY)], fixed].concat());
    ok!(osk_analysis_set_sampling(analysis.0, 3, 0));
    analysis
}

pub fn sweep(domain: &Domain) -> [Vec<f64>; 2] {
    let mut dd = vec![0.0; 3];
    let df = read(3, |df| {
        status!(osk_qcm_sweep(
            domain.0,
            F0,
            8.8e6,
            3,
            ptr(&OVERTONES),
            null_mut(),
            df,
            null_mut(),
            dd.as_mut_ptr(),
            null_mut()
        ))
    });
    [df, dd]
}

/// No coverage, and then the plain mean over `placements` of `count` spheres that `add` puts at each place.
fn averaged(
    coverage: f64,
    [radius, room]: [f64; 2],
    [count, placements]: [usize; 2],
    add: impl Fn(&Domain, [f64; 2]),
) -> Shifts {
    let side = radius * (count as f64 * PI / coverage).sqrt();
    let mut levels = Shifts { time: vec![0.0, coverage], df: vec![0.0; 6], dd: vec![0.0; 6] };
    for seed in 0..placements as u64 {
        let domain = Domain::new(OSK_BOUNDARY_WALL, [side; 2], VISCOSITY, DENSITY);
        domain.using(OSK_ENGINE_AUTO, 1e-3);
        let places: Vec<[f64; 2]> =
            read(count, |xy| status!(osk_place_discs(side, side, room * radius, count, seed, xy)));
        places.into_iter().for_each(|place| add(&domain, place));
        for (sums, shifts) in [&mut levels.df, &mut levels.dd].into_iter().zip(sweep(&domain)) {
            sums[3..].iter_mut().zip(shifts).for_each(|(sum, shift)| *sum += shift / placements as f64);
        }
    }
    levels
}

fn noisy(levels: &Shifts, seed: u64) -> Recording {
    let recording = Recording::new(&OVERTONES, &Shifts::noisy(levels, 50, NOISE, &mut Random::new(seed)));
    recording.baseline(0.0, 49.0);
    recording
}

pub fn add_exact(domain: &Domain, centre: [f64; 3], radius: f64, motion: i32) -> i64 {
    read(1, |body| {
        status!(osk_add_exact_sphere(domain.0, ptr(&centre), radius, PARTICLE_DENSITY, motion, body))
    })[0]
}

#[test]
fn a_sparse_layer_is_the_dilute_limit() {
    const COVERAGE: f64 = 1e-6;
    let radius = 40e-9;
    for (fixed, gap) in [(&[][..], 0.0), (&[(c"gap", 8e-9)], 8e-9)] {
        let alone = water();
        add_exact(&alone, [0.0, 0.0, radius + gap], radius, OSK_MOTION_WITH_WALL);
        ok!(osk_set_number_density(alone.0, COVERAGE / (PI * radius * radius)));
        let found =
            spheres(&[&[(c"radius", radius)], fixed].concat()).simulate(&water(), &OVERTONES, &[COVERAGE]);
        for (found, expected) in [found.df, found.dd].concat().into_iter().zip(sweep(&alone).concat()) {
            close(found, expected, 1e-3);
        }
    }
}

#[test]
fn sizes_come_back_from_runs_made_with_spheres_of_beads() {
    for (radius, coverage) in [(15e-9, 0.2), (150e-9, 0.1)] {
        let add = |domain: &Domain, [x, y]: [f64; 2]| {
            domain.sphere([x, y, radius], radius, PARTICLE_DENSITY, 2, OSK_MOTION_WITH_WALL);
        };
        let analysis = spheres(&[]);
        analysis.fit(&water(), &noisy(&averaged(coverage, [radius, 1.0], [24, 6], add), 0));
        let [found, last] = [analysis.finding(c"radius")[0], analysis.history(c"coverage")[99][0]];
        close(found, radius, 0.04);
        close(last, coverage, 0.08);
        let number_density = last / (PI * found * found);
        close(analysis.history(c"number_density")[99][0], number_density, 1e-12);
        close(
            analysis.history(c"dry_mass")[99][0],
            number_density * PARTICLE_DENSITY * 4.0 / 3.0 * PI * found.powi(3),
            1e-12,
        );
    }
}

#[test]
fn the_errors_cover_the_sampling_and_any_constant_may_be_sought() {
    let (radius, coverage, water) = (30e-9, 0.1, water());
    let levels = averaged(coverage, [radius, 1.0], [100, 12], |domain, [x, y]| {
        add_exact(domain, [x, y, radius], radius, OSK_MOTION_WITH_WALL);
    });
    let recording = noisy(&levels, 0);
    let analysis = spheres(&[]);
    assert_eq!(analysis.fit(&water, &recording), 0, "{}", warning_text());
    let along_the_run = analysis.finding(c"radius");
    within_errors(along_the_run, radius, 0.02);
    within_errors(analysis.history(c"coverage")[99], coverage, 0.02);

    // With no noise to speak of, the sampling error remains. An earlier fit must not change the result.
    let exact = Recording::new(&OVERTONES, &Shifts::noisy(&levels, 50, [0.0; 2], &mut Random::new(0)));
    analysis.fit(&water, &exact);
    assert!(analysis.finding(c"radius")[1] > 1e-3 * radius);
    analysis.fit(&water, &recording);
    assert_eq!(analysis.finding(c"radius"), along_the_run);

    ok!(osk_recording_set_window(recording.0, 50.0, 99.0, 1));
    ok!(osk_analysis_fix(analysis.0, c"radius".as_ptr(), radius));
    let analysis = analysis.sharing(&[c"particle_density"]);
    analysis.fit(&water, &recording);
    within_errors(analysis.finding(c"particle_density"), PARTICLE_DENSITY, 0.2);
    // The density trades off against the coverage, which is then only held to the 8% that sizing aims at.
    within_errors(analysis.finding(c"coverage"), coverage, 0.08);
}

#[test]
fn a_contact_that_bends_is_found_where_stuck_spheres_do_not_fit() {
    let (radius, coverage, bending, water) = (20e-9, 0.03, 1e-16, water());
    let add = |domain: &Domain, [x, y]: [f64; 2]| {
        let body = add_exact(domain, [x, y, 1.05 * radius], radius, OSK_MOTION_FREE);
        ok!(osk_add_contacts(domain.0, 1, &body, ptr(&[1e5, 1e5, bending, 1e-10]), null(), null_mut()));
    };
    let recording = noisy(&averaged(coverage, [radius, 1.05], [30, 4], add), 0);
    assert!(spheres(&[(c"radius", radius)]).fit(&water, &recording) & OSK_WARNING_REJECTED != 0);
    let analysis = spheres(&[(c"radius", radius)]).sharing(&[c"contact_bending_stiffness"]);
    assert_eq!(analysis.fit(&water, &recording), 0, "{}", warning_text());
    within_errors(analysis.finding(c"contact_bending_stiffness"), bending, 0.05);
    within_errors(analysis.history(c"coverage")[99], coverage, 0.03);
}

#[test]
fn a_blank_run_decides_no_radius() {
    let blank = Shifts { time: vec![0.0; 2], df: vec![0.0; 6], dd: vec![0.0; 6] };
    let analysis = spheres(&[]);
    let flags = analysis.fit(&water(), &noisy(&blank, 0));
    assert!(
        flags & OSK_WARNING_UNDETERMINED != 0 && analysis.finding(c"radius")[1].is_infinite(),
        "{:?}",
        analysis.finding(c"radius")
    );
}

#[test]
fn a_fit_can_be_cancelled_and_bad_requests_are_refused() {
    extern "C" fn cancel(_: *mut c_void, stage: i32, _: i64, _: i64, _: f64) -> i32 {
        i32::from(stage == OSK_STAGE_PLACEMENTS)
    }
    let water = water();
    let recording = noisy(&Shifts { time: vec![0.0; 2], df: vec![0.0; 6], dd: vec![0.0; 6] }, 0);
    let hinged = spheres(&[(c"radius", 1e-8), (c"contact_bending_stiffness", 0.0)]);
    refused! { OSK_ERROR_ARGUMENT:
        osk_analysis_fit_recording(Analysis::new(OSK_SAMPLE_SPHERES, &[]).0, water.0, recording.0) => "particle_density has no value",
        osk_analysis_follow(hinged.0, c"radius".as_ptr(), 0.0) => "cannot follow time",
        osk_analysis_set_sampling(hinged.0, 1, 0) => "placements = 1",
        osk_analysis_simulate_shifts(hinged.0, water.0, F0, 1, &3, 1, &0.48, null_mut(), null_mut()) => "amounts[0] = 0.48",
    }
    refused! { OSK_ERROR_UNSUPPORTED: osk_analysis_simulate_spectrum(hinged.0, water.0, 1, &1.0, 0.0, &mut 0.0) => "no thermal spectrum", }
    ok!(osk_set_progress(water.0, Some(cancel), null_mut()));
    refused! { OSK_ERROR_CANCELLED: osk_analysis_fit_recording(hinged.0, water.0, recording.0) => "cancelled", }
}
