#pragma once

#include <QList>
#include <QString>

namespace billhook {

constexpr qsizetype maxEnvBytes = qsizetype(1) << 20;

struct EnvVariable {
    QString name{}; ///< Empty for a line that is no assignment.
    QString value{};
    qsizetype line = 0;
};

/// Reads a `.env` as dotenv does: `export`, comments, and quotes that may span lines. Of two with one
/// name, the later counts. Nothing is expanded or run. A quote that never closes is an Error.
QList<EnvVariable> readEnvFile(QString text);

} // namespace billhook
