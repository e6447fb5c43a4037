//! Bytes that are damaged, foreign or newer. `sequences` shows that sound ones are exact.

use crate::support::*;

/// Where the frame keeps its version.
const VERSION: usize = 8;
const HEAD: usize = 20;

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/data/saved/{name}_v1.osk", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The same bytes with a checksum that fits them.
fn resealed(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.truncate(bytes.len() - 4);
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    bytes
}

fn refusal(bytes: &[u8]) -> (i32, String) {
    (Domain::from_bytes(bytes).err().unwrap(), message())
}

#[test]
fn any_cut_or_flipped_bit_is_refused() {
    let bytes = Domain::trimer().to_bytes();
    for place in 0..bytes.len() {
        assert_eq!(refusal(&bytes[..place]).0, OSK_ERROR_ARGUMENT);
        let mut damaged = bytes.clone();
        damaged[place] ^= 1 << (place % 8);
        let (status, text) = refusal(&damaged);
        assert!([OSK_ERROR_ARGUMENT, OSK_ERROR_UNSUPPORTED].contains(&status) && text.starts_with("bytes:"));
    }
}

#[test]
fn a_refusal_says_what_the_bytes_are() {
    let domain = Domain::trimer();
    let mut newer = domain.to_bytes();
    newer[VERSION] += 1;
    let version = format!("version {}", newer[VERSION]);
    let (status, text) = refusal(&resealed(newer));
    assert!(status == OSK_ERROR_UNSUPPORTED && text.contains(&version), "{text}");
    assert!(refusal(&sample("solution")).1.contains("a saved solution, where a domain is wanted"));
    assert!(refusal(b"time,df\n0,1\n").1.contains("not a saved domain"));
    refused!(OSK_ERROR_ARGUMENT:
        osk_domain_to_bytes(domain.0, 3, [0; 3].as_mut_ptr()) => "n = 3",
        osk_domain_to_bytes(domain.0, 3, null_mut()) => "bytes is NULL",
        osk_domain_from_bytes(3, null(), &mut null_mut()) => "bytes is NULL",
    );
}

#[test]
fn forged_bytes_give_an_error_or_a_usable_handle() {
    let (mut random, mut accepted) = (Random::new(1), 0);
    let is_clean = |status: i32| assert!(status < OSK_ERROR_BUSY, "{}", message());
    for name in ["domain", "solution", "ensemble", "mean"] {
        let sound = sample(name);
        for _ in seeds(400) {
            let mut bytes = sound.clone();
            let words =
                [u64::MAX, 1 << 40, 0, 1, 2, f64::NAN.to_bits(), (-1f64).to_bits(), 1e300f64.to_bits()];
            // The start and the end hold most of the counts and indices.
            let from_end = random.spanning(1.0, (bytes.len() - HEAD - 12) as f64) as usize;
            let place = random.pick(&[HEAD + from_end, bytes.len() - 12 - from_end]);
            bytes[place..place + 8].copy_from_slice(&random.pick(&words).to_le_bytes());
            let bytes = resealed(bytes);
            let (n, at) = (bytes.len(), ptr(&bytes));
            let (mut domain, mut solution, mut ensemble, mut mean) =
                (Domain(null_mut()), Solution(null_mut()), Ensemble(null_mut()), null_mut());
            let status = status!(match name {
                "domain" => osk_domain_from_bytes(n, at, &mut domain.0),
                "solution" => osk_solution_from_bytes(n, at, &mut solution.0),
                "ensemble" => osk_ensemble_from_bytes(n, at, &mut ensemble.0),
                _ => osk_mean_from_bytes(n, at, &mut mean),
            });
            is_clean(status);
            accepted += usize::from(status == OSK_OK);
            is_clean(status!(osk_relax_bonds(domain.0)));
            is_clean(status!(osk_solution_load(solution.0, [0.0; 2].as_mut_ptr())));
            is_clean(status!(osk_mean_shifts(
                mean,
                2,
                null_mut(),
                null_mut(),
                null_mut(),
                null_mut(),
                null_mut()
            )));
            status!(osk_mean_destroy(mean));
        }
    }
    assert!(accepted > 100, "the forgeries must get past the checksum");
}
