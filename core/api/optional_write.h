#pragma once

#include "base/log.h"
#include "store/errors.h"

#include <atomic>

namespace billhook::api {

/// A write that a request can do without, so that reads are served while the database is read-only, locked or
/// full. Safe to use from any thread.
class OptionalWrite {
public:
    /// How long the write may wait for another writer.
    static constexpr std::chrono::milliseconds patience{1000};

    /// `activity` names the write in the log.
    explicit OptionalWrite(const char* activity) : m_activity(activity) {}

    /// Returns whether `write` ran through. After a failure it is left out for a moment, so that requests do
    /// not queue up behind a lock.
    bool attempt(const std::function<void()>& write)
    {
        if (Stopwatch::now() < m_pausedUntil.load())
            return false;
        try {
            write();
            return true;
        } catch (const store::StorageError& error) {
            logWorkaround(storeLog(), m_activity, error);
            m_pausedUntil = Stopwatch::now() + 2 * patience;
            return false;
        }
    }

private:
    using Stopwatch = std::chrono::steady_clock;

    const char* m_activity;
    std::atomic<Stopwatch::time_point> m_pausedUntil{};
};

} // namespace billhook::api
