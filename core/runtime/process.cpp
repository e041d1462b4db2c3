#include "runtime/process.h"

#include "crypto/digest.h"
#include "runtime/log_output.h"
#include "workspace/private_files.h"

#include <csignal>

// jemalloc reads this. With one arena, what a thread has freed serves the others, and soon goes back to the
// system.
extern "C" {
// NOLINTNEXTLINE: its name and type are jemalloc's
const char* malloc_conf = "narenas:1,background_thread:true,dirty_decay_ms:1000";
}

namespace billhook {

void prepareProcess()
{
    makeNewFilesPrivate();
    // A limit on the size of files is then a failed write, like a full disk, and not a crash.
    std::signal(SIGXFSZ, SIG_IGN);
    logAsText();
    crypto::startUp();
    // Only the main thread, which talks to the keychain, needs GLib's event loop. Qt's own is quicker.
    qputenv("QT_NO_THREADED_GLIB", "1");
}

} // namespace billhook
