//! Several feeds, TCP, stalls and drops, on 127.0.0.1 only.

use std::{
    io::Write,
    net::{TcpListener, UdpSocket},
    thread,
    time::Duration,
};

use asterix_recording::{Cause, Event, Timestamp, feed::Feeds, udp::ReceiveOptions};

use crate::support::*;

fn listen(feeds: &mut Feeds) -> UdpSocket {
    let url = feeds.add("udp://127.0.0.1:0").unwrap();
    let sender = UdpSocket::bind("127.0.0.1:0").unwrap();
    sender.connect(&url["udp://".len()..]).unwrap();
    sender
}

/// The octets of each event until the end, and whether it is a block.
fn rest(feeds: &mut Feeds) -> Vec<(Octets, bool)> {
    let mut events = Vec::new();
    for _ in 0..300 {
        if feeds.has_ended() {
            return events;
        }
        let event = feeds.next_event().unwrap();
        events.extend(event.map(|it| (it.octets().to_vec(), matches!(it, Event::Block(_)))));
    }
    panic!("the feeds do not end");
}

fn sound(blocks: &[Octets]) -> Vec<(Octets, bool)> {
    blocks.iter().map(|block| (block.clone(), true)).collect()
}

#[test]
fn a_tcp_feed_gives_blocks_and_damage_until_its_server_closes() {
    let server = TcpListener::bind("127.0.0.1:0").unwrap();
    let (address, blocks) = (server.local_addr().unwrap(), sourced_blocks(5));
    let mut feeds = Feeds::new(&ReceiveOptions::new()).unwrap();
    feeds.add(&format!("tcp://{address}")).unwrap();
    let mut expected = sound(&blocks[..4]);
    expected.insert(2, (vec![0xee; 5], false));
    expected.push((blocks[4][..6].to_vec(), false));
    let (mut stream, _) = server.accept().unwrap();
    expected
        .iter()
        .for_each(|(octets, _)| stream.write_all(octets).unwrap());
    drop(stream);
    assert_eq!(rest(&mut feeds), expected);
    assert!(feeds.closed().eq([address]));
}

#[test]
fn a_trailer_is_recognised_and_a_datagram_that_waits_for_that_is_not_lost() {
    let blocks = sourced_blocks(4);
    for count in [1, 4] {
        let mut feeds = Feeds::new(&ReceiveOptions::new()).unwrap();
        let sender = listen(&mut feeds);
        for block in &blocks[..count] {
            sender.send(&[block, &[0xee; 8][..]].concat()).unwrap();
        }
        feeds.stop_after(count as u64);
        let mut expected = sound(&blocks[..count]);
        expected.extend((count == 1).then(|| (vec![0xee; 8], false)));
        assert_eq!(rest(&mut feeds), expected);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn after_a_stall_feeds_are_merged_and_stamped_as_they_arrived() {
    let mut feeds = Feeds::new(&ReceiveOptions::new()).unwrap();
    let (senders, blocks) = ([listen(&mut feeds), listen(&mut feeds)], blocks(5));
    // Linux turns its stamps on a moment after it is asked to.
    thread::sleep(Duration::from_millis(500));
    for (block, sender) in blocks.iter().zip([1, 1, 0, 1, 0]) {
        senders[sender].send(block).unwrap();
        thread::sleep(Duration::from_millis(2));
    }
    let sent = Timestamp::now();
    feeds.stop();
    for block in &blocks {
        let datagram = feeds.next_datagram().unwrap().unwrap();
        assert!(datagram.payload == block && datagram.time < sent);
    }
    assert_eq!(rest(&mut feeds), []);
}

#[test]
#[cfg(target_os = "linux")]
fn each_datagram_is_either_received_or_counted_as_dropped() {
    let mut feeds = Feeds::new(&ReceiveOptions::new().buffer_size(8192)).unwrap();
    let (sender, block) = (listen(&mut feeds), &blocks(1)[0]);
    for _ in 0..200 {
        sender.send(block).unwrap();
    }
    feeds.stop();
    let (mut received, mut dropped) = (0, 0);
    while !feeds.has_ended() {
        match feeds.next_event().unwrap() {
            Some(Event::Block(_)) => received += 1,
            Some(Event::Damage(damage)) => match damage.cause {
                Cause::Dropped(count) => dropped += count,
                other => panic!("{other}"),
            },
            _ => {}
        }
    }
    assert_eq!(feeds.totals().dropped, dropped);
    assert!(
        dropped > 0 && received + dropped == 200,
        "{received} and {dropped}"
    );
}

#[test]
fn a_tcp_url_needs_a_host_and_a_port() {
    for url in ["tcp://:30021", "tcp://127.0.0.1", "tcp://127.0.0.1:65536"] {
        let error = Feeds::new(&ReceiveOptions::new())
            .unwrap()
            .add(url)
            .unwrap_err();
        assert!(error.to_string().contains("expected tcp://HOST:PORT"));
    }
}
