//! Spreads submissions over worker processes, and replaces a worker that crashes or gets stuck.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use super::Fallible;
use super::assignment::Assignment;
use super::judge::not_run;
use super::results::{SubmissionResult, Verdict};
use super::submissions::Submission;
use super::worker::json_line;

pub struct Pool<'a> {
    /// Makes the command of a process that runs [`serve`](super::worker::serve).
    pub command: &'a (dyn Fn() -> io::Result<Command> + Sync),
    pub jobs: usize,
    /// How long a worker may give no sign of life. A running program gives them all the time,
    /// so this clock never decides its verdict.
    pub watchdog_seconds: u64,
}

impl Pool<'_> {
    /// The results, in the order of `class`. `on_graded` is called after each submission.
    pub fn grade(
        &self,
        assignment: &Assignment,
        class: &[Submission],
        on_graded: &(dyn Fn() + Sync),
    ) -> Fallible<Vec<SubmissionResult>> {
        let cannot_start = |error: io::Error| format!("cannot start a worker process: {error}");
        let greeting: Arc<[u8]> = json_line(assignment).map_err(cannot_start)?.into();
        let next = AtomicUsize::new(0);
        let supervise = || -> io::Result<Vec<SubmissionResult>> {
            let (mut results, mut idle) = (Vec::new(), None);
            while let Some(submission) = class.get(next.fetch_add(1, Ordering::Relaxed)) {
                let worker = idle.take().map_or_else(|| Worker::start((self.command)()?, &greeting), Ok)?;
                let answer = worker.ask(submission, self.watchdog_seconds);
                idle = answer.is_ok().then_some(worker);
                results.push(answer.unwrap_or_else(|problem| {
                    not_run(assignment, submission.student.clone(), Verdict::InternalError, Some(problem))
                }));
                on_graded();
            }
            Ok(results)
        };
        let batches = thread::scope(|scope| -> io::Result<Vec<Vec<SubmissionResult>>> {
            let start = |_| thread::Builder::new().spawn_scoped(scope, supervise);
            let threads = (0..self.jobs.min(class.len())).map(start).collect::<io::Result<Vec<_>>>()?;
            threads
                .into_iter()
                .map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
                .collect()
        });
        let mut results: Vec<SubmissionResult> =
            batches.map_err(cannot_start)?.into_iter().flatten().collect();
        results.sort_by(|one, other| one.student.id.cmp(&other.student.id));
        Ok(results)
    }
}

/// A worker process, seen from the outside. Threads stand at both of its pipes, so that whatever
/// the process does, its supervisor waits only where the watchdog can wake it.
struct Worker {
    process: Child,
    requests: Sender<Arc<[u8]>>,
    answers: Receiver<String>,
}

impl Worker {
    fn start(mut command: Command, greeting: &Arc<[u8]>) -> io::Result<Self> {
        let mut process =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        let (mut input, output) =
            process.stdin.take().zip(process.stdout.take()).ok_or(io::ErrorKind::BrokenPipe)?;
        let ((requests, to_write), (read, answers)) = (mpsc::channel(), mpsc::channel());
        let (worker, greeting) = (Self { process, requests, answers }, Arc::clone(greeting));
        thread::Builder::new().spawn(move || {
            [greeting].into_iter().chain(to_write).try_for_each(|line| input.write_all(&line))
        })?;
        thread::Builder::new().spawn(move || {
            BufReader::new(output).lines().map_while(Result::ok).try_for_each(|line| read.send(line))
        })?;
        Ok(worker)
    }

    /// After a failure the worker is of no more use.
    fn ask(&self, submission: &Submission, watchdog_seconds: u64) -> Fallible<SubmissionResult> {
        let crashed = || "the worker process ended before it had graded this submission".to_owned();
        let request = json_line(submission).map_err(|error| error.to_string())?;
        self.requests.send(request.into()).map_err(|_| crashed())?;
        // Counting seconds one by one, the watchdog is not fooled when the whole run is suspended.
        let mut silent_seconds = 0;
        while silent_seconds < watchdog_seconds {
            match self.answers.recv_timeout(Duration::from_secs(1)) {
                Ok(line) if line.is_empty() => silent_seconds = 0,
                Ok(line) => return serde_json::from_str(&line).map_err(|_| crashed()),
                Err(RecvTimeoutError::Timeout) => silent_seconds += 1,
                Err(RecvTimeoutError::Disconnected) => return Err(crashed()),
            }
        }
        Err(format!("the worker process gave no sign of life for {watchdog_seconds} s, and was ended"))
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}
