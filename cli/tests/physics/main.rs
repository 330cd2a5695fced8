//! Real recordings against physics, the one oracle that shares no error with any decoder.
//!
//! A wrong scale is off by a factor of two or more, and a wrong sign or axis by half or a quarter of
//! a turn. So medians are held to 10% and 5 degrees, which leaves room for the sensors' noise.

mod airport;
mod motion;
mod registers;
mod support;
