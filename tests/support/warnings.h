#pragma once

#include <QStringList>

// Any warning fails the test that it comes in, whether it is Qt's own or one of the diagnostic log's.
namespace billhook::test {

/// While it lives, warnings that contain `part` are collected and fail nothing.
class ExpectedWarnings {
public:
    explicit ExpectedWarnings(QString part);
    ~ExpectedWarnings();
    Q_DISABLE_COPY_MOVE(ExpectedWarnings)

    QStringList seen() const;

private:
    QString m_part;
};

/// Call it once Qt Test has installed its own message handler, which still prints every message.
void watchForWarnings();
/// Each with the name of its test function.
QStringList unexpectedWarnings();

} // namespace billhook::test
