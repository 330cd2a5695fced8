//! Tests of reading, writing and feeds. The inputs are built from the documented layouts.

mod avr;
mod capture_files;
mod captures;
mod containers;
mod damage;
mod detection;
mod dumps;
mod envelopes;
mod feeds;
mod hex;
mod limits;
mod lost_octets;
mod multicast;
mod pasted;
mod real;
mod streaming;
mod support;
mod tcp;
mod traffic;
mod tunnels;
mod udp;
mod writer;
