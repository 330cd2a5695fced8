//! Work on all cores, with results and problems in the order of the input.
//!
//! One thread reads, hands jobs to the workers in turn, and takes them back in the same turn. A
//! fixed number of jobs is under way, so memory does not grow with the input.

use std::collections::VecDeque;
use std::num::NonZeroUsize;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::{self, Scope};
use std::{env, io};

use crate::{Error, Problems, Result};

const JOBS_PER_WORKER: usize = 2;
/// More than this only wait for the thread that takes the results.
const MOST_WORKERS: usize = 12;
/// A quarter of the default, for where address space is limited.
const WORKER_STACK: usize = 512 << 10;

pub trait Job: Send {
    /// Whether the next job may be long in coming, so that all results are due now.
    fn pauses(&self) -> bool;
}

struct Task<J, R> {
    job: J,
    result: R,
    problems: Problems,
    outcome: Result,
}

/// `work` fills a result for each job, and `take` empties it, since its memory serves again.
///
/// All that came before an error is taken, and nothing after it. Workers start when they are first
/// needed, so a small input starts none.
pub fn in_order<J: Job, R: Default + Send>(
    mut jobs: impl Iterator<Item = Result<J>>,
    threads: Option<NonZeroUsize>,
    problems: &mut Problems,
    work: impl Fn(&J, &mut R, &mut Problems) -> Result + Sync,
    mut take: impl FnMut(&J, &mut R, &mut Problems) -> Result,
) -> Result {
    let mut threads = thread_count(threads);
    let run = |mut task: Task<J, R>| {
        task.outcome = work(&task.job, &mut task.result, &mut task.problems);
        task
    };
    let mut deliver = |mut task: Task<J, R>, problems: &mut Problems| {
        problems.absorb(&mut task.problems);
        take(&task.job, &mut task.result, problems)?;
        task.outcome.map(|()| task.result)
    };
    thread::scope(|scope| {
        let (mut workers, mut under_way, mut spare) =
            (Vec::new(), VecDeque::<usize>::new(), Vec::new());
        loop {
            let job = jobs.next().transpose();
            let is_shared = threads > 1 && matches!(&job, Ok(Some(job)) if !job.pauses());
            if is_shared && workers.len() < threads {
                match start_worker(scope, &run) {
                    Ok(worker) => workers.push(worker),
                    Err(_) => threads = workers.len(),
                }
            }
            let room = usize::from(is_shared) * workers.len() * JOBS_PER_WORKER;
            let turn = under_way
                .back()
                .map_or(0, |last| (last + 1) % workers.len());
            for oldest in under_way.drain(..under_way.len().saturating_sub(room.saturating_sub(1)))
            {
                let task = workers[oldest].1.recv().map_err(worker_is_gone)?;
                spare.push(deliver(task, problems)?);
            }
            let Some(job) = job? else { return Ok(()) };
            let task = Task {
                job,
                result: spare.pop().unwrap_or_default(),
                problems: problems.for_worker(),
                outcome: Ok(()),
            };
            if room == 0 {
                spare.push(deliver(run(task), problems)?);
            } else {
                workers[turn].0.send(task).map_err(worker_is_gone)?;
                under_way.push_back(turn);
            }
        }
    })
}

/// How many threads to use, given a wish or none.
pub fn thread_count(wish: Option<NonZeroUsize>) -> usize {
    let threads = wish.or_else(|| thread::available_parallelism().ok());
    threads.map_or(1, |it| it.get().min(MOST_WORKERS))
}

fn start_worker<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    run: &'scope (impl Fn(T) -> T + Sync),
) -> io::Result<(Sender<T>, Receiver<T>)> {
    let ((to_worker, tasks), (results, from_worker)) = (channel(), channel());
    let builder = match env::var_os("RUST_MIN_STACK") {
        Some(_) => thread::Builder::new(),
        None => thread::Builder::new().stack_size(WORKER_STACK),
    };
    builder.spawn_scoped(scope, move || {
        tasks.iter().for_each(|task| _ = results.send(run(task)))
    })?;
    Ok((to_worker, from_worker))
}

fn worker_is_gone(_: impl std::error::Error) -> Error {
    Error::new("a thread that decodes has stopped")
}
