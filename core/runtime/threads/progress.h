#pragma once

#include <QtGlobal>

#include <atomic>
#include <functional>
#include <memory>

namespace billhook {

/// Receives the progress of long work, and cancels it by returning false. `total` is 0 when unknown.
using Progress = std::function<bool(qint64 done, qint64 total)>;

/// Polled while waiting. Returning false cancels the wait.
using Proceed = std::function<bool()>;

inline bool noProgress(qint64, qint64)
{
    return true;
}

/// Lets one thread watch and cancel the work of another.
struct TaskProgress {
    std::atomic<qint64> done = 0;
    std::atomic<qint64> total = 0;
    std::atomic<bool> cancelled = false;
};

inline Progress progressOn(const std::shared_ptr<TaskProgress>& task)
{
    return [task](qint64 done, qint64 total) {
        task->done = done;
        task->total = total;
        return !task->cancelled;
    };
}

} // namespace billhook
