//! Names that programs written for 0.1.0 use.

use crate::Error;
use crate::cat010::v1_1::position_accuracy::Covariance;

impl Covariance {
    /// The same number as [`square_metres`](Self::square_metres).
    #[deprecated = "a covariance is an area: use `square_metres`"]
    pub const fn metres(self) -> f64 {
        self.square_metres()
    }

    /// The same as [`from_square_metres`](Self::from_square_metres).
    #[deprecated = "a covariance is an area: use `from_square_metres`"]
    pub fn from_metres(value: f64) -> Result<Self, Error> {
        Self::from_square_metres(value)
    }
}
