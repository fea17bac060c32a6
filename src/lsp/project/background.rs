//! Work that the server does not wait for.

use std::sync::LazyLock;
use std::sync::mpsc::{Receiver, TryRecvError, channel};
use std::task::Poll;

use rayon::{ThreadPool, ThreadPoolBuilder};

/// As much as the server's own thread has.
const STACK_SIZE: usize = 16 << 20;

/// In the common pool, a draft would have to wait until a whole check leaves a thread free.
static POOL: LazyLock<Option<ThreadPool>> = LazyLock::new(|| {
    let builder = ThreadPoolBuilder::new().stack_size(STACK_SIZE);
    builder.panic_handler(drop).build().ok()
});

pub(super) struct Job<T>(Receiver<T>);

impl<T: Send + 'static> Job<T> {
    pub fn start(work: impl FnOnce() -> T + Send + 'static) -> Self {
        let (sender, receiver) = channel();
        let run = move || drop(sender.send(work()));
        match &*POOL {
            Some(pool) => pool.spawn(run),
            None => run(),
        }
        Self(receiver)
    }

    /// Is ready with `None` if the work has failed.
    pub fn poll(&self) -> Poll<Option<T>> {
        match self.0.try_recv() {
            Err(TryRecvError::Empty) => Poll::Pending,
            outcome => Poll::Ready(outcome.ok()),
        }
    }
}
