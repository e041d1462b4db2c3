#pragma once

#include <QtGlobal>

#include <functional>

namespace billhook {

/// Hears how far long work has come, and stops it by returning false. `total` is 0 when unknown.
using Progress = std::function<bool(qint64 done, qint64 total)>;

inline bool unwatched(qint64, qint64)
{
    return true;
}

} // namespace billhook
