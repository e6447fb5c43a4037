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
    fn new(shifts: [[f64; 6]; 2]) -> Self {
        Self::with_sigmas(shifts, SIGMAS.map(|sigma| [sigma; 6]))
    }

    fn with_sigmas([df, dd]: [[f64; 6]; 2], sigmas: [[f64; 6]; 2]) -> Self {
        let mut handle = null_mut();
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

    /// The flags of a run's warnings.
    fn warnings(&self, domain: &Domain) -> i32 {
        ok!(osk_fit_run(self.0, domain.0, null()));
        warnings()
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
    // A wall that slides does not twist a sphere.
    let fit = fit.vary(OSK_QUANTITY_CONTACT_TWIST_STIFFNESS, &[0], 0.0);
    assert_eq!(
        fit.warnings(&held) & (OSK_WARNING_ON_BOUND | OSK_WARNING_UNDETERMINED),
        OSK_WARNING_UNDETERMINED
    );
    assert!(warning_text().contains("contact_twist_stiffness, which does not affect"), "{}", warning_text());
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
    assert_ne!(fit.warnings(&domain) & OSK_WARNING_UNDETERMINED, 0);
    assert!(warning_text().contains("linker_stiffness of linker 1"), "{}", warning_text());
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

#[test]
fn any_start_finds_the_answer() {
    let domain = protein();
    let data = shifts(&domain);
    let unknowns: [(i32, &[i64], f64); 4] = [
        (OSK_QUANTITY_LINKER_STIFFNESS, &[0], TRUTH[0]),
        (OSK_QUANTITY_LINKER_FRICTION, &[0], TRUTH[1]),
        (OSK_QUANTITY_MASS, &[0], 1.3e-23),
        (OSK_QUANTITY_NUMBER_DENSITY, &[], 2e15),
    ];
    for seed in seeds(60) {
        let mut random = Random::new(seed);
        let varied: Vec<_> = (0..4).filter(|i| (seed % 15 + 1) >> i & 1 == 1).map(|i| unknowns[i]).collect();
        let mut fit = Fit::with_sigmas(data, [[1e-4; 6]; 2]);
        for &(quantity, members, truth) in &varied {
            let anywhere = random.spanning(1e-20, 1e20);
            let sign = if quantity == OSK_QUANTITY_MASS { random.pick(&[1.0, -1.0]) } else { 1.0 };
            fit = fit.vary(
                quantity,
                members,
                sign * truth * random.pick(&[0.0, 1e-20, 1e20, anywhere, anywhere]),
            );
        }
        println!("seed {seed}");
        let (values, _, determined) = fit.run(&domain, null());
        for (i, &(.., truth)) in varied.iter().enumerate() {
            close(values[i], truth, 1e-5);
            assert_eq!(determined[i], 1);
        }
    }
}

#[test]
fn any_start_finds_a_contact_and_a_network() {
    let (held, soft) = (water(), water());
    held.sphere([0.0, 0.0, 6e-9], 5e-9, 1200.0, 1, OSK_MOTION_FREE);
    ok!(osk_add_contacts(held.0, 1, &0, ptr(&[0.1, 1.0, 2e-18, 0.0]), null(), null_mut()));
    soft.elastic_sphere([0.0, 0.0, 9e-9], 5e-9, 1200.0, 5e-3);
    let springs: Vec<i64> = (0..soft.count(OSK_COUNT_SPRINGS) as i64).collect();
    for [first, second] in [[0.0, 0.0], [1e20, 1e-20], [1e-20, 1e20], [1e20, 1e20]] {
        let fit = Fit::new(shifts(&held)).vary(OSK_QUANTITY_CONTACT_SHEAR_STIFFNESS, &[0], 0.1 * first);
        let (values, ..) =
            fit.vary(OSK_QUANTITY_CONTACT_BENDING_STIFFNESS, &[0], 2e-18 * second).run(&held, null());
        close(values[0], 0.1, 1e-5);
        close(values[1], 2e-18, 1e-5);
        let fit = Fit::new(shifts(&soft)).vary(OSK_QUANTITY_SPRING_STIFFNESS, &springs, 5e-3 * first);
        close(fit.run(&soft, null()).0[0], 5e-3, 1e-5);
    }
}

#[test]
fn bounds_and_misfits_are_warned_of() {
    let dilute = |stiffness: f64, friction: f64| {
        let domain = protein();
        ok!(osk_set_number_density(domain.0, 5e14));
        ok!(osk_set_linkers(domain.0, 0, 1, null(), &stiffness, &friction, null(), null()));
        domain
    };
    let domain = dilute(TRUTH[0], TRUTH[1]);
    assert_eq!(Fit::new(shifts(&domain)).vary_linker().warnings(&domain), 0);

    // Reflected through the shifts with no friction, these ask for a slightly negative one.
    let [none, some] = [0.0, 1e-13].map(|friction| shifts(&dilute(TRUTH[0], friction)));
    let beyond =
        Fit::new([0, 1].map(|c| std::array::from_fn(|i| 2.0 * none[c][i] - some[c][i]))).vary_linker();
    assert_eq!(beyond.warnings(&domain), OSK_WARNING_ON_BOUND);
    assert!(warning_text().contains("linker_friction at 0"));
    let (values, _, determined) = beyond.run(&domain, null());
    assert!(values[1] == 0.0 && determined == [1, 0]);

    // No stiffness gives a larger frequency shift than a rigid linker does.
    let too_large = shifts(&dilute(1e6, 0.0)).map(|row| row.map(|shift| 1.5 * shift));
    let fit = Fit::with_sigmas(too_large, [[0.02; 6], [f64::INFINITY; 6]]).vary(
        OSK_QUANTITY_LINKER_FRICTION,
        &[0],
        1e-10,
    );
    assert_eq!(fit.warnings(&dilute(0.0, 0.0)), OSK_WARNING_ON_BOUND + OSK_WARNING_REJECTED);
    assert_eq!(fit.run(&dilute(0.0, 0.0), null()).2, [0]);

    // The best fit's own doubts are passed on, and those of trial steps are not.
    let fit = Fit::new(shifts(&protein())).vary(OSK_QUANTITY_NUMBER_DENSITY, &[], 1.0);
    assert_eq!(fit.warnings(&domain), OSK_WARNING_NOT_DILUTE);
    let fit = Fit::new(shifts(&domain)).vary(OSK_QUANTITY_MASS, &[0], -1e-20);
    assert_eq!(fit.warnings(&domain), 0);
}

#[test]
fn noisy_data_and_wrong_models_still_end_at_a_minimum() {
    let domain = protein();
    for seed in seeds(30) {
        let mut random = Random::new(seed);
        let noise = random.pick(&[0.01, 0.3, 1.0]);
        let data =
            shifts(&domain).map(|row| row.map(|shift| shift * (1.0 + noise * random.between(-1.0, 1.0))));
        let chi_square = |fit: Fit| {
            fit.run(&domain, null());
            read::<f64, _>(1, |out| status!(osk_fit_residuals(fit.0, 6, null_mut(), out)))[0]
        };
        // More freedom can only lower the minimum.
        let two = || Fit::new(data).vary_linker();
        let three = || two().vary(OSK_QUANTITY_NUMBER_DENSITY, &[], 1e15);
        let [two, three, four] = [two(), three(), three().vary(OSK_QUANTITY_MASS, &[0], 0.0)].map(chi_square);
        assert!(
            three <= two * (1.0 + 1e-4) && four <= three * (1.0 + 1e-4),
            "seed {seed}: {two}, {three}, {four}"
        );
    }
}

#[test]
fn a_search_that_stops_short_is_an_error() {
    /// After the first evaluation, the block is too stiff for any solve.
    unsafe extern "C" fn jam_after(user: *mut c_void, _omega: f64, _n: usize, blocks: *mut f64) -> i32 {
        status!({
            *user.cast::<i32>() -= 1;
            blocks.cast::<[f64; 18]>().write([if *user.cast::<i32>() < 0 { 1e30 } else { 0.0 }; 18]);
        });
        0
    }
    let (domain, mut solves) = (protein(), 6);
    let fit = Fit::new(shifts(&domain)).vary_linker();
    ok!(osk_add_blocks(domain.0, 1, ptr(&[0i64, -1]), null(), null(), null(), null_mut()));
    ok!(osk_set_block_callback(domain.0, Some(jam_after), (&raw mut solves).cast()));
    refused!(OSK_ERROR_INACCURATE: osk_fit_run(fit.0, domain.0, null()) => "stopped short",);
}

#[test]
fn a_cancelled_search_leaves_no_result() {
    unsafe extern "C" fn cancel_after(user: *mut c_void, _: i32, _: i64, _: i64, _: f64) -> i32 {
        status!({
            *user.cast::<i32>() -= 1;
            i32::from(*user.cast::<i32>() < 0)
        })
    }
    let (domain, mut reports) = (protein(), 40);
    let fit = Fit::new(shifts(&domain)).vary_linker();
    ok!(osk_set_progress(domain.0, Some(cancel_after), (&raw mut reports).cast()));
    refused!(OSK_ERROR_CANCELLED: osk_fit_run(fit.0, domain.0, null()) => "cancelled",);
    refused!(OSK_ERROR_UNSUPPORTED: osk_fit_residuals(fit.0, 6, null_mut(), null_mut()) => "not been run",);
}

#[test]
fn missing_values_are_left_out() {
    let domain = protein();
    let (mut data, mut sigmas) = (shifts(&domain), SIGMAS.map(|sigma| [sigma; 6]));
    [data[0][1], data[1][1], data[0][2], data[1][4]] = [f64::NAN, f64::NAN, 1e9, f64::INFINITY];
    [sigmas[0][1], sigmas[0][2], sigmas[1][4]] = [0.0, f64::INFINITY, f64::NAN];
    let (original, mut copy) = (Fit::with_sigmas(data, sigmas).vary_linker(), Fit(null_mut(), 2));
    original.run(&domain, null());
    ok!(osk_fit_copy(original.0, &mut copy.0));
    drop(original);
    let residuals: Vec<f64> = read(12, |out| status!(osk_fit_residuals(copy.0, 6, out, null_mut())));
    assert!(residuals.iter().all(|residual| residual.abs() < 1e-6));
    let (values, errors, _) = copy.run(&domain, null());
    let (_, fewer_errors, _) = Fit::new(shifts(&domain)).vary_linker().run(&domain, null());
    for c in 0..2 {
        close(values[c], TRUTH[c], 1e-6);
        assert!(errors[c] > fewer_errors[c]);
    }
    let (nan, mut out) = (&f64::NAN, null_mut());
    refused!(OSK_ERROR_ARGUMENT:
        osk_fit_create(5e6, 8.8e6, 1, 1.0, 1, &3, nan, &1.0, nan, &1.0, &mut out) => "every value is missing",
        osk_fit_create(5e6, 8.8e6, 1, 1.0, 1, &3, &f64::INFINITY, &1.0, &1.0, &1.0, &mut out) => "df[0] = inf",
    );
}

#[test]
fn a_mass_fit_from_a_neutral_shape_has_the_true_inertia() {
    let radius = 150e-9;
    let sphere = |density: f64| {
        let domain = water();
        ok!(osk_set_number_density(domain.0, 1e12));
        domain.sphere([0.0, 0.0, radius], radius, density, 1, OSK_MOTION_FREE);
        ok!(osk_add_contacts(domain.0, 1, &0, ptr(&[100.0, 100.0, 1e-13, 1e-13]), null(), null_mut()));
        domain
    };
    let fit = Fit::new(shifts(&sphere(2200.0))).vary(OSK_QUANTITY_MASS, &(0..13).collect::<Vec<_>>(), 0.0);
    close(fit.run(&sphere(1000.0), null()).0[0], 1200.0 * 4.0 / 3.0 * PI * radius.powi(3), 1e-7);
}

#[test]
fn a_fit_sees_each_overtones_viscosity() {
    let domain = protein();
    ok!(osk_set_maxwell_viscosity(domain.0, 1e-3, 1, &2e-3, &5e-9));
    let mut data = [[0.0; 6]; 2];
    for (i, n) in OVERTONES.into_iter().enumerate() {
        let constant = protein();
        ok!(osk_set_complex_viscosity(
            constant.0,
            ptr(&[1e-3 + 2e-3 / (1.0 - I * 2.0 * PI * 5e6 * f64::from(n) * 5e-9)])
        ));
        [data[0][i], data[1][i]] = shifts(&constant).map(|row| row[i]);
    }
    let (values, ..) = Fit::new(data).vary_linker().run(&domain, null());
    (0..2).for_each(|c| close(values[c], TRUTH[c], 1e-6));
}

#[test]
fn a_tethers_length_comes_back_alone_and_in_an_ensemble() {
    let start = water();
    start.beads(&[[12e-9, 0.0, 12e-9]], 2.5e-9, 1.3e-23).linker(0, [0.0; 2], 1e-4, TRUTH[1]);
    let fit = Fit::new(shifts(&protein())).vary(OSK_QUANTITY_TETHER_LENGTH, &[0], 0.0);
    let (values, _, determined) = fit.vary(OSK_QUANTITY_LINKER_STIFFNESS, &[0], 1e-3).run(&start, null());
    close(values[0], 5e-9 * 2f64.sqrt(), 1e-3);
    close(values[1], TRUTH[0], 1e-2);
    assert_eq!((determined, start.positions()), (vec![1, 1], vec![[12e-9, 0.0, 12e-9]]));

    let tethers =
        |scale: f64| Ensemble::tethers(&[[0.0, 0.0, 6e-9 * scale], [6e-9 * scale, 0.0, 8e-9 * scale]]);
    let (domain, truth, mut mean) = (protein(), tethers(1.0), [[0.0; 6]; 2]);
    let [df, dd] = mean.each_mut().map(|shifts| shifts.as_mut_ptr());
    ok!(osk_ensemble_sweep(
        domain.0,
        truth.0,
        5e6,
        8.8e6,
        6,
        ptr(&OVERTONES),
        df,
        dd,
        null_mut(),
        null_mut()
    ));
    let fit = Fit::new([mean[0], mean[1].map(|dd| 1e6 * dd)]).vary(OSK_QUANTITY_TETHER_LENGTH, &[0], 2e-8);
    close(fit.run(&domain, tethers(3.0).0).0[0], 8e-9, 1e-3);
}

#[test]
fn a_bodys_size_and_height_come_back() {
    type Build = fn(&Domain, f64, f64);
    let of_beads: Build = |domain, radius, gap| {
        domain.sphere([0.0, 0.0, radius + gap], radius, 1300.0, 1, OSK_MOTION_WITH_WALL);
    };
    let exact: Build = |domain, radius, gap| {
        ok!(osk_add_exact_sphere(
            domain.0,
            ptr(&[0.0, 0.0, radius + gap]),
            radius,
            1300.0,
            OSK_MOTION_FREE,
            null_mut()
        ));
        ok!(osk_add_body_linkers(
            domain.0,
            1,
            &0,
            ptr(&[0.0, 0.0, radius + gap]),
            ptr(&[-9e-9, 0.0]),
            &1.0,
            null(),
            null(),
            null_mut()
        ));
    };
    for build in [of_beads, exact] {
        let [truth, start] = [[12e-9, 6e-9], [7e-9, 10e-9]].map(|[radius, gap]| {
            let domain = Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], 1e-3, 1e3);
            ok!(osk_set_number_density(domain.0, 3e13));
            build(&domain, radius, gap);
            domain
        });
        let fit = Fit::new(shifts(&truth)).vary(OSK_QUANTITY_BODY_SIZE, &[0], 0.0).vary(
            OSK_QUANTITY_BODY_HEIGHT,
            &[0],
            0.0,
        );
        let (values, errors, _) = fit.run(&start, null());
        assert!(
            (values[0] - 12e-9).abs() < 0.1 * errors[0] && (values[1] - 6e-9).abs() < 0.1 * errors[1],
            "{values:?} ± {errors:?}"
        );
        assert!(errors[0] < 2e-9);
    }
}
