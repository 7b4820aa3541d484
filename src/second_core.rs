//! Puts a second processor core to work on a large program. What comes out never depends on that.

use std::sync::mpsc::{Receiver, TryRecvError, sync_channel};
use std::thread::{Builder, Scope, ScopedJoinHandle, available_parallelism, scope};

/// Whether a job is worth a thread, or is done sooner than one starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cores {
    One,
    Two,
}

impl Cores {
    /// For a job on about this many tokens or instructions.
    pub fn for_size(size: usize) -> Self {
        const LEAST_SHARED: usize = 20_000;
        let is_shared = size >= LEAST_SHARED && available_parallelism().is_ok_and(|cores| cores.get() > 1);
        if is_shared { Self::Two } else { Self::One }
    }

    /// Starts `work` on the second core. None if there is to be no thread, or the system refuses one.
    pub fn start<'scope, T: Send + 'scope>(
        self,
        scope: &'scope Scope<'scope, '_>,
        work: impl FnOnce() -> T + Send + 'scope,
    ) -> Option<ScopedJoinHandle<'scope, T>> {
        (self == Self::Two).then(|| Builder::new().spawn_scoped(scope, work).ok())?
    }

    /// Gives the results of `work` on both inputs.
    pub fn on_both<In: Copy + Send, Out: Send>(
        self,
        [first, second]: [In; 2],
        work: impl Fn(In) -> Out + Sync,
    ) -> [Out; 2] {
        scope(|scope| {
            let work = &work;
            let helper = self.start(scope, move || work(second));
            [work(first), helper.map_or_else(|| work(second), join)]
        })
    }

    /// Lets `drain` empty one batch while `fill` makes the next, until `fill` says that one was the last.
    ///
    /// A few batches go round, so their memory is used again.
    pub fn pipeline<Batch: Default + Send, Error>(
        self,
        mut fill: impl FnMut(&mut Batch) -> Result<Supply, Error>,
        mut drain: impl FnMut(&mut Batch) + Send,
    ) -> Result<(), Error> {
        const BATCHES: usize = 8;
        let on_two_cores = scope(|scope| {
            let ((full, to_drain), (empty, to_fill)) = (sync_channel(BATCHES), sync_channel(BATCHES));
            let drain = &mut drain;
            self.start(scope, move || {
                for mut batch in std::iter::from_fn(|| receive(&to_drain)) {
                    drain(&mut batch);
                    drop(empty.send(batch));
                }
            })?;
            for mut batch in std::iter::repeat_with(Batch::default)
                .take(BATCHES)
                .chain(std::iter::from_fn(|| receive(&to_fill)))
            {
                let supply = fill(&mut batch);
                // This fails only if the other thread has panicked, which the scope passes on.
                drop(full.send(batch));
                if !matches!(supply, Ok(Supply::More)) {
                    return Some(supply.map(drop));
                }
            }
            Some(Ok(()))
        });
        on_two_cores.unwrap_or_else(|| {
            let mut batch = Batch::default();
            loop {
                let supply = fill(&mut batch)?;
                drain(&mut batch);
                if supply == Supply::Ended {
                    return Ok(());
                }
            }
        })
    }
}

/// Whether another batch follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Supply {
    More,
    Ended,
}

/// Waits without sleeping. None once the sender is gone.
///
/// The waits are short, and a virtual machine is apt to wake a sleeper on the core that is busy.
pub fn receive<T>(channel: &Receiver<T>) -> Option<T> {
    loop {
        match channel.try_recv() {
            Err(TryRecvError::Empty) => std::thread::yield_now(),
            received => return received.ok(),
        }
    }
}

fn join<T>(thread: ScopedJoinHandle<'_, T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_results_keep_their_places() {
        for cores in [Cores::One, Cores::Two] {
            assert_eq!(cores.on_both([2, 3], |number| number * 10), [20, 30]);
        }
    }

    #[test]
    fn a_pipeline_drains_every_batch_in_order() {
        for cores in [Cores::One, Cores::Two] {
            let (mut filled, mut drained) = (0, Vec::new());
            let fill = |batch: &mut Vec<u32>| {
                filled += 1;
                batch.push(filled);
                Ok::<_, ()>(if filled < 100 { Supply::More } else { Supply::Ended })
            };
            assert_eq!(cores.pipeline(fill, |batch| drained.append(batch)), Ok(()));
            assert_eq!(drained, (1..=100).collect::<Vec<u32>>());
        }
    }

    #[test]
    fn a_pipeline_ends_at_an_error() {
        for cores in [Cores::One, Cores::Two] {
            assert_eq!(cores.pipeline(|_: &mut ()| Err("broken"), |_| {}), Err("broken"));
        }
    }
}
