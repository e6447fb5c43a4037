//! Fits recover what synthetic data were made from.

use crate::support::*;
use std::ffi::c_void;

const OVERTONES: [i32; 6] = [3, 5, 7, 9, 11, 13];
const TRUTH: [f64; 2] = [1e-2, 5e-11];
const SIGMAS: [f64; 2] = [0.02, 0.005];

struct Fit(*mut osk_fit, usize);

impl Drop for Fit {
    fn drop(&mut self) {
        status!(osk_fit_destroy(self.0));
    }
}

impl Fit {
    /// From Δf/n, and ΔD in units of 1e-6.
    fn new([df, dd]: [[f64; 6]; 2]) -> Self {
        let (mut handle, sigmas) = (null_mut(), SIGMAS.map(|sigma| [sigma; 6]));
        ok!(osk_fit_create(
            5e6,
            8.8e6,
            OSK_CONVENTION_PER_OVERTONE,
            1e-6,
            6,
            ptr(&OVERTONES),
            ptr(&df),
            ptr(&sigmas[0]),
            ptr(&dd),
            ptr(&sigmas[1]),
            &mut handle
        ));
        Self(handle, 0)
    }

    fn vary(mut self, quantity: i32, members: &[i64], start: f64) -> Self {
        ok!(osk_fit_add_parameter(self.0, quantity, members.len(), ptr(members), start, null_mut()));
        self.1 += 1;
        self
    }

    fn vary_linker(self) -> Self {
        self.vary(OSK_QUANTITY_LINKER_STIFFNESS, &[0], 1e-3).vary(OSK_QUANTITY_LINKER_FRICTION, &[0], 2e-10)
    }

    /// The values, their standard errors, and whether they are determined.
    fn run(&self, domain: &Domain, ensemble: *const osk_ensemble) -> (Vec<f64>, Vec<f64>, Vec<i32>) {
        ok!(osk_fit_run(self.0, domain.0, ensemble));
        let (mut errors, mut determined) = (vec![0.0; self.1], vec![0; self.1]);
        (
            read(self.1, |values| {
                status!(osk_fit_parameters(
                    self.0,
                    self.1,
                    values,
                    errors.as_mut_ptr(),
                    null_mut(),
                    determined.as_mut_ptr()
                ))
            }),
            errors,
            determined,
        )
    }
}

fn water() -> Domain {
    let domain = Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], 1e-3, 1e3);
    ok!(osk_set_number_density(domain.0, 2e15));
    domain
}

fn protein() -> Domain {
    let domain = water();
    domain.beads(&[[5e-9, 0.0, 5e-9]], 2.5e-9, 1.3e-23).linker(0, [0.0; 2], TRUTH[0], TRUTH[1]);
    domain
}

fn shifts(domain: &Domain) -> [[f64; 6]; 2] {
    let (mut df, mut dd) = ([0.0; 6], [0.0; 6]);
    ok!(osk_qcm_sweep(
        domain.0,
        5e6,
        8.8e6,
        6,
        ptr(&OVERTONES),
        null_mut(),
        df.as_mut_ptr(),
        null_mut(),
        dd.as_mut_ptr(),
        null_mut()
    ));
    [df, dd.map(|dd| 1e6 * dd)]
}

#[test]
fn the_intervals_hold_the_truth_as_often_as_they_should() {
    let (domain, mut held, mut chi_square) = (protein(), [0; 2], 0.0);
    let exact = shifts(&domain);
    for seed in 0..200 {
        let mut random = Random::new(seed);
        let mut normal =
            || (-2.0 * (1.0 - random.between(0.0, 1.0)).ln()).sqrt() * random.between(0.0, 2.0 * PI).cos();
        let fit = Fit::new([0, 1].map(|c| exact[c].map(|x| x + SIGMAS[c] * normal()))).vary_linker();
        let (values, errors, determined) = fit.run(&domain, null());
        assert_eq!(determined, [1, 1]);
        (0..2).for_each(|c| held[c] += i32::from((values[c] - TRUTH[c]).abs() <= 1.96 * errors[c]));
        let mut sum = 0.0;
        let residuals: Vec<f64> = read(12, |out| status!(osk_fit_residuals(fit.0, 6, out, &mut sum)));
        close(residuals.iter().map(|r| r * r).sum::<f64>(), sum, 1e-12);
        chi_square += sum / 200.0;
    }
    println!("95% intervals held k and xi {held:?} times of 200");
    assert!(held.iter().all(|count| (180..=198).contains(count)));
    close(chi_square, 10.0, 0.1);
}

#[test]
fn the_instruments_conventions_are_followed() {
    let (domain, mut handle) = (protein(), null_mut());
    let [df, dd] = shifts(&domain);
    let n = OVERTONES.map(f64::from);
    let (df, df_sigma): (Vec<f64>, Vec<f64>) = (0..6).map(|i| (df[i] * n[i], SIGMAS[0] * n[i])).unzip();
    let (dd, dd_sigma) = (dd.map(|dd| 1e-6 * dd), [1e-6 * SIGMAS[1]; 6]);
    let mut create = |convention| {
        status!(osk_fit_create(
            5e6,
            8.8e6,
            convention,
            1.0,
            6,
            ptr(&OVERTONES),
            ptr(&df),
            ptr(&df_sigma),
            ptr(&dd),
            ptr(&dd_sigma),
            &mut handle
        ))
    };
    assert_eq!([create(0), create(OSK_CONVENTION_WHOLE)], [OSK_ERROR_ARGUMENT, OSK_OK]);
    let [whole, divided] =
        [Fit(handle, 0), Fit::new(shifts(&domain))].map(|fit| fit.vary_linker().run(&domain, null()));
    for c in 0..2 {
        close(whole.0[c], TRUTH[c], 1e-6);
        close(whole.1[c], divided.1[c], 1e-6);
    }
}

#[test]
fn an_ensemble_fit_finds_mass_and_coverage_and_assembles_each_mobility_once() {
    unsafe extern "C" fn count(user: *mut c_void, stage: i32, done: i64, _total: i64, _residual: f64) -> i32 {
        status!(*user.cast::<i32>() += i32::from(stage == OSK_STAGE_MOBILITY && done == 0));
        0
    }
    let (domain, ensemble, mut df, mut dd, mut assemblies) =
        (protein(), Ensemble::gaussian(10e-9, 3e-9, 5e-9, 3), [0.0; 6], [0.0; 6], 0);
    ok!(osk_ensemble_sweep(
        domain.0,
        ensemble.0,
        5e6,
        8.8e6,
        6,
        ptr(&OVERTONES),
        df.as_mut_ptr(),
        dd.as_mut_ptr(),
        null_mut(),
        null_mut()
    ));
    let fit = Fit::new([df, dd.map(|dd| 1e6 * dd)]).vary_linker().vary(OSK_QUANTITY_MASS, &[0], 3e-23).vary(
        OSK_QUANTITY_NUMBER_DENSITY,
        &[],
        1e15,
    );
    ok!(osk_set_progress(domain.0, Some(count), (&raw mut assemblies).cast()));
    let (values, ..) = fit.run(&domain, ensemble.0);
    values
        .into_iter()
        .zip([TRUTH[0], TRUTH[1], 1.3e-23, 2e15])
        .for_each(|(value, truth)| close(value, truth, 1e-4));
    assert_eq!(assemblies, 6 * 9);
}

#[test]
fn contacts_and_groups_of_springs_can_be_fitted() {
    let (held, soft) = (water(), water());
    held.sphere([0.0, 0.0, 6e-9], 5e-9, 1200.0, 1, OSK_MOTION_FREE);
    ok!(osk_add_contacts(
        held.0,
        1,
        &0,
        ptr(&[1.0, 1.0, 2e-18, 0.0]),
        ptr(&[0.0, 0.0, 1e-26, 0.0]),
        null_mut()
    ));
    let fit = Fit::new(shifts(&held)).vary(OSK_QUANTITY_CONTACT_BENDING_STIFFNESS, &[0], 5e-18).vary(
        OSK_QUANTITY_CONTACT_BENDING_FRICTION,
        &[0],
        3e-27,
    );
    fit.run(&held, null())
        .0
        .into_iter()
        .zip([2e-18, 1e-26])
        .for_each(|(value, truth)| close(value, truth, 1e-5));
    ok!(osk_add_elastic_sphere(
        soft.0,
        ptr(&[0.0, 0.0, 7e-9]),
        5e-9,
        1200.0,
        1,
        OSK_CONSTRUCTION_SHELL,
        5e-3,
        0.0,
        null_mut()
    ));
    let fit = Fit::new(shifts(&soft)).vary(OSK_QUANTITY_SPRING_STIFFNESS, &(0..30).collect::<Vec<_>>(), 0.1);
    close(fit.run(&soft, null()).0[0], 5e-3, 1e-5);
}

#[test]
fn what_the_data_do_not_determine_is_said() {
    // Two linkers side by side: only the sum of their stiffnesses shows.
    let domain = protein();
    let fit = Fit::new(shifts(domain.linker(0, [0.0; 2], 1e-2, 0.0))).vary_linker().vary(
        OSK_QUANTITY_LINKER_STIFFNESS,
        &[1],
        5e-3,
    );
    refused!(OSK_ERROR_UNSUPPORTED: osk_fit_residuals(fit.0, 6, null_mut(), null_mut()) => "not been run",);
    refused!(OSK_ERROR_ARGUMENT:
        osk_fit_add_parameter(fit.0, OSK_QUANTITY_LINKER_STIFFNESS, 1, &1, 1.0, null_mut()) => "fitted already",
        osk_fit_add_parameter(fit.0, OSK_QUANTITY_SPRING_FRICTION, 1, &1, -1.0, null_mut()) => "start = -1",
        osk_fit_run(fit.0, protein().0, null()) => "members[0] = 1",
    );
    let (values, errors, determined) = fit.run(&domain, null());
    assert!(determined == [0, 1, 0] && errors[0].is_infinite());
    close(values[0] + values[2], 2e-2, 1e-6);
    close(
        read::<f64, _>(9, |out| {
            status!(osk_fit_parameters(fit.0, 3, null_mut(), null_mut(), out, null_mut()))
        })[2],
        -1.0,
        1e-6,
    );
}
