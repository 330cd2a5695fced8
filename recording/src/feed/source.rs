//! One feed among several, which is read a datagram ahead.

use std::{
    io,
    net::{Ipv4Addr, SocketAddr},
};

use jiff::Timestamp;
use mio::{Interest, Registry, Token};

use super::tcp::Connection;
use crate::{Addresses, Cause, Origin, Place, Time, queue::Queue, udp::socket::Socket};

/// No system keeps a datagram in less, beside its payload.
const LEAST_OVERHEAD: usize = 16;

/// A datagram, whose payload is in the buffer of its source.
#[derive(Clone, Copy)]
pub(crate) struct Arrival {
    pub length: usize,
    pub time: Timestamp,
    pub addresses: Addresses,
    /// Why it is damage, where a stream shows that.
    pub cause: Option<Cause>,
}

enum Transport {
    Udp(Socket),
    Tcp(Box<Connection>),
}

enum State {
    Running,
    /// It takes what came before that time, and no more octets than can have been waiting then.
    Draining(Timestamp, usize),
    Ended,
}

pub(super) struct Source {
    transport: Transport,
    state: State,
    buffer: Vec<u8>,
    pub head: Option<Arrival>,
}

impl Source {
    pub fn of_udp(mut socket: Socket, registry: &Registry) -> io::Result<Self> {
        registry.register(&mut socket.socket, Token(0), Interest::READABLE)?;
        Ok(Self::new(Transport::Udp(socket)))
    }

    pub fn of_tcp(mut connection: Connection, registry: &Registry) -> io::Result<Self> {
        registry.register(&mut connection.stream, Token(0), Interest::READABLE)?;
        Ok(Self::new(Transport::Tcp(Box::new(connection))))
    }

    fn new(transport: Transport) -> Self {
        Self {
            transport,
            state: State::Running,
            // A stream may end in a long block behind a piece of damage.
            buffer: vec![0; 1 << 17],
            head: None,
        }
    }

    pub fn payload(&self, arrival: &Arrival) -> &[u8] {
        &self.buffer[..arrival.length]
    }

    pub fn is_udp(&self) -> bool {
        matches!(self.transport, Transport::Udp(_))
    }

    pub fn has_ended(&self) -> bool {
        matches!(self.state, State::Ended)
    }

    pub fn closed_by(&self) -> Option<SocketAddr> {
        match &self.transport {
            Transport::Tcp(it) if it.is_closed && self.has_ended() => Some(it.addresses.source),
            _ => None,
        }
    }

    /// Adds the drops since the last call as damage, before the datagram that comes next.
    pub fn report_drops(&mut self, now: Timestamp, queue: &mut Queue) {
        let Transport::Udp(socket) = &mut self.transport else {
            return;
        };
        let count = socket.take_drops();
        if count > 0 {
            let unknown = SocketAddr::from((Ipv4Addr::UNSPECIFIED, 0));
            let origin = Origin {
                time: Some(Time::Utc(now)),
                addresses: Some(Addresses::new(unknown, socket.address)),
                ..Origin::at(Place::Packet(queue.totals.packets + 1))
            };
            queue.totals.dropped += count;
            queue.damage(Cause::Dropped(count), &[], origin, false);
            queue.end_frame();
        }
    }

    pub fn stop(&mut self) {
        if let State::Running = self.state {
            let waiting = match &mut self.transport {
                Transport::Udp(socket) => {
                    socket.count_drops_for_good();
                    socket.buffer_size
                }
                Transport::Tcp(connection) => connection.buffer_size(),
            };
            self.state = State::Draining(Timestamp::now(), waiting + self.buffer.len());
        }
    }

    /// Reads the next datagram into `head`, if that is free and there is one.
    pub fn fill(&mut self) -> io::Result<()> {
        if self.head.is_some() || self.has_ended() {
            return Ok(());
        }
        let (is_udp, is_closed, is_stamped);
        is_udp = self.is_udp();
        let asked = matches!(self.state, State::Draining(..)).then(Timestamp::now);
        (self.head, is_closed, is_stamped) = match &mut self.transport {
            Transport::Udp(it) => (it.receive(&mut self.buffer)?, false, it.is_stamped),
            Transport::Tcp(it) => (it.receive(&mut self.buffer)?, it.is_closed, false),
        };
        match (&mut self.state, self.head) {
            (State::Draining(stop, budget), Some(head)) => {
                let overhead = if is_udp { LEAST_OVERHEAD } else { 0 };
                *budget = budget.saturating_sub(head.length + overhead);
                // Linux starts to stamp a moment late, and stamps what came before as it is read.
                let has_waited =
                    asked.is_some_and(|it| head.time.as_microsecond() < it.as_microsecond());
                if *budget == 0 || (is_stamped && has_waited && head.time > *stop) {
                    (self.state, self.head) = (State::Ended, None);
                }
            }
            (State::Running, None) if !is_closed => {}
            (_, None) => self.state = State::Ended,
            (_, Some(_)) => {}
        }
        Ok(())
    }
}
