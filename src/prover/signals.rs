//! Ctrl-C and termination. Provers run in process groups of their own, which a terminal's signal
//! does not reach, so the tool has to live long enough to stop them.

use std::sync::Once;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use super::Error;

/// The exit code that shells use for Ctrl-C.
const INTERRUPTED_EXIT: i32 = 130;

static WATCHES: AtomicUsize = AtomicUsize::new(0);
static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// While one of these lives, a signal makes [`check`] fail and does not end the process.
pub(crate) struct Watch(());

pub(crate) fn watch() -> Watch {
    static INSTALL: Once = Once::new();
    WATCHES.fetch_add(1, SeqCst);
    INSTALL.call_once(|| {
        // This fails if the program has a handler of its own, which then stays in charge.
        let _ = ctrlc::set_handler(|| {
            INTERRUPTED.store(true, SeqCst);
            if WATCHES.load(SeqCst) == 0 {
                std::process::exit(INTERRUPTED_EXIT);
            }
        });
    });
    Watch(())
}

impl Drop for Watch {
    fn drop(&mut self) {
        WATCHES.fetch_sub(1, SeqCst);
    }
}

pub(crate) fn check() -> Result<(), Error> {
    if INTERRUPTED.load(SeqCst) { Err(Error::Interrupted) } else { Ok(()) }
}
