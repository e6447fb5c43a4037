//! General 3 x 3 blocks.

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use super::settings::UserData;
use crate::error::element;
use crate::{Block, BlockCallback, Error, Result, Tensor};
use std::ffi::c_void;
use std::sync::Arc;

/// A function that gives the blocks any dependence on frequency. It returns 0 to go on, and anything else to
/// cancel the call.
///
/// @param[in] user (pointer; caller's; may be NULL) The pointer that was given to osk_set_block_callback.
/// @param[in] omega (real; 1/time) The angular frequency of this solve.
/// @param[in] n (integer) The number of blocks in the domain.
/// @param[in,out] blocks (complex[n][3][3]; mass/time; lent for this call only) The matrices B(omega) of all
///     blocks, row by row, which the callback may change.
#[allow(non_camel_case_types)]
pub type osk_block_callback =
    Option<unsafe extern "C" fn(user: *mut c_void, omega: f64, n: usize, blocks: *mut f64) -> i32>;

/// The second bead of a block that acts against the wall.
const WALL: i64 = -1;

/// Overwrites the constants whose arrays are not NULL.
unsafe fn update(
    blocks: &mut [Block],
    stiffness: *const f64,
    friction: *const f64,
    relaxation_time: *const f64,
) -> Result<()> {
    let n = blocks.len();
    // SAFETY: the caller vouches for the pointers.
    let stiffness = unsafe { optional("stiffness", stiffness, n) }?;
    // SAFETY: as above.
    let friction = unsafe { optional("friction", friction, n) }?;
    // SAFETY: as above.
    let times = unsafe { optional("relaxation_time", relaxation_time, n) }?;
    for (i, block) in blocks.iter_mut().enumerate() {
        stiffness.update(i, &mut block.stiffness);
        friction.update(i, &mut block.friction);
        times.update(i, &mut block.relaxation_time);
    }
    Ok(())
}

/// Adds general 3 x 3 couplings B = iK/omega + X/(1 - i omega tau) between beads. A block pulls its first
/// bead i with the force -B(u_i - u_j), where u is a velocity, and its second bead j likewise with the
/// transpose of B. So the block H_ij of a Hessian enters as K = -H_ij.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of blocks to add.
/// @param[in] pairs (index[n][2]; copied) The two beads of each block. A second bead of -1 stands for the
///     wall.
/// @param[in] stiffness (complex[n][3][3]; force/length; copied; may be NULL) The matrices K, row by row. If
///     NULL, they are zero.
/// @param[in] friction (complex[n][3][3]; mass/time; copied; may be NULL) The matrices X, row by row. If
///     NULL, they are zero.
/// @param[in] relaxation_time (real[n]; time; copied; may be NULL) The times tau. If NULL, they are zero.
/// @param[out] first (index; caller's; may be NULL) The index of the first new block.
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
            let pairs = input::<[i64; 2], _>("pairs", pairs, n)?;
            let first = index_output("first", first)?;
            let mut blocks = gather(n, |i| {
                let [bead, partner] = pairs[i];
                let name = element("pairs", i);
                let partner = if partner == WALL { None } else { Some(index(name, partner)?) };
                Ok(Block::new(index(name, bead)?, partner, Tensor::default(), Tensor::default()))
            })?;
            update(&mut blocks, stiffness, friction, relaxation_time)?;
            first.set(domain.add_blocks(&blocks)? as i64);
            Ok(())
        })
    }
}

/// Changes the constants of consecutive blocks, which are defined in osk_add_blocks.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first block to change.
/// @param[in] n (integer) The number of blocks to change.
/// @param[in] stiffness (complex[n][3][3]; force/length; copied; may be NULL) The matrices K, row by row. If
///     NULL, they stay as they are.
/// @param[in] friction (complex[n][3][3]; mass/time; copied; may be NULL) The matrices X, row by row. If
///     NULL, they stay as they are.
/// @param[in] relaxation_time (real[n]; time; copied; may be NULL) The times tau. If NULL, they stay as they
///     are.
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
            let Consecutive { first, items: blocks } = existing(domain.blocks(), first, n, "blocks")?;
            let mut blocks = blocks.to_vec();
            update(&mut blocks, stiffness, friction, relaxation_time)?;
            domain.set_blocks(first, &blocks)
        })
    }
}

/// Gives the blocks any dependence on frequency. The callback runs once in each solve, on the calling thread.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] callback (function; kept; may be NULL) The function that changes the blocks. If NULL, the
///     callback is removed.
/// @param[in] user (pointer; kept; may be NULL) Any pointer, which the library only hands back to the
///     callback. What it points to must live as long as the domain or any copy of it has this callback.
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
