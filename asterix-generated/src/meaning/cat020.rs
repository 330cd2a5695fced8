//! Between the two kinds of position in a multilateration report.

use super::LocalPlane;
use crate::Quantity;
use crate::cat020::v1_9::{PositionCartesian, PositionWgs84, position_cartesian, position_wgs84};

impl PositionCartesian {
    /// The same position in WGS-84, for a target at `height_metres` above the ellipsoid.
    ///
    /// `None` if no point at that height lies under these coordinates.
    pub fn to_wgs84(&self, plane: &LocalPlane, height_metres: f64) -> Option<PositionWgs84> {
        let (latitude, longitude) =
            plane.to_wgs84(self.x.metres(), self.y.metres(), height_metres)?;
        Some(PositionWgs84 {
            latitude: position_wgs84::Latitude::from_degrees(latitude).ok()?,
            longitude: position_wgs84::Longitude::saturating_from_value(longitude).ok()?,
        })
    }
}

impl PositionWgs84 {
    /// The same position in the plane, for a target at `height_metres` above the ellipsoid.
    ///
    /// `None` if it is too far from the plane's origin for I020/042 to hold.
    pub fn to_cartesian(
        &self,
        plane: &LocalPlane,
        height_metres: f64,
    ) -> Option<PositionCartesian> {
        let (x, y) = plane.to_cartesian(
            self.latitude.degrees(),
            self.longitude.degrees(),
            height_metres,
        )?;
        Some(PositionCartesian {
            x: position_cartesian::X::from_metres(x).ok()?,
            y: position_cartesian::Y::from_metres(y).ok()?,
        })
    }
}
