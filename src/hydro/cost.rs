//! What work takes, in time and memory.

use super::constants::costs::COMPLEX_BYTES;
use std::ops::{Add, AddAssign};

/// An estimate for some work. Two costs add as if both pieces of work held their memory at once.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cost {
    /// Nanoseconds on one thread.
    pub time: f64,
    /// The most memory held on the host.
    pub bytes: f64,
}

impl Cost {
    pub const ZERO: Self = Self { time: 0.0, bytes: 0.0 };

    /// Work that holds no memory to speak of.
    pub fn of_time(time: f64) -> Self {
        Self { time, bytes: 0.0 }
    }

    /// The memory of a square complex matrix, with no time.
    pub fn of_matrix(rows: usize) -> Self {
        Self { time: 0.0, bytes: COMPLEX_BYTES * (rows as f64).powi(2) }
    }
}

impl Add for Cost {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { time: self.time + other.time, bytes: self.bytes + other.bytes }
    }
}

impl AddAssign for Cost {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

/// What an engine's products take.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Price {
    /// The time before the first product, and the memory held from then on.
    pub setup: Cost,
    /// Nanoseconds for each product, on one thread.
    pub product: f64,
    /// The memory that it holds on a GPU.
    pub device_bytes: f64,
}

/// Work that is all set-up, on the host.
impl From<Cost> for Price {
    fn from(setup: Cost) -> Self {
        Self::new(setup, 0.0)
    }
}

impl Price {
    /// On the CPU.
    pub fn new(setup: Cost, product: f64) -> Self {
        Self { setup, product, device_bytes: 0.0 }
    }

    /// The time of the set-up and of so many `products`.
    pub fn time_with(&self, products: f64) -> f64 {
        self.setup.time + products * self.product
    }
}

impl Add for Price {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            setup: self.setup + other.setup,
            product: self.product + other.product,
            device_bytes: self.device_bytes + other.device_bytes,
        }
    }
}
