//! Reading a domain's settings back, describing handles, and the doubt about a single index.

use crate::support::*;

#[test]
fn settings_come_back_as_they_were_given() {
    let domain = Domain::wall([9.0, 7.0]);
    let settings = || {
        let (mut numbers, mut choices, mut counts, mut wall) = ([0.0; 3], [0; 6], [0; 4], [0.0; 4]);
        let [tolerance, relaxation, density] = &mut numbers;
        let [engine, device, method, interpolation, kernel, unwrapped] = &mut choices;
        let [threads, depth, period, limit] = &mut counts;
        ok!(osk_get_settings(
            domain.0,
            tolerance,
            engine,
            device,
            threads,
            method,
            depth,
            relaxation,
            period,
            limit,
            interpolation,
            kernel,
            unwrapped,
            wall.as_mut_ptr(),
            density
        ));
        close(numbers[2], 1.0 / 63.0, 1e-15);
        ([numbers[0], numbers[1]], choices, counts, wall)
    };
    assert_eq!(settings(), ([1e-4, 0.0], [0, 0, 0, 1, 0, 0], [0, 100, 2, 1000], [1.0, 0.0, 0.0, 0.0]));
    domain.using(OSK_ENGINE_SPLIT, 1e-6);
    ok!(osk_set_threads(domain.0, 5));
    ok!(osk_set_method(domain.0, OSK_METHOD_PRECONDITIONED_ANDERSON));
    ok!(osk_set_anderson(domain.0, 7, 0.5, 3));
    ok!(osk_set_product_limit(domain.0, 11));
    ok!(osk_set_interpolation(domain.0, 0));
    ok!(osk_set_kernel(domain.0, OSK_KERNEL_PESKIN3));
    ok!(osk_set_unwrapped(domain.0, 1));
    ok!(osk_set_wall_velocity(domain.0, ptr(&[1.0, 2.0, 3.0, 4.0])));
    assert_eq!(settings(), ([1e-6, 0.5], [3, 0, 2, 0, 1, 1], [5, 7, 3, 11], [1.0, 2.0, 3.0, 4.0]));
}

#[test]
fn any_handle_describes_itself() {
    let domain = Domain::trimer();
    assert_eq!(
        description(domain.0),
        "3 beads, 2 springs, 1 linker over a wall, in a box of 9 x 7; viscosity 1, density 2; tolerance 1e-4, \
         engine auto"
    );
    assert!(
        description(domain.solve(0.3).0).starts_with("3 beads and 0 bodies at omega = 0.3, with the load ")
    );
    assert_eq!(description(Ensemble::tethers(&[[0.0, 0.0, 1.0]; 2]).0), "2 configurations");
    let (mut text, stranger) = ([1; 8], [0_u64; 4]);
    ok!(osk_describe(domain.0.cast(), text.len(), text.as_mut_ptr()));
    assert_eq!(text.map(|byte| byte as u8), *b"3 beads\0");
    refused! { OSK_ERROR_ARGUMENT:
        osk_describe(null(), 8, text.as_mut_ptr()) => "handle is NULL",
        osk_describe(ptr(&stranger), 8, text.as_mut_ptr()) => "not a live handle",
        osk_describe(domain.0.cast(), 8, null_mut()) => "text",
        osk_format_quantity(1.0, -1.0, c"m".as_ptr(), 8, text.as_mut_ptr()) => "standard_error = -1",
    }
}

#[test]
fn a_quantity_is_written_in_an_everyday_unit() {
    let written = |value, error| {
        text(|size, text| status!(osk_format_quantity(value, error, c"m".as_ptr(), size, text)))
    };
    assert_eq!(written(1.202e-8, 6.9e-10), "12.0 ± 0.7 nm");
    for value in [0.0, f64::MIN_POSITIVE, 5e-324, f64::MAX, -f64::MAX, f64::INFINITY] {
        for error in [0.0, 5e-324, 1.0, f64::MAX, f64::INFINITY, f64::NAN] {
            let words = written(value, error);
            assert!(
                words.ends_with('m') && words.len() < 64 && !words.contains("NaN"),
                "{value} {error} {words}"
            );
        }
    }
}

#[test]
fn only_the_first_of_several_that_were_added_together_is_doubted() {
    // Its beads came in one call, and its springs in one each.
    let domain = Domain::trimer();
    domain.chain([[1.0, 4.0, 1.0], [1.0, 4.0, 6.0]], 5, 0.5, 1.0);
    let is_doubted = |domain: &Domain, what, index| {
        ok!(osk_doubt_single(domain.0, what, index));
        warnings() == OSK_WARNING_ONLY_FIRST
    };
    let doubted =
        |what| (-1..10).filter(|&index| is_doubted(&domain.copy(), what, index)).collect::<Vec<_>>();
    assert_eq!(
        [OSK_COUNT_BEADS, OSK_COUNT_SPRINGS, OSK_COUNT_LINKERS].map(doubted),
        [vec![0, 3], vec![2], vec![]]
    );
    assert!(
        is_doubted(&domain, OSK_COUNT_SPRINGS, 2)
            && warning_text().contains("spring 2, the first of 4 springs")
    );
    ok!(osk_domain_clear(domain.0));
    assert!(!is_doubted(domain.beads(&[[1.0; 3]], 0.5, 0.0), OSK_COUNT_BEADS, 0));
    refused! { OSK_ERROR_ARGUMENT: osk_doubt_single(domain.0, 77, 0) => "what = 77: not an OSK_COUNT_", }
}
