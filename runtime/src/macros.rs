//! The parts of a generated field type that are the same for every field of its kind.

/// Completes `pub struct Name(integer);` as a quantity.
#[doc(hidden)]
#[macro_export]
macro_rules! quantity_impls {
    (
        $type:ident($raw:ty),
        $bits:literal bits,
        $numerator:literal / $denominator:literal $unit:literal,
        $get:ident,
        $from:ident
        $(, $steps:expr, $values:expr, $period:literal)?
    ) => {
        impl $type {
            /// The value, in the unit of this field.
            #[inline]
            pub const fn $get(self) -> f64 {
                <Self as $crate::Quantity>::SCALE.apply(self.0 as i64)
            }

            /// The step nearest to `value`, or an error if that does not fit the field's bits.
            /// A value in the field's range never rounds out of it.
            pub fn $from(value: f64) -> Result<Self, $crate::Error> {
                use $crate::Quantity as _;
                $crate::support::quantize(value, Self::SCALE, $bits, &Self::ROUNDING).map(Self)
            }

            /// The number of steps, as on the wire.
            #[inline]
            pub const fn raw(self) -> $raw {
                self.0
            }

            /// The value of `raw` steps, or an error if that does not fit the field's bits.
            #[inline]
            pub fn from_raw(raw: $raw) -> Result<Self, $crate::Error> {
                $crate::support::fit_raw(raw, $bits).map(Self)
            }
        }

        impl $crate::Quantity for $type {
            const SCALE: $crate::Scale = $crate::Scale::new($numerator, $denominator);
            const UNIT: &'static str = $unit;
            const ROUNDING: $crate::support::Rounding = [
                $($crate::support::Rounding { steps: $steps, values: $values, period: $period },)?
                $crate::support::Rounding::of_width(Self::SCALE, $bits, <$raw>::MIN != 0),
            ][0];

            #[inline]
            fn value(self) -> f64 {
                self.$get()
            }

            #[inline]
            fn from_value(value: f64) -> Result<Self, $crate::Error> {
                Self::$from(value)
            }
        }

        impl ::core::fmt::Display for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::support::format_quantity(f, self.$get(), $unit)
            }
        }

        impl ::core::fmt::Debug for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(self, f)
            }
        }

        $crate::measure_impl!($type, $get);
        $crate::scalar_impls!($type($raw), $bits, Self, Self::raw);
    };
}

/// Completes an enum of codes, which has `raw` and `from_wire`.
#[doc(hidden)]
#[macro_export]
macro_rules! code_impls {
    ($type:ident($raw:ty), $bits:literal bits) => {
        impl $type {
            /// The variant for a code, or an error if the code does not fit the field's bits.
            #[inline]
            pub fn from_raw(raw: $raw) -> Result<Self, $crate::Error> {
                $crate::support::fit_raw(raw, $bits).map(Self::from_wire)
            }
        }

        impl Default for $type {
            #[inline]
            fn default() -> Self {
                Self::from_wire(0)
            }
        }

        $crate::scalar_impls!($type($raw), $bits, Self::from_wire, Self::raw);
    };
}

/// Completes `pub struct Name(pub integer);`.
#[doc(hidden)]
#[macro_export]
macro_rules! integer_impls {
    ($type:ident($raw:ty), $bits:literal bits) => {
        impl ::core::fmt::Display for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&self.0, f)
            }
        }

        $crate::scalar_impls!($type($raw), $bits, Self, |number: Self| number.0);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! scalar_impls {
    ($type:ident($raw:ty), $bits:literal, $wrap:expr, $unwrap:expr) => {
        impl $crate::support::Fixed for $type {
            const BITS: usize = $bits;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn unpack(&mut self, bits: &mut $crate::support::BitReader<'_>) {
                *self = $wrap(bits.integer::<$raw>($bits));
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn pack(&self, bits: &mut $crate::support::BitWriter<'_>) -> Result<(), $crate::Error> {
                bits.integer($unwrap(*self), $bits)
            }
        }

        impl $crate::support::Scalar for $type {
            #[inline]
            fn wire_value(&self) -> i128 {
                $unwrap(*self).into()
            }
        }
    };
}

/// Completes the `Edition` of a category, which has `ALL` and `as_str`.
#[doc(hidden)]
#[macro_export]
macro_rules! edition_impls {
    ($type:ident, $category:literal) => {
        impl ::core::fmt::Display for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl ::core::str::FromStr for $type {
            type Err = $crate::Error;

            fn from_str(text: &str) -> Result<Self, $crate::Error> {
                $crate::support::parse_edition($category, text, Self::ALL, Self::as_str)
            }
        }
    };
}
