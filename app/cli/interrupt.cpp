#include "app/cli/interrupt.h"

#include <csignal>

namespace billhook::cli {

Progress stoppableBar(const QString& label, const QString& notice)
{
    static std::atomic<bool> isStopped = false;
    struct sigaction action {};
    action.sa_handler = [](int) { isStopped = true; };
    action.sa_flags = SA_RESETHAND | SA_RESTART;
    for (const int stop : {SIGINT, SIGTERM, SIGHUP})
        sigaction(stop, &action, nullptr);

    return [bar = progressBar(label), notice, hasTold = std::make_shared<bool>()](qint64 done, qint64 total) {
        if (!isStopped)
            return bar(done, total);
        if (!std::exchange(*hasTold, true))
            printNotice(notice);
        return false;
    };
}

} // namespace billhook::cli
