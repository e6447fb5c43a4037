//! Sizes past the stated limits are refused before any work is done.

use crate::support::*;

#[test]
fn too_many_parts() {
    let (domain, past) = (Domain::trimer(), 10_000_001);
    // Zeros that are never touched take no memory.
    let (zeros, end) = (vec![0.0; 3 * past], [1.0; 3]);
    refused! { OSK_ERROR_ARGUMENT:
        osk_add_beads(domain.0, past, ptr(&zeros), ptr(&zeros), null(), null_mut()) => "limit is 10000000",
        osk_add_springs(domain.0, past, ptr(&zeros), ptr(&zeros), null(), null(), null_mut()) => "limit is 10000000",
        osk_add_chain(domain.0, ptr(&zeros), ptr(&end), past, 1.0, 0.0, 1.0, 0.0, null_mut()) => "10000000",
        osk_place_discs(1e5, 1e5, 1.0, past, 1, zeros.as_ptr().cast_mut()) => "limit is 10000000",
    }
    assert_eq!(domain.count(OSK_COUNT_BEADS), 3);
}

#[test]
fn too_much_memory_on_every_engine() {
    let domain = Domain::wall([3e3, 3e3]);
    domain.beads(&Random::new(1).points(30_000, [3e3, 3e3, 3e3]), 1.0, 1.0);
    ok!(osk_set_memory_limit(domain.0, 2e8));
    for engine in [OSK_ENGINE_AUTO, OSK_ENGINE_GRID, OSK_ENGINE_PAIR, OSK_ENGINE_SPLIT] {
        assert_eq!(domain.using(engine, 1e-4).try_solve(0.1, OSK_ROUTE_AUTO).err(), Some(OSK_ERROR_MEMORY));
        assert!(message().contains("past the memory limit"), "{}", message());
    }
}
