#pragma once

#include <QList>
#include <QString>

namespace billhook {

constexpr qsizetype maxEnvBytes = qsizetype(1) << 20;

struct EnvVariable {
    QString name{}; ///< Empty if the line is not an assignment.
    QString value{};
    qsizetype line = 0;
};

/// Reads a `.env` as dotenv does: `export`, comments, and quotes that may span lines. If a name is repeated,
/// the later value wins. Nothing is expanded or run. Throws an Error for an unclosed quote.
QList<EnvVariable> readEnvFile(QString text);

} // namespace billhook
