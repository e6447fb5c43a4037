//! General 3 x 3 blocks.

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use super::settings::UserData;
use crate::error::element;
use crate::{Block, BlockCallback, Error, Result, Tensor};
use std::ffi::c_void;
use std::sync::Arc;

/// Gets the matrices B(omega) of all n blocks, complex[n][3][3], and changes them as it likes.
/// It returns 0 to go on, and anything else to cancel.
#[allow(non_camel_case_types)]
pub type osk_block_callback =
    Option<unsafe extern "C" fn(user: *mut c_void, omega: f64, n: usize, blocks: *mut f64) -> i32>;

/// Overwrites the constants whose arrays are not NULL.
unsafe fn update(
    blocks: &mut [Block],
    stiffness: *const f64,
    friction: *const f64,
    relaxation_time: *const f64,
) -> Result<()> {
    let n = blocks.len();
    // SAFETY: the caller vouches for the pointers.
    let (stiffness, friction, times) = unsafe {
        (
            optional("stiffness", stiffness, n)?,
            optional("friction", friction, n)?,
            optional("relaxation_time", relaxation_time, n)?,
        )
    };
    for (i, block) in blocks.iter_mut().enumerate() {
        stiffness.update(i, &mut block.stiffness);
        friction.update(i, &mut block.friction);
        times.update(i, &mut block.relaxation_time);
    }
    Ok(())
}

/// Adds n blocks B = iK/omega + X/(1 - i omega tau) between the beads pairs[n][2]; a second bead of
/// -1 is the wall. B pulls bead i with -B(u_i - u_j), and bead j with its transpose, so a Hessian's
/// block H_ij enters as K = -H_ij. `stiffness` K and `friction` X are complex[n][3][3], row by row,
/// and `relaxation_time` tau is real[n]; each may be NULL for zeros.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_blocks(
    domain: *mut osk_domain,
    n: usize,
    pairs: *const i64,
    stiffness: *const f64,
    friction: *const f64,
    relaxation_time: *const f64,
    first: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (pairs, first) = (input::<[i64; 2], _>("pairs", pairs, n)?, index_output("first", first)?);
            let mut blocks = gather(n, |i| {
                let ([bead, partner], name) = (pairs[i], element("pairs", i));
                let partner = if partner == -1 { None } else { Some(index(name, partner)?) };
                Ok(Block::new(index(name, bead)?, partner, Tensor::default(), Tensor::default()))
            })?;
            update(&mut blocks, stiffness, friction, relaxation_time)?;
            first.set(domain.add_blocks(&blocks)? as i64);
            Ok(())
        })
    }
}

/// Changes n blocks from `first` on. Any array may be NULL to keep what it stands for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_blocks(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    stiffness: *const f64,
    friction: *const f64,
    relaxation_time: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (first, blocks) = existing(domain.blocks(), first, n, "blocks")?;
            let mut blocks = blocks.to_vec();
            update(&mut blocks, stiffness, friction, relaxation_time)?;
            domain.set_blocks(first, &blocks)
        })
    }
}

/// Gives the blocks any dependence on frequency. The callback runs once a solve, on the calling
/// thread; NULL removes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_block_callback(
    domain: *mut osk_domain,
    callback: osk_block_callback,
    user: *mut c_void,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let user = UserData(user);
            domain.set_block_callback(callback.map(|callback| -> BlockCallback {
                Arc::new(move |omega, blocks| {
                    match callback(user.get(), omega, blocks.len(), blocks.as_mut_ptr().cast()) {
                        0 => Ok(()),
                        _ => Err(Error::Cancelled),
                    }
                })
            }));
            Ok(())
        })
    }
}
