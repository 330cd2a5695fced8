//! `asterix replay`.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::thread;
use std::time::{Duration, Instant};

use asterix_analysis::replay::Replay;
use asterix_analysis::words::counted;
use asterix_analysis::{Error, Level, Problems, Result, Topic};
use asterix_recording::udp::{self, Interface, SendOptions, Sender};

use crate::terminal::input::RecordingArgs;
use crate::terminal::{EditionArgs, interrupt};

const EXAMPLES: &str = "\
Examples:
  asterix replay radar.pcap udp://127.0.0.1:8600
  asterix replay --speed 10 radar.pcap udp://239.1.2.3:8600
  asterix random --cat 48 --count 1000 | asterix replay --rate 50 - udp://127.0.0.1:8600";

const TOO_LONG: Topic = Topic::new(Level::Error, "frames that do not fit a datagram");
/// How long Ctrl-C may go unnoticed, in seconds.
const NAP: f64 = 0.1;

/// Send a recording over UDP at its own pace
///
/// It goes only to DESTINATION, never to the addresses in a capture. The pace comes from the
/// receive times, or where there are none, from the times in the records of the first source.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A recording, or `-` for standard input
    input: PathBuf,
    /// Where to send it, as udp://ADDRESS:PORT
    #[arg(value_parser = udp::parse_url)]
    destination: SocketAddr,
    /// So many times as fast as it was recorded
    #[arg(long, value_name = "FACTOR", default_value = "1", value_parser = positive)]
    speed: f64,
    /// So many datagrams a second, whatever its times say
    #[arg(long, value_name = "N", value_parser = positive, conflicts_with = "speed")]
    rate: Option<f64>,
    /// Send multicast out of this interface: its IPv4 address, or for IPv6 its index
    #[arg(long)]
    interface: Option<Interface>,
    /// The time to live of multicast [default: 1, which stays on the local network]
    #[arg(long, value_name = "HOPS")]
    ttl: Option<u8>,
    #[command(flatten)]
    recording: RecordingArgs,
    #[command(flatten)]
    editions: EditionArgs,
}

fn positive(text: &str) -> std::result::Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|it| *it > 0.0)
        .ok_or("expected a number above 0")
}

pub fn run(args: &Args, problems: &mut Problems) -> Result {
    if args
        .input
        .to_str()
        .is_some_and(asterix_recording::feed::is_url)
    {
        return Err(Error::new(
            "replay takes the recording first, and then the destination",
        ));
    }
    let decoder = args.editions.decoder()?;
    let input = args
        .recording
        .input(std::slice::from_ref(&args.input), true)?;
    let name = format!("udp://{}", args.destination);
    let cannot_send = |error| Error::cannot("send to", &name, error);
    let options = SendOptions::new().interface(args.interface).ttl(args.ttl);
    let sender = Sender::new(args.destination, &options).map_err(cannot_send)?;
    interrupt::stop_cleanly();

    let (mut replay, mut start, mut sent) = (Replay::default(), None, 0);
    let outcome = replay.run(input, &decoder, problems, |frame, problems| {
        let due = args
            .rate
            .map_or(frame.seconds / args.speed, |rate| sent as f64 / rate);
        wait(*start.get_or_insert_with(Instant::now), due)?;
        match sender.send(frame.payload) {
            Ok(()) => sent += 1,
            Err(error @ asterix_recording::Error::TooLong { .. }) => {
                problems.report(TOO_LONG, || format!("{}: {error}", frame.found));
            }
            Err(error) => return Err(cannot_send(error)),
        }
        Ok(())
    });
    if !matches!(outcome, Ok(()) | Err(Error::Stopped)) {
        return outcome;
    }
    if args.rate.is_none() && !replay.has_times() && sent > 1 {
        problems.note("the recording has no times, so it went out at once; --rate sets a pace");
    }
    let seconds = start.map_or(0.0, |it| it.elapsed().as_secs_f64());
    problems.note(format!(
        "sent {} to {name} in {seconds:.1} s",
        counted(sent, "datagram")
    ));
    Ok(())
}

/// Waits until `due` seconds after `start`, so that delays do not add up.
fn wait(start: Instant, due: f64) -> Result {
    while !interrupt::is_requested() {
        match due - start.elapsed().as_secs_f64() {
            left if left > 0.0 => thread::sleep(Duration::from_secs_f64(left.min(NAP))),
            _ => return Ok(()),
        }
    }
    Err(Error::Stopped)
}
