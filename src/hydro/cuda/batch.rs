//! The device memory that several vectors pass through in one product.

use super::nvidia::Buffer;

pub struct DeviceBatch {
    /// The number of vectors that it has room for.
    pub room: usize,
    pub forces: Buffer,
    pub velocities: Buffer,
    /// Each vector's force density on the grid, which becomes its velocity field.
    pub field: Buffer,
}
