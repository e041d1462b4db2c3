#pragma once

#include "sandbox/sandbox.h"

#include <QFile>

namespace billhook::sandbox {

/// A sandbox's account on disk: one line of JSON for each commit, so that a crash loses at most the line
/// being written. Failures throw an Error.
class StateFile {
public:
    explicit StateFile(const QString& path) : m_file(path) {}

    /// Replaces the file with the whole account.
    void write(const Sandbox& sandbox);
    /// A file that is not a sandbox's is refused, and left as it is.
    void load(Sandbox& sandbox);
    void append(const Sandbox& sandbox, const Resources& changed);

private:
    QFile m_file;
    qint64 m_secondsAhead = 0;
};

} // namespace billhook::sandbox
